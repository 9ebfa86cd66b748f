package napor.tabular.table;

import napor.tabular.values.FileUnit;
import org.jspecify.annotations.Nullable;

/**
 * What a heading says.
 *
 * @param concept a column of the API, or a vaguer meaning such as "level"
 * @param score higher for a heading that says it more exactly
 */
record Meaning(String concept, @Nullable FileUnit unit, int score) {
    static final String ROW_NUMBER = "row_number";
    static final String NUMBER = "number";
    static final String UNIT = "unit";

    /** Of a heading that is the column's own name, or that the user has explained. */
    static final int CERTAIN = 100;

    /** Of a heading that repeats the column's label in the portal. */
    static final int OWN_LABEL = 21;
}
