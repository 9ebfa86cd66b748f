package napor.records.pages;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import napor.records.Field;
import napor.records.RecordKind;
import napor.records.Stored;
import org.jspecify.annotations.Nullable;

/**
 * A new reading whose day already has one. It fills in what that one lacks, as a file would: a second analysis of the day, or
 * a form that was sent twice.
 */
final class SameDay {

    private SameDay() {}

    static boolean appliesTo(RecordKind<?> kind) {
        return kind.keyFields().stream()
                        .anyMatch(field -> field.javaType() == LocalDate.class || field.javaType() == YearMonth.class)
                && kind.fillsIn();
    }

    /** The two as one; empty if they give a field, or a step, different values. */
    static <E extends Stored> Optional<E> merged(RecordKind<E> kind, E stored, E typed) {
        E both = kind.copyOf(stored);
        List<?> had = kind.rowsOf(both);
        List<?> sent = kind.rowsOf(typed);
        boolean agree = fillIn(kind.fields(), both, typed);
        for (int row = 0; row < Math.min(had.size(), sent.size()); row++) {
            agree &= fillIn(kind.rowFields(), had.get(row), sent.get(row));
        }
        kind.setRows(
                both,
                Stream.concat(had.stream(), sent.stream().skip(had.size())).toList());
        return agree ? Optional.of(both) : Optional.empty();
    }

    private static boolean fillIn(List<Field> fields, Object known, Object typed) {
        boolean agree = true;
        for (Field field : fields) {
            Object old = field.get(known);
            Object value = field.get(typed);
            if (!isGiven(old) && isGiven(value)) {
                field.set(known, value);
            } else if (isGiven(value)) {
                agree &= Objects.equals(idOrValue(old), idOrValue(value));
            }
        }
        return agree;
    }

    private static boolean isGiven(@Nullable Object value) {
        return value != null && !value.equals(false);
    }

    private static @Nullable Object idOrValue(@Nullable Object value) {
        return value instanceof Stored record ? record.id : value;
    }
}
