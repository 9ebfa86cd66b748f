package napor.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import napor.registry.Intake;
import napor.testing.Portal;
import napor.web.Roles;
import napor.wellfield.FieldFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A text file in a code page is read as its author meant it, or the answer speaks of its encoding. */
@QuarkusTest
class TextEncodingsTest {
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Map<String, String> DRY = Map.of("dryRun", "true");
    private static final String NETWORK = """
            [JUNCTIONS]
            4в 0
            [RESERVOIRS]
            low 0
            high 40
            [PIPES]
            main 4в high 100 200 130
            [PUMPS]
            P low 4в HEAD C
            [CURVES]
            C 100 40
            [OPTIONS]
            UNITS CMH
            """;

    @Test
    void aFormReadsAsInUtf8OrAsksForItsEncoding() {
        Random random = new Random(16);
        Portal.importSample("petrovshchina");
        String cases = new String(TestFiles.resource("/imports/forms.txt"), StandardCharsets.UTF_8);
        List<String> otherwise = new ArrayList<>();
        int compared = 0;
        for (String form : cases.substring(cases.indexOf("\n== ") + 4).split("\n== ", -1)) {
            String name = List.of("windows-1251", "IBM866", "KOI8-R").get(random.nextInt(3));
            Charset charset = Charset.forName(name);
            String[] head = form.lines().findFirst().orElseThrow().split(" \\| ?", -1);
            String file = form.lines()
                    .skip(1)
                    .takeWhile(line -> !line.matches("(->|!!|\\?\\?) .*"))
                    .collect(Collectors.joining("\n"));
            if (!charset.newEncoder().canEncode(file) || !form.contains("\n-> ") || head[2].contains("saved=")) {
                continue;
            }
            Map<String, String> query = FormsTest.queryOf(head);
            Response saved = Calls.post(head[1], file.getBytes(charset), query);
            if (saved.statusCode() == 422 && saved.asString().contains("encoding")) {
                query.put("encoding", name);
                saved = Calls.post(head[1], file.getBytes(charset), query);
                query.remove("encoding");
            }
            if (!Objects.equals(
                    saved.path("rows"), Calls.post(head[1], file, query).path("rows"))) {
                otherwise.add(head[0] + ": " + saved.asString());
            }
            compared++;
        }
        assertThat(otherwise).isEmpty();
        assertThat(compared).isGreaterThan(50);
    }

    @Test
    void asksBeforeANewNameIsStoredFromAWesternCodePage() {
        byte[] file = "intake,well\nNorth,4в\n".getBytes(CYRILLIC);
        Response asked = Calls.post("wells", file, DRY);
        assertThat(asked.statusCode()).isEqualTo(422);
        assertThat(asked.<String>path("errors[0].message")).contains("4â", "windows-1252", "encoding");
        Calls.assertRows(
                "", Calls.post("wells", file, Map.of("dryRun", "true", "encoding", "windows-1251")), "well", "4в");
        Calls.assertRows(
                "", Calls.post("wells", file, Map.of("dryRun", "true", "encoding", "windows-1252")), "well", "4â");
    }

    @Test
    void aKnownWesternNameNeedsNoQuestion() {
        Calls.fleet("Brünn");
        byte[] file = "intake,well,date,static_level_m\nBrünn,1,2021-02-01,18.5\n".getBytes(WESTERN);
        Calls.assertRows("", Calls.post("levels", file, DRY), "static_level_m", "18.5");
    }

    @Test
    void anUnknownNameMentionsTheEncodingUnlessThatIsUnicode() {
        String file = "pump,date,flow_m3h,head_m\nЩ-77,2021-02-01,10,80\n";
        assertThat(Calls.post("bench-tests", file.getBytes(CYRILLIC), Map.of("dryRun", "true", "encoding", "KOI8-R"))
                        .<String>path("errors[0].message"))
                .contains("ы-77", "KOI8-R");
        assertThat(Calls.post("bench-tests", file, DRY).<String>path("errors[0].message"))
                .contains("Щ-77")
                .doesNotContain("encoding");
    }

    @Test
    void anEpanetFileIsAskedAboutAndKeepsItsEncoding() {
        Calls.fleet("Кодировка");
        long intake = QuarkusTransaction.requiringNew()
                .call(() -> Intake.<Intake>find("name", "Кодировка").firstResult().id);
        String path = "/api/v1/intakes/" + intake + "/network.inp";
        Response asked =
                Portal.api(Roles.ENGINEER).body(NETWORK.getBytes(CYRILLIC)).put(path);
        assertThat(asked.statusCode()).isEqualTo(422);
        assertThat(asked.<String>path("errors[0].column")).isEqualTo("encoding");

        Portal.api(Roles.ENGINEER)
                .body(NETWORK.getBytes(CYRILLIC))
                .put(path + "?encoding=windows-1251")
                .then()
                .statusCode(200);
        String kept = QuarkusTransaction.requiringNew().call(() -> FieldFile.<FieldFile>findById(intake).encoding);
        assertThat(kept).isEqualTo("windows-1251");
        Portal.api(Roles.ENGINEER)
                .body(NETWORK.getBytes(CYRILLIC))
                .put(path)
                .then()
                .statusCode(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void anEpanetFileMayBeginWithAByteOrderMark(String name) {
        Response answer = Portal.api(Roles.VIEWER)
                .body(("\uFEFF" + NETWORK).getBytes(Charset.forName(name)))
                .post("/api/v1/calculators/well-field");
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(200);
    }
}
