package napor.tabular.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.ValueKind;
import napor.tabular.cells.FileLimits;
import napor.tabular.values.Words;
import napor.web.Language;
import napor.web.Texts;
import org.jspecify.annotations.Nullable;

/** The columns of an import kind, and which of them a file must give. */
public final class Schema {
    public static final String YEAR = "year";
    public static final String DATE = "date";

    private final String kind;
    private final List<Column> columns;
    private final List<List<String>> required;
    private final FileLimits limits;
    private final boolean grouped;
    private final List<DerivedColumn> formulas;
    private final List<Column> readable;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<String, Column> byOwnWords = new HashMap<>();

    private Schema(
            String kind,
            List<Column> columns,
            List<List<String>> required,
            FileLimits limits,
            boolean grouped,
            List<DerivedColumn> formulas) {
        this.kind = kind;
        this.columns = columns;
        this.required = required;
        this.limits = limits;
        this.grouped = grouped;
        this.formulas = formulas;
        List<Column> all = new ArrayList<>(columns);
        if (columns.stream().anyMatch(column -> column.type() == ValueKind.TIME)) {
            all.add(Column.time(DATE).key().labelled(Message.of("import.column.date")));
        }
        if (columns.stream().anyMatch(column -> column.type() == ValueKind.MONTH)) {
            all.add(Column.number(YEAR).key().labelled(Message.of("import.column.year")));
        }
        formulas.stream()
                .flatMap(formula -> formula.parts().stream())
                .filter(part -> !keeps(part.name()))
                .forEach(all::add);
        readable = List.copyOf(all);
        for (Column column : readable) {
            indexes.put(column.name(), indexes.size());
            byOwnWords.put(Words.key(column.name()), column);
            for (Language language : Language.values()) {
                byOwnWords.putIfAbsent(Words.key(Texts.in(language).of(column.label())), column);
            }
        }
    }

    public static Schema of(String kind, Column... columns) {
        return of(kind, List.of(columns));
    }

    public static Schema of(String kind, List<Column> columns) {
        return new Schema(kind, List.copyOf(columns), List.of(), FileLimits.RECORDS, false, List.of());
    }

    /** A file must give at least one of these. */
    public Schema requiring(String... anyOf) {
        List<List<String>> more =
                Stream.concat(required.stream(), Stream.of(List.of(anyOf))).toList();
        return new Schema(kind, columns, more, limits, grouped, formulas);
    }

    public Schema withLimits(FileLimits other) {
        return new Schema(kind, columns, required, other, grouped, formulas);
    }

    /** Several rows make one record, as the points of a test do. */
    public Schema inGroups() {
        return new Schema(kind, columns, required, limits, true, formulas);
    }

    /** A file may give these formulas' parts in place of their results. */
    public Schema deriving(DerivedColumn... others) {
        return new Schema(kind, columns, required, limits, grouped, List.of(others));
    }

    public List<DerivedColumn> formulas() {
        return formulas;
    }

    /** Whether it is one of the kind's own columns, and not only a part of one. */
    public boolean keeps(String name) {
        return columns.stream().anyMatch(column -> column.name().equals(name));
    }

    public String kind() {
        return kind;
    }

    public List<Column> columns() {
        return columns;
    }

    /** The columns, then the parts that a file may give apart: the date of a time, the year of a month, a formula's. */
    public List<Column> readable() {
        return readable;
    }

    public List<List<String>> required() {
        return required;
    }

    public FileLimits limits() {
        return limits;
    }

    public boolean grouped() {
        return grouped;
    }

    /** In {@link #readable}; −1 if there is no such column. */
    public int indexOf(String name) {
        return indexes.getOrDefault(name, -1);
    }

    public boolean has(String name) {
        return indexes.containsKey(name);
    }

    public Column column(String name) {
        return readable.get(indexOf(name));
    }

    /** The column whose API name or label the heading is. */
    @Nullable
    Column namedBy(String heading) {
        return byOwnWords.get(Words.key(heading));
    }

    /** Whether a row is nothing without a reading, unlike a row of a register. */
    public boolean needsReadings() {
        return required.stream().anyMatch(anyOf -> column(anyOf.get(0)).scope() == Column.Scope.POINT);
    }

    /** Whether a column may name, line by line, the quantity that the line gives: water in one, electricity in the next. */
    public boolean isBook() {
        return kind.equals("meter-books");
    }

    /** Whether the columns that are not understood are kept, as text. */
    public boolean isRegister() {
        return kind.equals("register");
    }

    /** The same with more columns. */
    public Schema and(Column... more) {
        return new Schema(
                kind, Stream.concat(columns.stream(), Stream.of(more)).toList(), required, limits, grouped, formulas);
    }

    /** Whether wells, months or dates may run across the top, each over its own readings. */
    public boolean maySpread() {
        return needsReadings() && !grouped;
    }
}
