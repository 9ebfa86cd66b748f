package napor.imports.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.records.Field;
import napor.records.RecordKind;
import napor.records.Stored;
import org.jspecify.annotations.Nullable;

/**
 * What a file does to one record. A value that it leaves out stays as stored, and filling in an unknown or an assumed one is no
 * conflict. Points are compared and replaced whole.
 *
 * @param wanted the record as it would be; not saved
 * @param clashes the values that the file and the store both give, differently
 */
record StoredComparison<E extends Stored>(E wanted, boolean changes, List<Clash> clashes) {
    /** The column is null for the points as a whole. */
    record Clash(@Nullable String column, Message difference) {}

    /** A spreadsheet keeps 15 digits, and a converted unit 10. */
    private static final double RELATIVE_TOLERANCE = 1e-9;

    static <E extends Stored> StoredComparison<E> of(
            RecordKind<E> kind, @Nullable E stored, Map<String, Object> values, List<Object> points) {
        E wanted = stored == null ? kind.newRecord() : kind.copyOf(stored);
        boolean changes = stored == null;
        List<Clash> clashes = new ArrayList<>();
        for (Field field : kind.fields()) {
            Object now = values.get(field.name());
            Object old = stored == null ? null : field.get(stored);
            Field mark =
                    stored == null ? null : kind.markOfAssumed(field, stored).orElse(null);
            if (now != null && mark != null && !values.containsKey(mark.name())) {
                field.set(wanted, now);
                mark.set(wanted, false);
                changes = true;
            } else if (now != null && (old == null || !(field.input().key() || same(old, now)))) {
                field.set(wanted, now);
                changes = true;
                if (old != null && !old.equals(false)) {
                    clashes.add(new Clash(
                            field.name(), Message.of("import.conflict.value", field.label(), shown(old), shown(now))));
                }
            }
        }
        List<?> oldPoints = stored == null ? List.of() : kind.rowsOf(stored);
        if (!points.isEmpty()) {
            // In the file's order even if they are the same, so that a doubt of a point finds its row.
            kind.setRows(wanted, points);
        }
        if (!points.isEmpty() && !(covers(kind, points, oldPoints) && covers(kind, oldPoints, points))) {
            changes = true;
            if (!oldPoints.isEmpty() && !covers(kind, points, oldPoints)) {
                clashes.add(new Clash(null, Message.of("import.conflict.points", oldPoints.size(), points.size())));
            }
        }
        return new StoredComparison<>(wanted, changes, clashes);
    }

    static boolean same(Object one, Object other) {
        if (one instanceof Number a && other instanceof Number b) {
            return Math.abs(a.doubleValue() - b.doubleValue()) <= RELATIVE_TOLERANCE * Math.abs(a.doubleValue());
        } else if (one instanceof Stored a && other instanceof Stored b) {
            return Objects.equals(a.id, b.id);
        } else if (one instanceof String a && other instanceof String b) {
            return a.replaceAll("(?U)\\s+", " ").equalsIgnoreCase(b.replaceAll("(?U)\\s+", " "));
        }
        return one.equals(other);
    }

    /** As an argument of a message. */
    static Object shown(Object value) {
        if (value instanceof Boolean flag) {
            return Message.of(flag ? "yes" : "no");
        } else if (value instanceof Number number) {
            return Message.of("import.number", number);
        }
        return value instanceof Stored ? Objects.requireNonNull(RecordColumns.plain(value)) : value;
    }

    /** Whether these are the same points, in any order, with every value that the others have. */
    private static boolean covers(RecordKind<?> kind, List<?> these, List<?> others) {
        if (these.size() != others.size()) {
            return false;
        }
        List<?> mine = byFlow(kind, these);
        List<?> theirs = byFlow(kind, others);
        for (int i = 0; i < mine.size(); i++) {
            for (Field field : kind.rowFields()) {
                Object theirValue = field.get(theirs.get(i));
                Object myValue = field.get(mine.get(i));
                if (theirValue != null && (myValue == null || !same(theirValue, myValue))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static List<?> byFlow(RecordKind<?> kind, List<?> points) {
        Field flow = kind.rowFields().get(0);
        return points.stream()
                .sorted(Comparator.comparingDouble(
                        point -> flow.get(point) instanceof Number number ? number.doubleValue() : 0))
                .toList();
    }
}
