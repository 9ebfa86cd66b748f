package napor.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.restassured.response.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import napor.testing.Portal;
import napor.web.Roles;

final class Calls {
    static final List<String> RECORD_KINDS = List.of(
            "wells",
            "pump-models",
            "pumps",
            "installations",
            "bench-tests",
            "surveys",
            "running-hours",
            "levels",
            "events");

    private Calls() {}

    /** Columns and values are separated by spaces; "-" is no value. Numbers agree within 0.01 %. */
    static void assertRows(String about, Response answer, String columns, String... expected) {
        List<Map<String, Object>> rows = answer.jsonPath().getList("rows");
        assertThat(rows).as("%s: %s", about, answer.asString()).hasSize(expected.length);
        Object warnings = answer.path("warnings");
        String[] names = columns.split(" ", -1);
        for (int row = 0; row < expected.length; row++) {
            String[] values = expected[row].split(" ", -1);
            for (int i = 0; i < names.length; i++) {
                Object read = rows.get(row).get(names[i]);
                String where = "%s: %s of row %d; %s".formatted(about, names[i], row + 1, warnings);
                if (read instanceof Number number && !values[i].equals("-")) {
                    assertThat(number.doubleValue())
                            .as(where)
                            .isCloseTo(Double.parseDouble(values[i]), withinPercentage(0.01));
                } else {
                    assertThat(read == null ? "-" : read).as(where).isEqualTo(values[i]);
                }
            }
        }
    }

    static Response post(String kind, byte[] file, Map<String, String> query) {
        return Portal.api(Roles.ENGINEER)
                .queryParams(query)
                .contentType("application/octet-stream")
                .body(file)
                .post("/api/v1/imports/" + kind);
    }

    static Response post(String kind, String csv, Map<String, String> query) {
        return post(kind, csv.getBytes(StandardCharsets.UTF_8), query);
    }

    static Response post(String kind, String csv) {
        return post(kind, csv, Map.of());
    }

    static Response export(String kind, String intake, String format) {
        return Portal.api(Roles.VIEWER)
                .queryParams("intake", intake, "format", format)
                .get("/api/v1/exports/" + kind);
    }

    static Response undo(Response imported) {
        return Portal.api(Roles.ENGINEER).post("/api/v1/imports/" + imported.path("id") + "/undo");
    }

    /** An intake with wells 1 and 8а, and in well 1 since 2020 the pump NAME-1, of a model of 65 m³/h, 65 m and 22 kW. */
    static void fleet(String name) {
        Portal.importCsv("wells", "intake,well,depth_m,static_level_m\n%1$s,1,80,18\n%1$s,8а,80,18".formatted(name));
        Portal.importCsv(
                "pump-models", "model,rated_flow_m3h,rated_head_m,motor_power_kw\n%s 65,65,65,22".formatted(name));
        Portal.importCsv("pumps", "pump,model\n%1$s-1,%1$s 65\n%1$s-2,%1$s 65".formatted(name));
        Portal.importCsv(
                "installations",
                "intake,well,pump,installed_on,riser_length_m,riser_diameter_mm\n%1$s,1,%1$s-1,2020-01-01,42,114"
                        .formatted(name));
    }
}
