package napor.tabular.rows;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.tabular.table.Column;
import napor.tabular.table.HeaderValue;
import napor.tabular.table.MappedField;
import napor.tabular.table.Schema;
import napor.tabular.values.FileUnit;
import napor.tabular.values.Moment;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

/** One row in the API's columns and units. A value is null where it is missing, or was wrong and has been reported. */
public final class Row {
    private final Schema schema;
    private final List<Source> sources;
    private final Place place;
    private final int line;
    private final @Nullable Object[] values;
    private final boolean broken;
    private final Map<String, String> others;

    Row(
            Schema schema,
            List<Source> sources,
            Place place,
            int line,
            @Nullable Object[] values,
            boolean broken,
            Map<String, String> others) {
        this.others = others;
        this.schema = schema;
        this.sources = sources;
        this.place = place;
        this.line = line;
        this.values = values;
        this.broken = broken;
    }

    /** As the user sees it. */
    public int line() {
        return line;
    }

    public Place place() {
        return place;
    }

    /** Whether an error has been reported for it. Its other cells may still be checked, but it must not be stored. */
    public boolean broken() {
        return broken;
    }

    /** Of a register: the cells whose headings were not understood, by heading. */
    public Map<String, String> others() {
        return others;
    }

    /** The same row with another value in one column. */
    public Row with(String column, @Nullable Object value) {
        @Nullable Object[] changed = values.clone();
        changed[schema.indexOf(column)] = value;
        return new Row(schema, sources, place, line, changed, broken, others);
    }

    Row at(Place other) {
        return new Row(schema, sources, other, line, values, broken, others);
    }

    /** Whether the column's value comes from the table itself, and not from a title or from the user. */
    public boolean isInTable(String column) {
        Source source = sources.get(schema.indexOf(column));
        return !source.fields().isEmpty()
                || (source.fact() != null && source.fact().rank() == 0);
    }

    public @Nullable Object value(String column) {
        int index = schema.indexOf(column);
        return index < 0 ? null : values[index];
    }

    public @Nullable Double number(String column) {
        return (Double) value(column);
    }

    /** By {@link Schema#indexOf}, for the millions of rows of a log. */
    public @Nullable Double number(int index) {
        return (Double) values[index];
    }

    public @Nullable String text(String column) {
        return (String) value(column);
    }

    public @Nullable LocalDate date(String column) {
        return (LocalDate) value(column);
    }

    public @Nullable YearMonth month(String column) {
        return (YearMonth) value(column);
    }

    public @Nullable Moment moment(String column) {
        return (Moment) value(column);
    }

    public @Nullable Moment moment(int index) {
        return (Moment) values[index];
    }

    public boolean repeats(Row other, int index) {
        return Objects.equals(values[index], other.values[index]);
    }

    /** The unit that the column was read in. */
    public FileUnit unitOf(String column, FileUnit otherwise) {
        return sources.get(schema.indexOf(column)).fields().stream()
                .map(MappedField::unit)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(otherwise);
    }

    /** Whether the file has the column at all. */
    public boolean gives(String column) {
        return schema.has(column) && !sources.get(schema.indexOf(column)).isAbsent();
    }

    /** Every column, in order. */
    public Map<String, @Nullable Object> asMap() {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (Column column : schema.columns()) {
            map.put(column.name(), value(column.name()));
        }
        return map;
    }

    /** Names the cell as the user knows it: the heading as written, and the row where the value stands. */
    public Problem problem(@Nullable String column, Message message) {
        if (column == null || !schema.has(column)) {
            return place.problem(line, column, message);
        }
        return problem(sources.get(schema.indexOf(column)), column, place, line, message);
    }

    List<Source> sources() {
        return sources;
    }

    @Nullable
    Object[] values() {
        return values;
    }

    static Problem problem(Source source, String column, Place place, int line, Message message) {
        HeaderValue fact = source.fact();
        if (!source.fields().isEmpty() && !source.isGiven()) {
            MappedField field = source.fields().get(0);
            return place.problem(field.sheetRow() == null ? line : field.sheetRow(), field.heading(), message);
        }
        return fact == null ? place.problem(line, column, message) : place.problem(fact.row(), fact.label(), message);
    }
}
