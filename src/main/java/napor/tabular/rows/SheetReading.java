package napor.tabular.rows;

import java.util.List;
import java.util.Map;
import napor.tabular.cells.Line;
import napor.tabular.table.HeaderValue;
import napor.tabular.table.TableRegion;

/**
 * How a file was understood, for the user to see and correct.
 *
 * @param sheetNames all of a workbook's sheets, read or not
 */
public record SheetReading(String format, List<String> sheetNames, List<SheetRead> sheets) {
    public enum LineRole {
        HEADING,
        ROW,
        /** It gave a value for the rows. */
        SAID_ONCE,
        SKIPPED
    }

    public record ShownLine(Line line, LineRole role) {}

    /**
     * One sheet.
     *
     * @param top the sheet's first lines
     * @param tables one of each shape
     * @param facts what holds for all the rows of its first table
     * @param lacking how many of the columns that the kind needs were not found
     * @param cutShort whether only its top was read
     */
    public record SheetRead(
            String name,
            List<ShownLine> top,
            List<TableRegion> tables,
            Map<String, HeaderValue> facts,
            int lacking,
            int rows,
            boolean cutShort) {
        boolean complete() {
            return lacking == 0;
        }

        int score() {
            return tables.stream().mapToInt(TableRegion::score).max().orElse(0);
        }
    }

    public int rows() {
        return sheets.stream().mapToInt(SheetRead::rows).sum();
    }
}
