package napor.access;

import static napor.testing.Portal.PASSWORD;

import io.quarkus.arc.Arc;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.Map;
import java.util.UUID;
import napor.testing.Portal;
import org.jsoup.Jsoup;

/** Users of a test's own, who come in the way people and programs do. */
final class Users {
    private Users() {}

    static Account fresh(Role role) {
        String login = "u" + UUID.randomUUID().toString().substring(0, 8);
        return Arc.container().instance(Accounts.class).get().create(login, null, role, PASSWORD);
    }

    static Response logIn(String login, String password, String next) {
        Response page = Portal.nobody().get("/login");
        return Portal.nobody()
                .cookies(page.cookies())
                .formParam("csrf-token", field(page, "csrf-token"))
                .formParams("login", login, "password", password, "next", next)
                .post("/login");
    }

    static String session(Account account) {
        return logIn(account.login, PASSWORD, "").cookie(SessionCookie.NAME);
    }

    static Response askForToken(String login, String password) {
        return Portal.nobody()
                .contentType("application/json")
                .body(Map.of("login", login, "password", password, "name", "SCADA"))
                .post("/api/v1/tokens");
    }

    static String token(Account account) {
        return askForToken(account.login, PASSWORD).path("token");
    }

    static RequestSpecification bearing(String token) {
        return Portal.nobody().header("Authorization", "Bearer " + token);
    }

    static boolean opensPages(String session) {
        return Portal.inSession(session).get("/account").statusCode() == 200;
    }

    static boolean opensApi(String token) {
        return bearing(token).get("/q/openapi").statusCode() == 200;
    }

    static String field(Response page, String name) {
        return Jsoup.parse(page.asString()).expectFirst("[name=" + name + "]").val();
    }
}
