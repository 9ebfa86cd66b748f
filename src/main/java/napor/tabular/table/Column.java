package napor.tabular.table;

import java.util.List;
import napor.calc.Message;
import napor.calc.fields.FieldSpec;
import napor.calc.fields.Unit;
import napor.calc.fields.ValueKind;
import napor.calc.fields.ValueRange;
import napor.tabular.values.FileUnit;
import org.jspecify.annotations.Nullable;

/**
 * A column of the API.
 *
 * @param spec its kind is what a cell can hold: a name, a text, a number, a date, a month or a time
 * @param label its name for people, with the unit. A heading that repeats it is recognised
 * @param rough of a date: whether a year or a month will do, and is then its value
 */
public record Column(FieldSpec spec, Scope scope, Message label, boolean rough) {

    public enum Scope {
        /** Says which record a row belongs to. It may be given once for a group of rows, or in the header block. */
        KEY,
        /** May be given once in the header block, or on the first row of its record. */
        SHARED,
        /** A reading of its own row, never taken from another. */
        POINT
    }

    /** Flags and choices are read as text, and a reference as a name. */
    public static Column of(FieldSpec field) {
        ValueKind inCell =
                switch (field.kind()) {
                    case WHOLE -> ValueKind.NUMBER;
                    case REFERENCE -> ValueKind.NAME;
                    case FLAG, CHOICE, GROUP -> ValueKind.TEXT;
                    default -> field.kind();
                };
        Scope scope = inCell == ValueKind.NUMBER ? Scope.POINT : Scope.SHARED;
        return new Column(field.as(inCell), scope, Message.verbatim(field.name()), false);
    }

    public static Column name(String name) {
        return of(name, ValueKind.NAME, Unit.NONE);
    }

    public static Column text(String name) {
        return of(name, ValueKind.TEXT, Unit.NONE);
    }

    /** Its unit follows from the end of the name. */
    public static Column number(String name) {
        return of(name, ValueKind.NUMBER, Unit.ofColumn(name));
    }

    public static Column date(String name) {
        return of(name, ValueKind.DATE, Unit.NONE);
    }

    public static Column month(String name) {
        return of(name, ValueKind.MONTH, Unit.NONE);
    }

    public static Column time(String name) {
        return of(name, ValueKind.TIME, Unit.NONE);
    }

    public String name() {
        return spec.name();
    }

    public ValueKind type() {
        return spec.kind();
    }

    /** What a file's numbers are converted to. Null if they are taken as they stand. */
    public @Nullable FileUnit unit() {
        return FileUnit.of(spec.unit());
    }

    public Column key() {
        return new Column(spec, Scope.KEY, label, rough);
    }

    public Column shared() {
        return new Column(spec, Scope.SHARED, label, rough);
    }

    public Column labelled(Message words) {
        return new Column(spec, scope, words, rough);
    }

    public Column roughly() {
        return new Column(spec, scope, label, true);
    }

    public boolean isKey() {
        return scope == Scope.KEY;
    }

    public boolean isText() {
        return type() == ValueKind.NAME || type() == ValueKind.TEXT;
    }

    public List<FileUnit> units() {
        FileUnit unit = unit();
        return unit == null ? List.of() : unit.alternatives();
    }

    private static Column of(String name, ValueKind kind, Unit unit) {
        return of(new FieldSpec(name, kind, unit, ValueRange.ANY));
    }
}
