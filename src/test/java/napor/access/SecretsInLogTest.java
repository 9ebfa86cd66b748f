package napor.access;

import static napor.testing.Portal.PASSWORD;
import static napor.testing.Portal.nobody;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import napor.testing.Portal;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SecretsInLogTest {
    private static final String MISPLACED = "passwordTypedAsLogin";
    private static final String WRONG = "nearly-the-password";
    private static final String CHANGED = "the-new-password";

    @Test
    void logTellsWhoCameAndHoldsNoSecret() throws IOException {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        StreamHandler handler = new StreamHandler(log, new PatternFormatter("%s%e%n"));
        List<String> secrets = new ArrayList<>(
                List.of(PASSWORD, MISPLACED, WRONG, CHANGED, MockProvider.SECRET, "access-token", "$2a$"));
        Logger.getLogger("").addHandler(handler);
        Account user;
        try {
            user = Users.fresh(Role.ENGINEER);
            usePasswords(user, secrets);
            useSignOn(user, secrets);
        } finally {
            Logger.getLogger("").removeHandler(handler);
            handler.close();
        }

        assertThat(log.toString(StandardCharsets.UTF_8))
                .contains(
                        "A login as " + user.login,
                        "A token was issued to " + user.login,
                        "Single sign-on failed",
                        "was refused")
                .doesNotContain(secrets);
    }

    private static void usePasswords(Account user, List<String> secrets) {
        Users.logIn(MISPLACED, WRONG, "");
        Users.logIn(user.login, WRONG, "");
        nobody().body("{\"login\": \"%s\", \"password\": \"%s\" broken".formatted(user.login, PASSWORD))
                .post("/api/v1/tokens");
        String session = Users.session(user);
        String token = Users.token(user);
        Users.bearing(token + "x").get("/api/v1/wells");
        Users.bearing(token).get("/api/v1/wells/0/wear");
        nobody().cookie(SessionCookie.NAME, session)
                .formParam("current", PASSWORD)
                .post("/account/password");
        Response changed = Portal.inSession(session)
                .formParams("current", PASSWORD, "password", CHANGED, "repeated", CHANGED)
                .post("/account/password");
        secrets.addAll(List.of(session, token, changed.cookie(SessionCookie.NAME)));
    }

    private static void useSignOn(Account user, List<String> secrets) throws IOException {
        try (MockProvider provider = new MockProvider()) {
            for (String spoilt : List.of("", "x", ".x")) {
                Response left = nobody().get(SignOnPage.START);
                String back = provider.approve(left.header("Location"), user.login, claims -> {
                    String idToken = MockProvider.signed(claims, MockProvider.KEY);
                    secrets.add(idToken.substring(idToken.lastIndexOf('.')));
                    return idToken + spoilt;
                });
                secrets.add(back.replaceAll(".*code=([^&]*).*", "$1"));
                nobody().cookies(left.cookies()).get(back);
            }
        }
    }
}
