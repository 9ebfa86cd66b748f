package napor.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static napor.access.FullIntake.AS_OF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import napor.access.Walk.Step;
import napor.history.Change;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.hibernate.annotations.Filter;
import org.junit.jupiter.api.Test;

@QuarkusTest
class IntakeLimitTest extends TwoIntakes {
    private static final Pattern TRACE = Pattern.compile("(?i).{0,60}HIDDEN\\d.{0,30}");
    private static final Pattern PAGE = Pattern.compile("(?s)<main.*</main>");

    @Inject
    EntityManager entities;

    @Test
    void everyEntityIsFilteredOrKnownToBeCommon() {
        assertThat(entities.getMetamodel().getEntities())
                .filteredOn(entity -> !entity.getJavaType().isAnnotationPresent(Filter.class))
                .map(entity -> entity.getName())
                // Attachments and changes are reached only through their record.
                .containsExactlyInAnyOrder(
                        "Account",
                        "AccessKey",
                        "StoredSetting",
                        "PumpModel",
                        "AcceptanceGrade",
                        "Attachment",
                        "Change");
    }

    @Test
    void noRouteShowsATraceOfAnotherIntake() {
        Pattern link = Pattern.compile("/(wells/%d|intakes/%d|pumps/%d)\\b"
                .formatted(hidden.id("wells"), hidden.id("intakes"), hidden.id("pumps")));
        List<String> faults = new ArrayList<>();
        Set<String> showingOwn = new HashSet<>();
        BiConsumer<String, Response> reader = (address, answer) -> {
            String text = Walk.textOf(answer);
            Matcher trace = TRACE.matcher(text);
            if (answer.statusCode() >= 500 || trace.find() || link.matcher(text).find()) {
                faults.add(address + " " + answer.statusCode() + " " + (trace.find(0) ? trace.group() : ""));
            } else if (text.contains(own.name())) {
                showingOwn.add(address);
            }
        };

        Walk.read(
                own,
                List.of("intake=" + hidden.id("intakes"), "well=" + hidden.id("wells")),
                "HID",
                limited::get,
                reader);
        for (String common : List.of("/pumps/" + left, "/pump-models/" + hidden.id("pump-models"))) {
            Stream.of("", "/card", "/history", "/delete")
                    .forEach(tab -> reader.accept(common + tab, limited.get(common + tab)));
        }

        assertThat(faults).isEmpty();
        assertThat(showingOwn).hasSizeGreaterThan(100).anyMatch(address -> address.contains("format=xlsx"));
        assertThat(Stream.of("/wells", "/surveys?format=xlsx", "/api/v1/exports/telemetry", "/pumps/" + left))
                .allSatisfy(
                        address -> assertThat(Walk.textOf(unlimited(address))).containsPattern(TRACE));
    }

    @Test
    void whatBelongsToAnotherIntakeIsNotFoundByAnyRoute() {
        long changes = Change.count();
        List<Step> steps = Walk.through(hidden).stream()
                .filter(step -> step.owned() && !step.route().role().equals(Roles.ADMIN))
                .toList();
        assertThat(steps).hasSizeGreaterThan(200).allSatisfy(step -> {
            RequestSpecification caller = limited.to(step.path());
            if (step.route().takesUploads() || step.path().endsWith("/files")) {
                caller = step.reads() ? caller : caller.multiPart("file", "a.inp", "[END]".getBytes(UTF_8));
            } else if (!step.reads()) {
                caller = step.isApi()
                        ? caller.body(step.path().endsWith("/decisions") ? "{\"action\":\"repair\"}" : "[]")
                        : caller.formParam("status", "done");
            }
            assertThat(caller.request(step.route().verb(), step.address()).statusCode())
                    .as(step.toString())
                    // An empty batch leads back to the upload page.
                    .isEqualTo(step.path().endsWith("/batch") ? 303 : 404);
        });
        assertThat(Change.count()).isEqualTo(changes);
        assertThat(steps)
                .filteredOn(step -> step.reads() && !step.path().matches(".*/(original|attach)"))
                .allSatisfy(step -> assertThat(unlimited(step.address()).statusCode())
                        .as(step.toString())
                        .isIn(200, 303));
    }

    @Test
    void ownWellsHaveTheSameFiguresForEveryone() {
        List<Step> steps = Walk.through(own).stream()
                .filter(step ->
                        step.reads() && step.path().matches("(/api/v1)?/(wells|intakes|documents|surveys)/\\d+.*"))
                .toList();
        // On a day that nobody has asked for, so that it is the limited user who fills the fleet's caches.
        assertThat(steps).hasSizeGreaterThan(50).allSatisfy(step -> {
            String address = step.address().replace(AS_OF, "2023-02-03");
            assertThat(figuresOf(limited.get(address))).as(address).isEqualTo(figuresOf(unlimited(address)));
        });
        for (String fleet : List.of("/wear-rates?by=intake&", "/wells?", "/energy?")) {
            String address = fleet + "format=csv&asOf=2023-02-03";
            List<String> rows = limited.get(address).asString().lines().toList();
            assertThat(unlimited(address).asString())
                    .as(address)
                    .containsPattern(TRACE)
                    .contains(rows.subList(1, rows.size()));
        }
    }

