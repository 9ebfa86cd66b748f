package napor.tabular.table;

import napor.tabular.values.FileUnit;
import org.jspecify.annotations.Nullable;

/**
 * A value that is written once and holds for many rows.
 *
 * @param label what it was called where it stood
 * @param row null for one that is not in the sheet's cells
 * @param rival another value that the same header block gives with equal right
 */
public record HeaderValue(
        String text,
        @Nullable FileUnit unit,
        String label,
        @Nullable Integer row,
        int rank,
        @Nullable String rival) {
    public static final int GIVEN = 1000;
    public static final int SHEET_NAME = 10;
    public static final int OF_REPORT = 30;
    public static final int LABELLED = 100;
    static final int IN_PHRASE = 60;
    static final int BARE = 40;

    public static HeaderValue given(String column, String text) {
        return new HeaderValue(text, null, column, null, GIVEN, null);
    }

    HeaderValue against(String other) {
        return new HeaderValue(text, unit, label, row, rank, other);
    }
}
