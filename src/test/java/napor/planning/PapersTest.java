package napor.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.energy.LoggedTestWell;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.testing.TwoPumpWell;
import napor.web.Roles;
import napor.web.pdf.PdfText;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PapersTest {

    @Test
    void aTenderGivesTheWellsTermsAndNamesNoModel() throws IOException {
        Portal.importSample("mismatched");
        LoggedTestWell well = LoggedTestWell.in("Тендер", "1");
        well.logAll("2015-09-01", 45, 11);
        well.edit(card -> card.casingDiameterMm = 273.0);
        Portal.importCsv("water-analyses", "intake,well,date,sand_mg_l\nТендер,1,2015-08-01,12");
        String tender = "/wells/" + well.id() + "/tender";

        for (String text : List.of(
                Forms.open(tender + "?asOf=2015-09-08").text(),
                PdfText.of(file(tender + ".pdf?asOf=2015-09-08")),
                word(tender + ".docx?asOf=2015-09-08"))) {
            assertThat(text.replaceAll("[\\s\\h]+", " "))
                    .contains("± 9 %", "± 7 %", "263 мм", "380 В", "мм²", "12 (анализ от 01.08.2015)", "не менее")
                    .doesNotContain("ЭЦВ", "SIM", "SP ");
        }
    }

    @Test
    void anActHasTheCauseTheCostTheCrewAndBothPumpsHours() throws IOException {
        TwoPumpWell other = TwoPumpWell.named("Акт прежний").withFirstPump();
        TwoPumpWell well = TwoPumpWell.named("Акт").withFirstPump();
        other.changeOn("2020-02-01");
        Portal.importCsv(
                "running-hours",
                "intake,well,month,hours\nАкт прежний,1,2020-01,123\nАкт,1,2020-01,300\nАкт,1,2020-02,256");

        Forms.post(
                        "/wells/" + well.id() + "/replace-pump",
                        "installed_on",
                        "2020-03-01",
                        "pump",
                        other.pump(1),
                        "riser_length_m",
                        42,
                        "riser_diameter_mm",
                        114,
                        "why",
                        "failure",
                        "cause",
                        "Сгорел двигатель",
                        "cost",
                        "1450,5",
                        "crew",
                        "Бригада 2")
                .then()
                .statusCode(303);

        String act = Forms.open("/wells/" + well.id() + "/documents")
                .select("a:contains(01.03.2020)")
                .attr("href");
        assertThat(word(act + ".docx").replaceAll("[\\s\\h]+", " "))
                .containsSubsequence(
                        "Сгорел двигатель", "1 450,50", "Бригада 2", "Акт-1", "ч 556", "Акт прежний-1", "ч 123");
    }

    /** Lifting 40 m and 0.25 MPa takes some 0.35 kWh/m³ with a sound pump. */
    @Test
    void anIntakesReportCallsForAMeasureWhereOnlyTheBooksShowTheWaste() {
        Portal.importCsv(
                "register",
                "intake,well,model,static_level_m,dynamic_level_m,installed_on\nКнижный,1,ЭЦВ 8-40-120,30,40,2019-01-01");
        Portal.importCsv(
                "meter-books",
                IntStream.rangeClosed(1, 12)
                        .mapToObj(month -> "Книжный,1,2021-%02d,%d,%d"
                                .formatted(month, 15_000 + 100 * month, 12_000 + 77 * month + month % 3 * 40))
                        .collect(Collectors.joining("\n", "intake,well,month,volume_m3,energy_kwh\n", "")));
        long intake = api("intakes?name=Книжный").getLong("items[0].id");

        assertThat(Forms.open("/intakes/" + intake + "/energy/report?asOf=2022-01-15")
                        .text())
                .contains("Сделать замер на скважине и устранить причину")
                .doesNotContain("мероприятия не требуются");
    }

    @Test
    void withNoWellAssessedTheUtilitysReportDoesNotSayThatNoWorkIsNeeded() {
        assertThat(Forms.open("/energy/report?asOf=1990-01-01")
                        .select(".conclusion")
                        .text())
                .contains("Нет данных")
                .doesNotContain("не найдено");
    }

    @Test
    void abstractionGoesByLicenceAndAQuarterIsItsMonths() throws IOException {
        Portal.importCsv("register", "intake,well,licence\nЛицензия,1,МИН 01\nЛицензия,2,МИН 02\nЛицензия,3,МИН 01");
        Portal.importCsv(
                "meter-books",
                "intake,well,month,volume_m3\n"
                        + IntStream.rangeClosed(1, 3)
                                .mapToObj(month ->
                                        "Лицензия,1,2021-0%1$d,100%1$d\nЛицензия,3,2021-0%1$d,2000".formatted(month))
                                .collect(Collectors.joining("\n")));
        String query = "?span=quarter&month=2021-02&intake="
                + api("intakes?name=Лицензия").getLong("items[0].id");

        Document paper = Forms.open("/abstraction/report" + query);
        assertThat(paper.select("h2").eachText()).containsExactly("Лицензия МИН 01", "Лицензия МИН 02");
        assertThat(paper.select("tr:contains(Итого)").get(0).text().replaceAll("\\h", ""))
                .isEqualTo("Итого3001300230039006" + "9,006");
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(file("/abstraction/report.xlsx" + query)))) {
            assertThat(book.getSheetAt(0).getRow(3).getCell(5).getNumericCellValue())
                    .isEqualTo(9006);
        }
        JsonPath quarter = api("abstraction?from=2021-01-01&to=2021-03-31&intake=Лицензия");
        assertThat(quarter.getList("items.volumeM3")).containsExactly(3006f, null, 6000f);
        assertThat(quarter.getList("items.estimated")).containsOnly(false);
        assertThat(api("abstraction?from=2021-02-01&to=2021-02-14&intake=Лицензия")
                        .getMap("items[2]"))
                .containsEntry("volumeM3", 1000f)
                .containsEntry("estimated", true);
    }

    @Test
    void abstractionFillsNoDayBeforeTheFirstPumpAndCountsNoFaultyDay() {
        TwoPumpWell well = TwoPumpWell.named("Первый пуск");
        Portal.importCsv(
                "installations",
                "intake,well,pump,installed_on,riser_length_m,riser_diameter_mm\nПервый пуск,1,Первый пуск-1,2020-06-21,42,200");
        // 40 m³/h for ten days, of which the meter shows double on the 25th and the 26th.
        Portal.importCsv(
                "telemetry",
                "intake,well,time,flow_m3h\n"
                        + IntStream.range(0, 241)
                                .mapToObj(hour -> "Первый пуск,1,"
                                        + LocalDateTime.of(2020, 6, 21, 0, 0).plusHours(hour) + ","
                                        + ((hour / 24 == 4 || hour / 24 == 5 ? 80 : 40) + (hour % 3 - 1) * 0.2))
                                .collect(Collectors.joining("\n")));
        Portal.importCsv("wells", "intake,well,permitted_abstraction_m3_day\nПервый пуск,1,1000");
        String june = "abstraction?from=2020-06-01&to=2020-06-30&intake=Первый пуск";
        assertThat(api(june).getInt("items[0].daysOver")).isEqualTo(2);

        Forms.post(
                        "/wells/" + well.id() + "/log/exclusions",
                        "starts",
                        "2020-06-25",
                        "ends",
                        "2020-06-26",
                        "note",
                        "Расходомер неисправен")
                .then()
                .statusCode(303);

        assertThat(api(june).getDouble("items[0].volumeM3")).isCloseTo(9600, withinPercentage(0.5));
        assertThat(api(june).getMap("items[0]")).containsEntry("daysOver", 0).containsEntry("estimated", true);
    }

    @Test
    void hoursOnAConverterAreTakenAtTheMeanFlow() {
        TwoPumpWell.named("Привод").withFirstPump();
        // Half of each day at about 10 m³/h and half at about 30: weighted by the water, the flow would be 25.
        Portal.importCsv(
                "telemetry",
                "intake,well,time,flow_m3h,frequency_hz\n"
                        + IntStream.range(0, 24 * 7)
                                .mapToObj(hour -> "Привод,1,"
                                        + LocalDateTime.of(2020, 6, 1, 0, 0).plusHours(hour) + ","
                                        + ((hour % 24 < 12 ? 10 : 30) + (hour % 3 - 1) * 0.2) + ","
                                        + ((hour % 24 < 12 ? 40 : 47) + hour % 3 * 0.1))
                                .collect(Collectors.joining("\n")));
        Portal.importCsv("running-hours", "intake,well,month,hours\nПривод,1,2020-07,700");

        assertThat(api("abstraction?from=2020-07-01&to=2020-07-31&intake=Привод")
                        .getDouble("items[0].volumeM3"))
                .isCloseTo(14_000, withinPercentage(3));
    }

    @Test
    void anEnergyTablesTotalsDivideToItsSpecificEnergyAndTheGapsAreTold() {
        LoggedTestWell well = LoggedTestWell.in("Калькулятор", "1");
        well.logAll("2015-09-01", 60, 0);
        well.log("2015-09-08", 60, 0, "flow_m3h", "pressure_mpa", "dynamic_level_m");
        Forms.post(
                "/wells/" + well.id() + "/log/exclusions",
                "starts",
                "2015-09-01",
                "ends",
                "2015-09-02",
                "note",
                "Поверка расходомера");

        Document report = Forms.open("/wells/" + well.id() + "/energy/report?from=2015-09-01&to=2015-09-14");

        double m3 = figure(report, "Подано в установившемся");
        assertThat(m3).isCloseTo(5 * 24 * 60, withinPercentage(3));
        assertThat(figure(report, "Потреблено за те же") / m3)
                .isCloseTo(figure(report, "Удельный расход, кВт"), within(0.001));
        assertThat(report.text()).containsIgnoringCase("мощность — 42 %").contains("Поверка расходомера");
    }

    @Test
    void theUtilitysReportOpensWithThePageForTheDirector() {
        Portal.importSample("logged");

        byte[] pdf = Portal.api(Roles.VIEWER)
                .accept("application/pdf")
                .get("/api/v1/energy?asOf=2022-12-31")
                .asByteArray();

        assertThat(PdfText.of(pdf).replaceAll("[\\s\\h]+", " "))
                .containsSubsequence(
                        "ГОСТ 33969",
                        "Они потребляют",
                        "Главный инженер",
                        "По водозаборам",
                        "Южный",
                        "Результаты по скважинам");
        String planned = Forms.open("/plan?asOf=2022-12-31")
                .select("#works tr:last-child td.num")
                .first()
                .text();
        assertThat(PdfText.of(pdf))
                .as("the plan's own total")
                .contains("стоят " + planned.replaceAll("\\h", " ") + " ");
    }

    private static double figure(Document page, String row) {
        return Double.parseDouble(page.selectFirst("tr:has(td:containsOwn(" + row + ")) td.num")
                .text()
                .replaceAll("±.*|[\\h≈]", "")
                .replace(',', '.'));
    }

    private static String word(String path) throws IOException {
        try (XWPFWordExtractor text = new XWPFWordExtractor(new XWPFDocument(new ByteArrayInputStream(file(path))))) {
            return text.getText();
        }
    }

    private static byte[] file(String path) {
        return Portal.page(Roles.VIEWER)
                .get(path)
                .then()
                .statusCode(200)
                .extract()
                .asByteArray();
    }

    private static JsonPath api(String route) {
        return Portal.api(Roles.VIEWER)
                .get("/api/v1/" + route)
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }
}
