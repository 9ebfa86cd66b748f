package napor.tabular.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import napor.tabular.cells.Line;
import napor.tabular.table.Interpreter.Sense;
import napor.tabular.table.MappedField.Use;
import napor.tabular.values.Dates;

/** Gives a column that no heading names to a heading that may stand for it, or asks where several may. */
record Fallbacks(
        List<MappedField> fields,
        List<Sense> senses,
        List<Line> sample,
        Schema schema,
        Corrections corrections,
        HeaderBlock block) {
    void apply() {
        for (Vocabulary.Fallback fallback : Vocabulary.fallbacks(schema)) {
            List<Integer> takers = new ArrayList<>();
            for (int i = 0; i < fields.size(); i++) {
                if (senses.get(i).concept().equals(fallback.concept()) && mayFallBack(fields.get(i), fallback)) {
                    takers.add(i);
                }
            }
            for (int i : takers) {
                MappedField field = fields.get(i);
                boolean rivalled = takers.stream()
                                .filter(other -> fields.get(other).spread().equals(field.spread()))
                                .count()
                        > 1;
                boolean asked = fallback.column().equals(Corrections.LEFT_OUT) || rivalled;
                fields.set(
                        i,
                        asked ? field.as(Use.DOUBTFUL) : field.reading(schema.column(fallback.column()), field.unit()));
            }
        }
    }

    private boolean mayFallBack(MappedField field, Vocabulary.Fallback fallback) {
        String target = fallback.column();
        if (field.score() >= Meaning.CERTAIN
                || fields.stream()
                        .anyMatch(other -> other.reads(target)
                                && (other.spread().equals(field.spread())
                                        || field.spread().isEmpty()))) {
            return false;
        }
        if (!fitsCells(field, fallback)
                || senses.stream()
                        .map(Sense::meaning)
                        .anyMatch(other -> other != null
                                && !other.sure()
                                && other.concept().equals(target))) {
            return false;
        }
        boolean saidOnce = block.facts().containsKey(target) || corrections.get(target) != null;
        if (fallback.onlyOneRowEach()) {
            return !saidOnce && isOneRowEach();
        } else if (field.use() == Use.ROW_NUMBER || fallback.concept().equals("name")) {
            return !saidOnce
                    && field.column() == null
                    && fields.stream().noneMatch(other -> other.spread().containsKey(target));
        }
        // A column that is read already moves only to one that the kind cannot do without.
        return field.use() == Use.LEFT_OUT
                || (field.use() == Use.READ
                        && !saidOnce
                        && schema.required().contains(List.of(target))
                        && !schema.required().contains(List.of(fallback.concept())));
    }

    /** A "start" may as well be a meter's reading, and a time of day is no date. */
    private boolean fitsCells(MappedField field, Vocabulary.Fallback fallback) {
        Stream<String> cells =
                sample.stream().map(line -> line.cell(field.index())).filter(cell -> !cell.isEmpty());
        if (fallback.concept().equals(Meaning.START)) {
            return cells.anyMatch(cell ->
                    Dates.isWrittenDate(cell) || (fallback.column().equals("time") && Dates.clock(cell) != null));
        }
        return !fallback.column().equals(Schema.DATE)
                || cells.findFirst().map(Dates::clock).isEmpty();
    }

    private boolean isOneRowEach() {
        Set<String> seen = new HashSet<>();
        return fields.stream()
                .filter(field -> field.column() != null && field.column().isKey())
                .findFirst()
                .map(key -> sample.stream()
                        .filter(line -> line.filled().size() > 2)
                        .map(line -> line.cell(key.index()))
                        .allMatch(name -> !name.isEmpty() && seen.add(name)))
                .orElse(false);
    }
}
