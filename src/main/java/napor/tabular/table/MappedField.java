package napor.tabular.table;

import java.util.Map;
import napor.tabular.values.FileUnit;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table in the file, and what it was taken for.
 *
 * @param id the same for this column in every table with these headings, so that a correction can be remembered
 * @param heading as written, its rows joined
 * @param unit null if none is stated
 * @param unitIndex the column that gives the unit row by row, or −1
 * @param spread the well, month or date that its heading gives to its cells
 * @param sheetRow the row that it really is, in a table that runs sideways
 * @param guess the column that its heading resembles, where it also has words that are not understood
 */
public record MappedField(
        int index,
        String id,
        String heading,
        Use use,
        @Nullable Column column,
        @Nullable FileUnit unit,
        int unitIndex,
        Map<String, String> spread,
        @Nullable Integer sheetRow,
        int score,
        @Nullable Column guess) {
    public enum Use {
        READ,
        /** Not understood, or not wanted in this kind. The user is told. */
        LEFT_OUT,
        /** It could be more than one column, or another heading has as good a claim. The user is asked. */
        DOUBTFUL,
        ROW_NUMBER,
        /** Its cell names the quantity that the line's numbers are of. */
        INDICATOR,
        /** Totals, units, and what the user chose to leave out. */
        IGNORED
    }

    MappedField as(Use other) {
        return new MappedField(index, id, heading, other, null, unit, unitIndex, spread, sheetRow, score, guess);
    }

    MappedField resembling(Column other) {
        return new MappedField(index, id, heading, use, column, unit, unitIndex, spread, sheetRow, score, other);
    }

    MappedField spreading(Map<String, String> values) {
        return new MappedField(index, id, heading, use, column, unit, unitIndex, values, sheetRow, score, guess);
    }

    /** The user has said what it is. */
    MappedField corrected() {
        return new MappedField(
                index, id, heading, Use.IGNORED, null, null, unitIndex, spread, sheetRow, Meaning.CERTAIN + 1, null);
    }

    boolean isCorrected() {
        return score > Meaning.CERTAIN;
    }

    MappedField reading(Column other, @Nullable FileUnit stated) {
        return new MappedField(index, id, heading, Use.READ, other, stated, unitIndex, spread, sheetRow, score, null);
    }

    /** Not always the unit that it is read in: the user may know better. */
    public @Nullable FileUnit unitInHeading() {
        return column == null ? null : Caption.of(heading).unitFor(column);
    }

    public boolean reads(String name) {
        return column != null && column.name().equals(name);
    }

    /** Whether its cells or its heading give the column's value. */
    public boolean gives(String name) {
        return reads(name) || spread.containsKey(name);
    }

    public boolean isReading() {
        return column != null && column.scope() == Column.Scope.POINT;
    }
}
