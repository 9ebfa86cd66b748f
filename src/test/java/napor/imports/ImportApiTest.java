package napor.imports;

import static napor.imports.Calls.export;
import static napor.imports.Calls.fleet;
import static napor.imports.Calls.post;
import static napor.imports.Calls.undo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.testing.Portal;
import napor.web.Roles;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportApiTest {
    private static final Map<String, String> REPLACE = Map.of("onConflict", "replace");

    @Inject
    SessionFactory sessions;

    @Test
    void aDryRunStoresNothingAndARepeatChangesNothing() {
        String wells = "intake,well,depth_m\nПовтор,Скв. № 4в,80\nПовтор,10,";

        post("wells", wells, Map.of("dryRun", "true"))
                .then()
                .statusCode(200)
                .body("imported", is(2), "rows.well", contains("4в", "10"));
        export("wells", "Повтор", "csv").then().statusCode(422);
        post("wells", wells).then().body("imported", is(2), "unchanged", is(0));
        post("wells", wells).then().body("imported", is(0), "unchanged", is(2));
    }

    @Test
    void fillingInIsNoConflictButAnotherValueIs() {
        post("wells", "intake,well,depth_m\nКонфликт,1,80");

        post("wells", "intake,well,static_level_m\nконфликт,1,18")
                .then()
                .statusCode(200)
                .body("imported", is(1));
        String deeper = "intake,well,depth_m\nКонфликт,2,70\nКонфликт,1,85";
        post("wells", deeper)
                .then()
                .statusCode(409)
                .body(
                        "errors.row",
                        contains(3),
                        "errors[0].column",
                        is("depth_m"),
                        "errors[0].message",
                        containsString("было 80, в файле 85"));
        assertThat(export("wells", "Конфликт", "csv").asString())
                .contains("Конфликт,1,80,,18")
                .doesNotContain(",2,");
        post("wells", deeper, REPLACE).then().body("imported", is(2));
        assertThat(export("wells", "Конфликт", "csv").asString()).contains("Конфликт,1,85,,18");
    }

    @Test
    void aTestIsComparedAndReplacedWhole() {
        fleet("Целиком");
        Map<String, String> given = Map.of("pump", "Целиком-1", "date", "2019-12-01");
        post("bench-tests", "flow_m3h,head_m\n0,78\n50,71\n80,60", given).then().body("imported", is(1));

        post("bench-tests", "flow_m3h,head_m\n80,60\n50,71\n0,78", given).then().body("unchanged", is(1));
        post("bench-tests", "flow_m3h,head_m,power_kw\n0,78,11\n50,71,19\n80,60,24", given)
                .then()
                .body("imported", is(1));
        String shorter = "pump,date,flow_m3h,head_m\nЦеликом-1,2019-12-01,0,78\nЦеликом-1,2019-12-01,50,71";
        post("bench-tests", shorter).then().statusCode(409);
        post("bench-tests", shorter, REPLACE).then().body("imported", is(1));
        assertThat(export("bench-tests", "Целиком", "csv").asString().lines()).hasSize(3);
    }

    @Test
    void listsEveryErrorAndStoresNothing() {
        fleet("Ошибки");

        post("running-hours", """
                Скважина;Месяц;Наработка, ч
                1;2021-01;700
                1;2021-02;673
                7;2021-03;5
                8a;2021-13;5
                8A;2021-04;-1
                1;2021-01;701
                """, Map.of("intake", "Ошибки"))
                .then()
                .statusCode(422)
                .body("errors.row", contains(3, 4, 5, 6, 7))
                .body("errors.column", contains("Наработка, ч", "Скважина", "Месяц", "Наработка, ч", "Наработка, ч"));
        assertThat(export("running-hours", "Ошибки", "csv").asString().lines()).hasSize(1);
    }

    @Test
    void oneFileMayOpenAnInstallationBeforeItClosesTheLast() {
        fleet("Замена");
        String heading = "intake,well,pump,installed_on,removed_on,riser_length_m,riser_diameter_mm\n";
        String next = "Замена,1,Замена-2,2021-06-01,,42,114\n";

        post("installations", heading + next, Map.of("dryRun", "true"))
                .then()
                .statusCode(422)
                .body("errors.row", contains(2));
        Response swap = post("installations", heading + "Замена,1,Замена-1,2020-01-01,2021-06-01,42,114\n" + next);
        swap.then().body("imported", is(2));
        undo(swap).then().statusCode(200);
        assertThat(export("installations", "Замена", "csv").asString())
                .contains("2020-01-01,42,114,,")
                .doesNotContain("Замена-2");
    }

    @Test
    void anImportIsUndoneUnlessLaterRecordsRestOnIt() {
        Response wells = post("wells", "intake,well,depth_m\nОтмена,1,80\nОтмена,2,80");
        Response deeper = post("wells", "intake,well,depth_m\nОтмена,1,90", REPLACE);
        Response hours = post("running-hours", "intake,well,month,hours\nОтмена,2,2021-01,5");

        undo(wells).then().statusCode(409).body("errors.size()", is(2));
        undo(deeper).then().body("status", is("undone"));
        assertThat(export("wells", "Отмена", "csv").asString()).contains("Отмена,1,80", "Отмена,2,80");
        undo(hours).then().statusCode(200);
        undo(wells).then().statusCode(200);
        undo(wells).then().statusCode(409);
        export("wells", "Отмена", "csv").then().statusCode(422);
    }

    @Test
    void exportsImportAgainUnchanged() {
        Portal.importSample("surveyed");
        fleet("Формулы");
        Portal.importCsv("events", """
                intake,well,date,kind,cause,cost,note
                Формулы,1,2021-01-05,отказ,=1+1,1200.5,"две
                строки, ""кавычки"" и ;"
                Формулы,1,2021-02-05,repair,-обрыв,,'-
                Формулы,8а,2021-03-05,regeneration,@SUM(A1),,''+7
                """);
        Portal.importCsv("levels", "intake,well,date,static_level_m\nФормулы,1,2021-01-05,-0.125");

        assertThat(export("events", "Формулы", "csv").asString())
                .contains("'=1+1", "'-обрыв", "'@SUM(A1)")
                .doesNotContain(",=");
        for (String format : List.of("csv", "excel-csv", "xlsx")) {
            for (String kind : Calls.RECORD_KINDS) {
                byte[] file = export(
                                kind, kind.equals("levels") || kind.equals("events") ? "Формулы" : "Северный", format)
                        .asByteArray();
                Response again = post(kind, file, Map.of());
                assertThat(again.jsonPath().getInt("unchanged"))
                        .as("%s %s: %s", kind, format, again.asString())
                        .isPositive();
                again.then().body("imported", is(0));
            }
        }
    }

    @Test
    void theSameFileAtOnceIsStoredOnce() {
        String wells = IntStream.range(0, 50)
                .mapToObj(n -> "Гонка," + n + "а")
                .collect(Collectors.joining("\n", "intake,well\n", ""));
        var threads = Executors.newFixedThreadPool(4);
        List<CompletableFuture<Response>> calls = IntStream.range(0, 4)
                .mapToObj(n -> CompletableFuture.supplyAsync(() -> post("wells", wells), threads))
                .toList();

        assertThat(calls.stream().map(call -> call.join().<Integer>path("imported")))
                .containsExactlyInAnyOrder(50, 0, 0, 0);
        threads.shutdown();
    }

    @Test
    void makesNoQueryForEachRow() {
        fleet("Тысяча");
        String hours = IntStream.range(0, 1000)
                .mapToObj(n -> "Тысяча,1," + YearMonth.of(1930, 1).plusMonths(n) + ",5")
                .collect(Collectors.joining("\n", "intake,well,month,hours\n", ""));
        long before = sessions.getStatistics().getPrepareStatementCount();

        post("running-hours", hours).then().body("imported", is(1000), "warnings", empty());

        assertThat(sessions.getStatistics().getPrepareStatementCount() - before).isLessThan(100);
    }

    @Test
    void storesMoreThanOneBatch() {
        Response wells = post(
                "wells",
                IntStream.range(0, 900)
                        .mapToObj(n -> "Реестр " + n % 3 + ",р" + n)
                        .collect(Collectors.joining("\n", "intake,well\n", "")));

        wells.then().body("imported", is(900));
        assertThat(export("wells", "Реестр 2", "csv").asString().lines()).hasSize(301);
    }

    @Test
    void runsInTheBackground() throws InterruptedException {
        Response started = post("wells", "intake,well\nФон,1", Map.of("async", "true"));
        Response refused = post("wells", "intake,well,depth_m\nФон,2,глубоко", Map.of("async", "true"));

        assertThat(started.statusCode()).isEqualTo(202);
        assertThat(started.header("Location")).endsWith(started.path("url"));
        finished(started).then().body("status", is("done"), "imported", is(1));
        finished(refused).then().body("status", is("failed"), "errors.row", contains(2));
    }

    @Test
    void refusesWhatIsNotAnImport() {
        post("fish", "a,b").then().statusCode(404);
        post("wells", "").then().statusCode(422);
        post("wells", "intake,well\nОпечатка,1", Map.of("dryrun", "true"))
                .then()
                .statusCode(422);
        Portal.api(Roles.VIEWER)
                .body("intake,well\nЧтение,1")
                .post("/api/v1/imports/wells")
                .then()
                .statusCode(403);
    }

    static Response finished(Response started) throws InterruptedException {
        for (int attempt = 0; ; attempt++) {
            Response job = Portal.api(Roles.VIEWER).get(started.<String>path("url"));
            if (!job.path("status").equals("running") || attempt == 600) {
                return job;
            }
            Thread.sleep(100);
        }
    }
}
