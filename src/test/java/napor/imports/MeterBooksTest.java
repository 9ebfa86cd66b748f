package napor.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.registry.PumpModel;
import napor.registry.Well;
import napor.testing.FilledForm;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One quarter in many layouts: 3,100, 2,800 and 3,100 m³, for 1,600, 1,380 and 1,520 kWh. That is 0.5 kWh/m³. */
@QuarkusTest
class MeterBooksTest {
    private static final String ROWS = """
        Участок;Скважина;Месяц;Поднято воды, м3;Расход электроэнергии, кВт·ч
        @;1;январь 2025;3100;1600
        @;1;февраль 2025;2800;1380
        @;1;март 2025;3100;1520
        """;

    static Stream<Arguments> layouts() {
        return Stream.of(
                Arguments.of("Строки", "meter-books", List.of(ROWS)),
                Arguments.of("Поперёк", "meter-books", List.of("""
                Участок;Скважина;Показатель;январь 2025;февраль 2025;март 2025;Итого
                @;1;Вода, м3;3100;2800;3100;9000
                ;;Электроэнергия, кВт·ч;1600;1380;1520;4500
                """)),
                Arguments.of("Рядом", "meter-books", List.of("""
                Учёт воды и электроэнергии за 2025 год
                Участок;Скважина;Январь;;Февраль;;Март;
                ;;м3;кВт·ч;м3;кВт·ч;м3;кВт·ч
                @;1;3100;1600;2800;1380;3100;1520
                """)),
                Arguments.of("Врозь", "meter-books", List.of("""
                Добыча воды за 2025 год, тыс. м3
                Участок;Скважина;январь;февраль;март
                @;1;3,1;2,8;3,1
                """, """
                Расход электроэнергии за 2025 год, кВт·ч
                Участок;Скважина;январь;февраль;март
                @;1;1600;1380;1520
                """)),
                Arguments.of("Одной графой", "meter-books", List.of("""
                Объект;Период;Q, м3;W, кВт·ч
                @, скв. №1;01.2025;3100;1600
                @, скв. №1;02.2025;2800;1380
                @, скв. №1;03.2025;3100;1520
                """)),
                Arguments.of("д. Разделы", "meter-books", List.of("""
                Подъём воды и расход электроэнергии, 2025 год
                Скважина;Ед. изм.;янв;фев;мар;I кв.
                @
                1;тыс. м3;3,1;2,8;3,1;9
                ;кВт·ч;1600;1380;1520;4500
                """)),
                Arguments.of("Шапкой", "meter-books", List.of("""
                Водозабор: @
                Скважина;Показатель;01.2025;02.2025;03.2025
                1;Вода, м3;3100;2800;3100
                ;Электроэнергия, кВт·ч;1600;1380;1520
                """)),
                Arguments.of("Разностью", "meter-books", List.of("""
                Водозабор;Скважина;Месяц;Водомер;;;Электросчётчик;;;
                ;;;на начало;на конец;расход, м3;на начало;на конец;Ктт;расход, кВт·ч
                @;1;01.2025;1000;4100;3100;200;280;20;1600
                @;1;02.2025;4100;6900;2800;280;349;20;1380
                @;1;03.2025;6900;10000;3100;349;425;20;1520
                """)),
                Arguments.of("Показания", "meter-books", List.of("""
                Участок;Скважина;Дата;Показания водомера, м3;Показания электросчётчика;Коэффициент трансформации
                @;1;01.01.2025;95000;400;20
                @;1;01.02.2025;98100;480;20
                @;1;01.03.2025;900;549;20
                @;1;01.04.2025;4000;625;20
                """)),
                Arguments.of(
                        "Дважды",
                        "meter-books",
                        List.of(ROWS, "intake,well,date,water_meter_m3\n@,1,2025-01-01,100\n@,1,2025-02-01,3200\n")),
                Arguments.of("Посуточно", "meter-books", List.of(daily("date"))),
                Arguments.of("Журналом", "telemetry", List.of(daily("time"))),
                Arguments.of(
                        "Месяцами",
                        "telemetry",
                        List.of(
                                "intake,well,time,volume_m3,energy_kwh\n@,1,2025-01-01,3100,1600\n@,1,2025-02-01,2800,1380\n@,1,2025-03-01,3100,1520\n")));
    }

