package napor.papers;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import napor.calc.Message;
import napor.web.Texts;
import napor.web.list.Table;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;

/** Sets a paper as a Word file. It is used once. */
final class WordPaper {

    static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

    /** Word's lengths are twentieths of a point. */
    private static final double PER_MM = 1440 / 25.4;

    private static final int TEXT_PT = 11;
    private static final int SMALL_PT = 9;

    private final XWPFDocument document = new XWPFDocument();
    private final Texts texts;

    WordPaper(Texts texts) {
        this.texts = texts;
    }

    byte[] write(Paper paper, List<String> head) {
        try (document) {
            setPage();
            head.forEach(line -> paragraph(line, TEXT_PT, false));
            paragraph(texts.of(paper.title()), TEXT_PT + 3, true).setAlignment(ParagraphAlignment.CENTER);
            paragraph(texts.of(paper.subtitle()), TEXT_PT, false).setAlignment(ParagraphAlignment.CENTER);
            paper.body().forEach(this::add);
            paper.signers()
                    .forEach(role -> paragraph(texts.of("paper.signer", role), TEXT_PT, false)
                            .setSpacingBefore(mm(7)));
            paper.appendix().forEach(this::add);
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            document.write(file);
            return file.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(Paper.Block block) {
        if (block.heading() != null) {
            XWPFParagraph heading = paragraph(texts.of(block.heading()), TEXT_PT, true);
            heading.setSpacingBefore(mm(4));
            heading.setKeepNext(true);
        }
        for (int index = 0; index < block.lines().size(); index++) {
            Message line = block.lines().get(index);
            paragraph(
                    texts.of(block.is("NUMBERED") ? Message.of("paper.numbered", index + 1, line) : line),
                    block.is("HINT") ? SMALL_PT : TEXT_PT,
                    block.is("CONCLUSION"));
        }
        if (block.table() != null) {
            add(block.table(), block.is("TABLE"));
        } else if (block.is("NEW_PAGE")) {
            document.createParagraph().setPageBreak(true);
        }
    }

    private void add(Table table, boolean headed) {
        XWPFTable grid = document.createTable(
                table.rows().size() + (headed ? 1 : 0), table.columns().size());
        grid.setWidth("100%");
        grid.setCellMargins(mm(0.5), mm(1.5), mm(0.5), mm(1.5));
        Iterator<XWPFTableRow> rows = grid.getRows().iterator();
        if (headed) {
            XWPFTableRow first = rows.next();
            first.setRepeatHeader(true);
            fill(first, table.headings(texts), table, true);
        }
        table.rows()
                .forEach(row -> fill(
                        rows.next(),
                        row.stream()
                                .map(cell -> cell.text().isEmpty() ? "—" : cell.text())
                                .toList(),
                        table,
                        false));
        document.createParagraph();
    }

    private static void fill(XWPFTableRow row, List<String> words, Table table, boolean bold) {
        for (int column = 0; column < words.size(); column++) {
            XWPFParagraph cell = row.getCell(column).getParagraphArray(0);
            cell.setAlignment(
                    table.columns().get(column).numeric() ? ParagraphAlignment.RIGHT : ParagraphAlignment.LEFT);
            put(cell, words.get(column), words.size() > 2 ? SMALL_PT : TEXT_PT, bold);
        }
    }

    private XWPFParagraph paragraph(String text, int points, boolean bold) {
        XWPFParagraph paragraph = document.createParagraph();
        paragraph.setSpacingAfter(mm(1.5));
        put(paragraph, text, points, bold);
        return paragraph;
    }

    private static void put(XWPFParagraph paragraph, String text, int points, boolean bold) {
        XWPFRun run = paragraph.createRun();
        run.setFontFamily("Times New Roman");
        run.setFontSize(points);
        run.setBold(bold);
        run.setText(text);
    }

    private void setPage() {
        CTSectPr section = document.getDocument().getBody().addNewSectPr();
        CTPageSz size = section.addNewPgSz();
        size.setW(mm(210));
        size.setH(mm(297));
        CTPageMar margins = section.addNewPgMar();
        margins.setLeft(mm(25));
        margins.setRight(mm(15));
        margins.setTop(mm(20));
        margins.setBottom(mm(20));
    }

    private static int mm(double length) {
        return (int) Math.round(length * PER_MM);
    }
}
