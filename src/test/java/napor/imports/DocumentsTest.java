package napor.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.Map;
import napor.tabular.cells.OfficeFiles;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One made-up protocol in many layouts, as LibreOffice saves it and as Chromium prints it. */
@QuarkusTest
class DocumentsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "merged.doc",
                "merged.docx",
                "merged.odt",
                "merged.pdf",
                "merged.ods",
                "details.doc",
                "details.pdf",
                "chart.pdf",
                "side.pdf",
                "tight.pdf",
                "turned.pdf",
                "vertical.pdf",
                "wide.pdf",
                "wrapped.pdf",
                "mono.pdf"
            })
    void givesTheProtocolsPoints(String name) {
        Portal.importSample("petrovshchina");
        Calls.assertRows(
                name,
                Calls.post("bench-tests", TestFiles.resource("/documents/" + name), Map.of("dryRun", "true")),
                "pump date flow_m3h head_m power_kw",
                "Н-101 2025-01-22 0 82 10.4",
                "Н-101 2025-01-22 40 75 17.2",
                "Н-101 2025-01-22 65 65 21",
                "Н-101 2025-01-22 80 56 22.8");
    }

    @ParameterizedTest
    @CsvSource({"merged.doc,DOC", "merged.docx,DOCX", "merged.pdf,PDF", "merged.ods,ODS"})
    void thePageTellsItsKindAndFormat(String name, String format) {
        Portal.importSample("petrovshchina");
        Document preview = upload(name, TestFiles.resource("/documents/" + name));
        assertThat(Pages.kindOf(preview)).isEqualTo("bench-tests");
        assertThat(preview.expectFirst("h1 .badge").text()).isEqualTo(format);
        assertThat(preview.select("[role=alert], [name=encoding]")).isEmpty();
    }

    @Test
    void thePageAsksForAnEncodingThatCannotBeTold() {
        Document asked = upload("wells.csv", "intake,well\nЮг,1".getBytes(Charset.forName("windows-1251")));
        assertThat(asked.select("details[open] [name=encoding]")).hasSize(1);
        Document answered = Pages.send(asked, "encoding", "windows-1251");
        assertThat(answered.expectFirst("h1 .badge").text()).isEqualTo("CSV, windows-1251");
        assertThat(answered.text()).contains("Юг");
    }

    @Test
    void aScanIsRefusedAndKeptAsAnAttachment() throws IOException {
        Calls.fleet("Скан");
        byte[] scan = OfficeFiles.scan(2);
        Response refused = Calls.post("bench-tests", scan, Map.of());
        assertThat(refused.statusCode()).isEqualTo(422);
        assertThat(refused.<String>path("errors[0].message")).contains("скан", "прикрепите");

        String offer =
                upload("act.pdf", scan).expectFirst("[role=alert] a.button").attr("href");
        String pump = Forms.open(offer + "?number=Скан-1")
                .expectFirst("button[name=pump]")
                .val();
        Portal.page(Roles.VIEWER).formParam("pump", pump).post(offer).then().statusCode(403);
        Portal.page(Roles.ENGINEER).formParam("pump", pump).post(offer).then().statusCode(303);

        String kept = Forms.open("/pumps/" + pump + "/files")
                .expectFirst("td a:contains(act.pdf)")
                .attr("href");
        assertThat(Portal.page(Roles.VIEWER).get(kept).asByteArray()).isEqualTo(scan);
        Portal.page(Roles.ENGINEER).get(offer).then().statusCode(404);
    }

    private static Document upload(String name, byte[] content) {
        String location = Portal.page(Roles.ENGINEER)
                .multiPart("file", name, content)
                .post("/imports")
                .header("Location");
        return Forms.open(URI.create(location).getPath());
    }
}
