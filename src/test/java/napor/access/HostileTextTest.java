package napor.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.arc.All;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import napor.settings.Setting;
import napor.settings.SettingGroup;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every text field holds a formula, markup, templates' syntax and quotes, and every route is read. */
@QuarkusTest
class HostileTextTest {
    private static final String HOSTILE =
            "=7*7+Zq\"'></title></textarea></script><x-y onx=a>&lt;{7*7}{0}{#if}${a}$1%s\\;,[END]--";

    private static final String UNBROKEN = HOSTILE.replace(" ", "");

    /** The text's beginning, where the rest does not follow it. */
    private static final Pattern MANGLED = Pattern.compile(
            ".{0,30}Zq(?!" + Pattern.quote(UNBROKEN.substring(UNBROKEN.indexOf("Zq") + 2)) + ")\".{0,90}");

    private static FullIntake intake;

    @Inject
    @All
    List<SettingGroup> settings;

    @BeforeEach
    void enterItEverywhere() {
        if (intake != null) {
            return;
        }
        Map<String, String> words = new HashMap<>();
        settings.stream()
                .flatMap(group -> group.settings().stream())
                .filter(Setting.Words.class::isInstance)
                .forEach(setting -> words.put(setting.key(), HOSTILE));
        words.putAll(Map.of("timeZone", "Europe/Minsk", "tariff.price", "0.3", "map.tiles", ""));
        Portal.page(Roles.ADMIN).formParams(words).post("/setup").then().statusCode(303);
        intake = new FullIntake(number -> HOSTILE + number, number -> HOSTILE + number);
    }

    @Test
    void everyFieldComesBackAsItWasTyped() {
        intake.typed.forEach((kind, fields) -> {
            Document form = Forms.html(get("/" + kind + "/" + intake.id(kind) + "/edit"));
            fields.forEach((name, text) -> assertThat(
                            form.select("[name=%1$s]:not(select), [name=%1$s] [selected]".formatted(name))
                                    .val())
                    .as(kind + " " + name)
                    .isEqualTo(text));
        });
    }

    @Test
    void itIsPlainTextInWhateverThePortalGivesOut() {
        Set<String> foundIn = new TreeSet<>();
        List<String> faults = new ArrayList<>();
        Walk.read(
                intake,
                List.of("well=" + intake.id("wells")),
                URLEncoder.encode(HOSTILE, UTF_8),
                HostileTextTest::get,
                (address, answer) -> {
                    try {
                        assertThat(answer.statusCode()).isLessThan(500);
                        checkFileName(answer, foundIn);
                        checkBody(answer, foundIn);
                    } catch (AssertionError | IOException fault) {
                        faults.add(address + ": " + fault.getMessage());
                    }
                });
        assertThat(faults).isEmpty();
        assertThat(foundIn).containsExactly("chart", "csv", "drawing", "file name", "json", "page", "pdf", "xlsx");
    }

    @Test
    void epanetFileOfSuchNamesGivesTheSameFlows() {
        String field = "/api/v1/intakes/" + intake.id("intakes");
        String file = Portal.api(Roles.VIEWER)
                .queryParam("asOf", FullIntake.AS_OF)
                .get(field + "/network.inp")
                .asString();
        double total = Portal.api(Roles.VIEWER)
                .queryParam("asOf", FullIntake.AS_OF)
                .get(field + "/operating-point")
                .jsonPath()
                .getDouble("totalFlowM3h");

        List<String> sections =
                file.lines().filter(line -> line.strip().startsWith("[")).toList();
        assertThat(sections)
                .doesNotHaveDuplicates()
                .allMatch(line -> line.matches("\\[[A-Z]+]"))
                .endsWith("[END]");
        assertThat(file).contains("=7*7+Zq");
        JsonPath solved = Portal.api(Roles.VIEWER)
                .body(file.getBytes(UTF_8))
                .post("/api/v1/calculators/well-field")
                .jsonPath();
        assertThat(solved.getList("pumps.flowM3h", Double.class).stream()
                        .mapToDouble(flow -> flow)
                        .sum())
                .isBetween(total * 0.995, total * 1.005);
    }

    @Test
    void exportOfItImportsAgainUnchanged() {
        for (String kind : List.of("wells", "pump-models", "pumps", "surveys", "events", "field-pipes", "telemetry")) {
            for (String format : List.of("csv", "xlsx")) {
                byte[] file = Portal.api(Roles.VIEWER)
                        .queryParams("intake", intake.name(), "format", format)
                        .get("/api/v1/exports/" + kind)
                        .asByteArray();
                Response again = Portal.api(Roles.ENGINEER).body(file).post("/api/v1/imports/" + kind);

                assertThat(again.statusCode()).as(kind + " " + again.asString()).isEqualTo(200);
                assertThat(again.jsonPath().getInt("imported")).as(kind).isZero();
                assertThat(again.jsonPath().getInt("unchanged")).as(kind).isPositive();
            }
        }
    }

