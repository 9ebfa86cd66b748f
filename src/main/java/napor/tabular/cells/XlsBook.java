package napor.tabular.cells;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.calc.Message;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;

/** An Excel 97–2003 workbook. The format holds at most 65,536 rows a sheet, so it is read whole. */
final class XlsBook {
    /** POI's model takes some twenty times the file's size. */
    private static final long LARGEST_BYTES = 16 * FileLimits.MEGABYTE;

    private final HSSFWorkbook workbook;
    private final Map<Short, NumberStyle> styles = new HashMap<>();

    private XlsBook(HSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    static Book open(Path file, FileLimits limits) throws IOException {
        if (Files.size(file) > LARGEST_BYTES) {
            throw Unreadable.tooLarge(LARGEST_BYTES);
        }
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true)) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                throw Unreadable.encrypted();
            } else if (root.hasEntryCaseInsensitive("WordDocument")) {
                throw Unreadable.notATable("Word");
            }
            try (HSSFWorkbook workbook = new HSSFWorkbook(root, false)) {
                return new Book("XLS", null, new XlsBook(workbook).sheets(limits));
            }
        } catch (EncryptedDocumentException e) {
            throw Unreadable.encrypted();
        } catch (OldFileFormatException e) {
            throw Unreadable.because(Message.of("import.file.saveAsXlsx", "Excel 5.0/95"));
        } catch (IOException | RuntimeException e) {
            throw Unreadable.from(e);
        }
    }

    private List<Sheet> sheets(FileLimits limits) {
        List<Sheet> sheets = new ArrayList<>();
        int rows = 0;
        for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
            Merges merges = new Merges(workbook.getSheetAt(index).getMergedRegions());
            List<Line> lines = new ArrayList<>();
            for (Row row : workbook.getSheetAt(index)) {
                lines.add(merges.apply(line(row)));
            }
            rows += lines.size();
            if (rows > limits.rows()) {
                throw Unreadable.tooManyRows(limits);
            }
            boolean hidden = workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index);
            String name = Line.tidy(workbook.getSheetName(index));
            sheets.add(new Sheet(name, hidden, Sheet.Separator.NONE, () -> Lines.of(lines)));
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
