package napor.tabular.table;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import napor.calc.fields.ValueKind;
import napor.tabular.cells.Line;
import org.jspecify.annotations.Nullable;

/**
 * A table's headings as understood.
 *
 * @param lines the sheet's lines that it takes up: its headings, or all of a table that runs sideways
 * @param turned the rows of a table that runs sideways, turned upright; else empty, and its rows follow in the sheet
 */
public record TableRegion(List<MappedField> fields, List<Line> lines, List<Line> turned) {
    public int firstRow() {
        return lines.isEmpty() ? 1 : lines.get(0).number();
    }

    public List<MappedField> read() {
        return fields.stream().filter(field -> field.column() != null).toList();
    }

    /** Whether a heading stands for the column, or gives its value to the cells under it. */
    public boolean gives(String column) {
        return fields.stream().anyMatch(field -> field.gives(column));
    }

    public boolean alternates() {
        return fields.stream().anyMatch(field -> field.use() == MappedField.Use.INDICATOR);
    }

    /** What a line says that its numbers are of, with the unit beside that. */
    public String indicatorOf(Line line) {
        return fields.stream()
                .filter(field -> field.use() == MappedField.Use.INDICATOR)
                .map(field -> line.cell(field.index()))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** The same table with its numbers read as that quantity; null if it is none of the kind's. */
    public @Nullable TableRegion reading(String indicator, Schema schema) {
        Meaning meaning = Vocabulary.meaningOf(indicator, schema);
        if (meaning == null
                || !schema.has(meaning.concept())
                || schema.column(meaning.concept()).type() != ValueKind.NUMBER) {
            return null;
        }
        return new TableRegion(
                fields.stream()
                        .map(field -> field.column() != null && field.column().scope() == Column.Scope.POINT
                                ? field.reading(schema.column(meaning.concept()), meaning.unit())
                                : field)
                        .toList(),
                lines,
                turned);
    }

    /** The same for tables with the same headings. */
    public String shape() {
        return fields.isEmpty() ? "" : fields.get(0).id();
    }

    /** More for more columns understood, and then for more units. */
    public int score() {
        int score = 0;
        for (MappedField field : fields) {
            score += field.column() != null
                    ? 10 + (field.unit() != null ? 2 : 0) + field.spread().size()
                    : field.use() == MappedField.Use.DOUBTFUL ? 4 : 0;
        }
        return score;
    }

    /** The share of its headings that were understood, in per cent, and one more for each of them. */
    public int suitability() {
        long named = fields.stream()
                .filter(field -> field.use() == MappedField.Use.LEFT_OUT
                        && !field.heading().isEmpty())
                .count();
        // Other kinds take a column of times for their dates, and would do as well as a log.
        int timed = read().stream().anyMatch(field -> field.reads("time")) ? 1 : 0;
        return read().isEmpty() ? 0 : (int) (100L * read().size() / (read().size() + named)) + read().size() + timed;
    }

    public boolean hasReadings() {
        return fields.stream().anyMatch(field -> field.use() == MappedField.Use.DOUBTFUL)
                || read().stream()
                        .anyMatch(
                                field -> Objects.requireNonNull(field.column()).scope() == Column.Scope.POINT);
    }
}