    @Test
    void usersNamesAndRefusedInputArePlainTextToo() {
        Account user = Users.fresh(Role.VIEWER);
        Portal.page(Roles.ADMIN)
                .formParams(
                        "version",
                        0,
                        "role",
                        "viewer",
                        "fullName",
                        HOSTILE,
                        "limited",
                        true,
                        "intake-" + intake.id("intakes"),
                        true)
                .post("/users/" + user.id);
        String session = Users.session(user);

        for (Response answer : List.of(
                Portal.inSession(session).formParam("name", HOSTILE).post("/account/tokens"),
                Portal.page(Roles.ADMIN).get("/users"),
                Portal.page(Roles.ADMIN).get("/users/" + user.id),
                Users.logIn(HOSTILE, "wrong", HOSTILE),
                Forms.post("/levels/new", "well", HOSTILE, "date", HOSTILE, "static_level_m", HOSTILE),
                Portal.page(Roles.VIEWER).queryParam("q", HOSTILE).get("/wells"))) {
            Set<String> foundIn = new TreeSet<>();
            checkPage(Forms.html(answer), foundIn);
            assertThat(foundIn).contains("page");
        }
    }

    private static Response get(String address) {
        return (address.startsWith("/api/") ? Portal.api(Roles.ADMIN) : Portal.page(Roles.ADMIN))
                .urlEncodingEnabled(false)
                .get(address);
    }

    private static void checkBody(Response answer, Set<String> foundIn) throws IOException {
        String type = answer.contentType();
        if (type.startsWith("text/html")) {
            checkPage(Forms.html(answer), foundIn);
        } else if (type.contains("pdf")) {
            if (Walk.textOf(answer).replace(" ", "").contains(UNBROKEN)) {
                foundIn.add("pdf");
            }
            assertThat(Walk.textOf(answer)).doesNotContain("&quot;", "&amp;", "49+Zq");
        } else if (Walk.isWorkbook(answer)) {
            for (Cell cell : Walk.cellsOf(answer)) {
                assertThat(cell.getCellType()).isNotEqualTo(CellType.FORMULA);
                assertThat(!cell.toString().startsWith("=")
                                || cell.getCellStyle().getQuotePrefixed())
                        .as(cell.toString())
                        .isTrue();
                note(cell.toString(), "xlsx", foundIn);
            }
        } else if (type.startsWith("text/csv")) {
            String text = new String(answer.asByteArray(), UTF_8);
            try (CSVParser rows = CSVParser.parse(
                    text,
                    CSVFormat.DEFAULT
                            .builder()
                            .setDelimiter(text.startsWith("\uFEFF") ? ';' : ',')
                            .get())) {
                rows.forEach(row -> row.forEach(cell -> {
                    assertThat(cell).doesNotStartWith("=");
                    note(cell, "csv", foundIn);
                }));
            }
        } else if (type.startsWith("application/json")) {
            note(answer.jsonPath().get("").toString(), "json", foundIn);
        }
    }

    private static void checkPage(Document page, Set<String> foundIn) {
        assertThat(page.select("x-y, [onx], script:not([src])").outerHtml()).isEmpty();
        note(page.text(), "page", foundIn);
        page.select("input").forEach(input -> note(input.val(), "page", foundIn));
        note(page.select("svg").text(), "drawing", foundIn);
        page.select("[data-figure]")
                .forEach(chart ->
                        note(JsonPath.from(chart.attr("data-figure")).get("").toString(), "chart", foundIn));
    }

    private static void checkFileName(Response answer, Set<String> foundIn) {
        String header = answer.header("Content-Disposition");
        if (header != null) {
            assertThat(header).matches("(attachment|inline); filename=\"[\\w.-]+\"; filename\\*=UTF-8''[\\w.%*-]+");
            String name = URLDecoder.decode(header.replaceFirst(".*''", ""), UTF_8);
            assertThat(name).doesNotContainPattern("[/\\\\:*?\"<>|]");
            if (name.contains("+Zq")) {
                foundIn.add("file name");
            }
        }
    }

    /** Wherever the text begins it must go on as typed, unless it is cut short with an ellipsis. */
    private static void note(String shown, String place, Set<String> foundIn) {
        // Lines break anywhere in so long a word.
        String text = shown.replace(" ", "");
        Matcher mangled = MANGLED.matcher(text);
        assertThat(mangled.results().map(found -> found.group()).filter(found -> !found.contains("…")))
                .as(place)
                .isEmpty();
        assertThat(Stream.of("49+Zq", "Zq&")).as(place).noneMatch(text::contains);
        if (text.contains(UNBROKEN)) {
            foundIn.add(place);
        }
    }
}
