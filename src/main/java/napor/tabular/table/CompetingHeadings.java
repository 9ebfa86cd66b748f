package napor.tabular.table;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import napor.calc.fields.ValueKind;
import napor.tabular.cells.Line;
import napor.tabular.table.MappedField.Use;

/** Of headings for one column the most exact is read. Equals are one reading in two units, phases, or a question. */
final class CompetingHeadings {
    private final List<MappedField> fields;
    private final List<Line> sample;
    /** Of a log of tags, a line for each well, filled under that well's tags; else empty. */
    private final List<Line> byWell;

    /** The fields are changed in place. */
    CompetingHeadings(List<MappedField> fields, List<Line> sample, List<Line> byWell) {
        this.fields = fields;
        this.sample = sample;
        this.byWell = byWell;
    }

    void settle() {
        List<MappedField> before = List.copyOf(fields);
        Map<List<Object>, List<MappedField>> claims = before.stream()
                .filter(field -> field.column() != null)
                .collect(Collectors.groupingBy(
                        field -> List.of(Objects.requireNonNull(field.column()).name(), field.spread())));
        for (List<MappedField> rivals : claims.values()) {
            Column column = Objects.requireNonNull(rivals.get(0).column());
            List<MappedField> filled = rivals.stream().filter(this::hasValues).toList();
            List<MappedField> candidates = filled.isEmpty() ? rivals.subList(0, 1) : filled;
            int top = candidates.stream().mapToInt(MappedField::score).max().orElseThrow();
            List<MappedField> best =
                    candidates.stream().filter(field -> field.score() == top).toList();
            List<MappedField> ownTags =
                    byWell.size() > 1 && column.type() == ValueKind.NUMBER ? bestOfEachWell(candidates) : List.of();
            if (!ownTags.isEmpty()) {
                best = ownTags;
            } else if (Mapping.PHASED.contains(column.name()) && candidates.size() == 3 && top < Meaning.CERTAIN) {
                best = candidates;
            } else if (best.stream().map(MappedField::unit).distinct().count() == best.size() || sameValues(best)) {
                best = List.of(best.stream()
                        .min(Comparator.comparing((MappedField field) -> field.unit() == null)
                                .thenComparing(field -> field.unit() != column.unit()))
                        .orElseThrow());
            } else if (column.type() == ValueKind.TEXT) {
                best = best.subList(0, 1);
            } else {
                best.forEach(field -> fields.set(before.indexOf(field), field.as(Use.DOUBTFUL)));
            }
            for (MappedField field : rivals) {
                if (!best.contains(field)) {
                    fields.set(before.indexOf(field), field.as(Use.LEFT_OUT));
                }
            }
        }
    }

    /** FT101 and FT201 are no rivals if each is another well's. Empty unless that leaves every well one at most. */
    private List<MappedField> bestOfEachWell(List<MappedField> rivals) {
        Set<MappedField> best = new HashSet<>();
        for (Line well : byWell) {
            List<MappedField> own = filledIn(well, rivals);
            int top = own.stream().mapToInt(MappedField::score).max().orElse(0);
            own.stream().filter(field -> field.score() == top).forEach(best::add);
        }
        List<MappedField> kept = rivals.stream().filter(best::contains).toList();
        return byWell.stream().allMatch(well -> filledIn(well, kept).size() < 2) ? kept : List.of();
    }

    private static List<MappedField> filledIn(Line line, List<MappedField> fields) {
        return fields.stream()
                .filter(field -> !line.cell(field.index()).isEmpty())
                .toList();
    }

    boolean hasValues(MappedField field) {
        return sample.stream().anyMatch(line -> !line.cell(field.index()).isEmpty());
    }

    private boolean sameValues(List<MappedField> rivals) {
        return sample.stream()
                .allMatch(line -> rivals.stream()
                                .map(field -> line.cell(field.index()))
                                .distinct()
                                .count()
                        == 1);
    }
}
