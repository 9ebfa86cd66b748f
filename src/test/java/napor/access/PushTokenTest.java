package napor.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static napor.testing.Portal.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.Map;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PushTokenTest {
    @Test
    void itPushesALogAndAsksOnlyAboutItsOwn() {
        Forms.well("Токен", "1");
        Account user = Users.fresh(Role.ENGINEER);
        String token = askFor(user, "push_logs").path("token");
        String log = "intake,well,time,flow_m3h\nТокен,1,2022-01-01T0%d:00,50\n";
        String levels = "intake,well,date,static_level_m\nТокен,1,2022-01-01,15\n";

        int own = send(token, "telemetry", log.formatted(1)).path("id");
        int anothers = Portal.importCsv("telemetry", log.formatted(2)).path("id");
        send(token, "levels", levels).then().statusCode(403);
        int ofLevels = send(Users.token(user), "levels", levels).path("id");

        Users.bearing(token).get("/api/v1/imports/" + own).then().body("imported", equalTo(1));
        Users.bearing(token).get("/api/v1/imports/" + anothers).then().statusCode(404);
        Users.bearing(token).get("/api/v1/imports/" + ofLevels).then().statusCode(404);
    }

    @Test
    void itIsIssuedOnThePageAndStopsWithItsUsersRightToWrite() {
        Account user = Users.fresh(Role.ENGINEER);
        Document page = Forms.html(Portal.inSession(Users.session(user))
                .formParams("name", "SCADA", "scope", "push_logs")
                .post("/account/tokens"));
        String token = page.expectFirst(".secret").text();

        assertThat(page.select("tbody").text()).contains("только передача журналов");
        Users.bearing(token).get("/api/v1/wells").then().statusCode(403);
        send(token, "telemetry", "").then().statusCode(422);
        Portal.page(Roles.ADMIN).formParams("version", 0, "role", "viewer").post("/users/" + user.id);
        send(token, "telemetry", "").then().statusCode(403);
    }

    @Test
    void viewerGetsNoneAndAMisspeltScopeIsNotTakenForFull() {
        askFor(Users.fresh(Role.VIEWER), "push_logs").then().statusCode(422).body("errors[0].column", equalTo("scope"));
        askFor(Users.fresh(Role.ENGINEER), "logs").then().statusCode(422).body("errors[0].column", equalTo("scope"));
    }

    private static Response askFor(Account user, String scope) {
        return Portal.nobody()
                .contentType("application/json")
                .body(Map.of("login", user.login, "password", PASSWORD, "scope", scope))
                .post("/api/v1/tokens");
    }

    private static Response send(String token, String kind, String csv) {
        return Users.bearing(token).body(csv.getBytes(UTF_8)).post("/api/v1/imports/" + kind);
    }
}
