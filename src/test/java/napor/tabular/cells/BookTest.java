package napor.tabular.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.util.Matrix;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each format gives the cells that its author sees. A line is written with bars, a notice as its key. */
class BookTest {
    @TempDir
    Path folder;

    @Test
    void xlsxPartsMatchInAnyCaseAndWithBackslashes() throws IOException {
        assertThat(read(OfficeFiles.xlsx("", "<row><c t='s'><v>0</v></c><c><v>18.4</v></c></row>")))
                .containsExactly("Скважина|18.4");
    }

    @ParameterizedTest
    @CsvSource({
        "2021-05-14T10:14:59.99999999999999575, 2021-05-14 10:15:00",
        "2021-05-14T23:59:59.99999999999999575, 2021-05-15",
        "10:15:00.00000000000000400, 10:15:00",
        "1899-12-30T08:29:59.99999999999999, 08:30:00",
        "PT512H30M, 512:30:00",
        "2021-05-14, 2021-05-14"
    })
    void strictTimesAreRoundedToTheSecond(String saved, String shown) throws IOException {
        assertThat(read(OfficeFiles.xlsx("", "<row><c t='d'><v>" + saved + "</v></c></row>")))
                .containsExactly(shown);
    }

    @Test
    void aFormulasZeroCountsOnlyIfTheWorkbookWasCalculated() throws IOException {
        String zero = "<c><f>A9</f><v>0</v></c>";
        String both = "<row>" + zero + "<c><f>18+3</f><v>21</v></c><c><v>0</v></c></row>";
        assertThat(read(OfficeFiles.xlsx("", both))).containsExactly("0|21|0");
        assertThat(read(OfficeFiles.xlsx("<calcPr fullCalcOnLoad='1'/>", both))).containsExactly("#FORMULA!|21|0");
        assertThat(read(OfficeFiles.xlsx("", "<row>" + zero + "</row>"))).containsExactly("#FORMULA!");
        assertThat(read(xls("18+3", false))).containsExactly("#FORMULA!");
        assertThat(read(xls("3-3", false))).containsExactly("0");
        assertThat(read(OfficeFiles.ods("""
                <table><table-row><table-cell formula="=18+3" value-type="float" value="0"/>
                <table-cell formula="=3-3" value-type="float" value="0"><p>0</p></table-cell></table-row></table>"""))).containsExactly("#FORMULA!|0");
    }

    @Test
    void whatIsHiddenIsTold() throws IOException {
        assertThat(read(OfficeFiles.xlsx(
                        "", "<col min='2' max='9' hidden='1'/><row hidden='1'><c><v>1</v></c><c><v>2</v></c></row>")))
                .containsExactly("1|2", "hiddenRows[1]", "hiddenColumns[[B]]");
        assertThat(read(xls("3-3", true))).containsExactly("0", "hiddenRows[1]");
        assertThat(read(utf8("""
                <?xml version="1.0"?><Workbook><Worksheet ss:Name="A"><Table>
                <Row ss:Hidden="1"><Cell><Data>1</Data></Cell><Cell ss:Formula="=18+3"><Data>0</Data></Cell></Row></Table></Worksheet>
                <Worksheet ss:Name="B"><Table/><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
                </Workbook>"""))).containsExactly("1|#FORMULA!", "hiddenRows[1]", "B is hidden");
    }

