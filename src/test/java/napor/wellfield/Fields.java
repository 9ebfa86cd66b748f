package napor.wellfield;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.restassured.response.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import napor.testing.Portal;
import napor.web.Roles;

/** Copies of the sample ring under other names, for tests that change it. */
public final class Fields {
    static final String RING = "Кольцевой";
    static final String AS_OF = "2023-01-01";

    private Fields() {}

    public static long ring() {
        Portal.importSample("ring");
        List.of("field-nodes", "field-pipes").forEach(kind -> Portal.importCsv(kind, sample(kind + ".csv")));
        return idOf(RING);
    }

    /** Without surveys its pumps are as new, and they stay out of the fleet's wear rates. */
    static long copy(String name) {
        ring();
        for (String kind : List.of("wells", "pumps", "installations", "bench-tests", "field-nodes", "field-pipes")) {
            Portal.importCsv(kind, sample(kind + ".csv").replace(RING, name))
                    .then()
                    .statusCode(200);
        }
        return idOf(name);
    }

    static long idOf(String name) {
        return Portal.api(Roles.VIEWER)
                .queryParam("name", name)
                .get("/api/v1/intakes")
                .jsonPath()
                .getLong("items[0].id");
    }

    static String sample(String file) {
        try (InputStream in = Fields.class.getResourceAsStream("/samples/ring/" + file)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Response ask(long intake, String route, String... parameters) {
        var request = Portal.api(Roles.VIEWER).queryParam("asOf", AS_OF);
        for (int i = 0; i < parameters.length; i += 2) {
            request.queryParam(parameters[i], parameters[i + 1]);
        }
        return request.get("/api/v1/intakes/" + intake + "/" + route);
    }

    static Map<String, Double> flows(long intake, String... parameters) {
        var answer = ask(intake, "operating-point", parameters);
        assertEquals(200, answer.statusCode(), answer.asString());
        Map<String, Double> flows = new TreeMap<>();
        answer.jsonPath()
                .<Map<String, Object>>getList("wells")
                .forEach(well -> flows.put((String) well.get("number"), ((Number) well.get("flowM3h")).doubleValue()));
        return flows;
    }

    static Response send(String kind, String csv) {
        return Portal.api(Roles.ENGINEER).body(csv.getBytes(UTF_8)).post("/api/v1/imports/" + kind);
    }

    static void replace(String kind, String csv) {
        Portal.api(Roles.ENGINEER)
                .queryParam("onConflict", "replace")
                .body(csv.getBytes(UTF_8))
                .post("/api/v1/imports/" + kind)
                .then()
                .statusCode(200);
    }

    static void assertRefused(Response answer, String... words) {
        assertEquals(422, answer.statusCode(), answer.asString());
        for (String word : words) {
            assertTrue(answer.asString().contains(word), answer.asString());
        }
    }
}
