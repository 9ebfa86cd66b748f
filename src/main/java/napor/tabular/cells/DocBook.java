package napor.tabular.cells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import napor.tabular.cells.Block.Box;
import org.apache.poi.hwpf.HWPFDocument;
import org.apache.poi.hwpf.usermodel.CharacterRun;
import org.apache.poi.hwpf.usermodel.Paragraph;
import org.apache.poi.hwpf.usermodel.Range;
import org.apache.poi.hwpf.usermodel.Table;
import org.apache.poi.hwpf.usermodel.TableCell;
import org.apache.poi.hwpf.usermodel.TableRow;
import org.apache.poi.poifs.filesystem.DirectoryNode;

/** A Word 97–2003 document, with its tracked changes accepted and without its hidden text. */
final class DocBook {
    private static final double TWIPS_A_POINT = 20;
    private static final int SUPERSCRIPT = 1;
    private static final int RAISED_HALF_POINTS = 4;

    private DocBook() {}

    static Book open(DirectoryNode root, FileLimits limits) throws IOException {
        try (HWPFDocument document = new HWPFDocument(root)) {
            Range body = document.getRange();
            List<Block> blocks = blocks(document.getMainTextboxRange(), 0);
            blocks.addAll(blocks(body, 0));
            // These characters hold the place of a picture in the text, or beside it.
            boolean hasPictures = body.text().chars().anyMatch(c -> c == 1 || c == 8);
            return DocumentSheet.book("DOC", blocks, hasPictures, new Notices(), limits);
        }
    }

    /** {@code depth} is the number of tables that the range lies in. */
    private static List<Block> blocks(Range range, int depth) {
        List<Block> blocks = new ArrayList<>();
        int count = range.getStartOffset() < range.getEndOffset() ? range.numParagraphs() : 0;
        for (int index = 0; index < count; ) {
            Paragraph paragraph = range.getParagraph(index);
            if (paragraph.isInTable() && paragraph.getTableLevel() > depth) {
                Table table = range.getTable(paragraph);
                blocks.add(new Block.Table(IntStream.range(0, table.numRows())
                        .mapToObj(row -> boxes(table.getRow(row), paragraph.getTableLevel()))
                        .toList()));
                index += Math.max(1, table.numParagraphs());
            } else {
                blocks.add(new Block.Paragraph(text(paragraph)));
                index++;
            }
        }
        return blocks;
    }

    private static List<Box> boxes(TableRow row, int depth) {
        List<Box> boxes = new ArrayList<>();
        for (int index = 0; index < row.numCells(); index++) {
            TableCell cell = row.getCell(index);
            double right = (cell.getLeftEdge() + cell.getWidth()) / TWIPS_A_POINT;
            if (cell.isMerged() && !cell.isFirstMerged() && !boxes.isEmpty()) {
                Box first = boxes.remove(boxes.size() - 1);
                boxes.add(new Box(first.left(), right, first.continuesAbove(), first.content()));
            } else {
                boolean continuesAbove = cell.isVerticallyMerged() && !cell.isFirstVerticallyMerged();
                boxes.add(new Box(cell.getLeftEdge() / TWIPS_A_POINT, right, continuesAbove, blocks(cell, depth)));
            }
        }
        return boxes;
    }

    private static String text(Paragraph paragraph) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < paragraph.numCharacterRuns(); index++) {
            CharacterRun run = paragraph.getCharacterRun(index);
            if (!run.isMarkedDeleted() && !run.isVanished()) {
                boolean raised = run.getSubSuperScriptIndex() == SUPERSCRIPT
                        || (run.getVerticalOffset() >= RAISED_HALF_POINTS && !text.isEmpty());
                text.append(raised ? Typography.raised(run.text()) : run.text());
            }
        }
        // Word's own codes for a break of line and a hyphen that does not break.
        return Range.stripFields(text.toString()).replace('\u000B', '\n').replace('\u001E', '-');
    }
}
