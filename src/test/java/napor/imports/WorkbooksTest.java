package napor.imports;

import static napor.imports.Calls.assertRows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Map;
import napor.testing.Portal;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only spreadsheets have: sheets, merges, formulas and number formats. */
@QuarkusTest
class WorkbooksTest {
    private static final Map<String, String> DRY = Map.of("dryRun", "true");
    private static final Map<String, String> DRY_INTAKE = Map.of("dryRun", "true", "intake", "Петровщина");

    @BeforeEach
    void registry() {
        Portal.importSample("petrovshchina");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsMergesFormulasAndFormatsOnAnySheet(boolean xlsx) throws IOException {
        Workbook book = WorkbookFactory.create(xlsx);
        sheet(book, "Памятка", "Заполняется мастером");
        Sheet sheet = sheet(
                book,
                "Стенд",
                "Насос;Дата;Гидравлика;;КПД",
                ";;Q, м3/ч;H, м",
                "Н-101;;30;=70+5.5;0.45",
                ";;65;66;0.58",
                "Итого;;=SUM(C3:C4)");
        format(sheet, 2, 1, "[$-FC19]d\\ mmmm\\ yyyy\\ \"г.\"").setCellValue(LocalDate.of(2020, 3, 16));
        format(sheet, 2, 4, "0%");
        format(sheet, 3, 4, "0.0%");
        merge(sheet, "A1:A2", "B1:B2", "C1:D1", "E1:E2", "A3:A4", "B3:B4");

        assertRows(
                "",
                Calls.post("bench-tests", bytes(book), DRY),
                "pump date flow_m3h head_m efficiency_pct",
                "Н-101 2020-03-16 30 75.5 45",
                "Н-101 2020-03-16 65 66 58");
    }

    @Test
    void readsASheetForEachWellButNoHiddenOne() throws IOException {
        Workbook book = WorkbookFactory.create(true);
        sheet(book, "10в", "Месяц;Часы", "январь 2021;700");
        sheet(book, "Скв. 12б", "Месяц;Часы", "январь 2021;5");
        sheet(book, "8а", "Месяц;Часы", "январь 2021;999");
        book.setSheetHidden(2, true);

        assertRows(
                "",
                Calls.post("running-hours", bytes(book), DRY_INTAKE),
                "well month hours",
                "10в 2021-01 700",
                "12б 2021-01 5");
        book.setSheetHidden(2, false);
        Calls.post("running-hours", bytes(book), DRY_INTAKE)
                .then()
                .body("errors.row", contains(2), "errors[0].message", containsString("Лист «8а»"));
    }

    @Test
    void takesThePumpFromACoverSheetAndAsksWhichOfTwoTablesIsMeant() throws IOException {
        Workbook book = WorkbookFactory.create(true);
        sheet(book, "Титул", "Инв. №;Н-102", "Дата испытания;16.03.2020");
        sheet(book, "Замеры", "Q, м3/ч;H, м", "30;75", "65;66");
        assertRows(
                "",
                Calls.post("bench-tests", bytes(book), DRY),
                "pump date head_m",
                "Н-102 2020-03-16 75",
                "Н-102 2020-03-16 66");

        sheet(book, "Расчёт", "Q, м3/ч;H, м", "31;76", "66;67");
        Calls.post("bench-tests", bytes(book), DRY)
                .then()
                .statusCode(422)
                .body("errors[0].message", containsString("другой таблице"));
        assertRows(
                "",
                Calls.post("bench-tests", bytes(book), Map.of("dryRun", "true", "sheet", "Расчёт")),
                "pump head_m",
                "Н-102 76",
                "Н-102 67");
    }

    @Test
    void readsAFormDrawnOnAFineGrid() throws IOException {
        Workbook book = WorkbookFactory.create(false);
        Sheet sheet =
                sheet(book, "TDSheet", ";Скважина;;Январь 2021;;Февраль 2021", "", ";10в;;700;;600", "", ";12б;;5;;6");
        merge(sheet, "B1:C2", "D1:E2", "F1:G2", "B3:C4", "D3:E4", "F3:G4", "B5:C6", "D5:E6", "F5:G6");

        assertRows(
                "",
                Calls.post("running-hours", bytes(book), DRY_INTAKE),
                "well month hours",
                "10в 2021-01 700",
                "10в 2021-02 600",
                "12б 2021-01 5",
                "12б 2021-02 6");
    }

    @Test
    void readsAPageSavedAsXls() {
        String page = """
                <html><head><meta charset="windows-1251"><style>td {color: red}</style></head><body>
                <h2>Обследование скважины № 10в</h2><p>Дата: <b>14.05.2020</b></p>
                <table><tr><th rowspan=2>Подача,<br>м<sup>3</sup>/ч<th rowspan=2>Давление, бар<th colspan=2>Уровень, м
                <tr><th>статический<th>динамический
                <tr><td>55,5<td>3,8<td rowspan=2>18<td>24<tr><td>&nbsp;65<td>3,3<td>25</table></body></html>
                """;

        Response answer = Calls.post("surveys", page.getBytes(Charset.forName("windows-1251")), DRY_INTAKE);

        assertRows(
                "",
                answer,
                "well date flow_m3h pressure_mpa static_level_m dynamic_level_m",
                "10в 2020-05-14 55.5 0.38 18 24",
                "10в 2020-05-14 65 0.33 18 25");
    }

    @Test
    void readsExcel2003Xml() {
        String xml = """
                <?xml version="1.0"?><Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
                <Worksheet ss:Name="10в"><Table>
                <Row><Cell><Data>Дата</Data></Cell><Cell ss:Index="3"><Data>Нст, м</Data></Cell></Row>
                <Row><Cell><Data>2021-01-15T00:00:00.000</Data></Cell><Cell ss:Index="3"><Data>18.125</Data></Cell></Row>
                </Table></Worksheet></Workbook>
                """;

        assertRows("", Calls.post("levels", xml, DRY_INTAKE), "well date static_level_m", "10в 2021-01-15 18.125");
    }

    @Test
    void everyTemplateIsUnderstoodInBothLanguages() {
        for (String kind : Calls.RECORD_KINDS) {
            for (String language : new String[] {"ru", "en"}) {
                byte[] template = Portal.page("viewer")
                        .get("/imports/templates/" + kind + "?format=xlsx&lang=" + language)
                        .asByteArray();
                Response answer = Calls.post(kind, template, DRY);
                assertThat(answer.jsonPath().getList("warnings.message"))
                        .as(kind + answer.asString())
                        .containsExactly("В таблице нет ни одной строки с данными");
            }
        }
    }

    private static Sheet sheet(Workbook book, String name, String... rows) {
        Sheet sheet = book.createSheet(name);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(";", -1);
            for (int column = 0; column < cells.length; column++) {
                Cell cell = CellUtil.getCell(CellUtil.getRow(row, sheet), column);
                if (cells[column].matches("\\d+(\\.\\d+)?")) {
                    cell.setCellValue(Double.parseDouble(cells[column]));
                } else if (cells[column].startsWith("=")) {
                    cell.setCellFormula(cells[column].substring(1));
                } else {
                    cell.setCellValue(cells[column]);
                }
            }
        }
        return sheet;
    }

    private static Cell format(Sheet sheet, int row, int column, String format) {
        CellStyle style = sheet.getWorkbook().createCellStyle();
        style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
        Cell cell = sheet.getRow(row).getCell(column);
        cell.setCellStyle(style);
        return cell;
    }

    private static void merge(Sheet sheet, String... ranges) {
        for (String range : ranges) {
            sheet.addMergedRegion(CellRangeAddress.valueOf(range));
        }
    }

    private static byte[] bytes(Workbook book) throws IOException {
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        book.write(out);
        return out.toByteArray();
    }
}
