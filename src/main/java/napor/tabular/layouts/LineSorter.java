package napor.tabular.layouts;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import napor.calc.fields.ValueKind;
import napor.tabular.cells.Line;
import napor.tabular.table.Column;
import napor.tabular.table.MappedField;
import napor.tabular.table.Phrases;
import napor.tabular.table.TableRegion;
import napor.tabular.values.Dates;
import napor.tabular.values.FileUnit;
import napor.tabular.values.Marks;
import napor.tabular.values.Months;
import napor.tabular.values.Numeral;
import org.jspecify.annotations.Nullable;

/** Tells a table's rows from the totals, signatures and section titles among them. A row with a typo is still a row. */
public final class LineSorter {
    enum Sort {
        ROW,
        TOTAL,
        FOOTER,
        /** A row, unless it turns out to be a heading or a line of a header block. */
        LIKELY_ROW,
        /** Words alone where the numbers stood: the headings of another table. */
        HEADINGS,
        /** The same words in each such cell, with the table's rows going on below. */
        REMARK,
        /** Other such words, with the rows going on below: a remark, or new names or units for some columns. */
        INTERRUPTION,
        OTHER
    }

    private static final int MOST_LINES_OF_WORDS = 20;
    private static final Line NO_ROW = new Line(0, List.of());

    private final TableRegion table;
    private final int monthIndex;
    private final MappedField[] fields;
    private final MappedField[] read;
    private final Totals totals;
    private Line lastRow = NO_ROW;
    private boolean numbered;

    public LineSorter(TableRegion table) {
        this.table = table;
        monthIndex = table.read().stream()
                .filter(field -> field.reads("month"))
                .mapToInt(MappedField::index)
                .findFirst()
                .orElse(-1);
        fields = table.fields().toArray(MappedField[]::new);
        read = table.read().toArray(MappedField[]::new);
        totals = new Totals(fields, line -> isDatedApart(line, NO_ROW));
    }

    TableRegion table() {
        return table;
    }

    /** For a look ahead. */
    public boolean isRow(Line line, boolean afterRow) {
        return sort(line, afterRow) == Sort.ROW;
    }

    /** The same, but a lone reading will do. */
    public boolean mayBeRow(Line line) {
        Sort sort = sort(line, true);
        return sort == Sort.ROW || (sort == Sort.LIKELY_ROW && hasReading(line));
    }

    private boolean hasReading(Line line) {
        return Arrays.stream(read).anyMatch(field -> field.isReading() && Numeral.isAttempt(line.cell(field.index())));
    }

    /** Words with a row on either side of them are a row gone wrong, and must not end the table. */
    Sort sort(Line line, Window window, boolean afterRow) {
        // A year in the column of months opens its section, whatever stands beside it.
        if (monthIndex >= 0 && Months.year(line.cell(monthIndex)) > 0) {
            return Sort.OTHER;
        }
        Sort sort = sort(line, afterRow);
        if (sort != Sort.HEADINGS) {
            return sort;
        } else if (goesOnBelow(window)) {
            boolean namesUnit =
                    line.filled().stream().anyMatch(cell -> !Marks.isMissing(cell) && FileUnit.spelt(cell) != null);
            return isOneText(line) && !namesUnit ? Sort.REMARK : Sort.INTERRUPTION;
        }
        Line next = afterRow ? window.peek(1) : null;
        return next != null && isRow(next, false) && line.number() == lastRow.number() + 1 ? Sort.LIKELY_ROW : sort;
    }

    /** Whether a line that comes after the table's end is like its rows. A label with its value is not. */
    boolean resemblesRow(Line line) {
        return isRow(line, line.filled().size() > 2);
    }

    /** Whether a line is this table's row in spite of the words above it: headings would stand over every cell. */
    boolean continuesIn(Line line, List<Line> words) {
        return resemblesRow(line)
                && Arrays.stream(read)
                        .filter(field -> !line.cell(field.index()).isEmpty())
                        .anyMatch(field -> words.stream().noneMatch(above -> mayHead(above, field)));
    }

    private boolean goesOnBelow(Window window) {
        List<Line> lines = window.peek(0, MOST_LINES_OF_WORDS);
        for (int offset = 1; offset < lines.size(); offset++) {
            if (lines.get(offset).cells().stream().anyMatch(Numeral::isAttempt)) {
                return continuesIn(lines.get(offset), lines.subList(0, offset));
            }
        }
        return false;
    }

    /** One text across a line may be the heading of several readings, but not of a date or a well too. */
    private static boolean mayHead(Line line, MappedField field) {
        return line.covers(field.index())
                && !(Objects.requireNonNull(field.column()).isKey() && isOneText(line));
    }

    private static boolean isOneText(Line line) {
        return line.cells().stream()
                        .filter(cell -> !Marks.isMissing(cell))
                        .distinct()
                        .count()
                == 1;
    }

