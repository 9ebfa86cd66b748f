package napor.access;

import static napor.access.MockProvider.KEY;
import static napor.access.MockProvider.signed;
import static napor.testing.Portal.PASSWORD;
import static napor.testing.Portal.nobody;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.logging.Logger;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.jboss.logmanager.handlers.WriterHandler;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SignOnTest {
    private MockProvider provider;
    private Account user;

    @BeforeEach
    void start() throws IOException {
        provider = new MockProvider();
        user = Users.fresh(Role.ENGINEER);
        edit(Map.of("singleSignOn", "true")).then().statusCode(303);
    }

    @AfterEach
    void stop() {
        provider.close();
    }

    @Test
    void userComesInAndIsLedBackToThePageThatWasAskedFor() {
        String button = Forms.html(
                        nobody().queryParam("next", "/wells?q=a%20b&page=2").get("/login"))
                .expectFirst("a[href^=/login/sso]")
                .attr("href");
        Response left = nobody().urlEncodingEnabled(false).get(button);

        Response back =
                comeBack(left, provider.approve(left.header("Location"), user.login, claims -> signed(claims, KEY)));

        back.then().statusCode(303).header("Location", "/wells?q=a%20b&page=2");
        Portal.inSession(back.cookie(SessionCookie.NAME))
                .get("/account")
                .then()
                .body(containsString(user.login), not(containsString("Смена пароля")));
    }

    @Test
    void tokenThatIsNotWhollyRightLetsNobodyIn() {
        List<Function<JWTClaimsSet.Builder, String>> wrong = List.of(
                claims -> signed(claims, MockProvider.FORGERS_KEY),
                claims -> new PlainJWT(claims.build()).serialize(),
                claims -> signed(claims.audience("another client"), KEY),
                claims -> signed(claims.issuer("https://other.invalid"), KEY),
                claims -> signed(claims.claim("nonce", "another"), KEY),
                claims -> signed(claims.expirationTime(Date.from(Instant.now().minusSeconds(600))), KEY),
                claims -> "no token");

        assertThat(wrong).allSatisfy(idToken -> assertRefused(signOn(user.login, idToken), 401));
    }

    @Test
    void answerIsGoodOnceAndOnlyInTheBrowserThatAsked() {
        Response left = nobody().get(SignOnPage.START);
        String answer = provider.approve(left.header("Location"), user.login, claims -> signed(claims, KEY));

        assertRefused(nobody().get(answer), 401);
        assertRefused(comeBack(nobody().get(SignOnPage.START), answer), 401);
        assertRefused(comeBack(left, answer.replaceFirst("code=[^&]*", "error=access_denied")), 401);
        comeBack(left, answer).then().statusCode(303);
        assertRefused(comeBack(left, answer), 401);
    }

    @Test
    void providerOpensOnlyTheAccountsThatTheAdministratorChose() {
        assertRefused(signOn("admin"), 403);
        assertRefused(signOn("stranger"), 403);
        edit(Map.of("singleSignOn", "true", "disabled", "true")).then().statusCode(303);
        assertRefused(signOn(user.login), 403);
    }

    @Test
    void loginThatPassesToAnotherPersonOpensNothingUntilItIsSwitchedOnAnew() {
        Function<JWTClaimsSet.Builder, String> namesake = claims -> signed(claims.subject("namesake"), KEY);
        signOn(user.login).then().statusCode(303);

        assertRefused(signOn(user.login, namesake), 403);
        edit(Map.of()).then().statusCode(422);
        edit(Map.of("password", PASSWORD)).then().statusCode(303);
        edit(Map.of("singleSignOn", "true")).then().statusCode(303);
        signOn(user.login, namesake).then().statusCode(303);
    }

    @Test
    void adFsGivesTheLoginAsUpnWhichCountsUnlessAnotherClaimIsSet() {
        Function<JWTClaimsSet.Builder, String> adFs = claims -> nameless(claims.claim("upn", user.login));

        signOn(user.login, adFs).then().statusCode(303);
        assertRefused(signOn("stranger", claims -> signed(claims.claim("upn", user.login), KEY)), 403);
        System.setProperty("NAPOR_OIDC_LOGIN_CLAIM", "email");
        try {
            assertRefused(signOn(user.login, adFs), 401);
            provider.userInfo = Map.of("sub", "subject of " + user.login, "email", user.login, "email_verified", false);
            assertRefused(signOn(user.login, adFs), 401);
        } finally {
            System.clearProperty("NAPOR_OIDC_LOGIN_CLAIM");
        }
    }

    @Test
    void loginMayComeFromUserInfoIfThatIsOfTheSamePerson() {
        provider.userInfo = Map.of("sub", "another", "preferred_username", user.login);
        assertRefused(signOn(user.login, SignOnTest::nameless), 401);
        provider.userInfo = Map.of("sub", "subject of " + user.login, "preferred_username", user.login);
        signOn(user.login, SignOnTest::nameless).then().statusCode(303);

        JWTClaimsSet.Builder claims =
                new JWTClaimsSet.Builder().subject("subject of " + user.login).claim("upn", user.login);
        provider.signedUserInfo = signed(claims, MockProvider.FORGERS_KEY);
        assertRefused(signOn(user.login, SignOnTest::nameless), 401);
        provider.signedUserInfo = signed(claims, KEY);
        signOn(user.login, SignOnTest::nameless).then().statusCode(303);
    }

    @Test
    void logNamesTheMissingClaimAndTheProvidersError() {
        StringWriter log = new StringWriter();
        WriterHandler handler = new WriterHandler();
        handler.setFormatter(new PatternFormatter("%s%n"));
        handler.setWriter(log);
        Logger.getLogger("").addHandler(handler);
        Response left = nobody().get(SignOnPage.START);
        String answer = provider.approve(left.header("Location"), user.login, SignOnTest::nameless);
        try {
            comeBack(left, answer).then().statusCode(401).body(containsString("не сообщил ваш логин"));
            comeBack(left, answer);
            nobody().cookies(left.cookies())
                    .queryParams("error", "invalid_scope", "error_description", "MSIS9605\nforged line")
                    .get(answer.replaceFirst("code=[^&]*&", ""));
        } finally {
            Logger.getLogger("").removeHandler(handler);
            handler.close();
        }

        assertThat(log.toString())
                .contains(
                        "no claim preferred_username or upn",
                        "The ID token has [aud, exp, iat, iss, nonce, sub], and UserInfo answered HTTP 401",
                        "invalid_grant, Spent: …",
                        "invalid_scope MSIS9605 forged line");
    }

    @Test
    void suchAUserHasNoPassword() {
        Portal.page(Roles.ADMIN)
                .formParams("login", "a.b@vodokanal.invalid", "role", "viewer", "singleSignOn", "true")
                .post("/users/new")
                .then()
                .statusCode(303);

        signOn("A.B@vodokanal.invalid").then().statusCode(303);
        Users.logIn("a.b@vodokanal.invalid", "", "").then().statusCode(401);
        Users.logIn(user.login, PASSWORD, "").then().statusCode(401);
    }

    @Test
    void providerThatIsAwayIsSaidToBeAndPasswordsStillWork() {
        provider.breakDown();

        nobody().get(SignOnPage.START).then().statusCode(502).body(containsString("не отвечает"));
        assertThat(Users.opensPages(Users.session(Users.fresh(Role.VIEWER)))).isTrue();
    }

    @Test
    void itIsOffUnlessSetUpAndUnsafeSettingsAreRefused() {
        System.setProperty("NAPOR_OIDC_PORTAL_URL", "http://napor.invalid");
        assertThatThrownBy(SignOnSettings::current)
                .hasMessageContaining("NAPOR_OIDC_PORTAL_URL must begin with https://");
        System.clearProperty("NAPOR_OIDC_CLIENT_SECRET");
        assertThatThrownBy(SignOnSettings::current).hasMessageContaining("NAPOR_OIDC_CLIENT_SECRET");
        System.clearProperty("NAPOR_OIDC_ISSUER");

        nobody().get("/login").then().body(not(containsString(SignOnPage.START)));
        nobody().get(SignOnPage.START).then().statusCode(404);
        nobody().get(SignOnPage.CALLBACK).then().statusCode(404);
    }

    private static String nameless(JWTClaimsSet.Builder claims) {
        return signed(claims.claim("preferred_username", null), KEY);
    }

    private Response signOn(String login) {
        return signOn(login, claims -> signed(claims, KEY));
    }

    private Response signOn(String login, Function<JWTClaimsSet.Builder, String> idToken) {
        Response left = nobody().get(SignOnPage.START);
        return comeBack(left, provider.approve(left.header("Location"), login, idToken));
    }

    private static Response comeBack(Response left, String address) {
        return nobody().cookies(left.cookies()).get(address);
    }

    private static void assertRefused(Response answer, int status) {
        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.cookie(SessionCookie.NAME)).isNull();
    }

    private Response edit(Map<String, String> fields) {
        String version = Users.field(Portal.page(Roles.ADMIN).get("/users/" + user.id), "version");
        return Portal.page(Roles.ADMIN)
                .formParams("version", version, "role", "engineer")
                .formParams(fields)
                .post("/users/" + user.id);
    }
}
