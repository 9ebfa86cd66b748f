package napor.imports;

import io.restassured.builder.MultiPartSpecBuilder;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** An engineer's way through the import's pages, sending each form as a browser would. */
final class Pages {
    private Pages() {}

    /** Presses the upload button of a page, and drops the files in. Returns the path that this leads to. */
    static String uploadFrom(String page, String... files) {
        String start = Forms.open(page).expectFirst("main a[href^=/imports?]").attr("href");
        return upload(valuesOf(Forms.open(start), "form.upload"), files);
    }

    static String upload(Map<String, String> fields, String... files) {
        RequestSpecification form = Portal.page(Roles.ENGINEER);
        fields.forEach((name, value) -> form.multiPart(new MultiPartSpecBuilder(value)
                .controlName(name)
                .charset(StandardCharsets.UTF_8)
                .build()));
        for (String file : files) {
            form.multiPart("file", "file.csv", file.getBytes(StandardCharsets.UTF_8));
        }
        return URI.create(form.post("/imports").then().statusCode(303).extract().header("Location"))
                .getPath();
    }

    static Document preview(String file) {
        return Forms.open(upload(Map.of(), file));
    }

    static String pathOf(Document preview) {
        return preview.expectFirst("form.preview").attr("action");
    }

    /** Sends a preview's form with these fields changed, and opens what follows. */
    static Document send(Document preview, String name, String value) {
        Map<String, String> form = valuesOf(preview, "form.preview");
        form.put(name, value);
        Portal.page(Roles.ENGINEER)
                .formParams(form)
                .post(pathOf(preview))
                .then()
                .statusCode(303);
        Document next = Forms.open(pathOf(preview));
        while (!next.select("progress").isEmpty()) {
            next = Forms.open(pathOf(preview));
        }
        return next;
    }

    static String kindOf(Document preview) {
        return preview.expectFirst("#import-kind [selected]").val();
    }

    static Map<String, String> valuesOf(Document page, String form) {
        Map<String, String> values = new HashMap<>();
        ((FormElement) page.expectFirst(form)).formData().forEach(field -> values.put(field.key(), field.value()));
        values.values().removeIf(String::isEmpty);
        values.remove("csrf-token");
        return values;
    }
}
