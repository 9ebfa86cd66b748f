package napor.access;

import static napor.testing.Portal.PASSWORD;
import static napor.testing.Portal.api;
import static napor.testing.Portal.nobody;
import static napor.testing.Portal.page;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import napor.web.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the portal asks of a request before a resource sees it. */
@QuarkusTest
class RequestsTest {
    @TestHTTPResource
    URI portal;

    @Test
    void apiWithoutATokenAnswersInItsErrorShape() {
        for (RequestSpecification caller : List.of(nobody(), Users.bearing("made-up"), page(Roles.ADMIN))) {
            caller.header("Accept-Language", "en")
                    .post("/api/v1/echo")
                    .then()
                    .statusCode(401)
                    .header("WWW-Authenticate", "Bearer")
                    .body("errors[0]", hasKey("row"))
                    .body("errors[0].message", startsWith("A valid token"));
        }
        api(Roles.VIEWER).post("/api/v1/echo").then().statusCode(403).body("errors[0]", hasKey("message"));
    }

    @Test
    void tokenOpensNoPageAndSessionIsNoToken() {
        api(Roles.ADMIN).get("/account").then().statusCode(302);
        assertThat(Users.opensApi(Users.session(Users.fresh(Role.VIEWER)))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"application/x-www-form-urlencoded", "multipart/form-data; boundary=x", "text/csv", "odd", ""})
    void apiBodyArrivesUntouchedWhateverItsType(String type) throws Exception {
        byte[] body = new byte[300_000];
        new Random(1).nextBytes(body);
        HttpRequest.Builder request = HttpRequest.newBuilder(portal.resolve("/api/v1/echo"))
                .header("Authorization", "Bearer " + Users.token(Users.fresh(Role.ENGINEER)))
                .expectContinue(true)
                .POST(BodyPublishers.ofByteArray(body));
        if (!type.isEmpty()) {
            request.header("Content-Type", type);
        }
        assertThat(send(request).body()).isEqualTo(body);
    }

    @Test
    void tokenRequestIsReadAsJsonEvenIfCalledAForm() {
        String json = "{\"login\": \"%s\", \"password\": \"%s\"}".formatted(Users.fresh(Role.VIEWER).login, PASSWORD);
        nobody().body(json)
                .contentType("application/x-www-form-urlencoded")
                .post("/api/v1/tokens")
                .then()
                .body("token", startsWith("napor_"));
        nobody().body("{}").post("/api/v1/tokens").then().statusCode(422).body("errors[0].column", equalTo("login"));
        nobody().body("{").post("/api/v1/tokens").then().statusCode(422);
        nobody().post("/api/v1/tokens").then().statusCode(422);
    }

    @Test
    void nobodyMaySendMuch() throws Exception {
        byte[] large = ("{\"login\": \"" + "a".repeat(100_000) + "\"}").getBytes(StandardCharsets.UTF_8);
        nobody().body(large).post("/api/v1/tokens").then().statusCode(413).body("errors[0]", hasKey("message"));
        HttpRequest.Builder ofUnstatedLength = HttpRequest.newBuilder(portal.resolve("/api/v1/tokens"))
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)));
        assertThat(send(ofUnstatedLength).statusCode()).isEqualTo(413);
    }

    @Test
    void formNeedsItsCsrfTokenHoweverItIsEncoded() {
        String session = Users.session(Users.fresh(Role.VIEWER));
        Response form = nobody().cookie(SessionCookie.NAME, session).get("/account");
        Supplier<RequestSpecification> browser =
                () -> nobody().cookie(SessionCookie.NAME, session).cookies(form.cookies());

        for (RequestSpecification forged : List.of(
                browser.get(),
                browser.get().noContentType(),
                browser.get().formParam("csrf-token", "AAAAAAAAAAAAAAAAAAAAAA"),
                browser.get().multiPart("other", "x"),
                browser.get().contentType("text/plain").body("x"),
                browser.get().contentType("application/json").body("{}"))) {
            forged.post("/logout").then().statusCode(400);
        }
        assertThat(Users.opensPages(session)).isTrue();

        browser.get()
                .multiPart("csrf-token", Users.field(form, "csrf-token"))
                .post("/logout")
                .then()
                .statusCode(303);
    }

    @Test
    void everyAnswerCarriesTheSecurityHeaders() {
        for (String path : List.of("/login", "/account", "/api/v1/echo", "/assets/css/access.css")) {
            nobody().get(path)
                    .then()
                    .header("Content-Security-Policy", startsWith("default-src 'none'; script-src 'self';"))
                    .header("X-Content-Type-Options", "nosniff");
        }
        page(Roles.VIEWER).get("/no-such-page").then().statusCode(404).header("Cache-Control", "no-store");
        page(Roles.VIEWER).get("/account").then().header("Cache-Control", "no-store");
    }

    @ParameterizedTest
    @CsvSource({
        "X-Forwarded-Proto, https, true",
        "Forwarded, for=192.0.2.1;proto=https, true",
        "X-Forwarded-Proto, http, false"
    })
    void behindATlsProxyEveryCookieIsSecure(String header, String value, boolean secure) {
        Response form = nobody().header(header, value).get("/login?lang=en");
        Response entered = nobody().header(header, value)
                .cookies(form.cookies())
                .cookie("foreign", "x")
                .formParams(
                        "csrf-token",
                        Users.field(form, "csrf-token"),
                        "login",
                        Users.fresh(Role.VIEWER).login,
                        "password",
                        PASSWORD)
                .post("/login");

        assertThat(form.cookies()).containsOnlyKeys("csrf-token", "lang");
        assertThat(entered.cookies()).containsKey(SessionCookie.NAME).doesNotContainKey("foreign");
        for (Response answer : List.of(form, entered)) {
            assertThat(answer.detailedCookies())
                    .allMatch(cookie ->
                            cookie.isSecured() == secure && cookie.isHttpOnly() && "Lax".equals(cookie.getSameSite()));
            assertThat(answer.header("Strict-Transport-Security") != null).isEqualTo(secure);
        }
    }

    @Test
    void onlyAssetsAndReadinessAreOpen() {
        nobody().get("/assets/css/access.css").then().statusCode(200);
        nobody().get("/webjars/chart.js/4.4.9/dist/chart.umd.js").then().statusCode(200);
        nobody().get("/q/openapi").then().statusCode(401);
        nobody().urlEncodingEnabled(false).get("/assets/../account").then().statusCode(302);
        page(Roles.VIEWER)
                .get("/q/openapi")
                .then()
                .statusCode(200)
                .body(containsString("/api/v1/tokens"), not(containsString("/account")));
    }

    private static HttpResponse<byte[]> send(HttpRequest.Builder request) throws Exception {
        return HttpClient.newHttpClient()
                .send(request.version(HttpClient.Version.HTTP_1_1).build(), HttpResponse.BodyHandlers.ofByteArray());
    }
}
