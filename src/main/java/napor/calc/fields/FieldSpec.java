package napor.calc.fields;

import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/** The one description of a field, which a record's input, a file's column and a formula's parameter each hold. */
public record FieldSpec(String name, ValueKind kind, Unit unit, ValueRange range) {
    /** Why the field cannot hold this number; null if it can. */
    public @Nullable Message objectionTo(double value) {
        Message objection = range.objectionTo(value);
        return objection == null && kind == ValueKind.WHOLE && value != Math.rint(value)
                ? Message.of("input.whole")
                : objection;
    }

    public FieldSpec as(ValueKind other) {
        return new FieldSpec(name, other, unit, range);
    }
}
