package napor.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static napor.access.FullIntake.AS_OF;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.HashMap;
import java.util.Map;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.junit.jupiter.api.BeforeEach;

/** Every text of one intake holds the word HIDDEN, and an engineer is limited to another. */
abstract class TwoIntakes {
    static FullIntake own;
    static FullIntake hidden;
    static Visit limited;

    /** Was repaired at the hidden intake, and is now at the user's. */
    static long arrived;

    /** Was at the user's intake, and is now at the hidden one. */
    static long left;

    static long emptyWell;

    record Visit(Account user, String session, String token) {
        RequestSpecification to(String address) {
            return address.startsWith("/api/") ? Users.bearing(token) : Portal.inSession(session);
        }

        Response get(String address) {
            return to(address).urlEncodingEnabled(false).get(address);
        }

        Response post(String address, Object... fields) {
            RequestSpecification form = to(address);
            for (int i = 0; i < fields.length; i += 2) {
                form.formParam(fields[i].toString(), fields[i + 1]);
            }
            return form.post(address);
        }

        Response importing(String kind, String csv) {
            return Users.bearing(token).body(csv.getBytes(UTF_8)).post("/api/v1/imports/" + kind);
        }
    }

    @BeforeEach
    void twoIntakes() {
        if (limited != null) {
            return;
        }
        own = new FullIntake(number -> "own" + number, number -> "common" + number);
        hidden = new FullIntake(number -> "HIDDEN" + number, number -> "shared" + number);
        emptyWell = Forms.create("wells", "intake", own.id("intakes"), "well", "empty");
        long hiddenEmptyWell = Forms.create("wells", "intake", hidden.id("intakes"), "well", "HIDDEN0");
        arrived = own.id("pumps");
        Forms.create("installations", Forms.installation(hiddenEmptyWell, arrived, "2020-01-01", "2021-01-01"));
        Forms.create(
                "events",
                "well",
                hiddenEmptyWell,
                "pump",
                arrived,
                "kind",
                "repair",
                "date",
                "2021-12-25",
                "cause",
                "HIDDEN0");
        left = Forms.create("pumps", "pump", "left", "model", own.id("pump-models"));
        Forms.create("installations", Forms.installation(emptyWell, left, "2020-01-01", "2021-01-01"));
        Forms.create("installations", Forms.installation(hiddenEmptyWell, left, "2021-06-01", ""));
        own.ids.put(
                "documents",
                Forms.post("/wells/" + own.id("wells") + "/documents", "asOf", AS_OF, "insteadOf", own.id("documents"))
                        .header("Location")
                        .replaceAll("\\D", ""));
        own.ids.put(
                "jobs",
                Forms.open("/documents/" + own.id("documents"))
                        .expectFirst("form[action^=/jobs/]")
                        .attr("action")
                        .replaceAll("\\D", ""));
        limited = limitedTo(own.id("intakes"));
    }

    static Visit limitedTo(long... intakes) {
        Account user = Users.fresh(Role.ENGINEER);
        Map<String, Object> form = new HashMap<>(Map.of("version", 0, "role", "engineer", "limited", true));
        for (long intake : intakes) {
            form.put("intake-" + intake, true);
        }
        Portal.page(Roles.ADMIN)
                .formParams(form)
                .post("/users/" + user.id)
                .then()
                .statusCode(303);
        return new Visit(user, Users.session(user), Users.token(user));
    }
}