    @Test
    void odsGivesValuesAndSpellsOutRepeats() throws IOException {
        assertThat(read(OfficeFiles.ods("""
                <table name="A"><table-header-rows><table-row>
                <table-cell number-rows-spanned="3"><annotation><p>note</p></annotation><p>4<s/>в</p></table-cell>
                <table-cell value-type="date" date-value="2021-05-14T10:15:00"><p>14 мая</p></table-cell>
                <table-cell value-type="time" time-value="PT08H30M00S"/><table-cell value-type="percentage" value="0.62"/>
                <table-cell number-columns-repeated="16380"/></table-row></table-header-rows>
                <table-row number-rows-repeated="2" visibility="filter"><covered-table-cell/>
                <table-cell number-columns-repeated="2" value-type="float" value="18.456"><p>18,5</p></table-cell></table-row>
                <table-row number-rows-repeated="1048573"><table-cell number-columns-repeated="16384"/></table-row></table>
                <table name="B" style-name="unseen"/>""")))
                .containsExactly(
                        "4 в|2021-05-14 10:15:00|08:30:00|62%",
                        "4 в|18.456|18.456", "4 в|18.456|18.456", "hiddenRows[2]", "B is hidden");
    }

    @Test
    void cellsMayStandInSingleQuotes() throws IOException {
        assertThat(read(utf8("'well','note'\n'4в','a, b'\n'5','it''s \"so\"'")))
                .containsExactly("well|note", "4в|a, b", "5|it's \"so\"");
        assertThat(read(utf8("well,note\nКам'янка,'90s\n\"a, b\",'=1'")))
                .containsExactly("well|note", "Кам'янка|'90s", "a, b|'=1'");
    }

    @Test
    void wordIsReadAsItPrints() throws IOException {
        assertThat(read(OfficeFiles.docx("""
                <p><pPr><tabs><tab/></tabs></pPr><r><t>Насос № ___Н</t><noBreakHyphen/><t>101___</t><tab/><tab/><t>10</t></r>
                <r><rPr><vertAlign val="superscript"/></rPr><t>5</t></r><r><rPr><vanish/></rPr><t>7</t></r></p>
                <tbl><sdt><sdtContent><tr><tc><p><del><r><t>4</t></r></del><ins><r><t>6</t></r></ins><r><t>5</t></r></p></tc>
                <tc><p><r><t>1</t></r></p><p><r><t>200</t></r></p></tc></tr></sdtContent></sdt>
                <tr><trPr><del/></trPr><tc><p><r><t>9</t></r></p></tc><tc/></tr></tbl>"""))).containsExactly("Насос №  Н-101|10⁵", "65|1\n200");
    }

    @Test
    void aBorderDraggedInOneRowMovesNoValue() throws IOException {
        String cell = "<tc><tcPr><gridSpan val='%d'/></tcPr><p><r><t>%s</t></r></p></tc>";
        assertThat(read(OfficeFiles.docx(
                        "<tbl><tblGrid><gridCol w='2000'/><gridCol w='150'/><gridCol w='2000'/></tblGrid><tr>"
                                + cell.formatted(2, "Q") + cell.formatted(1, "H") + "</tr><tr>"
                                + cell.formatted(1, "40") + cell.formatted(2, "75") + "</tr></tbl>")))
                .containsExactly("Q|H", "40|75");
    }

    @Test
    void aShortRowOfTabsIsNotShifted() throws IOException {
        String rows = Stream.of("Q\tH\tN", "0\t\t10", "40\t17")
                .map(row -> "<p><r><t>" + row + "</t></r></p>")
                .collect(Collectors.joining());
        assertThat(read(OfficeFiles.docx(rows))).containsExactly("Q|H|N", "0||10", "40; 17");
    }

