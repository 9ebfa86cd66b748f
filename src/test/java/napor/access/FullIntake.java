package napor.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.arc.Arc;
import io.restassured.builder.MultiPartSpecBuilder;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.calc.fields.ValueKind;
import napor.records.Field;
import napor.records.Kinds;
import napor.records.RecordKind;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;

/**
 * An intake of two wells with a record of every kind, a log, files and a document, entered through the portal's forms.
 * Every text field of every kind is filled, so a new field or kind is covered without being listed.
 */
final class FullIntake {
    static final String AS_OF = "2023-01-01";
    static final List<String> COMMON_KINDS = List.of("pump-models", "acceptance-grades");

    /** By the first part of their addresses, such as "wells". */
    final Map<String, String> ids = new LinkedHashMap<>();

    /** What was typed into each text field, by kind and field. */
    final Map<String, Map<String, String>> typed = new HashMap<>();

    private final Kinds kinds = Arc.container().instance(Kinds.class).get();
    private final UnaryOperator<String> text;
    private final UnaryOperator<String> commonText;
    private int texts;

    /** Each function makes a text of a number: the first for the intake's own records, the second for the catalogue. */
    FullIntake(UnaryOperator<String> text, UnaryOperator<String> commonText) {
        this.text = text;
        this.commonText = commonText;
        String intake = add("intakes", "time_zone", "Europe/Minsk", "required_flow_m3h", 60);
        add(
                "pump-models",
                rows(
                        "rated_flow_m3h=65 rated_head_m=65 price=3190 outer_diameter_mm=235 motor_power_kw=21",
                        "flow_m3h head_m power_kw",
                        "0 88.4 11.9",
                        "32.5 82.06 16.12",
                        "65 65 19.19",
                        "97.5 37.21 21.11"));
        add(
                "acceptance-grades",
                rows("flow_below_pct=8 flow_above_pct=8 head_below_pct=5 head_above_pct=5 efficiency_below_pct=5", ""));
        add("field-nodes", "intake", intake, "elevation_m", 200, "outlet_head_m", 228);
        String outlet = typed.get("field-nodes").get("node");
        String neighbour = addWell(outlet);
        String well = addWell(outlet);
        add("interference", "well", well, "neighbour", neighbour, "neighbour_flow_m3h", 60, "added_drawdown_m", 0.4);
        add("events", "well", well, "kind", "failure", "date", "2022-05-01");
        add("levels", "well", well, "date", "2022-06-01", "static_level_m", 15.3);
        add("running-hours", "well", well, "month", "2022-06", "hours", 600);
        add("meter-books", "well", well, "month", "2022-06", "volume_m3", 36000, "energy_kwh", 11000);
        add("meter-readings", "well", well, "date", "2022-06-01", "water_meter_m3", 1200);
        add("well-notes", "well", well);
        add("water-analyses", "well", well, "date", "2022-06-01", "sand_mg_l", 40);
        add("electrical-readings", "well", well, "date", "2022-06-01", "insulation_mohm", 20);
        add("instruments", "well", well, "measures", "flow", "in_service_from", "2022-01-01", "accuracy_class_pct", 1);
        addCalculation(well);
        addLog(well);
        addFiles(well);
        Portal.confirmPrices();
        ids.put("documents", idIn(sent(Forms.post("/wells/" + well + "/documents", "asOf", AS_OF))));
        ids.put(
                "jobs",
                idIn(sent(Forms.post("/documents/" + ids.get("documents"), "status", "approved", "note", next()))));
        assertThat(ids.keySet())
                .containsAll(kinds.all().stream().map(RecordKind::slug).toList());
    }

    long id(String kind) {
        return Long.parseLong(ids.get(kind));
    }

    String name() {
        return typed.get("intakes").get("name");
    }

    String wellNumber() {
        return typed.get("wells").get("well");
    }

    private String addWell(String outlet) {
        String intake = ids.get("intakes");
        String well = add(
                "wells",
                rows(
                        "intake=" + intake
                                + " depth_m=79 casing_diameter_mm=260 static_level_m=15.3 specific_yield_m3h_m=8.6 ground_elevation_m=202",
                        ""));
        String pump = add("pumps", "model", ids.get("pump-models"));
        add("installations", Forms.installation(Long.parseLong(well), Long.parseLong(pump), "2022-01-01", ""));
        add(
                "bench-tests",
                rows(
                        "date=2021-12-22 pump=" + pump,
                        "flow_m3h head_m power_kw",
                        "0 87.9 11.9",
                        "35.3 80.9 16.5",
                        "58.9 69 18.7",
                        "70.7 60.9 19.7",
                        "94.3 41.1 21"));
        add(
                "surveys",
                rows(
                        "static_level_m=15.3 date=" + AS_OF + " well=" + well,
                        "flow_m3h pressure_mpa dynamic_level_m power_kw",
                        "29.4 0.47 18.7 15.6",
                        "38.8 0.41 19.8 16.8",
                        "52 0.32 21.4 18",
                        "65 0.21 22.9 19.3"));
        add("field-nodes", "intake", intake, "elevation_m", 202, "well", well);
        add(
                "field-pipes",
                "intake",
                intake,
                "from",
                typed.get("field-nodes").get("node"),
                "to",
                outlet,
                "length_m",
                300,
                "diameter_mm",
                250,
                "resistance_s2m6",
                2.7);
        return well;
    }