    private static String daily(String column) {
        double[] kwh = {1600.0 / 31, 1380.0 / 28, 1520.0 / 31};
        return LocalDate.of(2025, 1, 1)
                .datesUntil(LocalDate.of(2025, 4, 1))
                .map(day -> String.format(
                        Locale.ROOT,
                        "@,1,%s,%d,%.2f",
                        day,
                        99 + day.getDayOfYear() % 3,
                        kwh[day.getMonthValue() - 1] + day.getDayOfYear() % 3 - 1))
                .collect(Collectors.joining("\n", "intake,well," + column + ",volume_m3,energy_kwh\n", "\n"));
    }

    /** Lifts by 65 m with a pump made for 140, so it has something to save. */
    private static long well(String intake) {
        Portal.importCsv(
                "register",
                "intake,well,model,installed_on,static_level_m,dynamic_level_m,tested_flow_m3h,feeds,network_pressure_mpa\n%s,1,ЭЦВ 6-10-140,2024-03-01,20,30,13,tower,0.2"
                        .formatted(intake));
        return Portal.wellId(intake, "1");
    }

    private static JsonPath get(long well, String route) {
        return Portal.api(Roles.VIEWER)
                .get("/api/v1/wells/" + well + "/" + route + "?asOf=2025-04-10")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGivesTheSameBook(String intake, String kind, List<String> files) {
        long well = well(intake);
        files.forEach(file -> Portal.importCsv(kind, file.replace("@", intake)));

        JsonPath energy = get(well, "energy");
        assertThat(energy.getString("source")).as(energy.prettify()).isEqualTo("books");
        assertThat(energy.getDouble("specificEnergyKwhM3")).isCloseTo(0.5, withinPercentage(1.5));
        assertThat(energy.getDouble("volumeM3PerYear")).isCloseTo(36500, withinPercentage(10));
        assertThat(energy.getString("placement")).isNull();
        assertThat(energy.getList("doubts")).isEmpty();
    }

    @Test
    void aWellWithABookAloneHasADecisionCandidatesAndAllItsPages() {
        long well = well("Книжный");
        Portal.importCsv("meter-books", ROWS.replace("@", "Книжный"));

        assertThat(get(well, "recommendation").getString("action")).isEqualTo("replace");
        assertThat(get(well, "replacements").getDouble("items[0].savingKwhPerYear"))
                .isBetween(3000.0, 9000.0);
        assertThat(Forms.open("/wells/" + well + "/books?asOf=2025-04-10").select("figure.chart"))
                .isNotEmpty();
        for (String tab : List.of("", "/energy", "/replacements", "/recommendation")) {
            assertThat(Forms.open("/wells/" + well + tab + "?asOf=2025-04-10").text())
                    .as(tab)
                    .contains("Заменить на");
        }
    }

    @Test
    void aSmallFlowOnAConverterIsNotTakenForAnotherUnit() {
        Portal.importCsv("register", "intake,well,model,installed_on,feeds\nНочной,1,ЭЦВ 8-25-90,2024-03-01,pressure");
        assertThat(Portal.importCsv(
                                "surveys",
                                "intake,well,date,flow_m3h,pressure_mpa,dynamic_level_m,frequency_hz\nНочной,1,2025-01-10,5,0.25,48,40")
                        .jsonPath()
                        .getList("warnings"))
                .isEmpty();
    }

    @Test
    void aBadCellIsNamedAndNothingIsStored() {
        long well = well("Ошибочный");
        Response refused =
                Calls.post("meter-books", ROWS.replace("@", "Ошибочный").replace("2800", "-2800"));

        assertThat(refused.statusCode()).isEqualTo(422);
        assertThat(refused.jsonPath().getInt("errors[0].row")).isEqualTo(3);
        assertThat(refused.jsonPath().getString("errors[0].column")).contains("Поднято воды");
        assertThat(get(well, "energy").getString("source")).isNull();
    }

    @Test
    void anOperatorTypesTheReadingsOfAnIntake() {
        long well = well("Обходной");
        String page = "/intakes/" + QuarkusTransaction.requiringNew().call(() -> Well.<Well>findById(well).intake.id)
                + "/meters?date=";
        for (String[] read : new String[][] {{"2025-02-01", "1000", "500"}, {"2025-03-01", "3800", "1900"}}) {
            new FilledForm(page + read[0])
                    .type(well + ".water_meter_m3", read[1])
                    .type(well + ".energy_meter_kwh", read[2])
                    .press("Сохранить")
                    .then()
                    .statusCode(303);
        }

        assertThat(get(well, "energy").getDouble("specificEnergyKwhM3")).isCloseTo(0.5, withinPercentage(0.1));
        Response slip = new FilledForm(page + "2025-04-01")
                .type(well + ".water_meter_m3", "много")
                .press("Сохранить");
        assertThat(Forms.errorAt(slip, well + ".water_meter_m3")).isNotBlank();
    }

    @Test
    void theRoundSheetFilledInImportsAsSurveys() throws IOException {
        long well = well("Маршрутный");
        Portal.importCsv("meter-books", ROWS.replace("@", "Маршрутный"));
        String query = "?asOf=2025-04-10&intake="
                + QuarkusTransaction.requiringNew().call(() -> Well.<Well>findById(well).intake.id);
        assertThat(Forms.open("/visits" + query).select("tbody a").eachAttr("href"))
                .singleElement()
                .asString()
                .startsWith("/wells/" + well);

        ByteArrayOutputStream filled = new ByteArrayOutputStream();
        try (Workbook book = WorkbookFactory.create(
                Portal.page(Roles.VIEWER).get("/visits/round.xlsx" + query).asInputStream())) {
            Row line = book.getSheetAt(0).getRow(book.getSheetAt(0).getLastRowNum());
            line.createCell(2).setCellValue("08.04.2025");
            line.createCell(3).setCellValue(12);
            line.createCell(4).setCellValue(8.5);
            line.createCell(6).setCellValue(29);
            book.write(filled);
        }
        Portal.importFile("surveys", filled.toByteArray());

        assertThat(get(well, "energy").getDouble("pressureLowMpa")).isCloseTo(8.5 * 0.0980665, withinPercentage(0.1));
    }

    @Test
    void aSuppliersPriceJoinsTheStarterAndACatalogueMayGiveEfficiencyAcross() {
        Portal.importCsv("pump-models", "Наименование;Цена, руб.\nНасос эцв12-160-140 нрк;9876\n");
        assertThat(QuarkusTransaction.requiringNew()
                        .call(() -> PumpModel.<PumpModel>find("name", "ЭЦВ 12-160-140")
                                .singleResult()
                                .price))
                .isEqualTo(9876);

        Portal.importCsv(
                "pump-models",
                "model,rated_flow_m3h,rated_head_m,flow_m3h,head_m,efficiency_pct\nКПД 360,360,400,180,480,40\nКПД 360,360,400,360,400,50\nКПД 360,360,400,450,300,45\n");
        Portal.importCsv("pump-models", "Марка;Подача, м3/ч;;;\n;0;300;400;500\nПоперёк 400;520;470;420;350\n");
        QuarkusTransaction.requiringNew().run(() -> {
            // 360 m³/h at 400 m is 392.4 kW of hydraulic power.
            assertThat(PumpModel.<PumpModel>find("name", "КПД 360")
                            .singleResult()
                            .points
                            .get(1)
                            .powerKw)
                    .isCloseTo(784.8, withinPercentage(0.2));
            assertThat(PumpModel.<PumpModel>find("name", "Поперёк 400").singleResult().points)
                    .extracting(point -> point.headM)
                    .containsExactly(520.0, 470.0, 420.0, 350.0);
        });
    }
}