    @Test
    void importNeitherWritesToAnotherIntakeNorTellsOfIt() {
        String wells = "intake,well\n%s,9\n";
        String levels = "intake,well,date,static_level_m\n%s,%s,2022-08-01,15\n";
        String log = "intake,well,time,flow_m3h\n%s,%s,2021-01-01T00:00,50\n";
        for (Map.Entry<String, String> file :
                Map.of("wells", wells, "levels", levels, "telemetry", log).entrySet()) {
            Response there =
                    limited.importing(file.getKey(), file.getValue().formatted(hidden.name(), hidden.wellNumber()));
            Response nowhere =
                    limited.importing(file.getKey(), file.getValue().formatted("NOWHERE", hidden.wellNumber()));

            assertThat(there.statusCode()).isEqualTo(422);
            assertThat(there.asString().replace(hidden.name(), "NOWHERE")).isEqualTo(nowhere.asString());
        }
        limited.importing("levels", "well,date,static_level_m\n%s,2022-08-01,15\n".formatted(hidden.wellNumber()))
                .then()
                .statusCode(422);
        limited.importing("wells", wells.formatted(own.name())).then().body("imported", equalTo(1));
    }

    @Test
    void importInTheBackgroundKeepsTheLimit() throws InterruptedException {
        String log = "intake,well,time,flow_m3h\n%s,%s,2021-01-01T00:00,50\n";

        assertThat(outcomeOf(log.formatted(hidden.name(), hidden.wellNumber()))).isEqualTo("failed");
        assertThat(outcomeOf(log.formatted(own.name(), own.wellNumber()))).isEqualTo("done");
    }

    @Test
    void filesAreUploadedAndConfirmedOnThePages() {
        String levels = "well,date,static_level_m\n" + own.wellNumber() + ",2022-11-01,15\n";
        String draft = limited.to("/imports")
                .multiPart("file", "levels.csv", levels.getBytes(UTF_8))
                .post("/imports")
                .header("Location");
        String loggers = limited.to("/")
                .multiPart("well", own.id("wells") + "")
                .multiPart("file", "flow.csv", "time,flow_m3h\n".getBytes(UTF_8))
                .post("/surveys/from-loggers")
                .header("Location");

        limited.post(draft, "do", "store", "import.kind", "levels").then().statusCode(303);

        limited.get("/api/v1" + draft).then().body("status", equalTo("done"));
        limited.get(loggers).then().statusCode(200);
    }

    @Test
    void importIsSeenByThoseWhoSeeAllThatItsAuthorDid() {
        Visit both = limitedTo(own.id("intakes"), hidden.id("intakes"));
        String levels = "intake,well,date,static_level_m\n" + own.name() + "," + own.wellNumber() + ",%s,15\n";
        int narrow = limited.importing("levels", levels.formatted("2022-09-01")).path("id");
        int wide = both.importing("levels", levels.formatted("2022-09-02")).path("id");

        both.get("/imports/" + narrow).then().statusCode(200);
        limited.get("/imports/" + wide).then().statusCode(404);
        limited.post("/imports/" + narrow + "/undo").then().statusCode(303);
    }

    @Test
    void wellThatPassesToAnotherIntakeTakesItsPastAlong() {
        long from = Forms.intake("HIDDEN00");
        Visit former = limitedTo(from);
        int imported =
                former.importing("wells", "intake,well\nHIDDEN00,moved\n").path("id");
        long well = Portal.wellId("HIDDEN00", "moved");

        Forms.post("/wells/" + well + "/edit", "version", 0, "intake", own.id("intakes"), "well", "moved")
                .then()
                .statusCode(303);

        former.get("/wells/" + well).then().statusCode(404);
        former.get("/imports/" + imported).then().statusCode(404);
        limited.get("/wells/" + well + "/history")
                .then()
                .statusCode(200)
                .body(containsString("(недоступно)"), not(containsString("HIDDEN")));
    }

    @Test
    void formCannotNameOrAddAnotherIntake() {
        limited.post("/levels/new", "well", hidden.id("wells"), "date", "2022-10-01", "static_level_m", 15)
                .then()
                .statusCode(422);
        limited.post("/wells/new", "intake", hidden.id("intakes"), "well", "9")
                .then()
                .statusCode(422);
        limited.post("/calculators/jet-pump/save?example=1", "well", hidden.id("wells"))
                .then()
                .statusCode(404);
        limited.post("/intakes/new", "name", "new", "time_zone", "Europe/Minsk")
                .then()
                .statusCode(403);
        limited.post("/levels/new", "well", own.id("wells"), "date", "2022-10-01", "static_level_m", 15)
                .then()
                .statusCode(303);
    }

