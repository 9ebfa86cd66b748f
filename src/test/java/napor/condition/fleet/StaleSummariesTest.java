package napor.condition.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.sql.DataSource;
import napor.benchmarks.SimulatedDistrict;
import napor.calc.wear.Verdict;
import napor.condition.wear.WearSettings;
import napor.database.Session;
import napor.database.SessionLock;
import napor.registry.Well;
import napor.settings.Settings;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.testing.Statements;
import napor.web.Language;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.Today;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Three simulated wells, and bare ones that make the fleet large. The portal counts on its
 * job, and the tests run that by hand.
 */
@QuarkusTest
class StaleSummariesTest {
    private static final int BARE = 110;
    private static final int WELLS = BARE + 3;
    private static final String SURVEY = "intake,well,date,flow_m3h,pressure_mpa,dynamic_level_m\nSimulated 1,";

    @Inject
    SummaryJob job;

    @Inject
    SummarySql sql;

    @Inject
    Refresher refresher;

    @Inject
    StaleMarks marks;

    @Inject
    Settings settings;

    @Inject
    DataSource database;

    private final SimulatedDistrict district = new SimulatedDistrict(0, 3, Today.date());

    @BeforeAll
    static void countOnTheJob() {
        System.setProperty("napor.warm-up", "true");
    }

    @AfterAll
    static void doWithoutIt() {
        System.clearProperty("napor.warm-up");
    }

    @BeforeEach
    void fillAndRefresh() {
        if (texts("select id from well").isEmpty()) {
            district.records().forEach(Portal::importCsv);
            Portal.importCsv(
                    "wells",
                    IntStream.rangeClosed(1, BARE)
                            .mapToObj(well -> "Bare " + well % 2 + "," + well + "\n")
                            .collect(Collectors.joining("", "intake,well\n", "")));
        }
        job.run();
        assertThat(stale()).isEmpty();
    }

    @Test
    void aPushedLogWaitsForTheJobOnAPageThatSaysSoButNotInTheApi() throws IOException {
        String before = row(page("/wells?sort=-loss"), 1);
        pushLog(45);
        assertThat(stale()).containsExactly("Simulated 1/1", "Simulated 1/2", "Simulated 1/3");
        Document lagging = page("/wells?sort=-loss");
        assertThat(lagging.select("#outdated").text()).contains("3 скважин", "по состоянию на");
        assertThat(row(lagging, 1)).contains("1 (на ").endsWith(before.substring(1));
        assertThat(page("/plan").select("#outdated")).hasSize(1);
        assertThat(page("/wells?q=Bare").select("#outdated")).isEmpty();
        job.run();
        Document fresh = page("/wells?sort=-loss");
        assertThat(fresh.select("#outdated")).isEmpty();
        assertThat(row(fresh, 1)).isNotEqualTo(before).doesNotContain("(на ");

        for (String exact :
                List.of("/api/v1/wells?size=500", "/plan/report", "/plan/works.csv", "/energy?format=csv")) {
            change("update well_summary set stale = 1");
            (exact.startsWith("/api") ? Portal.api(Roles.VIEWER) : Portal.page(Roles.VIEWER))
                    .get(exact)
                    .then()
                    .statusCode(200);
            assertThat(stale()).as(exact).isEmpty();
        }
    }

    @Test
    void onANewDayYesterdaysFiguresShowTheirDateAndOnesOwnSurveyIsExact() {
        String yesterday = page("/").select(".tiles").text();
        change("update well_summary set as_of = as_of - 1, refreshed_at = '2020-03-04 12:00Z'");
        change("update well_history set as_of = as_of - 1");
        Document first = page("/");
        assertThat(first.select("#outdated").text()).contains(WELLS + " скважин", "04.03.2020");
        assertThat(first.select(".tiles").text()).isEqualTo(yesterday);

        Portal.importCsv("surveys", SURVEY + "2," + Today.date() + ",50,0.25,23");
        assertThat(row(page("/wells?sort=-loss"), 2))
                .doesNotContain("(на ")
                .contains(Texts.in(Language.RU).date(Today.date()));
        assertThat(stale()).contains("Bare 0/2");
        job.run();
        assertThat(page("/").select("#outdated")).isEmpty();
    }

