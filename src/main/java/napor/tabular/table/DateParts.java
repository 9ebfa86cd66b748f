package napor.tabular.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.tabular.cells.Line;
import napor.tabular.values.Dates;
import napor.tabular.values.Months;
import napor.tabular.values.WordLists;
import napor.tabular.values.Words;

/** A date in three columns, year, month and day, and a time in two or three. The words are in {@code imports/date-parts.txt}. */
public final class DateParts {
    private enum Part {
        YEAR,
        MONTH,
        DAY,
        HOUR,
        MINUTE,
        SECOND
    }

    private static final Map<String, Part> BY_HEADING = WordLists.entries("date-parts.txt").entrySet().stream()
            .flatMap(section ->
                    section.getValue().stream().map(word -> Map.entry(Words.key(word), Part.valueOf(section.getKey()))))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue, (one, same) -> one));

    private final Map<Part, MappedField> fields = new EnumMap<>(Part.class);

    public DateParts(List<MappedField> candidates) {
        for (MappedField field : candidates) {
            Part part = BY_HEADING.get(Words.key(field.heading()));
            if (part != null && !field.isCorrected()) {
                fields.putIfAbsent(part, field);
            }
        }
    }

    /** Has the parts read as their whole. The fields are changed in place. A kind with months joins its own. */
    static void mark(List<MappedField> fields, List<Line> sample, Schema schema) {
        DateParts parts = new DateParts(fields);
        if (schema.has(Schema.DATE) && !schema.has("month") && parts.hasNumbers(Part.DAY, sample)) {
            parts.readAs(schema.column(Schema.DATE), List.of(Part.YEAR, Part.MONTH, Part.DAY), fields);
        }
        MappedField day = parts.fields.get(Part.DAY);
        if (schema.has("day") && day != null && parts.hasNumbers(Part.DAY, sample)) {
            fields.set(fields.indexOf(day), day.reading(schema.column("day"), null));
        }
        if (schema.has("time") && parts.hasNumbers(Part.HOUR, sample) && parts.hasNumbers(Part.MINUTE, sample)) {
            parts.readAs(
                    schema.column("time"),
                    parts.fields.containsKey(Part.SECOND)
                            ? List.of(Part.HOUR, Part.MINUTE, Part.SECOND)
                            : List.of(Part.HOUR, Part.MINUTE),
                    fields);
        }
    }

    /** The column's parts as one cell would hold them. Those that make no date stay as they are, for the error to show. */
    public String joined(Column column, Line line) {
        if (!column.name().equals(Schema.DATE)) {
            return Stream.of(Part.HOUR, Part.MINUTE, Part.SECOND)
                    .map(part -> cell(part, line))
                    .filter(cell -> !cell.isEmpty())
                    .map(cell -> cell.length() == 1 ? "0" + cell : cell)
                    .collect(Collectors.joining(":"));
        }
        String year = cell(Part.YEAR, line);
        String month = cell(Part.MONTH, line);
        String day = cell(Part.DAY, line);
        int number = year.matches("\\d\\d") ? Dates.year(year) : Months.year(year);
        return number > 0 && Months.alone(month) > 0
                ? number + "-" + Months.alone(month) + "-" + day
                : (year + month + day).isEmpty() ? "" : String.join(" / ", year, month, day);
    }

    private String cell(Part part, Line line) {
        MappedField field = fields.get(part);
        String cell = field == null ? "" : line.cell(field.index());
        // A program may write the whole numbers as 5.0, and a year as 2 021.
        return cell.endsWith(".0")
                ? cell.substring(0, cell.length() - 2)
                : part == Part.YEAR && cell.matches("\\d[ ,.]\\d{3}") ? cell.charAt(0) + cell.substring(2) : cell;
    }

    private boolean hasNumbers(Part part, List<Line> sample) {
        return sample.stream().anyMatch(line -> cell(part, line).matches("\\d\\d?"));
    }

    private void readAs(Column whole, List<Part> parts, List<MappedField> all) {
        List<MappedField> own =
                parts.stream().map(fields::get).filter(Objects::nonNull).toList();
        if (own.size() == parts.size()) {
            boolean given = all.stream().anyMatch(field -> field.reads(whole.name()) && !own.contains(field));
            all.replaceAll(field -> !own.contains(field)
                    ? field
                    : given ? field.as(MappedField.Use.LEFT_OUT) : field.reading(whole, null));
        }
    }
}
