package napor.tabular.table;

import napor.tabular.values.FileUnit;
import org.jspecify.annotations.Nullable;

/**
 * What a heading says.
 *
 * @param concept a column of the API, or a vaguer meaning such as "level"
 * @param score higher for a heading that says it more exactly
 * @param sure false if the heading also has words that are not understood, which may make it something else
 */
public record Meaning(String concept, @Nullable FileUnit unit, int score, boolean sure) {
    /** Of an interval: a date, a time or both. */
    public static final String START = "start";

    public static final String START_DATE = "start_date";
    static final String REPORT_DATE = "report_date";
    static final String LEVEL = "level";
    public static final String ROW_NUMBER = "row_number";
    public static final String NUMBER = "number";
    public static final String UNIT = "unit";

    /** Of a heading that is the column's own name, or that the user has explained. */
    static final int CERTAIN = 100;

    /** Of a heading that repeats the column's label in the portal. */
    static final int OWN_LABEL = 21;

    Meaning(String concept, @Nullable FileUnit unit, int score) {
        this(concept, unit, score, true);
    }

    Meaning unsure() {
        return new Meaning(concept, unit, score, false);
    }
}
