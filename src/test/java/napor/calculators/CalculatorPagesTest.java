package napor.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import napor.calc.acceptance.FactoryReadings;
import napor.testing.FilledForm;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import napor.web.pdf.PdfText;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CalculatorPagesTest {
    @Test
    void aTinyFigureIsWrittenWithARaisedPowerOfTen() {
        String page = Forms.open("/calculators/step-test?example=1").text();
        assertThat(page).contains("·10⁻¹⁴").doesNotContain("10^");
    }

    @Test
    void everyCalculatorOpensEmptyWithItsExampleAndFromAWell() {
        Portal.importSample("petrovshchina");
        long well = Portal.wellId("Петровщина", "10в");
        for (Calculator<?, ?> calculator : Calculators.ALL) {
            assertThat(Forms.open(calculator.path()).select(".error, #result"))
                    .as(calculator.name())
                    .isEmpty();
            assertThat(Forms.open(calculator.path() + "?example=1").select("#result .note"))
                    .as(calculator.name())
                    .isNotEmpty();
            assertThat(Forms.open(calculator.path() + "?well=" + well).select("form.inputs"))
                    .as(calculator.name())
                    .hasSize(1);
        }
    }

    @Test
    void aFormTakesCommasClosesUpBlankRowsAndKeepsWhatWasTyped() {
        Response page = Portal.page(Roles.VIEWER)
                .queryParams(
                        "run",
                        1,
                        "steps[0].flowM3h",
                        "10,5",
                        "steps[0].drawdownM",
                        "1",
                        "steps[3].flowM3h",
                        "двадцать",
                        "steps[3].drawdownM",
                        "2")
                .get("/calculators/step-test");

        assertThat(page.statusCode()).isEqualTo(422);
        assertThat(Forms.html(page).getElementById("field-steps[1].flowM3h").val())
                .isEqualTo("двадцать");
        assertThat(Forms.html(page).getElementById("about-steps[1].flowM3h").text())
                .contains("двадцать");
        assertThat(Forms.open("/calculators/generator?run=1&motorPowerKw=18,5")
                        .select("#result")
                        .text())
                .contains("50 кВ·А");
    }

    @Test
    void aStepTestRunsOnAWellsSurvey() {
        long well = Forms.well("Ступени", "1");
        Forms.create("installations", Forms.installation(well, Forms.pump("СТ-1"), "2020-01-01", ""));
        // s = 0.1·Q + 0.001·Q² under a static level of 20 m.
        Portal.importCsv("surveys", """
                intake,well,date,static_level_m,flow_m3h,pressure_mpa,dynamic_level_m
                Ступени,1,2020-06-01,20,20,0.5,22.4
                Ступени,1,2020-06-01,20,40,0.45,25.6
                Ступени,1,2020-06-01,20,60,0.35,29.6
                """);

        Document page = Forms.open("/calculators/step-test?well=" + well);

        assertThat(page.select("#result").text()).contains("до 25 м³/ч", "0,001");
        assertThat(page.text()).contains("обследование 01.06.2020");
    }

    @Test
    void anEngineerSavesACalculationToAWellAndPrintsIt() {
        long well = Forms.well("Расчёты <b>", "7");
        String save = "/calculators/jet-pump/save?example=1";

        assertThat(Portal.page(Roles.VIEWER).formParam("well", well).post(save).statusCode())
                .isEqualTo(403);
        Forms.post(save, "well", well);
        String saved = Forms.post(save, "well", well).header("Location").replaceFirst("\\?.*", "");

        Document page = Forms.open(saved);
        assertThat(page.select("h1").text()).isEqualTo("Гидроэлеватор для песчаной пробки (2)");
        assertThat(page.select("svg[role=img]").text()).contains("Камера смешения Ø10,9");
        assertThat(Forms.open("/calculations?well=" + well).select("tbody tr")).hasSize(2);
        byte[] pdf = Portal.page(Roles.VIEWER).get(saved + "/print?format=pdf").asByteArray();
        assertThat(PdfText.of(pdf))
                .contains("Расчёты <b>", "высота подъёма 31,88 м меньше необходимых 35 м", "Ивашечкин", "Составил");
    }

    @Test
    void aBenchTestIsJudgedBesideTheEarlierOneAndPrinted() {
        long pump = Forms.pump("ПР-1");
        Portal.importCsv("bench-tests", """
                pump,date,flow_m3h,head_m
                ПР-1,2019-01-10,0,85
                ПР-1,2019-01-10,65,65
                ПР-1,2019-01-10,80,54
                ПР-1,2021-03-05,0,82.4
                ПР-1,2021-03-05,65,62.4
                ПР-1,2021-03-05,80,51.4
                ПР-1,2022-01-01,65,60
                """);
        List<String> tests = Forms.open("/bench-tests?sort=date&pump=" + pump)
                .select("tbody a[href^=/bench-tests/]")
                .eachAttr("href")
                .stream()
                .distinct()
                .toList();

        Document tab = Forms.open(tests.get(1) + "/acceptance");
        assertThat(tab.select(".verdict").text()).isEqualTo("Насос соответствует гарантии по классу 2B.");
        assertThat(tab.select("tr:contains(10.01.2019)").text()).contains("65,0", "−2,6");
        assertThat(tab.select(".chart-legend").text()).contains("Допуск класса 2B", "Испытание 10.01.2019");
        assertThat(PdfText.of(Portal.page(Roles.VIEWER)
                        .get(tests.get(1) + "/protocol?grade=1B&format=pdf")
                        .asByteArray()))
                .contains(
                        "ПР-1",
                        "не соответствует гарантии по классу 1B",
                        "−4,0 %",
                        "не является сертификацией",
                        "Испытание провёл");
        assertThat(Forms.open(tests.get(2) + "/acceptance").select(".note.warn").text())
                .contains("от 3 до 200");
    }

    @Test
    void aProtocolDoesNotConfirmAGuaranteedEfficiencyThatWasNotMeasured() {
        long pump = Forms.pump("ПР-2");
        Portal.importCsv("bench-tests", """
                pump,date,flow_m3h,head_m,guaranteed_efficiency_pct
                ПР-2,2021-03-05,0,85,60
                ПР-2,2021-03-05,65,65,60
                ПР-2,2021-03-05,80,54,60
                """);
        String test = Forms.open("/bench-tests?pump=" + pump)
                .select("tbody a[href^=/bench-tests/]")
                .attr("href");

        assertThat(Forms.open(test + "/acceptance").select(".verdict.warn").text())
                .contains("не подтверждена");
        assertThat(Forms.html(new FilledForm(test + "/acceptance")
                                .type("grade", "1B")
                                .press("Протокол"))
                        .select(".conclusion")
                        .text())
                .contains("Гарантия по классу 1B не подтверждена", "Мощность не измерена")
                .doesNotContain("соответствует");
    }

    @Test
    void theBenchCalculatorFillsInFromTheTestOfAWellsPump() {
        Portal.importSample("petrovshchina");

        Document page = Forms.open("/calculators/bench-acceptance?well=" + Portal.wellId("Петровщина", "10в"));

        assertThat(page.select("#result").text()).contains("Отклонение напора");
    }

    @Test
    void aStoredFactoryTestGivesItsPublishedHeads() throws IOException {
        long pump = Forms.pump("B-432301D");
        Portal.importCsv(
                "bench-tests",
                FactoryReadings.readings().stream()
                        .map(row -> "B-432301D,2020-01-01,304.8,254,850,110.5,1750,%s,%s,%s,%s,%s\n"
                                .formatted(
                                        row.flowM3h(), row.inletMpa(), row.outletMpa(), row.shaftKw(), row.speedRpm()))
                        .collect(Collectors.joining("", """
                        pump,date,inlet_diameter_mm,outlet_diameter_mm,guaranteed_flow_m3h,guaranteed_head_m,guaranteed_speed_rpm,\
                        flow_m3h,inlet_pressure_mpa,pressure_mpa,shaft_power_kw,speed_rpm
                        """, "")));
        String test = Forms.open("/bench-tests?pump=" + pump)
                .select("tbody a[href^=/bench-tests/]")
                .attr("href");

        List<String> heads = Forms.open(test + "/acceptance")
                .select("h2:contains(Точки при) + div td:eq(1)")
                .eachText();

        assertThat(heads)
                .zipSatisfy(
                        FactoryReadings.published(),
                        (shown, published) -> assertThat(Double.parseDouble(shown.replace(',', '.')))
                                .isCloseTo(published.headM(), withinPercentage(0.1)));
    }

    @Test
    void anAdministratorsOwnGradeIsUsed() {
        Map<String, Object> grade = Map.of(
                "name",
                "Договор 5",
                "flow_below_pct",
                1,
                "flow_above_pct",
                1,
                "head_below_pct",
                "4,5",
                "head_above_pct",
                1,
                "efficiency_below_pct",
                5);

        assertThat(Portal.page(Roles.ENGINEER)
                        .formParams(grade)
                        .post("/acceptance-grades/new")
                        .statusCode())
                .isEqualTo(403);
        assertThat(Portal.page(Roles.ADMIN)
                        .formParams(grade)
                        .post("/acceptance-grades/new")
                        .statusCode())
                .isEqualTo(303);
        Map<String, Object> values = Calculators.exampleOf(Calculators.BENCH_ACCEPTANCE);
        values.put("grade", "договор 5");
        assertThat(Portal.api(Roles.VIEWER)
                        .contentType("application/json")
                        .body(values)
                        .post("/api/v1/calculators/bench-acceptance")
                        .asString())
                .contains("\"accepted\":true", "−4,5…+1\u00a0%");
    }
}
