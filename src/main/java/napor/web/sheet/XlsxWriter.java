package napor.web.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** A table longer than a sheet can hold goes on in the next sheet, under the same headings. */
public final class XlsxWriter implements SheetWriter {
    private static final int CHARACTER_WIDTH = 256;

    private final SXSSFWorkbook workbook = new SXSSFWorkbook();
    private final CellStyle heading = workbook.createCellStyle();
    private final CellStyle keptAsText = workbook.createCellStyle();
    private final CellStyle wrapped = workbook.createCellStyle();
    private final CellStyle date = formatted("dd.mm.yyyy");
    private final CellStyle month = formatted("mm.yyyy");
    private final OutputStream out;
    private String name = "";
    private List<String> headings = List.of();
    private boolean wraps;

    public XlsxWriter(OutputStream out) {
        this.out = out;
        // POI's default, always Zip64, is a file that older spreadsheets call damaged.
        workbook.setZip64Mode(Zip64Mode.AsNeeded);
        Font bold = workbook.createFont();
        bold.setBold(true);
        heading.setFont(bold);
        heading.setWrapText(true);
        heading.setVerticalAlignment(VerticalAlignment.TOP);
        keptAsText.setQuotePrefixed(true);
        wrapped.setWrapText(true);
    }

    /** Starts a table on a sheet of its own. */
    public void begin(String title, List<String> columns) {
        name = WorkbookUtil.createSafeSheetName(
                title.substring(0, Math.min(title.length(), 27)).strip());
        headings = columns;
        nextSheet();
    }

    /** Makes the last sheet's one column a column of paragraphs. */
    public void widen() {
        sheet().setColumnWidth(0, 130 * CHARACTER_WIDTH);
        wraps = true;
    }

    @Override
    public void row(List<? extends @Nullable Object> values) {
        Sheet sheet = sheet().getLastRowNum() == SpreadsheetVersion.EXCEL2007.getLastRowIndex() ? nextSheet() : sheet();
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int column = 0; column < values.size(); column++) {
            Object value = values.get(column);
            if (value != null) {
                fill(row.createCell(column), value);
            }
        }
    }

    @Override
    public void close() {
        try (workbook) {
            workbook.write(CloseShieldOutputStream.wrap(out));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fill(Cell cell, Object value) {
        if (value instanceof Number number) {
            if (Double.isFinite(number.doubleValue())) {
                // Through its digits, so that a float's 0.331 does not become 0.33100000023.
                cell.setCellValue(Double.parseDouble(number.toString()));
            }
        } else if (value instanceof LocalDate day) {
            cell.setCellValue(day);
            cell.setCellStyle(date);
        } else if (value instanceof YearMonth yearMonth) {
            cell.setCellValue(yearMonth.atDay(1));
            cell.setCellStyle(month);
        } else {
            String text = CsvWriter.text(value);
            cell.setCellValue(
                    text.substring(0, Math.min(text.length(), SpreadsheetVersion.EXCEL2007.getMaxTextLength())));
            if (FormulaGuard.isNeeded(text)) {
                cell.setCellStyle(keptAsText);
            } else if (wraps) {
                cell.setCellStyle(wrapped);
            }
        }
    }

    private Sheet sheet() {
        return workbook.getSheetAt(workbook.getNumberOfSheets() - 1);
    }

    private Sheet nextSheet() {
        int count = workbook.getNumberOfSheets();
        Sheet next = workbook.createSheet(workbook.getSheet(name) == null ? name : name + " " + (count + 1));
        Row row = next.createRow(0);
        for (int column = 0; column < headings.size(); column++) {
            Cell cell = row.createCell(column);
            cell.setCellValue(headings.get(column));
            cell.setCellStyle(FormulaGuard.isNeeded(headings.get(column)) ? keptAsText : heading);
            next.setColumnWidth(
                    column, Math.max(16, Math.min(28, headings.get(column).length() + 3)) * CHARACTER_WIDTH);
        }
        next.createFreezePane(0, 1);
        return next;
    }

    private CellStyle formatted(String format) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        return style;
    }
}
