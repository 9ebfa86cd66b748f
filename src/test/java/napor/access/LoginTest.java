package napor.access;

import static napor.testing.Portal.PASSWORD;
import static napor.testing.Portal.nobody;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.Cookie;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import napor.testing.Portal;
import napor.testing.TestDatabase;
import napor.web.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class LoginTest {
    @Inject
    EntityManager store;

    @Inject
    LoginAttempts attempts;

    @Test
    void loginLeadsBackToThePageThatWasAskedFor() {
        String loginPage = nobody().get("/account?tab=1").header("Location");
        String next = Users.field(nobody().urlEncodingEnabled(false).get(loginPage), "next");

        Response answer = Users.logIn("admin", TestDatabase.ADMIN_PASSWORD, next);

        answer.then().statusCode(303).header("Location", "/account?tab=1");
        Cookie cookie = answer.detailedCookie(SessionCookie.NAME);
        assertThat(cookie.isHttpOnly()).isTrue();
        assertThat(cookie.getSameSite()).isEqualTo("Lax");
        assertThat(Users.opensPages(cookie.getValue())).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"//other.invalid", "/\\other.invalid", "https://other.invalid", "/\t/other.invalid"})
    void loginNeverLeadsToAnotherSite(String next) {
        assertThat(Users.logIn("admin", TestDatabase.ADMIN_PASSWORD, next).header("Location"))
                .isIn("/", "/setup");
    }

    @Test
    void wrongPasswordAndUnknownLoginGetTheSameAnswer() {
        Account user = Users.fresh(Role.VIEWER);
        for (Response answer : List.of(
                Users.logIn(user.login, "wrong", ""),
                Users.logIn(user.login, "", ""),
                Users.logIn(user.login, "я".repeat(500), ""),
                Users.logIn("nobody\0<b>", PASSWORD, ""))) {
            answer.then().statusCode(401).body(containsString("Неверный логин или пароль"), not(containsString("<b>")));
            assertThat(answer.cookie(SessionCookie.NAME)).isNull();
        }
        Users.logIn(" " + user.login.toUpperCase(Locale.ROOT), PASSWORD, "")
                .then()
                .statusCode(303);
    }

    @Test
    void logoutEndsTheSessionOnTheServer() {
        String session = Users.session(Users.fresh(Role.VIEWER));
        Portal.inSession(session).post("/logout").then().statusCode(303);
        assertThat(Users.opensPages(session)).isFalse();
    }

    @Test
    void idleSessionEndsButAnOldTokenDoesNot() {
        Account user = Users.fresh(Role.VIEWER);
        String session = Users.session(user);
        String token = Users.token(user);
        update("update access_key set created_at = now() - interval '13 hours' where account_id = " + user.id);
        assertThat(Users.opensPages(session)).isFalse();
        assertThat(Users.opensApi(token)).isTrue();
    }

    @Test
    void demoUserIsNobodyOutsideTheDemo() {
        Account user = Users.fresh(Role.ADMIN);
        String session = Users.session(user);
        String token = Users.token(user);
        update("update account set demo = true where id = " + user.id);
        assertThat(Users.opensPages(session)).isFalse();
        assertThat(Users.opensApi(token)).isFalse();
        Users.askForToken(user.login, PASSWORD).then().statusCode(401);
        nobody().get("/login").then().body(not(containsString(user.login)));
    }

    @Test
    void noSecretIsStoredAsItIs() {
        Account user = Users.fresh(Role.VIEWER);
        String session = Users.session(user);
        String token = Users.token(user);
        Object stored = store.createNativeQuery("""
                        select string_agg(concat(a, k), ' ') from account a join access_key k on k.account_id = a.id
                        where a.id = :id""").setParameter("id", user.id).getSingleResult();
        assertThat(stored.toString()).contains(user.login, "$2a$").doesNotContain(PASSWORD, session, token);
    }

    @Test
    void triesAreSpacedEverWiderAndThenRefused() {
        List<Duration> waits = IntStream.range(0, 7)
                .mapToObj(n -> attempts.takeTurn("spacing"))
                .toList();
        assertThat(waits.subList(0, 5)).containsOnly(Duration.ZERO);
        assertThat(waits.get(6)).isGreaterThan(waits.get(5));
        assertThatThrownBy(() -> IntStream.range(0, 20).forEach(n -> attempts.takeTurn("spacing")))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.status()).isEqualTo(429));
    }

    @Test
    void afterManyFailuresEvenTheRightPasswordWaitsButOtherUsersDoNot() {
        Account user = Users.fresh(Role.VIEWER);
        Users.askForToken(user.login, "wrong").then().statusCode(401);
        update("update login_attempt set attempts = 100 where source = '%s'"
                .formatted(Secrets.digest("127.0.0.1 " + user.login)));
        Users.askForToken(user.login, PASSWORD).then().statusCode(429);
        Users.logIn(user.login, PASSWORD, "").then().statusCode(429).body(containsString("Слишком много"));
        Users.askForToken("admin", TestDatabase.ADMIN_PASSWORD).then().statusCode(200);
    }

    private void update(String sql) {
        assertThat(QuarkusTransaction.requiringNew()
                        .call(() -> store.createNativeQuery(sql).executeUpdate()))
                .isPositive();
    }
}