    @Test
    void aPageLeavesWhatOneSurveyTeachesTheFleetToTheJobAndShowsWhatItWillThen() {
        String unlearnt = "select well_id from well_history where edition = 'today' and stale > 0";
        String well = "/wells/" + Portal.wellId("Simulated 1", "3");
        LocalDate day = Today.date().minusDays(1);
        Portal.importCsv("surveys", SURVEY + "3," + day + ",48,0.26,23");

        Document first = page(well);
        String atOnce = first.select("[data-state]").text();
        assertThat(first.select("a[href^=/surveys/]").text())
                .contains(Texts.in(Language.RU).date(day));
        assertThat(texts(unlearnt)).hasSize(1);
        job.run();

        assertThat(texts(unlearnt)).isEmpty();
        assertThat(page(well).select("[data-state]").text()).isEqualTo(atOnce).isNotEmpty();
    }

    @Test
    void longWorkOnAnotherDayIsSharedWithAHelperInTheSameTurn() {
        List<StaleRow> rows = LongStream.range(0, 620)
                .mapToObj(id -> new StaleRow(id, 0, Staleness.MISSING, null))
                .toList();
        Edition past = Edition.of(LocalDate.of(2021, 3, 4));
        Thread own = Thread.currentThread();
        Queue<StaleRow> done = new ConcurrentLinkedQueue<>();
        CompletableFuture<Boolean> helped = new CompletableFuture<>();

        refresher.inBatches(past, rows, batch -> {
            refresher.inTurn(() -> done.addAll(batch));
            if (!Thread.currentThread().equals(own)) {
                helped.complete(true);
            }
            helped.orTimeout(1, TimeUnit.MINUTES).join();
        });

        assertThat(done).containsExactlyInAnyOrderElementsOf(rows);
    }

    @Test
    void aChangeOfSettingsIsLeftToTheJobAndAMissingRowIsNot() {
        settings.set(Map.of(WearSettings.SURVEY_INTERVAL, 7.0));
        assertThat(page("/").select("#outdated").text()).contains(WELLS + " скважин");
        change("update well_summary set method = 'earlier', brief = '{}'");
        assertThat(page("/wells?sort=-loss").select("#outdated")).isEmpty();
        assertThat(stale()).isEmpty();
    }

    @Test
    void allIsRebuiltFromNothing() {
        String before =
                page("/").select("main").text() + page("/plan").select("main").text();
        change("delete from summary_edition");
        assertThat(texts("select well_id from well_summary union select well_id from well_history"))
                .isEmpty();
        assertThat(page("/").select("main").text()
                        + page("/plan").select("main").text())
                .isEqualTo(before);
    }

    @Test
    void aWriteMarksWhatRestsOnItAndARolledBackOneNothing() {
        Portal.importCsv("levels", "intake,well,date,static_level_m\nBare 1,3,2024-01-01,12");
        assertThat(stale()).containsExactly("Bare 1/3");
        job.run();

        long intake = Long.parseLong(
                texts("select id from intake where name = 'Bare 0'").get(0));
        QuarkusTransaction.begin();
        marks.intakeChanged(intake);
        QuarkusTransaction.rollback();
        assertThat(stale()).isEmpty();

        for (Runnable ofIntake : List.<Runnable>of(
                () -> QuarkusTransaction.requiringNew().run(() -> marks.intakeChanged(intake)),
                () -> Portal.importCsv("wells", "intake,well,depth_m\nBare 0,2,80"),
                () -> Portal.importCsv("field-nodes", "intake,node,elevation_m\nBare 0,Tank,200"))) {
            ofIntake.run();
            assertThat(stale()).hasSize(BARE / 2).allMatch(well -> well.startsWith("Bare 0/"));
            assertThat(page("/").select("#outdated")).isEmpty();
        }
    }

    @Test
    void aWriteDuringARefreshLeavesItsWellStale() {
        DerivedTable table = table(well -> {
            CompletableFuture.runAsync(
                            () -> Portal.importCsv("levels", "intake,well,date,static_level_m\nBare 1,5,2024-01-01,12"))
                    .join();
            return new WellSummary(well.id);
        });
        refresh(table, "w.number in ('5', '7')");
        assertThat(stale()).containsExactly("Bare 1/5");
        change("update well_summary set stale = 3");
    }

