package napor.imports.rows;

import java.util.List;
import java.util.Map;
import napor.imports.cells.Line;
import napor.imports.table.Fact;
import napor.imports.table.Table;

/**
 * How a file was understood, for the user to see and correct.
 *
 * @param sheetNames all of a workbook's sheets, read or not
 */
public record Reading(String format, List<String> sheetNames, List<SheetRead> sheets) {
    public enum Role {
        HEADING,
        ROW,
        /** It gave a value for the rows. */
        SAID_ONCE,
        SKIPPED
    }

    public record ShownLine(Line line, Role role) {}

    /**
     * One sheet.
     *
     * @param top the sheet's first lines
     * @param tables one of each shape
     * @param facts what holds for all the rows of its first table
     * @param complete whether every column that the kind needs was found
     */
    public record SheetRead(
            String name, List<ShownLine> top, List<Table> tables, Map<String, Fact> facts, boolean complete, int rows) {
        int score() {
            return tables.stream().mapToInt(Table::score).max().orElse(0);
        }
    }

    public int rows() {
        return sheets.stream().mapToInt(SheetRead::rows).sum();
    }
}
