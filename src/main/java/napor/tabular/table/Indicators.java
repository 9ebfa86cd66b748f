package napor.tabular.table;

import java.util.List;
import java.util.function.Predicate;
import napor.tabular.cells.Line;
import napor.tabular.values.Numeral;

/** Finds the columns of a book that say, line by line, whether the numbers are of water or of electricity. */
final class Indicators {
    private Indicators() {}

    /** By what their cells say, whatever their headings. The fields are changed in place. */
    static void mark(List<MappedField> fields, List<Line> sample, Schema schema, Interpreter interpreter) {
        Predicate<String> namesReading = cell -> {
            Meaning meaning = Numeral.isAttempt(cell) ? null : interpreter.meaningOf(cell);
            return meaning != null
                    && schema.has(meaning.concept())
                    && schema.column(meaning.concept()).scope() == Column.Scope.POINT;
        };
        List<MappedField> naming = fields.stream()
                .filter(field -> field.spread().isEmpty() && mostly(field, sample, namesReading))
                .toList();
        List<MappedField> numbers = fields.stream()
                .filter(field -> !field.spread().isEmpty() && field.use() != MappedField.Use.IGNORED)
                .toList();
        if (numbers.isEmpty()) {
            numbers = fields.stream()
                    .filter(field -> field.use() == MappedField.Use.LEFT_OUT
                            && mostly(field, sample, cell -> Numeral.parse(cell) != null))
                    .toList();
            numbers = numbers.size() == 1 ? numbers : List.of();
        }
        if (!naming.isEmpty() && !numbers.isEmpty()) {
            naming.forEach(field -> fields.set(fields.indexOf(field), field.as(MappedField.Use.INDICATOR)));
            numbers.forEach(
                    field -> fields.set(fields.indexOf(field), field.reading(schema.column("volume_m3"), null)));
        }
    }

    private static boolean mostly(MappedField field, List<Line> sample, Predicate<String> holds) {
        List<String> cells = sample.stream()
                .map(line -> line.cell(field.index()))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return !cells.isEmpty() && 2 * cells.stream().filter(holds).count() >= cells.size();
    }
}