    @Test
    void oneWellsFaultLeavesTheOthersTheirFigures() {
        DerivedTable table = table(well -> {
            if (well.number.equals("5")) {
                throw new ArithmeticException("A fault that this test provokes");
            }
            WellSummary summary = new WellSummary(well.id);
            summary.verdict = Verdict.KEEP;
            return summary;
        });
        refresh(table, "w.number in ('5', '7')");
        assertThat(texts("""
                select verdict from well_summary join well on id = well_id
                where edition = 'today' and number in ('5', '7') order by number""")).containsExactly("NO_DATA", "KEEP");
        change("update well_summary set stale = 3");
    }

    @Test
    void theJobRunsOnOnePortalAtATime() throws SQLException {
        change("update well_summary set stale = 1");
        try (Session other = new Session(database.getConnection())) {
            assertThat(SessionLock.SUMMARY_JOB.take(other)).isTrue();
            job.run();
            SessionLock.SUMMARY_JOB.free(other);
        }
        assertThat(stale()).hasSize(WELLS);
        job.run();
        assertThat(stale()).isEmpty();
    }

    @Test
    void todaysPagesDoNotWaitForAnotherDayAndFewOtherDaysAreKept() throws Exception {
        CompletableFuture<Void> begun = new CompletableFuture<>();
        CompletableFuture<Void> held = new CompletableFuture<>();
        CompletableFuture<Void> otherDay = CompletableFuture.runAsync(() -> refresher.inTurn(() -> {
            begun.complete(null);
            return held.join();
        }));
        try {
            begun.get(1, TimeUnit.MINUTES);
            Portal.importCsv("surveys", SURVEY + "3," + Today.date() + ",50,0.25,23");
            assertThat(page("/").select(".tiles")).hasSize(1);
            assertThat(stale()).isEmpty();
        } finally {
            held.complete(null);
        }
        otherDay.join();
        LocalDate first = LocalDate.of(2001, 1, 1);
        for (int day = 0; day <= Refresher.EDITIONS_KEPT; day++) {
            refresher.keep(Edition.of(first.plusDays(day)));
        }
        assertThat(texts("select name from summary_edition"))
                .hasSize(Refresher.EDITIONS_KEPT + 1)
                .contains("today", "2001-01-02")
                .doesNotContain("2001-01-01");
    }

    @Test
    void aFreshFleetsPagesReadNoWellsRecords() {
        page("/");
        assertThat(Statements.sentBy(() -> page("/"))).isLessThan(20);
        assertThat(Statements.sentBy(() -> page("/plan"))).isLessThan(20);
    }

    private DerivedTable table(Function<Well, WellSummary> summary) {
        return refresher.table(DerivedTable.SUMMARIES, new DerivedTable.Source() {
            @Override
            public List<?> rowsOf(List<Well> wells, Edition edition) {
                return wells.stream().map(summary).toList();
            }

            @Override
            public Object rowOfFailure(long wellId) {
                return new WellSummary(wellId);
            }
        });
    }

    private void refresh(DerivedTable table, String wells) {
        change("update well_summary set stale = 3 from well w where w.id = well_id and " + wells);
        Edition today = Edition.of(Today.date());
        table.refresh(today, table.staleRows(today, WellQuery.WHOLE_FLEET));
    }

    private void pushLog(int days) throws IOException {
        Path log = Files.createTempFile("napor", ".csv");
        try {
            district.writeLog(log, days);
            Portal.importCsv("telemetry", Files.readString(log));
        } finally {
            Files.delete(log);
        }
    }

    private List<String> stale() {
        return texts("""
                select i.name || '/' || w.number from well w join intake i on i.id = w.intake_id
                left join well_summary s on s.well_id = w.id and s.edition = 'today'
                where s.stale is distinct from 0 or s.as_of <> '%s' order by i.name, w.number""".formatted(Today.date()));
    }

    private List<String> texts(String query) {
        return sql.list(query, row -> row.getString(1));
    }

    private void change(String statement) {
        sql.write(session -> session.update(statement));
    }

    private static Document page(String path) {
        return Forms.html(Portal.page(Roles.VIEWER).get(path));
    }

    private static String row(Document list, int well) {
        return list.select("tbody tr:contains(Simulated 1)").stream()
                .map(row -> row.text())
                .filter(text -> text.startsWith(well + " "))
                .findFirst()
                .orElseThrow();
    }
}
