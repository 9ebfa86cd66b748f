package napor.testing;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.arc.Arc;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.restassured.RestAssured;
import io.restassured.config.EncoderConfig;
import io.restassured.config.FailureConfig;
import io.restassured.config.RedirectConfig;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import napor.access.AccessKeys;
import napor.access.Account;
import napor.access.Accounts;
import napor.access.Role;
import napor.registry.Well;
import napor.web.Roles;
import org.jsoup.Jsoup;

/** Calls to the portal of a Quarkus test, in a role of {@link napor.web.Roles}. The user's login is test-ROLE. */
public final class Portal {
    public static final String PASSWORD = "test-password-2";

    private static final String CSRF_TOKEN = "AAAAAAAAAAAAAAAAAAAAAA";
    private static final List<String> KINDS_IN_ORDER = List.of(
            "wells", "pump-models", "pumps", "installations", "bench-tests", "surveys", "running-hours", "telemetry");

    private static final Map<String, String> TOKENS = new HashMap<>();
    private static final Map<String, String> SESSIONS = new HashMap<>();
    private static final Set<String> IMPORTED = new HashSet<>();

    private Portal() {}

    /** A call with no credentials, in UTF-8, that does not follow redirects. Texts come in Russian. */
    public static RequestSpecification nobody() {
        return given().config(RestAssured.config()
                .redirect(RedirectConfig.redirectConfig().followRedirects(false))
                .encoderConfig(EncoderConfig.encoderConfig().defaultContentCharset(StandardCharsets.UTF_8))
                .failureConfig(
                        FailureConfig.failureConfig().failureListeners((request, expected, answer) -> answer.print())));
    }

    /** With a bearer token. Give the whole path: {@code api(Roles.VIEWER).get("/api/v1/wells")}. */
    public static synchronized RequestSpecification api(String role) {
        String token =
                TOKENS.computeIfAbsent(role, absent -> bean(AccessKeys.class).issueToken(user(role), "tests"));
        return nobody().header("Authorization", "Bearer " + token);
    }

    /** As a logged-in browser whose forms carry the CSRF token. */
    public static synchronized RequestSpecification page(String role) {
        return inSession(
                SESSIONS.computeIfAbsent(role, absent -> bean(AccessKeys.class).openSession(user(role))));
    }

    public static RequestSpecification inSession(String session) {
        return nobody().cookie("napor-session", session)
                .cookie("csrf-token", CSRF_TOKEN)
                .header("X-CSRF-TOKEN", CSRF_TOKEN);
    }

    /** Lets documents be issued, if they cannot be yet, by confirming the default tariff. */
    public static void confirmPrices() {
        if (page(Roles.ADMIN).get("/settings").asString().contains("/setup")) {
            page(Roles.ADMIN)
                    .formParams("timeZone", "Europe/Minsk", "currency", "BYN", "tariff.price", "0.3")
                    .post("/setup")
                    .then()
                    .statusCode(303);
        }
    }

    /** Takes every setting back to its default. */
    public static void forgetSettings() {
        Map<String, String> blank = new HashMap<>(Map.of("clock_times", "convert"));
        Jsoup.parse(page(Roles.ADMIN).get("/settings").asString())
                .select(".field [name]")
                .forEach(field -> blank.put(field.attr("name"), ""));
        page(Roles.ADMIN).formParams(blank).post("/settings").then().statusCode(303);
    }

    static synchronized void forgetSamples() {
        IMPORTED.clear();
    }

    public static String login(String role) {
        return "test-" + role;
    }

    /** Imports a folder of src/test/resources/samples, once for a test class however often it asks. */
    public static synchronized void importSample(String folder) {
        if (IMPORTED.contains(folder)) {
            return;
        }
        assertThat(Portal.class.getResource("/samples/" + folder + "/wells.csv"))
                .isNotNull();
        for (String kind : KINDS_IN_ORDER) {
            for (String suffix : List.of(".csv", ".csv.gz")) {
                try (InputStream file = Portal.class.getResourceAsStream("/samples/" + folder + "/" + kind + suffix)) {
                    if (file != null) {
                        importFile(kind, file.readAllBytes());
                    }
                } catch (IOException unreadable) {
                    throw new UncheckedIOException(unreadable);
                }
            }
        }
        IMPORTED.add(folder);
    }

    /** Imports a test's own rows, and fails with the portal's reasons if they are refused. */
    public static Response importCsv(String kind, String csv) {
        return importFile(kind, csv.getBytes(StandardCharsets.UTF_8));
    }

    public static long wellId(String intake, String number) {
        return QuarkusTransaction.requiringNew()
                .call(() -> Well.<Well>find("intake.name = ?1 and number = ?2", intake, number)
                        .singleResult()
                        .id);
    }

    public static Response importFile(String kind, byte[] file) {
        Response answer = api("engineer")
                .contentType("application/octet-stream")
                .body(file)
                .post("/api/v1/imports/" + kind);
        assertThat(answer.statusCode()).as(kind + ": " + answer.asString()).isEqualTo(200);
        return answer;
    }

    private static Account user(String role) {
        Accounts accounts = bean(Accounts.class);
        return accounts.withLogin(login(role))
                .orElseGet(() ->
                        accounts.create(login(role), null, Role.valueOf(role.toUpperCase(Locale.ROOT)), PASSWORD));
    }

    private static <T> T bean(Class<T> type) {
        return Arc.container().instance(type).get();
    }
}
