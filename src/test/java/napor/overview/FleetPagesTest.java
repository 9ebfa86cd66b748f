package napor.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import napor.benchmarks.SimulatedDistrict;
import napor.condition.Conditions;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetSummaries;
import napor.condition.fleet.SummaryJson;
import napor.condition.fleet.SummarySql;
import napor.condition.fleet.WellQuery;
import napor.condition.fleet.WholeFleet;
import napor.condition.wear.WearSettings;
import napor.records.Kinds;
import napor.records.Records;
import napor.registry.Intake;
import napor.registry.Intakes;
import napor.settings.Settings;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.testing.Statements;
import napor.web.Address;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.list.ListQuery;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Tests of the whole fleet. The first one fills it. */
@QuarkusTest
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FleetPagesTest {
    private static final LocalDate END = LocalDate.of(2024, 6, 20);
    private static final List<String> OF_FLEET = List.of(
            "/?",
            "/wells?",
            "/wells?sort=-loss&",
            "/energy?",
            "/checks?outcome=passed&",
            "/abstraction?",
            "/plan?budget=50000&",
            "/replay?",
            "/replay/surveys?",
            "/replay/next?",
            "/wear-rates?",
            "/api/v1/wells?",
            "/api/v1/plan?");

    @Inject
    Kinds kinds;

    @Inject
    WellSummariser summariser;

    @Inject
    Conditions conditions;

    @Inject
    FleetSummaries summaries;

    @Inject
    Settings settings;

    @Inject
    Records records;

    @Inject
    Intakes intakes;

    @Inject
    SummarySql sql;

    @Test
    @Order(1)
    void aPagesStatementsDoNotDependOnItsRows() throws IOException {
        assertThat(Forms.open("/checks").select("select[name=outcome]")).hasSize(1);
        assertThat(Forms.open("/surveys").select("form.filters")).isEmpty();
        add(0, 3);
        Map<String, List<Integer>> ofFew = statements(END.minusDays(1));
        add(3, 21);
        assertThat(Forms.open("/wells").select("tbody tr")).hasSize(24);
        assertThat(Forms.open("/energy?asOf=" + END)
                        .select("tbody td:nth-child(9)")
                        .eachText())
                .map(money -> Long.parseLong(money.replaceAll("\\D", "")))
                .hasSize(24)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(statements(END.minusDays(2))).containsExactlyEntriesOf(ofFew);
        assertThat(ofFew.get("/?").get(0)).isGreaterThan(ofFew.get("/?").get(1) + 10);
        assertThat(ofFew.values()).allMatch(counts -> counts.get(1) > 0);
    }

    @Test
    @Order(2)
    void aLongListIsPagedWithNoRowLostAndExportedWhole() throws IOException {
        add(0, 24);
        assertThat(Forms.open("/running-hours").select(".pager").text()).contains("1–50 из более чем 500");
        List<String> shown = new ArrayList<>();
        for (int page = 1; page <= 12; page++) {
            shown.addAll(Forms.open("/running-hours?from=2022-06-01&page=" + page)
                    .select("tbody td:first-child a")
                    .eachAttr("href"));
        }
        assertThat(shown).hasSize(24 * 24).doesNotHaveDuplicates();
        String export =
                Portal.api(Roles.VIEWER).get("/api/v1/exports/running-hours").asString();
        assertThat(Portal.importCsv("running-hours", export).jsonPath().getInt("unchanged"))
                .isEqualTo(24 * 120);
        assertThatThrownBy(() -> new ListQuery(Address.parse("/surveys?format=csv")).count(most -> most))
                .isInstanceOf(Refusal.class);
    }

    @Test
    @Order(3)
    void whatIsKeptFollowsEveryKindOfChange() throws IOException {
        add(0, 24);
        String well = "intake,well,date,";
        followed(() -> Portal.importCsv(
                "surveys", well + "flow_m3h,pressure_mpa,dynamic_level_m\nSimulated 1,2," + END + ",50,0.25,23"));
        followed(() -> Portal.importCsv("water-analyses", well + "sand_mg_l\nSimulated 1,3," + END + ",900"));
        followed(() -> Portal.importCsv(
                "bench-tests",
                "pump,date,flow_m3h,head_m\nP-3-2,2022-06-19,0,130\nP-3-2,2022-06-19,40,120\nP-3-2,2022-06-19,90,80"));
        followed(() -> Portal.importCsv("pump-models", """
                model,rated_flow_m3h,rated_head_m,flow_m3h,head_m,power_kw
                Best,65,65,0,88,9
                Best,65,65,35,81,12
                Best,65,65,65,65,14.5
                Best,65,65,90,44,15.5"""));
        followed(() -> settings.set(Map.of(WearSettings.SURVEY_INTERVAL, 1.0, WearSettings.HEAD_LOSS_LIMIT, 13.0)));
        followed(() -> QuarkusTransaction.requiringNew().run(() -> {
            Intake stored = Intake.find("name", "Simulated 2").firstResult();
            Intake wanted = intakes.copyOf(stored);
            wanted.name = "Renamed";
            records.update(stored, wanted);
        }));
    }

    @Test
    @Order(4)
    void onlyTheWellsThatAChangeTouchesAreWorkedOutAgain() {
        Portal.importCsv("wells", "intake,well\nMoved,old\nMoved,new\nMoved,other");
        Portal.importCsv("pump-models", "model,rated_flow_m3h,rated_head_m\nMoved,65,65");
        Portal.importCsv("pumps", "pump,model\nMoved,Moved");
        Portal.importCsv("installations", """
                intake,well,pump,installed_on,removed_on,riser_length_m,riser_diameter_mm
                Moved,old,Moved,2020-01-01,2021-01-01,40,100
                Moved,new,Moved,2022-01-01,,40,100""");
        assertThat(stale()).containsExactlyInAnyOrder("old", "new", "other");
        assertThat(stale()).isEmpty();
        Portal.importCsv("telemetry", "intake,well,time,flow_m3h\nMoved,other,2024-01-01 00:00,60");
        assertThat(stale()).containsExactly("other");
        // It names no pump, and is of the one that has since gone into the new well.
        Portal.importCsv("events", "intake,well,date,kind\nMoved,old,2021-02-01,repair");
        assertThat(stale()).containsExactlyInAnyOrder("old", "new");
    }

    @Test
    @Order(5)
    void wellsOutOfServiceAreOffTheFirstPageAndTheListsThatItLeadsTo() {
        int before = Forms.open("/wells?verdict=no_data").select("tbody tr").size();
        Portal.importCsv("wells", "intake,well,status\nShut,1,abandoned\nShut,2,mothballed\nOpen,1,reserve\nOpen,2,");
        Document first = Forms.open("/");
        assertThat(first.text()).doesNotContain("Shut");
        assertThat(Forms.open(first.select("#ranked .heading a").attr("href"))
                        .select("tbody")
                        .text())
                .contains("Open")
                .doesNotContain("Shut");
        assertThat(Forms.open("/wells?verdict=no_data").select("tbody tr")).hasSize(before + 4);
    }

    /** The wells whose own records have changed since this was last asked. */
    private List<String> stale() {
        List<String> numbers = sql.list("""
                select w.number from well w join intake i on i.id = w.intake_id
                left join well_history h on h.well_id = w.id and h.edition = ?
                where i.name = 'Moved' and h.stale is distinct from 0""", row -> row.getString(1), END.toString());
        stored();
        return numbers;
    }

    private void followed(Runnable change) {
        List<String> before = stored();
        change.run();
        assertThat(stored())
                .isNotEqualTo(before)
                .containsExactlyElementsOf(WholeFleet.read(() ->
                        summariser.of(conditions.of(Conditions.allWells(), END), Edition.of(END)).stream()
                                .map(summary -> SummaryJson.text(Arrays.asList(
                                        summary.brief,
                                        summary.ranking,
                                        summary.checks,
                                        summary.nextSurvey,
                                        summary.abstraction,
                                        summary.planNeed)))
                                .toList()));
    }

    private List<String> stored() {
        return summaries
                .of(Edition.of(END), WellQuery.visible())
                .select(
                        "brief, ranking, checks, next_survey, abstraction, plan_need",
                        "order by i.name, w.number",
                        row -> {
                            List<String> parts = new ArrayList<>();
                            for (int column = 1; column <= 6; column++) {
                                parts.add(row.getString(column));
                            }
                            return parts.stream().map(String::valueOf).collect(Collectors.joining(",", "[", "]"));
                        });
    }

    /** By page: when it is first asked for a day, and when it is asked again. */
    private Map<String, List<Integer>> statements(LocalDate day) {
        List<String> pages = new ArrayList<>(OF_FLEET);
        pages.addAll(List.of("/history?", "/documents?", "/imports/history?"));
        long intake = WholeFleet.read(() -> Conditions.allWells().get(0).intake.id);
        pages.add("/intakes/" + intake + "/energy?");
        kinds.all().forEach(kind -> pages.add("/" + kind.slug() + "?"));
        Map<String, List<Integer>> counts = new TreeMap<>();
        for (String page : pages) {
            // The lesser of two, since now and then a request also notes its login's last use.
            int first = Math.min(statements(page, day), statements(page, day.minusDays(2)));
            counts.putIfAbsent(page, List.of(first, Math.min(statements(page, day), statements(page, day))));
        }
        return counts;
    }

    private static int statements(String page, LocalDate day) {
        RequestSpecification request = page.startsWith("/api") ? Portal.api(Roles.ADMIN) : Portal.page(Roles.ADMIN);
        return Statements.sentBy(() -> request.get(page + "asOf=" + day).then().statusCode(200));
    }

    private static void add(int first, int wells) throws IOException {
        SimulatedDistrict district = new SimulatedDistrict(first, wells, END);
        district.records().forEach(Portal::importCsv);
        Path log = Files.createTempFile("napor", ".csv");
        try {
            district.writeLog(log, 45);
            Portal.importCsv("telemetry", Files.readString(log));
        } finally {
            Files.delete(log);
        }
    }
}