    private void addCalculation(String well) {
        String id = idIn(sent(Forms.post("/calculators/jet-pump/save?example=1", "well", well)));
        submit("calculations", "/calculations/" + id + "/edit", "version", 0, "well", well, "date", AS_OF);
    }

    private void addLog(String well) {
        String log = IntStream.range(0, 24 * 30)
                .mapToObj(hour -> "%s,5%d.%d,0.32,21.4,18\n"
                        .formatted(LocalDateTime.parse("2022-12-01T00:00").plusHours(hour), hour % 2, hour % 7))
                .collect(Collectors.joining("", "time,flow_m3h,pressure_mpa,dynamic_level_m,power_kw\n", ""));
        Response imported = Portal.api(Roles.ENGINEER)
                .queryParams("intake", name(), "well", wellNumber(), "fileName", nextFileName())
                .body(log.getBytes(UTF_8))
                .post("/api/v1/imports/telemetry");
        assertThat(imported.statusCode()).as(imported.asString()).isEqualTo(200);
        ids.put("imports", imported.jsonPath().getString("id"));
        sent(Forms.post(
                "/wells/" + well + "/log/exclusions",
                "starts",
                "2022-12-02T00:00",
                "ends",
                "2022-12-03T00:00",
                "note",
                next()));
        ids.put(
                "exclusions",
                lastNumberIn("/wells/" + well + "/log?asOf=" + AS_OF, "form[action*=/exclusions/]", "action"));
    }

    private void addFiles(String well) {
        sent(uploading("passport").post("/wells/" + well + "/files"));
        ids.put("files", lastNumberIn("/wells/" + well + "/files", "a[href*=/files/]", "href"));
        String draft = sent(uploading("time,flow_m3h\n2023-01-01T10:00:00,50\n2023-01-01T10:00:01,51\n")
                        .multiPart("well", well)
                        .post("/surveys/from-loggers"))
                .header("Location");
        ids.put("from-loggers", draft.replaceFirst(".*/", ""));
        ids.put(
                "drafts",
                idIn(sent(uploading("intake,well,date,static_level_m\n\"%s\",\"%s\",2022-07-01,15.4\n"
                                .formatted(
                                        name().replace("\"", "\"\""),
                                        wellNumber().replace("\"", "\"\"")))
                        .post("/imports"))));
    }

    private RequestSpecification uploading(String content) {
        return Portal.page(Roles.ENGINEER)
                .multiPart(new MultiPartSpecBuilder(content.getBytes(UTF_8))
                        .controlName("file")
                        .fileName(nextFileName())
                        .build());
    }

    private String add(String kind, Object... fields) {
        return submit(kind, "/" + kind + "/new", fields);
    }

    private String submit(String kind, String address, Object... fields) {
        Map<String, String> words = new HashMap<>();
        List<Object> all = new ArrayList<>(List.of(fields));
        for (Field field : kinds.bySlug(kind).fields()) {
            if (field.type() == ValueKind.TEXT && !all.contains(field.name())) {
                String value = COMMON_KINDS.contains(kind) ? commonText.apply(String.valueOf(++texts)) : next();
                words.put(field.name(), value);
                all.addAll(List.of(field.name(), value));
            }
        }
        typed.put(kind, words);
        RequestSpecification form = Portal.page(kinds.bySlug(kind).editorRole());
        for (int i = 0; i < all.size(); i += 2) {
            form.formParam(all.get(i).toString(), all.get(i + 1));
        }
        ids.put(kind, idIn(sent(form.post(address))));
        return ids.get(kind);
    }

    private String next() {
        return text.apply(String.valueOf(++texts));
    }

    /** No file system has a slash in a name, and browsers do not send a double quote as it is. */
    private String nextFileName() {
        return next().replaceAll("[/\\\\\"]", "") + ".csv";
    }

    private static Object[] rows(String fields, String columns, String... rows) {
        List<Object> form = new ArrayList<>(List.of(fields.split("[ =]", -1)));
        String[] names = columns.split(" ", -1);
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < names.length; column++) {
                form.addAll(List.of(
                        "row" + (row + 1) + "." + names[column], rows[row].split(" ", -1)[column]));
            }
        }
        return form.toArray();
    }

    private static Response sent(Response answer) {
        assertThat(answer.statusCode())
                .as(() -> Forms.html(answer).select(".error, .note, h1").text())
                .isEqualTo(303);
        return answer;
    }

    private static String idIn(Response redirect) {
        return redirect.header("Location").replaceAll("\\D", "");
    }

    private static String lastNumberIn(String page, String selector, String attribute) {
        return Forms.open(page).expectFirst(selector).attr(attribute).replaceAll(".*/(\\d+).*", "$1");
    }
}
