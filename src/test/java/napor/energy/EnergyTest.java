package napor.energy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.testing.FilledForm;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import napor.web.pdf.PdfText;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class EnergyTest {
    private static JsonPath api(String path) {
        return Portal.api(Roles.VIEWER)
                .get("/api/v1/" + path)
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    private static String pdf(String path) {
        Response answer = Portal.api(Roles.VIEWER).accept("application/pdf").get("/api/v1/" + path);
        assertThat(answer.contentType()).startsWith("application/pdf");
        return PdfText.of(answer.asByteArray()).replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @CsvSource({"logged, Южный", "mismatched, Западный"})
    void theSamplesGiveTheirExpectedResults(String folder, String intake) {
        Portal.importSample(folder);
        Map<String, Map<String, Object>> wells = JsonPath.from(
                        getClass().getResourceAsStream("/samples/" + folder + "/expected.json"))
                .getMap("");
        assertThat(wells).isNotEmpty();
        wells.forEach((number, expected) -> {
            JsonPath energy = api("wells/%d/energy?from=%s&to=%s"
                    .formatted(Portal.wellId(intake, number), expected.get("from"), expected.get("to")));
            for (String field :
                    List.of("flowLowM3h", "flowHighM3h", "pressureLowMpa", "pressureHighMpa", "specificEnergyKwhM3")) {
                assertThat(energy.getDouble(field))
                        .as(number + " " + field)
                        .isCloseTo(((Number) expected.get(field)).doubleValue(), withinPercentage(1.5));
            }
            assertThat(energy.getDouble("headLossM"))
                    .isCloseTo(((Number) expected.get("headLossM")).doubleValue(), within(0.5));
            assertThat(energy.getString("placement")).isEqualTo(expected.get("placement"));
            List<Number> parts = energy.getList("excess.kwhPerYear");
            assertThat(parts.stream()
                            .filter(Objects::nonNull)
                            .mapToDouble(Number::doubleValue)
                            .sum())
                    .isCloseTo(energy.getDouble("excessKwhPerYear"), within(0.1));
        });
    }

    @Test
    void theReportNamesTheFaultAndSetsWinterBesideSummer() {
        Portal.importSample("logged");
        long clogged = Portal.wellId("Южный", "3");
        assertThat(pdf("wells/" + clogged + "/energy"))
                .contains(
                        "ГОСТ 33969",
                        "с 04.12.2022 по 31.12.2022",
                        "Средства измерений",
                        "Зима Лето",
                        "01.06.2022",
                        "Провести регенерацию")
                .doesNotContain("заменить изношенный");
        assertThat(Forms.open("/wells/" + clogged + "/energy").select("figure.chart[data-figure]"))
                .hasSize(3);
    }

    @Test
    void theIntakeRanksItsWellsByWastedMoney() {
        Portal.importSample("mismatched");
        long intake = api("intakes?name=Западный").getLong("items[0].id");
        assertThat(api("intakes/" + intake + "/energy").getList("items.placement"))
                .hasSize(3)
                .endsWith("matched");
        assertThat(Forms.open("/intakes/" + intake + "/energy").text()).contains("Скважин с полной оценкой: 3 из 3");
        assertThat(pdf("intakes/" + intake + "/energy"))
                .contains("Приложение 3", "меньшей подачей и большим напором", "Лето: суток с данными — 0");
        assertThat(Forms.open("/energy?q=Западный&sort=-specific")
                        .select("tbody td:eq(1)")
                        .eachText())
                .containsExactly("1", "2", "3");
    }

    @Test
    void aMisplacedPumpEntersTheVerdict() {
        Portal.importSample("mismatched");
        assertThat(api("wells?intake=Западный&asOf=2022-01-07").getList("items.verdict"))
                .containsExactly("watch", "keep", "watch");
    }

    @Test
    void withNoLogTheLastSurveyServesAndItsImplausiblePowerDoesNot() {
        Portal.importSample("petrovshchina");
        JsonPath energy = api("wells/" + Portal.wellId("Петровщина", "12б") + "/energy?asOf=2019-07-01");
        assertThat(energy.getString("source")).isEqualTo("survey");
        assertThat(energy.getDouble("flowLowM3h")).isCloseTo(67.6, within(1e-4));
        assertThat(energy.getDouble("specificEnergyKwhM3")).isLessThan(33 / 67.6);
        assertThat(energy.getString("notes")).contains("по одной точке", "41,7", "замера мощности нет");
    }

    @Test
    void missingChannelsAreEstimatedAndSaidSo() {
        LoggedTestWell well = LoggedTestWell.in("Без каналов", "1");
        well.log("2015-03-01", 50, 4, "flow_m3h", "pressure_mpa");
        JsonPath energy = well.get("energy");
        assertThat(energy.getDouble("headLossM")).isCloseTo(4, within(0.05));
        assertThat(energy.getDouble("specificEnergyKwhM3")).isCloseTo(17.0 / 50, within(0.001));
        assertThat(Forms.open("/wells/" + well.id() + "/energy").text())
                .contains("Динамический уровень не измерялся", "замера мощности нет", "≈ 0,340");
    }

    @Test
    void aLoggedPowerThatTheMotorCannotDrawIsSetAside() {
        LoggedTestWell well = LoggedTestWell.in("В ваттах", "1");
        well.log("2015-03-01", 60, 0, "flow_m3h", "pressure_mpa", "dynamic_level_m");
        StringBuilder watts = new StringBuilder("intake,well,time,power_kw");
        for (int hour = 0; hour < 7 * 24; hour++) {
            watts.append("\nВ ваттах,1,%s,%d"
                    .formatted(LocalDate.of(2015, 3, 1).atStartOfDay().plusHours(hour), 1800 + hour % 5));
        }
        Portal.importCsv("telemetry", watts.toString());
        JsonPath energy = well.get("energy");
        assertThat(energy.getDouble("specificEnergyKwhM3")).isCloseTo(0.3, within(0.001));
        assertThat(energy.getString("notes")).contains("по исходной характеристике");
    }

    @Test
    void noDataIsNullAndABadPeriodIsRefused() {
        LoggedTestWell well = LoggedTestWell.in("Без данных", "1");
        well.logAll("2015-03-01", 60, 0);
        assertThat(well.get("energy?from=2015-03-01&to=2015-03-07&asOf=2015-02-28")
                        .getMap(""))
                .containsEntry("flowLowM3h", null)
                .containsEntry("placement", null);
        assertThat(Forms.open("/wells/" + well.id() + "/energy?asOf=2015-02-28")
                        .select(".empty")
                        .text())
                .contains("нет данных");
        Response reversed =
                Portal.api(Roles.VIEWER).get("/api/v1/wells/" + well.id() + "/energy?from=2015-03-07&to=2015-03-01");
        assertThat(reversed.statusCode()).isEqualTo(422);
        assertThat(reversed.jsonPath().getString("errors[0].column")).isEqualTo("from");
    }

    @Test
    void aPeriodWithTwoPumpsIsCutToTheLater() {
        LoggedTestWell well = LoggedTestWell.in("Два насоса", "1");
        well.logAll("2015-03-01", 45, 9);
        well.swap("2015-03-09");
        well.logAll("2015-03-10", 60, 0);
        JsonPath energy = well.get("energy?from=2015-03-01&to=2015-03-31");
        assertThat(energy.getString("from")).isEqualTo("2015-03-10");
        assertThat(energy.getDouble("headLossM")).isCloseTo(0, within(0.05));
    }

    @Test
    void aWellsOwnInstrumentsSetTheErrors() {
        LoggedTestWell well = LoggedTestWell.in("С приборами", "1");
        well.logAll("2015-03-01", 60, 0);
        Object[] gauge = {
            "well",
            well.id(),
            "measures",
            "pressure",
            "in_service_from",
            "2015-01-01",
            "accuracy_class_pct",
            "0,5",
            "span",
            16
        };
        assertThat(Forms.errorAt(Forms.post("/instruments/new", gauge), "span")).contains("16 бар");
        Forms.create(
                "instruments",
                "well",
                well.id(),
                "measures",
                "flow",
                "in_service_from",
                "2015-01-01",
                "accuracy_class_pct",
                "0,8",
                "make",
                "<b>Взлёт</b>",
                "calibrated_on",
                "2013-01-01",
                "calibration_months",
                24);
        assertThat(well.get("energy").getDouble("specificEnergyErrorKwhM3")).isCloseTo(0.3 * 0.017, within(1e-4));
        assertThat(Forms.open("/wells/" + well.id() + "/energy").text())
                .contains("<b>Взлёт</b>", "срок поверки прибора истёк 01.01.2015");
    }

    @Test
    void theMonthlyReportSetsVolumeAgainstThePermit() {
        LoggedTestWell well = LoggedTestWell.in("Водоотбор", "1");
        LoggedTestWell.in("Водоотбор", "2");
        well.logAll("2015-02-01", 60, 0);
        well.edit(card -> card.permittedAbstractionM3Day = 1200.0);
        Document list = Forms.open("/abstraction?month=2015-02&intake="
                + api("intakes?name=Водоотбор").getLong("items[0].id"));
        // A week of 1,440 m³ a day stands for 40,320 m³ in February, against 33,600 permitted.
        assertThat(list.select("tbody tr").get(0).text()).contains("≈ 40", "120", "Превышено", "25 % месяца");
        assertThat(list.select("tbody tr").get(1).text()).contains("нет данных").doesNotContain("0");
        byte[] report = new FilledForm("/abstraction?month=2015-02&intake="
                        + api("intakes?name=Водоотбор").getLong("items[0].id"))
                .press("Открыть PDF")
                .asByteArray();
        assertThat(PdfText.of(report)).contains("Водоотбор за 02.2015", "Превышено", "Отобрано ≈", "1 из 1,");
    }
}
