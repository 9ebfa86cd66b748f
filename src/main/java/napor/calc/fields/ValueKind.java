package napor.calc.fields;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** What a field holds. */
public enum ValueKind {
    TEXT,
    /** Of a well, a pump and the like, as a file writes it. */
    NAME,
    NUMBER,
    WHOLE,
    FLAG,
    CHOICE,
    DATE,
    MONTH,
    TIME,
    /** Another record. */
    REFERENCE,
    /** Fields of its own, once or in rows. */
    GROUP;

    /** By the type that a field is declared with. */
    public static ValueKind of(Class<?> type) {
        if (type == String.class) {
            return TEXT;
        } else if (type == double.class || type == Double.class) {
            return NUMBER;
        } else if (type == int.class || type == Integer.class) {
            return WHOLE;
        } else if (type == LocalDate.class) {
            return DATE;
        } else if (type == YearMonth.class) {
            return MONTH;
        } else if (type == boolean.class) {
            return FLAG;
        } else if (type.isEnum()) {
            return CHOICE;
        } else if (type.isRecord() || type == List.class) {
            return GROUP;
        }
        throw new IllegalArgumentException("A field cannot be a " + type);
    }

    public boolean isNumeric() {
        return this == NUMBER || this == WHOLE;
    }
}
