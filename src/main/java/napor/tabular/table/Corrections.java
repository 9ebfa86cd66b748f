package napor.tabular.table;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.tabular.cells.TextEncoding;
import napor.tabular.values.Dates;
import napor.tabular.values.FileUnit;
import napor.tabular.values.Words;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file, as the API's query and the preview's form both give it.
 *
 * <p>A column's name gives its value for every row. {@code column.<heading>} says what a heading means, or "-" to leave
 * it out, and {@code unit.<column>} gives a column's unit. The preview names a heading by its {@link MappedField#id()} in both.
 */
public record Corrections(Map<String, String> values) {
    public static final Corrections NONE = new Corrections(Map.of());
    public static final String LEFT_OUT = "-";
    public static final String COLUMN = "column.";
    public static final String UNIT = "unit.";
    public static final String DATE_ORDER = "dateOrder";
    public static final String DECIMAL_MARK = "decimalMark";
    public static final String SHEET = "sheet";
    public static final String TABLE = "table";
    public static final List<String> DATE_ORDERS = List.of("dmy", "mdy", "ymd");
    public static final String ENCODING = TextEncoding.PARAMETER;
    public static final String HEADING_ROW = "headingRow";

    public Corrections {
        values = values.entrySet().stream()
                .filter(entry -> !entry.getValue().isBlank())
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, entry -> entry.getValue().strip()));
    }

    public static Corrections of(Map<String, String> values) {
        return new Corrections(values);
    }

    public static boolean isKey(String name, Schema schema) {
        return schema.has(name)
                || name.startsWith(COLUMN)
                || name.startsWith(UNIT)
                || List.of(DATE_ORDER, DECIMAL_MARK, SHEET, TABLE, ENCODING, HEADING_ROW)
                        .contains(name);
    }

    public @Nullable String get(String key) {
        return values.get(key);
    }

    public Dates.@Nullable Order dateOrder() {
        String order = oneOf(DATE_ORDER, DATE_ORDERS);
        return order == null
                ? null
                : List.of(Dates.Order.DAY_FIRST, Dates.Order.MONTH_FIRST, Dates.Order.YEAR_FIRST)
                        .get(DATE_ORDERS.indexOf(order));
    }

    /** A space where it is not given. */
    public char decimalMark() {
        String mark = oneOf(DECIMAL_MARK, List.of("comma", "point"));
        return mark == null ? ' ' : mark.equals("comma") ? ',' : '.';
    }

    public @Nullable Charset encoding() {
        String name = get(ENCODING);
        return name == null ? null : TextEncoding.named(name);
    }

    /** 0 for a table with no headings; −1 where it is not given. */
    public int headingRow() {
        return wholeNumber(HEADING_ROW);
    }

    /** Which of a sheet's tables alone is read, from 1; −1 where it is not given. */
    public int table() {
        return wholeNumber(TABLE);
    }

    private int wholeNumber(String key) {
        String number = get(key);
        if (number != null && !number.matches("\\d{1,6}")) {
            throw Refusal.badInput(key, Message.of("import.cell.notNumber", number));
        }
        return number == null ? -1 : Integer.parseInt(number);
    }

    @Nullable
    String columnOf(String id, String heading, boolean unitApart, Schema schema) {
        // A unit from the row under a heading, or from beside a tag, need not be repeated.
        List<String> names =
                List.of(Words.key(heading), Words.key(unitApart ? heading.replaceFirst(", [^,]+$", "") : heading));
        String byHeading = values.keySet().stream()
                .filter(key -> key.startsWith(COLUMN) && names.contains(Words.key(key.substring(COLUMN.length()))))
                .min(Comparator.comparing(key -> names.indexOf(Words.key(key.substring(COLUMN.length())))))
                .orElse(COLUMN + id);
        String column = get(byHeading);
        if (column != null && !column.equals(LEFT_OUT) && !schema.has(column)) {
            throw refusal(
                    byHeading,
                    column,
                    schema.columns().stream().map(Column::name).toList());
        }
        return column;
    }

    public @Nullable FileUnit unitOf(String id, Column column) {
        // The preview's choice may be left from when the heading was taken for another quantity.
        FileUnit chosen = FileUnit.spelt(values.getOrDefault(UNIT + id, ""));
        if (chosen != null && column.units().contains(chosen)) {
            return chosen;
        }
        String spelling = get(UNIT + column.name());
        FileUnit unit = spelling == null ? null : FileUnit.spelt(spelling);
        if (spelling != null
                && (unit == null || column.unit() == null || !column.unit().accepts(unit))) {
            throw refusal(UNIT + column.name(), spelling, column.units());
        }
        return unit;
    }

    private @Nullable String oneOf(String key, List<String> choices) {
        String value = get(key);
        if (value != null && !choices.contains(value)) {
            throw refusal(key, value, choices);
        }
        return value;
    }

    private static Refusal refusal(String key, String value, List<?> choices) {
        return Refusal.badInput(key, Message.of("import.option.oneOf", key, value, choices));
    }
}