    /** Seeded: any rules, alignment, size and turn of the page, with empty cells, over numbered pages. */
    @Test
    void aPrintedTableKeepsItsColumns() throws IOException {
        Random random = new Random(16);
        List<String> aligns = List.of("left", "center", "right");
        for (int round = 0; round < 30; round++) {
            List<String> expected =
                    new ArrayList<>(List.of("Waterworks", "Pump: P-101", "Flow, m3/h|Head, m|Input power, kW|Speed"));
            for (int row = random.nextInt(70); row >= -2; row--) {
                expected.add(random.nextInt(200) + "|" + (row > 0 && random.nextInt(6) == 0 ? "" : random.nextInt(99))
                        + "|" + random.nextInt(40) + ".5|2900");
            }
            String style =
                    ("@page {size: %s; @bottom-center {content: counter(page)} @top-left {content: 'Waterworks'}}"
                                            + " body {font-size: %dpt} table {%s} td {%s; padding: 1px 8px; text-align: %s} tr:first-child td {text-align: %s}")
                                    .formatted(
                                            round % 2 == 0 ? "A4" : "A5 landscape",
                                            8 + random.nextInt(6),
                                            List.of(
                                                            "border-collapse: collapse",
                                                            "border-collapse: collapse; width: 100%",
                                                            "")
                                                    .get(random.nextInt(3)),
                                            List.of("border: 1px solid", "", "border-bottom: 1px solid")
                                                    .get(round % 3),
                                            aligns.get(random.nextInt(3)),
                                            aligns.get(random.nextInt(3)))
                            + " tr {page-break-inside: avoid}";
            String table = expected.stream()
                    .skip(2)
                    .map(row -> "<tr><td>" + row.replace("|", "</td><td>") + "</td></tr>")
                    .collect(Collectors.joining());
            byte[] pdf = OfficeFiles.pdf(style, "<p>Pump: P-101</p><table>" + table + "</table>");
            assertThat(read(round % 4 == 3 ? turned(pdf) : pdf)).as(style).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"top", "middle"})
    void aCellThatWrapsInAnUnruledTableStaysWhole(String alignment) throws IOException {
        String table = """
                <table><tr><td>Flow,<br/>m3/h</td><td>0</td><td>40</td></tr><tr><td>Head, m</td><td>82</td><td>75</td></tr>
                <tr><td>Input<br/>power, kW</td><td>10.4</td><td>17.2</td></tr></table>""";
        assertThat(read(OfficeFiles.pdf("td {padding: 2px 9px; vertical-align: " + alignment + "}", table)))
                .containsExactly("Flow, m3/h|0|40", "Head, m|82|75", "Input power, kW|10.4|17.2");
    }

    @Test
    void aScannedPageAmongOthersIsTold() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PDDocument text =
                        Loader.loadPDF(OfficeFiles.pdf("", "<table border='1'><tr><td>Q</td><td>H</td></tr></table>"));
                PDDocument scan = Loader.loadPDF(OfficeFiles.scan(1))) {
            text.importPage(scan.getPage(0));
            text.save(bytes);
        }
        assertThat(read(bytes.toByteArray())).containsExactly("Q|H", "pagesUnread[[2]]");
    }

    private static byte[] turned(byte[] pdf) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            for (PDPage page : document.getPages()) {
                try (PDPageContentStream content =
                        new PDPageContentStream(document, page, PDPageContentStream.AppendMode.PREPEND, true)) {
                    content.transform(Matrix.getRotateInstance(
                            Math.PI / 2, page.getMediaBox().getHeight(), 0));
                }
            }
            document.save(bytes);
        }
        return bytes.toByteArray();
    }

    private static byte[] xls(String formula, boolean hidden) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            HSSFRow row = workbook.createSheet().createRow(0);
            row.createCell(0).setCellFormula(formula);
            row.setZeroHeight(hidden);
            workbook.write(bytes);
        }
        return bytes.toByteArray();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private List<String> read(byte[] content) throws IOException {
        List<String> read = new ArrayList<>();
        try (Book book = Book.open(Files.write(folder.resolve("file"), content), FileLimits.RECORDS, null)) {
            for (Sheet sheet : book.sheets()) {
                try (Lines lines = sheet.open()) {
                    for (Line line = lines.next(); line != null; line = lines.next()) {
                        read.add(String.join("|", line.cells()));
                    }
                }
                sheet.notices()
                        .forEach(notice -> read.add(notice.message().key().replace("import.file.", "")
                                + notice.message().arguments()));
                if (sheet.hidden()) {
                    read.add(sheet.name() + " is hidden");
                }
            }
        }
        return read;
    }
}
