package napor.imports.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.measurements.PumpReading;
import napor.measurements.ReadingKind;
import napor.records.Field;
import napor.records.RecordKind;
import napor.records.Stored;
import napor.registry.Installation;
import napor.registry.Placements;

/**
 * A reading's key is its well and day, but a day of change has two: the old pump's and the new pump's. So here the key
 * has a third part, whether it is marked as the new pump's, and this decides when that part counts.
 */
final class ChangeSides {
    private static final List<String> MARKS = List.of("commissioning", "new_pump");

    private ChangeSides() {}

    static boolean applyTo(RecordKind<?> kind) {
        return kind instanceof ReadingKind<?>;
    }

    static List<Field> marksOf(RecordKind<?> kind) {
        return kind.fields().stream()
                .filter(field -> applyTo(kind) && MARKS.contains(field.name()))
                .toList();
    }

    static List<Object> key(List<Object> wellAndDay, boolean marked) {
        return List.of(wellAndDay.get(0), wellAndDay.get(1), marked);
    }

    /** A mark written once holds for the steps below it. Where each step has its own, a blank is no mark. */
    static List<Object> keyOfRow(
            List<Object> wellAndDay, Map<String, Object> read, Map<List<Object>, Drafts.Said> above) {
        if (MARKS.stream().anyMatch(read::containsKey)) {
            return key(wellAndDay, MARKS.stream().anyMatch(mark -> Boolean.TRUE.equals(read.get(mark))));
        }
        Drafts.Said marked = above.get(key(wellAndDay, true));
        return key(
                wellAndDay,
                marked != null
                        && !marked.points().isEmpty()
                        && marked.rows().stream()
                                        .filter(row -> MARKS.stream().anyMatch(mark -> row.value(mark) != null))
                                        .count()
                                == 1);
    }

    /**
     * Where a file has one reading of a day and the store only the other, lets the file's key find the stored one, unless
     * they are of two pumps.
     */
    static <E extends Stored> void matchAcross(
            RecordKind<E> kind, Map<List<Object>, Drafts.Said> inFile, Map<List<Object>, E> stored) {
        Map<List<Object>, E> across = new HashMap<>();
        for (List<Object> key : inFile.keySet()) {
            List<Object> opposite = key(key, !isMarked(key));
            E other = stored.get(opposite);
            if (other != null && !stored.containsKey(key) && !inFile.containsKey(opposite)) {
                across.put(key, other);
            }
        }
        Placements placements = Placements.of(across.values().stream().map(other -> ((PumpReading) other).well()));
        across.forEach((key, other) -> {
            PumpReading reading = (PumpReading) other;
            if (repeats(kind, Objects.requireNonNull(inFile.get(key)), other, isMarked(key))
                    || !isAnotherPumps(reading, placements.in(reading.well()))) {
                stored.put(key, other);
            }
        });
    }

    /** Two pumps never give the same steps, but both may have the same insulation. */
    private static <E extends Stored> boolean repeats(RecordKind<E> kind, Drafts.Said said, E stored, boolean marked) {
        Map<String, Object> values = new HashMap<>(said.values());
        MARKS.forEach(values::remove);
        StoredComparison<E> comparison = StoredComparison.of(kind, stored, values, said.points());
        return said.points().isEmpty()
                ? !marked && !comparison.changes()
                : comparison.clashes().stream().allMatch(clash -> clash.column() != null);
    }

    /** Whether a stored reading is of another pump than one of its day with the opposite mark. */
    private static boolean isAnotherPumps(PumpReading stored, List<Installation> ofWell) {
        if (!stored.isOfNewPump()) {
            return ReadingKind.mayHaveTwoPumps(ofWell, stored.date());
        }
        return Installation.isDayOfChange(ofWell, stored.date())
                || stored.installationAmong(ofWell).isEmpty();
    }

    private static boolean isMarked(List<Object> key) {
        return (Boolean) key.get(2);
    }
}
