package napor.settings;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.Map;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SettingsPageTest {
    @AfterEach
    void restoreTheDefault() {
        save(Map.of("organisation", "")).then().statusCode(303);
    }

    @Test
    void aChangeIsKeptLoggedAndNotOverwrittenUnawares() {
        String version = shown("version");

        save(Map.of("organisation", "УП «Водоканал»", "version", version))
                .then()
                .statusCode(303);
        save(Map.of("organisation", "Другая", "version", version)).then().statusCode(409);

        assertThat(shown("organisation")).isEqualTo("УП «Водоканал»");
        assertThat(Forms.html(Portal.page(Roles.ADMIN).get("/history"))
                        .selectFirst("tbody tr")
                        .text())
                .contains("test-admin", "Организация: — → УП «Водоканал»");
    }

    @Test
    void aRefusedFormChangesNothing() {
        Response answer = save(Map.of("organisation", "я".repeat(301)));

        assertThat(Forms.errorAt(answer, "organisation")).contains("300");
        assertThat(shown("organisation")).isEmpty();
    }

    private static String shown(String field) {
        return Forms.html(Portal.page(Roles.ADMIN).get("/settings"))
                .select("[name=" + field + "]")
                .val();
    }

    private static Response save(Map<String, String> fields) {
        return Portal.page(Roles.ADMIN).formParams(fields).post("/settings");
    }
}