    /** Whether a line of figures says that they are the nameplate's. Among modes named in words, "номинальный" is one of them. */
    boolean isNameplate(Line line, @Nullable Line next) {
        for (int index = 0; index < line.width(); index++) {
            String cell = line.cell(index);
            if (cell.isEmpty() || Numeral.isAttempt(cell)) {
                continue;
            }
            String below = next == null ? "" : next.cell(index);
            boolean amongModes =
                    lastRow.number() > 0 ? totals.isOfWords(index) : !below.isEmpty() && !Numeral.isAttempt(below);
            if (Phrases.occurs("nameplate", cell)
                    || (!amongModes && cell.equals(line.filled().get(0)) && Phrases.occurs("rated", cell))) {
                return hasReading(line);
            }
        }
        return false;
    }

    Sort sort(Line line, boolean afterRow) {
        int good = 0;
        int bad = 0;
        int filled = 0;
        boolean timed = false;
        boolean repeatsHeading = false;
        for (MappedField field : read) {
            Column column = Objects.requireNonNull(field.column());
            String cell = line.cell(field.index());
            filled += cell.isEmpty() ? 0 : 1;
            repeatsHeading |= column.isKey()
                    && !cell.isEmpty()
                    && (cell.endsWith(":") || field.heading().equals(cell));
            if (!column.isText() && isValue(column, cell)) {
                good++;
                timed |= column.isKey();
            } else if (!column.isText()
                    && !Marks.isMissing(cell)
                    && !Marks.isDitto(cell)
                    && !Marks.isFormulaError(cell)) {
                bad++;
            }
        }
        if (totals.isOne(line)) {
            return Sort.TOTAL;
        }
        boolean worded = hasWordsForNumber(line);
        boolean plain = bad == 0 && !worded && !repeatsHeading;
        if (plain && (good > 1 || (afterRow && filled > 1 && (timed || (filled == read.length && hasDigits(line)))))) {
            return Sort.ROW;
        }
        List<String> cells = line.filled();
        if (cells.stream().limit(2).anyMatch(Marks::isFooter) && !(plain && hasDigitsInKey(line))) {
            return Sort.FOOTER;
        } else if (bad > 1
                && good == 0
                && !hasDigitsInKey(line)
                && cells.stream().noneMatch(Numeral::isAttempt)
                && (!afterRow || !hasDigits(line))) {
            return Sort.HEADINGS;
        } else if (cells.get(0).endsWith(":")
                || (worded && good < 2)
                || cells.stream().allMatch(cell -> cell.matches("[-=:+`]+"))) {
            return Sort.OTHER;
        } else if (cells.size() == 1) {
            return filled == 1 && (good == 1 || (bad == 0 && isName(cells.get(0)))) ? Sort.LIKELY_ROW : Sort.OTHER;
        }
        return good > 0 || filled * 2 >= read.length || hasDigitsInKey(line) ? Sort.LIKELY_ROW : Sort.OTHER;
    }

    /** Learns from a row what the table's rows are like. */
    void note(Line line) {
        if (lastRow.number() == 0) {
            numbered = Arrays.stream(fields)
                    .anyMatch(field -> field.use() == MappedField.Use.ROW_NUMBER
                            && Numeral.parse(line.cell(field.index())) != null);
        }
        lastRow = line;
        totals.note(line);
    }

    private static boolean isValue(Column column, String cell) {
        if (Numeral.isAttempt(cell)) {
            return true;
        }
        return column.type() != ValueKind.NUMBER
                && !cell.isEmpty()
                && (Months.named(cell) > 0 || Months.withYear(cell) != null || Dates.isDate(cell));
    }

    private boolean isName(String cell) {
        return read.length == 1 || (cell.length() <= 24 && cell.matches("\\S*( \\S+)?") && cell.matches(".*\\d.*"));
    }

    /** Whether it has a date or a time that the last row has not, as a reading would. */
    boolean hasOwnDate(Line line) {
        return isDatedApart(line, lastRow);
    }

    private boolean isDatedApart(Line line, Line other) {
        return Arrays.stream(read).anyMatch(field -> {
            Column column = Objects.requireNonNull(field.column());
            String cell = line.cell(field.index());
            return column.isKey()
                    && !column.isText()
                    && isValue(column, cell)
                    && !cell.equals(other.cell(field.index()));
        });
    }

    private boolean hasWordsForNumber(Line line) {
        for (MappedField field : fields) {
            String cell = field.use() == MappedField.Use.ROW_NUMBER ? line.cell(field.index()) : "";
            if (numbered && cell.length() > 4 && !Numeral.isAttempt(cell)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasDigits(Line line) {
        return line.cells().stream().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit));
    }

    private boolean hasDigitsInKey(Line line) {
        return Arrays.stream(read)
                .filter(field -> field.column() != null
                        && field.column().isKey()
                        && field.column().isText())
                .anyMatch(field -> line.cell(field.index()).chars().anyMatch(Character::isDigit)
                        && line.cell(field.index()).length() < 30);
    }
}
