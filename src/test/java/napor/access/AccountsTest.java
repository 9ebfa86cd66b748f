package napor.access;

import static napor.testing.Portal.PASSWORD;
import static napor.testing.Portal.inSession;
import static napor.testing.Portal.page;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.TestTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import napor.history.Change;
import napor.web.Roles;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class AccountsTest {
    private static final String NEW_PASSWORD = "новый пароль 1";

    @Inject
    Accounts accounts;

    @Inject
    AccessKeys keys;

    @Test
    void passwordChangeEndsOtherSessionsAndKeepsTokens() {
        Account user = Users.fresh(Role.VIEWER);
        String here = Users.session(user);
        String elsewhere = Users.session(user);
        String token = Users.token(user);

        changePassword(here, "wrong", NEW_PASSWORD, NEW_PASSWORD).then().statusCode(422);
        changePassword(here, PASSWORD, NEW_PASSWORD, "other").then().body(containsString("не совпадают"));
        changePassword(here, PASSWORD, "short", "short").then().statusCode(422);
        changePassword(here, PASSWORD, "я".repeat(37), "я".repeat(37)).then().statusCode(422);
        assertThat(Users.opensPages(elsewhere)).isTrue();

        Response changed = changePassword(here, PASSWORD, NEW_PASSWORD, NEW_PASSWORD);

        assertThat(Users.opensPages(changed.cookie(SessionCookie.NAME))).isTrue();
        assertThat(Users.opensPages(elsewhere)).isFalse();
        assertThat(Users.opensApi(token)).isTrue();
        Users.logIn(user.login, PASSWORD, "").then().statusCode(401);
        Users.logIn(user.login, NEW_PASSWORD, "").then().statusCode(303);
    }

    @Test
    void tokenIsShownOnceAndOnlyItsOwnerRevokesIt() {
        String session = Users.session(Users.fresh(Role.VIEWER));
        var issued = Jsoup.parse(inSession(session)
                .formParam("name", "<i>SCADA</i>")
                .post("/account/tokens")
                .asString());
        String token = issued.expectFirst(".secret").text();
        String revoke = issued.expectFirst("form[action$=revoke]").attr("action");
        assertThat(issued.expectFirst("tbody td").text()).isEqualTo("<i>SCADA</i>");
        inSession(session).get("/account").then().body(not(containsString(token)));

        page(Roles.ENGINEER).post(revoke).then().statusCode(404);
        assertThat(Users.opensApi(token)).isTrue();
        inSession(session).post(revoke).then().statusCode(303);
        assertThat(Users.opensApi(token)).isFalse();
    }

    @Test
    void administratorAddsAUserWhoseLoginIsThenTaken() {
        Map<String, String> user = Map.of("login", "Инженер.1", "role", "engineer", "password", PASSWORD);
        page(Roles.ENGINEER).formParams(user).post("/users/new").then().statusCode(403);
        page(Roles.ADMIN).formParams(user).post("/users/new").then().statusCode(303);
        Users.logIn("инженер.1", PASSWORD, "").then().statusCode(303);

        page(Roles.ADMIN).get("/users").then().body(containsString("Инженер.1"));
        assertThat(new String(page(Roles.ADMIN).get("/users?format=csv").asByteArray(), StandardCharsets.UTF_8))
                .contains("Инженер.1,,");
        page(Roles.ADMIN)
                .formParams("login", "ИНЖЕНЕР.1", "role", "viewer", "password", PASSWORD)
                .post("/users/new")
                .then()
                .statusCode(422)
                .body(containsString("уже занят"));
    }

    @Test
    void disablingEndsSessionsAndTokensForGood() {
        Account user = Users.fresh(Role.ENGINEER);
        String session = Users.session(user);
        String token = Users.token(user);

        edit(user, Map.of("disabled", "true")).then().statusCode(303);
        Users.logIn(user.login, PASSWORD, "").then().statusCode(401);
        edit(user, Map.of()).then().statusCode(303);

        assertThat(Users.opensPages(session)).isFalse();
        assertThat(Users.opensApi(token)).isFalse();
        Users.logIn(user.login, PASSWORD, "").then().statusCode(303);
    }

    @Test
    void newRoleHoldsAtOnceAndAStaleFormIsRefused() {
        Account user = Users.fresh(Role.ENGINEER);
        String token = Users.token(user);
        edit(user, Map.of("role", "viewer")).then().statusCode(303);
        Users.bearing(token).post("/api/v1/echo").then().statusCode(403);
        edit(user, Map.of("version", "0")).then().statusCode(409);

        Change logged =
                Change.find("label = ?1 order by madeAt desc", user.login).firstResult();
        assertThat(logged.login).isEqualTo("test-admin");
        assertThat(logged.before).containsEntry("edits", true);
        assertThat(logged.after).containsEntry("edits", false);
    }

    @Test
    void administratorResetsAPasswordRevokesATokenAndDeletesAUser() {
        Account user = Users.fresh(Role.ENGINEER);
        String session = Users.session(user);
        String token = Users.token(user);
        edit(user, Map.of("password", NEW_PASSWORD)).then().statusCode(303);
        assertThat(Users.opensPages(session)).isFalse();

        page(Roles.ADMIN)
                .post(
                        "/users/{id}/tokens/{token}/revoke",
                        user.id,
                        keys.tokensOf(user).get(0).id);
        assertThat(Users.opensApi(token)).isFalse();

        Users.logIn(user.login, NEW_PASSWORD, "").then().statusCode(303);
        page(Roles.ADMIN).post("/users/{id}/delete", user.id).then().statusCode(303);
        Users.logIn(user.login, NEW_PASSWORD, "").then().statusCode(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {"delete", "disable", "demote"})
    @TestTransaction
    void lastAdministratorStays(String how) {
        Account last = accounts.withLogin("admin").orElseThrow();
        accounts.all().stream().filter(other -> !other.id.equals(last.id)).forEach(other -> other.disabled = true);

        assertThatThrownBy(() -> {
                    switch (how) {
                        case "delete" -> accounts.delete(last.id);
                        case "disable" ->
                            accounts.edit(
                                    last.id,
                                    new Accounts.Edit(last.version, null, Role.ADMIN, true, null, false, null));
                        default ->
                            accounts.edit(
                                    last.id,
                                    new Accounts.Edit(last.version, null, Role.ENGINEER, false, null, false, null));
                    }
                })
                .hasMessageContaining("lastAdministrator");
    }

    private static Response changePassword(String session, String current, String password, String repeated) {
        return inSession(session)
                .formParams("current", current, "password", password, "repeated", repeated)
                .post("/account/password");
    }

    private static Response edit(Account user, Map<String, String> changes) {
        String version = Users.field(page(Roles.ADMIN).get("/users/{id}", user.id), "version");
        Map<String, String> form = new HashMap<>(Map.of("version", version, "role", "engineer"));
        form.putAll(changes);
        return page(Roles.ADMIN).formParams(form).post("/users/{id}", user.id);
    }
}
