package napor.tabular.layouts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import napor.calc.fields.ValueKind;
import napor.tabular.cells.Line;
import napor.tabular.table.Column;
import napor.tabular.table.MappedField;
import napor.tabular.values.Marks;
import napor.tabular.values.Numeral;

/** Knows a table's lines of totals and means, by their words or by the sums of the rows above. */
final class Totals {
    private static final int SUMMED_ROWS = 500;
    private static final String MEAN = "(?iu)(среднее|середнє|average)\\P{L}*";
    private static final String SUM = "(?iu)(итого|всего|разом|всього|усяго|total)\\P{L}*";

    private final MappedField[] fields;
    private final Predicate<Line> dated;
    private final double[] sums;
    /** By column, the last text that was found to be no total: a log repeats its intake on every line. */
    private final String[] cleared;

    private final Set<Integer> ofWords = new HashSet<>();
    private int rows;
    private Line firstRow = new Line(0, List.of());

    Totals(MappedField[] fields, Predicate<Line> dated) {
        this.fields = fields;
        this.dated = dated;
        sums = new double[fields.length];
        cleared = new String[fields.length];
    }

    void note(Line row) {
        firstRow = rows == 0 ? row : firstRow;
        if (++rows > SUMMED_ROWS) {
            return;
        }
        for (MappedField field : fields) {
            String cell = row.cell(field.index());
            Numeral numeral = Numeral.parse(cell);
            sums[field.index()] += numeral == null ? 0 : numeral.value();
            if (rows == 1 && field.column() == null && !cell.isEmpty() && numeral == null) {
                ofWords.add(field.index());
            }
        }
    }

    boolean isOne(Line line) {
        return isNamed(line) || isSum(line);
    }

    /** Whether the column is not read, and has words in the first row. */
    boolean isOfWords(int index) {
        return ofWords.contains(index);
    }

    private boolean isNamed(Line line) {
        for (MappedField field : fields) {
            String cell = line.cell(field.index());
            Column column = field.column();
            if (cell.isEmpty()
                    || Numeral.isAttempt(cell)
                    || cell.equals(cleared[field.index()])
                    || (field.use() == MappedField.Use.IGNORED && !isFirst(line, field))) {
                continue;
            }
            // "Максимум" in a column of modes or of notes names a real point.
            boolean free = column == null
                    ? ofWords.contains(field.index())
                            || (field.use() != MappedField.Use.ROW_NUMBER && (rows == 0 || !isFirst(line, field)))
                    : column.type() == ValueKind.TEXT;
            if (Marks.isTotal(cell) && (!free || cell.matches(SUM) || isMeanOfRows(line, field))) {
                return true;
            }
            cleared[field.index()] = free ? null : cell;
        }
        return false;
    }

    /** A log may say on each dated row, from the first on, that its values are means. */
    private boolean isMeanOfRows(Line line, MappedField field) {
        String cell = line.cell(field.index());
        boolean fromFirstRow = rows == 0 || cell.equals(firstRow.cell(field.index()));
        return cell.matches(MEAN) && !(fromFirstRow && dated.test(line));
    }

    private static boolean isFirst(Line line, MappedField field) {
        return line.cells().subList(0, field.index()).stream().allMatch(String::isEmpty);
    }

    /** A line of totals with no word to say so. */
    private boolean isSum(Line line) {
        if (rows < 2 || rows > SUMMED_ROWS) {
            return false;
        }
        int matching = 0;
        for (MappedField field : fields) {
            String cell = line.cell(field.index());
            Numeral numeral = Numeral.parse(cell);
            boolean number = field.column() == null
                    ? field.use() == MappedField.Use.LEFT_OUT
                    : field.column().type() == ValueKind.NUMBER;
            if (!cell.isEmpty() && field.use() != MappedField.Use.IGNORED) {
                if (!number
                        || numeral == null
                        || Math.abs(numeral.value() - sums[field.index()]) > 1e-6 * sums[field.index()]) {
                    return false;
                }
                matching++;
            }
        }
        return matching > 0;
    }
}
