package napor.tabular.layouts;

import java.util.List;
import napor.tabular.cells.Line;
import napor.tabular.table.TableRegion;
import org.jspecify.annotations.Nullable;

/**
 * One or more lines of a sheet, and the part that they play in it.
 *
 * @param table the one that headings begin; null for any other part
 */
public record SheetPart(
        Role role, List<Line> lines, @Nullable TableRegion table) {
    public enum Role {
        /** Of a table that runs sideways, these are all its lines. */
        HEADINGS,
        /** The open table's own, as on each page of a printout. */
        REPEATED_HEADINGS,
        ROW,
        /** It gave the header block a value for the rows. */
        SAID_ONCE,
        /** A table about the wells or pumps, above that of their readings. */
        DETAILS,
        /** The headings of a table of nameplate or recalculated figures. */
        NAMEPLATE_TABLE,
        /** Such figures among the readings. */
        NAMEPLATE_ROW,
        /** Totals, numbers of columns, and the rows of a table that is set aside: nobody misses them. */
        SPARE,
        /** Words in some columns of numbers, which may give the rows under them another meaning. */
        INTERRUPTION,
        /** Anything else: a caption, a signature, or data that is not understood. */
        STRAY
    }

    /** Takes so many lines off the window. */
    static SheetPart take(Role role, Window window, int count) {
        return new SheetPart(role, window.take(count), null);
    }

    static SheetPart take(Role role, Window window, TableRegion table) {
        return new SheetPart(role, window.take(table.lines().size()), table);
    }

    public Line first() {
        return lines.get(0);
    }
}