    @Test
    void pumpAtWorkElsewhereIsNoSpareAndCannotBeChanged() {
        String away = "недоступном вам водозаборе";

        limited.get("/pumps/" + left).then().body(containsString(away));
        limited.get("/wells/" + emptyWell + "/replace-pump").then().body(not(containsString("left —")));
        limited.post("/installations/new", Forms.installation(emptyWell, left, "2022-01-01", ""))
                .then()
                .statusCode(422)
                .body(containsString(away), not(containsString("HIDDEN")));
        limited.importing(
                        "installations",
                        "well,pump,installed_on,riser_length_m,riser_diameter_mm\nempty,left,2022-01-01,40,100\n")
                .then()
                .statusCode(422)
                .body(containsString(away), not(containsString("HIDDEN")));
        limited.post("/pumps/" + left + "/edit", "version", 0, "pump", "renamed", "model", own.id("pump-models"))
                .then()
                .statusCode(403);
        limited.importing(
                        "bench-tests",
                        "pump,date,flow_m3h,head_m\nleft,2022-01-01,0,88\nleft,2022-01-01,30,82\nleft,2022-01-01,65,65\n")
                .then()
                .statusCode(422)
                .body(containsString(away));
        limited.importing(
                        "pumps",
                        "pump,model\n%s,%s\n"
                                .formatted(
                                        hidden.typed.get("pumps").get("pump"),
                                        own.typed.get("pump-models").get("model")))
                .then()
                .statusCode(422)
                .body(containsString(away));
        limited.post("/pump-models/" + hidden.id("pump-models") + "/delete")
                .then()
                .statusCode(403);
    }

    @Test
    void storeAndCatalogueAreCommon() {
        long spare = Forms.create("pumps", "pump", "spare", "model", hidden.id("pump-models"));
        Forms.create("installations", Forms.installation(hidden.id("wells"), spare, "2019-01-01", "2020-01-01"));

        limited.get("/pumps/" + spare).then().statusCode(200).body(not(containsString("HIDDEN")));
        limited.get("/wells/" + emptyWell + "/replace-pump").then().body(containsString("spare —"));
        limited.post("/pumps/" + spare + "/delete").then().statusCode(409).body(not(containsString("HIDDEN")));
        limited.post("/pump-models/new", "model", "added", "rated_flow_m3h", 10, "rated_head_m", 50)
                .then()
                .statusCode(303);
    }

    @Test
    void documentsAreNumberedAcrossAllIntakes() {
        Forms.post(
                        "/wells/" + hidden.id("wells") + "/documents",
                        "asOf",
                        "2023-01-02",
                        "insteadOf",
                        hidden.id("documents"))
                .then()
                .statusCode(303);

        limited.post("/wells/" + own.id("wells") + "/documents", "asOf", "2023-01-02", "insteadOf", own.id("documents"))
                .then()
                .statusCode(303);
    }

    @Test
    void userWhoseLastIntakeIsDeletedSeesNone() {
        long intake = Forms.intake("brief");
        Visit visit = limitedTo(intake);
        Forms.post("/intakes/" + intake + "/delete").then().statusCode(303);

        for (Visit each : List.of(visit, limitedTo())) {
            each.get("/api/v1/wells").then().body("total", equalTo(0));
            each.get("/").then().statusCode(200).body(not(containsString(own.name())));
        }
    }

    @Test
    void limitIsLiftedAtOnceAndIsNotForAdministrators() {
        Visit visit = limitedTo(own.id("intakes"));
        String user = "/users/" + visit.user().id;

        Portal.page(Roles.ADMIN)
                .formParams("version", 1, "role", "admin", "limited", true)
                .post(user)
                .then()
                .statusCode(422);
        visit.get("/account").then().body(containsString("только эти водозаборы: " + own.name()));
        Portal.page(Roles.ADMIN)
                .formParams("version", 1, "role", "viewer")
                .post(user)
                .then()
                .statusCode(303);

        visit.get("/wells/" + hidden.id("wells")).then().statusCode(200);
        Change logged = QuarkusTransaction.requiringNew()
                .call(() -> Change.find("label = ?1 order by madeAt desc", visit.user().login)
                        .firstResult());
        assertThat(logged.before).containsEntry("intakes", own.name());
    }

    private static String outcomeOf(String log) throws InterruptedException {
        String job = limited.importing("telemetry?async=true", log).path("url");
        while (limited.get(job).path("status").equals("running")) {
            Thread.sleep(50);
        }
        return limited.get(job).path("status");
    }

    /** A page without its frame, pickers, links and users' names. */
    private static String figuresOf(Response answer) {
        String text = Walk.textOf(answer);
        Matcher main = PAGE.matcher(text);
        return (main.find() ? main.group() : text)
                .replaceAll("(?s)<select.*?</select>|href=\"[^\"]*\"", "")
                .replace(limited.user().login, Portal.login(Roles.ENGINEER));
    }

    private static Response unlimited(String address) {
        return (address.startsWith("/api/") ? Portal.api(Roles.ENGINEER) : Portal.page(Roles.ENGINEER))
                .urlEncodingEnabled(false)
                .get(address);
    }
}
