package napor.decisions;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.StreamSupport;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.jsoup.nodes.Document;

/** What the portal says of a well on a day. */
record WellAnswers(long id, LocalDate asOf) {
    static final Set<String> WORK = Set.of("repair", "replace", "open_valve", "speed_control", "regenerate");
    private static final ObjectMapper JSON = new ObjectMapper();

    static JsonNode get(String route) {
        Response answer = Portal.api(Roles.VIEWER).get("/api/v1/" + route);
        assertThat(answer.statusCode())
                .as(() -> route + ": " + answer.asString())
                .isEqualTo(200);
        try {
            return JSON.readTree(answer.asByteArray());
        } catch (IOException notJson) {
            throw new UncheckedIOException(notJson);
        }
    }

    static List<JsonNode> list(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false).toList();
    }

    /** The figure at a JSON pointer, which must be there. */
    static double figure(JsonNode answer, String pointer) {
        assertThat(answer.at(pointer).isNumber())
                .as(() -> pointer + " in " + answer)
                .isTrue();
        return answer.at(pointer).doubleValue();
    }

    JsonNode route(String name) {
        return get("wells/" + id + "/" + name + (name.contains("?") ? "&" : "?") + "asOf=" + asOf);
    }

    JsonNode decision() {
        return route("recommendation");
    }

    String action() {
        return decision().path("action").asText();
    }

    /** {@code tab} is empty, or starts with a slash. */
    Document page(String tab) {
        return Forms.open("/wells/" + id + tab + "?asOf=" + asOf);
    }
}
