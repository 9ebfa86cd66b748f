package napor.tabular.rows;

import java.util.List;
import napor.tabular.table.DerivedColumn;
import napor.tabular.table.HeaderValue;
import napor.tabular.table.MappedField;
import org.jspecify.annotations.Nullable;

/**
 * Where a column's values come from: the table's fields (three phases', or several wells' tags), a value said once, or both.
 *
 * @param formula how those that the table lacks are worked out. If it lacks them all, the fields are the lead's
 */
record Source(
        List<MappedField> fields,
        @Nullable HeaderValue fact,
        @Nullable DerivedColumn formula) {
    static final Source ABSENT = new Source(List.of(), null, null);

    /** Whether it has cells or a value of its own. */
    boolean isRead() {
        return !isAbsent()
                && (formula == null || fields.isEmpty() || fields.get(0).reads(formula.result()));
    }

    boolean isAbsent() {
        return fields.isEmpty() && fact == null;
    }

    boolean isGiven() {
        return fact != null && fact.rank() == HeaderValue.GIVEN;
    }
}
