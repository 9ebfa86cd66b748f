package napor.web.list;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import napor.calc.Message;
import napor.web.Download;
import napor.web.Html;
import napor.web.Texts;
import napor.web.Visitor;
import napor.web.sheet.SheetFormat;
import napor.web.sheet.SheetWriter;

/** Answers with a list: as a page, or as a file if its address asks for a format. */
@Singleton
public class Lists {
    @CheckedTemplate(basePath = "web")
    static class Templates {
        static native TemplateInstance list(ListPage list, boolean cards);
    }

    private final Visitor visitor;

    Lists(Visitor visitor) {
        this.visitor = visitor;
    }

    public ListQuery query() {
        return new ListQuery(visitor.address());
    }

    public Response respond(ListPage list) {
        return respond(list, false);
    }

    /** For a list of findings or decisions, whose last columns matter as much as its first: a phone shows cards. */
    public Response respondInCards(ListPage list) {
        return respond(list, true);
    }

    private Response respond(ListPage list, boolean cards) {
        return list.query().export()
                ? download(
                        list.title(),
                        list.slice().table(),
                        SheetFormat.of(list.query().filter("format")))
                : Html.ok(Templates.list(list, cards));
    }

    public Response download(Message title, Table table, SheetFormat format) {
        Texts texts = visitor.texts();

        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (SheetWriter writer = format.open(file, texts.of(title), table.headings(texts))) {
            table.rows().forEach(row -> writer.row(Table.values(row)));
        }
        return Download.attachment(texts.of(title) + "." + format.extension(), format.mediaType(), file.toByteArray());
    }
}
