package napor.tabular.cells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;

/** An Excel 97–2003 workbook. The format holds at most 65,536 rows a sheet, so it is read whole. */
final class XlsBook {
    /** Of the formulas that were saved as 0, so many are calculated to see whether they ever were. */
    private static final int FORMULAS_TRIED = 20;

    private final HSSFWorkbook workbook;
    private final Map<Short, NumberStyle> styles = new HashMap<>();

    private boolean uncalculated;

    private XlsBook(HSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    static Book open(DirectoryNode root, FileLimits limits) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook(root, false)) {
            return new Book("XLS", null, new XlsBook(workbook).sheets(limits));
        }
    }

    /** A program that cannot calculate saves every formula as 0 or as nothing. */
    private boolean wasNeverCalculated() {
        List<Cell> formulas = new ArrayList<>();
        workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
            if (cell.getCellType() == CellType.FORMULA) {
                formulas.add(cell);
            }
        })));
        return formulas.stream().allMatch(cell -> NumberStyle.isZeroOrEmpty(saved(cell)))
                && formulas.stream().limit(FORMULAS_TRIED).anyMatch(this::givesANumber);
    }

    private boolean givesANumber(Cell formula) {
        try {
            return workbook.getCreationHelper()
                            .createFormulaEvaluator()
                            .evaluate(formula)
                            .getNumberValue()
                    != 0;
        } catch (RuntimeException unknownToPoi) {
            return true;
        }
    }

    private static String saved(Cell formula) {
        return switch (formula.getCachedFormulaResultType()) {
            case NUMERIC -> String.valueOf(formula.getNumericCellValue());
            case STRING -> formula.getStringCellValue();
            default -> formula.getCachedFormulaResultType().name();
        };
    }

    private List<Sheet> sheets(FileLimits limits) {
        List<Sheet> sheets = new ArrayList<>();
        if (workbook.getNumberOfSheets() > FileLimits.SHEETS) {
            throw Unreadable.tooManySheets();
        }
        uncalculated = wasNeverCalculated();
        int rows = 0;
        for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
            Merges merges = new Merges(workbook.getSheetAt(index).getMergedRegions());
            List<Line> lines = new ArrayList<>();
            Notices notices = new Notices();
            for (int column = 0; column <= SpreadsheetVersion.EXCEL97.getLastColumnIndex(); column++) {
                notices.hideColumns(column, workbook.getSheetAt(index).isColumnHidden(column) ? column + 1 : column);
            }
            for (Row row : workbook.getSheetAt(index)) {
                Line line = line(row);
                notices.see(line, row.getZeroHeight());
                lines.add(merges.apply(line));
            }
            rows += lines.size();
            if (rows > limits.rows()) {
                throw Unreadable.tooManyRows(limits);
            }
            boolean hidden = workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index);
            String name = Line.tidy(workbook.getSheetName(index));
            sheets.add(new Sheet(name, hidden, Sheet.Separator.NONE, () -> Lines.of(lines), notices));
        }
        return sheets;
    }

    private Line line(Row row) {
        List<String> cells = new ArrayList<>();
        for (Cell cell : row) {
            String text = text(cell);
            if (!text.isEmpty() && cell.getColumnIndex() >= FileLimits.COLUMNS) {
                throw Unreadable.tooManyColumns(row.getRowNum() + 1);
            } else if (!text.isEmpty()) {
                Merges.put(cells, cell.getColumnIndex(), text);
            }
        }
        return new Line(row.getRowNum() + 1, cells);
    }

    private String text(Cell cell) {
        if (uncalculated && cell.getCellType() == CellType.FORMULA) {
            return NumberStyle.UNCALCULATED;
        }
        CellStyle own = cell.getCellStyle();
        NumberStyle style = styles.computeIfAbsent(
                own.getIndex(),
                index -> NumberStyle.of(own.getDataFormat(), own.getDataFormatString(), own.getQuotePrefixed()));
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                style.spell(
                        cell.getNumericCellValue(),
                        workbook.getInternalWorkbook().isUsing1904DateWindowing());
            case STRING -> style.spell(cell.getStringCellValue());
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }
}
