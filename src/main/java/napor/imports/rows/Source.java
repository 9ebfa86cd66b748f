package napor.imports.rows;

import java.util.List;
import napor.imports.table.Fact;
import napor.imports.table.Field;
import org.jspecify.annotations.Nullable;

/** Where a column's values come from: the table's fields (three, for three phases), a value said once, or both. */
record Source(List<Field> fields, @Nullable Fact fact) {
    boolean isAbsent() {
        return fields.isEmpty() && fact == null;
    }

    boolean isGiven() {
        return fact != null && fact.rank() == Fact.GIVEN;
    }
}
