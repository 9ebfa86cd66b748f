package napor.planning.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import napor.energy.LoggedTestWell;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import napor.web.pdf.PdfText;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PlanTest {
    private static final String OWN = "intake=План&asOf=2015-09-08";

    private static JsonPath plan(String query) {
        return Portal.api(Roles.VIEWER)
                .get("/api/v1/plan?" + query)
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    /** Two pumps past the limit of wear, the second the worse, and a sound one. All run round the clock. */
    private static void ownIntake() {
        well("План", "1", 48, 8);
        well("План", "2", 45, 11);
        well("План", "3", 60, 0);
    }

    /** No pump gives its required flow, so other tests' spares stay out of it, and its one remedy is a repair for 2,850. */
    private static void well(String intake, String number, double flowM3h, double headLossM) {
        LoggedTestWell well = LoggedTestWell.in(intake, number);
        well.logAll("2015-09-01", flowM3h, headLossM);
        well.edit(card -> card.requiredFlowM3h = 5000.0);
    }

    @Test
    void theWorstWellIsFundedFirstAndTheBudgetIsNeverPassed() {
        ownIntake();
        assertThat(plan(OWN).getList("items.number")).containsExactly("2", "1");
        JsonPath tight = plan(OWN + "&budget=3000");
        assertThat(tight.getList("items.number")).containsExactly("2");
        assertThat(tight.getList("unfunded", Long.class)).containsExactly(Portal.wellId("План", "1"));
        for (int budget : new int[] {0, 2849, 2850, 5700, 9000}) {
            JsonPath plan = plan(OWN + "&budget=" + budget);
            assertThat(plan.getDouble("totalCost"))
                    .isLessThanOrEqualTo(budget)
                    .isEqualTo(plan.getList("items.cost", Double.class).stream()
                            .mapToDouble(cost -> cost)
                            .sum());
        }
    }

    @Test
    void withNoWellToJudgeThePlanSaysNoDataAndNotNoWork() {
        Forms.well("Незамеренный", "1");
        assertThat(Portal.page(Roles.VIEWER).get("/plan?intake=Незамеренный").asString())
                .contains("Нет данных для плана")
                .doesNotContain("не найдено");
    }

    @Test
    void anIntakeWithNoFlowToSpareStopsOneWellAMonth() {
        ownIntake();
        JsonPath plan = plan(OWN);
        assertThat(plan.getList("items.month")).containsExactly("2015-09", "2015-10");
        assertThat(plan.getString("warnings")).contains("без дефицита");
    }

    @Test
    void urgentWorkThatWaitsOverAYearIsToldAndALongListOfWarningsIsFolded() {
        for (int number = 1; number <= 14; number++) {
            well("Очередь", String.valueOf(number), 45, 11);
        }
        // With no flow to spare, one well stops a month.
        LoggedTestWell.in("Очередь", "1").edit(card -> card.intake.requiredFlowM3h = 5000.0);
        String query = "intake=Очередь&asOf=2015-09-08";
        assertThat(plan(query).getString("warnings[0]")).contains("год и дольше: 2;", "10.2016");
        assertThat(plan(query + "&budget=" + 12 * 2850).getString("warnings")).doesNotContain("год и дольше");
        Document page = Forms.open("/plan?" + query + "&budget=1");
        assertThat(page.select(".warn > ul > li")).hasSize(6);
        assertThat(page.select(".warn details li")).hasSize(8);
    }

    @Test
    void aCloggedWellGetsNoPumpAndASoundOneNothing() {
        Portal.importSample("logged");
        JsonPath plan = plan("intake=Южный&asOf=2022-12-31&budget=1000000");
        assertThat(plan.getString("items.find { it.number == '3' }.action")).isEqualTo("regenerate");
        assertThat(plan.getList("items.number")).contains("2").doesNotContain("1", "4", "5");
    }

    @Test
    void itPrintsAndExports() throws IOException {
        ownIntake();
        assertThat(Portal.page(Roles.VIEWER).get("/plan?" + OWN).asString()).contains("Скважин в плане: 2");
        assertThat(PdfText.of(
                        Portal.page(Roles.VIEWER).get("/plan/report.pdf?" + OWN).asByteArray()))
                .contains("План ремонтов и замен", "10.2015");
        assertThat(Portal.page(Roles.VIEWER).get("/plan?" + OWN).asString()).contains("экономия ≈");
        assertThat(Portal.page(Roles.VIEWER)
                        .get("/plan/works.csv?" + OWN)
                        .asString()
                        .lines())
                .hasSize(3);
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(
                Portal.page(Roles.VIEWER).get("/plan/works.xlsx?" + OWN).asByteArray()))) {
            Sheet sheet = book.getSheetAt(0);
            assertThat(sheet.getLastRowNum()).isEqualTo(2);
            assertThat(sheet.getRow(1).getCell(5).getNumericCellValue())
                    .isEqualTo(plan(OWN).getDouble("items[0].cost"));
        }
    }

    @Test
    void aBadBudgetIsRefusedBesideItsField() {
        assertThat(Forms.errorAt(Portal.page(Roles.VIEWER).get("/plan?budget=много"), "budget"))
                .contains("много");
        assertThat(Portal.api(Roles.VIEWER).get("/api/v1/plan?budget=-1").statusCode())
                .isEqualTo(422);
    }
}
