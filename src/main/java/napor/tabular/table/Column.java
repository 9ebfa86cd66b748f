package napor.tabular.table;

import java.util.List;
import napor.calc.Message;
import napor.tabular.values.FileUnit;
import org.jspecify.annotations.Nullable;

/**
 * A column of the API.
 *
 * @param unit of a number; it follows from the end of the name
 * @param label its name for people, with the unit. A heading that repeats it is recognised
 * @param rough of a date: whether a year or a month will do, and is then its value
 */
public record Column(String name, Type type, @Nullable FileUnit unit, Scope scope, Message label, boolean rough) {
    public enum Type {
        /** Of a well, a pump and the like. */
        NAME,
        TEXT,
        NUMBER,
        DATE,
        MONTH,
        TIME
    }

    public enum Scope {
        /** Says which record a row belongs to. It may be given once for a group of rows, or in the header block. */
        KEY,
        /** May be given once in the header block, or on the first row of its record. */
        SHARED,
        /** A reading of its own row, never taken from another. */
        POINT
    }

    public static Column name(String name) {
        return of(name, Type.NAME, Scope.SHARED);
    }

    public static Column text(String name) {
        return of(name, Type.TEXT, Scope.SHARED);
    }

    public static Column number(String name) {
        return new Column(name, Type.NUMBER, FileUnit.ofColumn(name), Scope.POINT, Message.verbatim(name), false);
    }

    public static Column date(String name) {
        return of(name, Type.DATE, Scope.SHARED);
    }

    public static Column month(String name) {
        return of(name, Type.MONTH, Scope.SHARED);
    }

    public static Column time(String name) {
        return of(name, Type.TIME, Scope.SHARED);
    }

    public Column key() {
        return new Column(name, type, unit, Scope.KEY, label, rough);
    }

    public Column shared() {
        return new Column(name, type, unit, Scope.SHARED, label, rough);
    }

    public Column labelled(Message words) {
        return new Column(name, type, unit, scope, words, rough);
    }

    public Column roughly() {
        return new Column(name, type, unit, scope, label, true);
    }

    public boolean isKey() {
        return scope == Scope.KEY;
    }

    public boolean isText() {
        return type == Type.NAME || type == Type.TEXT;
    }

    public List<FileUnit> units() {
        return unit == null ? List.of() : unit.alternatives();
    }

    private static Column of(String name, Type type, Scope scope) {
        return new Column(name, type, null, scope, Message.verbatim(name), false);
    }
}
