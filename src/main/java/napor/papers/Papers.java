package napor.papers;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import napor.calc.Message;
import napor.settings.Prices;
import napor.settings.Settings;
import napor.web.Address;
import napor.web.Download;
import napor.web.Html;
import napor.web.Link;
import napor.web.Texts;
import napor.web.Visitor;
import napor.web.list.Table;
import napor.web.pdf.Pdf;
import napor.web.sheet.SheetFormat;
import napor.web.sheet.XlsxWriter;

/** Answers with a paper, in the form that the end of its address asks for. */
@Singleton
public class Papers {

    @CheckedTemplate(basePath = "papers")
    static class Templates {
        static native TemplateInstance paper(Paper paper, String back, String pdf, Link editable);
    }

    private final Settings settings;
    private final Prices prices;
    private final Visitor visitor;

    Papers(Settings settings, Prices prices, Visitor visitor) {
        this.settings = settings;
        this.prices = prices;
        this.visitor = visitor;
    }

    /** For the form of the page that leads to a paper at this path. */
    public static List<Link> buttons(String path, Paper.Editable editable) {
        return List.of(
                Link.submitting("print.print", path),
                Link.submitting("print.pdf", path + ".pdf"),
                new Link(Message.verbatim(editable.name()), path + "." + editable.extension(), true));
    }

    /** The file is the last part of the address; the way back keeps its query. */
    public Response respond(Paper paper, String file, String back) {
        Texts texts = visitor.texts();
        String name = texts.of(paper.title());
        if (file.endsWith(".docx")) {
            return Download.attachment(
                    name + ".docx", WordPaper.MEDIA_TYPE, new WordPaper(texts).write(paper, head(paper)));
        } else if (file.endsWith(".xlsx")) {
            return Download.attachment(name + ".xlsx", SheetFormat.XLSX.mediaType(), workbook(paper));
        }
        TemplateInstance page = Templates.paper(
                paper,
                here(back),
                here(visitor.address().path() + ".pdf"),
                new Link(
                        Message.verbatim(paper.editable().name()),
                        here(visitor.address().path() + "." + paper.editable().extension())));
        return file.endsWith(".pdf") ? Pdf.response(page, name) : Html.ok(page);
    }

    private String here(String path) {
        return new Address(path, visitor.address().parameters()).toString();
    }

    private List<String> head(Paper paper) {
        Texts texts = visitor.texts();
        String letterhead = (settings.organisation() + "  " + texts.date(paper.date())).strip();
        return paper.isPriced() && !prices.confirmed()
                ? List.of(texts.of("print.draft") + ". " + texts.of("print.draftBecause"), letterhead)
                : List.of(letterhead);
    }

    /** Each table has a sheet of its own from the first row, to be sorted and copied. The words follow on the last. */
    private byte[] workbook(Paper paper) {
        Texts texts = visitor.texts();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        List<Message> words = new ArrayList<>(List.of(paper.subtitle()));
        head(paper).forEach(line -> words.add(Message.verbatim(line)));
        try (XlsxWriter book = new XlsxWriter(file)) {
            for (Paper.Block block : paper.blocks()) {
                Table table = block.table();
                if (table != null) {
                    book.begin(texts.of(Objects.requireNonNull(block.heading())), table.headings(texts));
                    table.rows().forEach(row -> book.row(Table.values(row)));
                } else {
                    Optional.ofNullable(block.heading()).ifPresent(words::add);
                    for (int index = 0; index < block.lines().size(); index++) {
                        Message line = block.lines().get(index);
                        words.add(block.is("NUMBERED") ? Message.of("paper.numbered", index + 1, line) : line);
                    }
                }
            }
            paper.signers().forEach(role -> words.add(Message.of("paper.signer", role)));
            book.begin(texts.of("paper.about"), List.of(texts.of(paper.title())));
            book.widen();
            words.forEach(line -> book.row(List.of(texts.of(line))));
        }
        return file.toByteArray();
    }
}
