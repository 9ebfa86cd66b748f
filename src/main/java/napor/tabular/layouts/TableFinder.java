package napor.tabular.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.fields.ValueKind;
import napor.tabular.cells.Line;
import napor.tabular.table.Caption;
import napor.tabular.table.Corrections;
import napor.tabular.table.HeaderBlock;
import napor.tabular.table.Interpreter;
import napor.tabular.table.Label;
import napor.tabular.table.MappedField;
import napor.tabular.table.Mapping;
import napor.tabular.table.Phrases;
import napor.tabular.table.Schema;
import napor.tabular.table.TableRegion;
import napor.tabular.table.Vocabulary;
import napor.tabular.values.Dates;
import napor.tabular.values.FileUnit;
import napor.tabular.values.Marks;
import napor.tabular.values.Months;
import napor.tabular.values.Numeral;
import org.jspecify.annotations.Nullable;

/** Says whether a table begins at a line, and how many lines its headings take. */
public final class TableFinder {
    private static final int DEEPEST_HEADING = 5;
    private static final int SAMPLE_LINES = 40;
    private static final int LONGEST_GROUP_HEADING = 34;

    private final Schema schema;
    private final Corrections corrections;
    private final HeaderBlock block;
    private final Interpreter interpreter;

    public TableFinder(Schema schema, Corrections corrections, HeaderBlock block) {
        this.schema = schema;
        this.corrections = corrections;
        this.block = block;
        this.interpreter = new Interpreter(schema);
    }

    /** The best reading of the next lines as headings, however poor; null if they hold values. */
    public @Nullable TableRegion headingsAt(Window window) {
        return headingsAt(window, 0);
    }

    /** The next line is known to begin the headings, whatever it holds. */
    public TableRegion forcedAt(Window window) {
        TableRegion found = headingsAt(window, 0);
        return found != null ? found : table(window.peek(0, 1), window, 0);
    }

    /** Whether the headings are enough of this kind's to be a table of it, and would not be as good a line lower. */
    public boolean convinces(TableRegion table, Window window) {
        if (!isEnough(table)) {
            return false;
        }
        TableRegion lower = table.lines().size() > 1 ? headingsAt(window, 1) : null;
        // Units alone suggest as many quantities as the headings over them name.
        if (lower == null
                || !isEnough(lower)
                || lower.lines().get(0).filled().stream().allMatch(cell -> FileUnit.spelt(cell) != null)) {
            return true;
        }
        boolean mergedDown = table.lines().get(0).filled().stream()
                .anyMatch(lower.lines().get(0).cells()::contains);
        return lower.score() < table.score() + (mergedDown ? 1 : 0) && keys(lower) <= keys(table);
    }

    /** Whether the line is a form's labels, with their values in the line below. */
    public boolean isFormRow(TableRegion table, Line below) {
        List<String> cells = table.lines().get(0).filled();
        return schema.needsReadings()
                && !table.hasReadings()
                && table.read().size() >= 2
                && !below.cell(table.read().get(0).index()).isEmpty()
                && table.read().stream()
                        .map(field -> below.cell(field.index()))
                        .anyMatch(value -> value.matches(".*\\d.*")
                                && !table.lines().get(0).cells().contains(value))
                && cells.stream().noneMatch(cell -> cell.endsWith(":"))
                && cells.stream()
                                        .filter(cell -> interpreter.meaningOf(cell) != null)
                                        .count()
                                * 3
                        > cells.size() * 2L;
    }

    /**
     * How many rows the table has if it only describes the wells or pumps of the next one, as a passport does; else 0. Such
     * a table lacks the dates that the next has, or its one row names the owner that the next lacks.
     */
    int rowsOfDetails(TableRegion table, Window window) {
        int first = table.lines().size();
        List<Line> below = schema.needsReadings() ? window.peek(first, SAMPLE_LINES) : List.of();
        int rows = (int) below.stream().takeWhile(TableFinder::holdsValues).count();
        for (int offset = rows; rows > 0 && offset < below.size(); offset++) {
            TableRegion next = headingsAt(window, first + offset);
            if (next != null && isEnough(next)) {
                boolean datedAbove =
                        corrections.get(Schema.DATE) != null || block.facts().containsKey(Schema.DATE);
                boolean undated = isDated(next) && !isDated(table) && (rows == 1 || !datedAbove);
                return undated || (rows == 1 && namesOwner(table) && !namesOwner(next)) ? rows : 0;
            } else if (String.join("", below.get(offset).cells()).matches("(?s).*\\d.*")) {
                // It may date the one table, or name the other's well.
                return 0;
            }
        }
        return 0;
    }

    /** A start may be that of all the observations. */
    private boolean isDated(TableRegion table) {
        return table.read().stream()
                .anyMatch(field -> !Vocabulary.isStart(field.heading(), schema)
                        && Stream.of(Schema.DATE, "time", "month").anyMatch(field::gives));
    }

    private static boolean namesOwner(TableRegion table) {
        return table.gives("well") || table.gives("pump");
    }

    /** For rows with no headings at all: every column is for the user to name. */
    public TableRegion withoutHeadings(Window window) {
        List<Line> sample = window.peek(0, SAMPLE_LINES);
        List<Label> labels = IntStream.range(
                        0, sample.stream().mapToInt(Line::width).max().orElse(0))
                .mapToObj(index -> new Label(index, List.of(), List.of(), null))
                .toList();
        return new TableRegion(map(labels, sample), List.of(), List.of());
    }

    /** The next lines are a log's tags and their units; {@code byWell} shows which of them each well has. */
    public TableRegion ofTags(List<Line> headings, List<Line> byWell, Window window) {
        List<Line> sample = window.peek(headings.size(), SAMPLE_LINES);
        return new TableRegion(
                Mapping.of(Label.under(headings), sample, byWell, schema, corrections, block, interpreter),
                headings,
                List.of());
    }

    public @Nullable TableRegion sidewaysAt(Window window) {
        Sideways sideways = Sideways.at(window, interpreter);
        if (sideways == null) {
            return null;
        }
        TableRegion table =
                new TableRegion(map(sideways.labels(), sideways.turned()), sideways.lines(), sideways.turned());
        return table.read().size() >= 2 && (table.hasReadings() || !schema.needsReadings()) ? table : null;
    }

    /** Whether the line announces a table that is not to be read. */
    public boolean setsAside(Line line) {
        return schema.needsReadings()
                && line.filled().size() == 1
                && Phrases.occurs("aside", line.filled().get(0));
    }

    private @Nullable TableRegion headingsAt(Window window, int offset) {
        List<Line> lines = new ArrayList<>(window.peek(offset, 1));
        if (lines.isEmpty() || (holdsValues(lines.get(0)) && !schema.maySpread()) || isDatedNumbers(lines.get(0))) {
            return null;
        }
        TableRegion best = table(lines, window, offset);
        if (holdsValues(lines.get(0))
                && best.fields().stream()
                                .filter(field -> !field.spread().isEmpty())
                                .count()
                        < countValues(lines.get(0))) {
            return null;
        }
        if (isRowOfLog(best)) {
            return null;
        }
        for (Line next : window.peek(offset + 1, DEEPEST_HEADING - 1)) {
            if (isFormLine(next, lines.get(0))
                    || (lines.size() == 1 && (isTitle(lines.get(0), next) || isFormRow(best, next)))) {
                break;
            } else if (isNumbering(next)
                    && best.hasReadings() == schema.needsReadings()
                    && best.read().size() > 1) {
                lines.add(next);
                return new TableRegion(best.fields(), lines, List.of());
            } else if (holdsValues(next) && !isAxis(next, best)) {
                break;
            }
            lines.add(next);
            TableRegion deeper = table(lines, window, offset);
            if (deeper.score() > best.score()
                    || hasUnits(next, best)
                    || (deeper.score() == best.score() && isWordsOverNumbers(next, best))) {
                best = deeper;
            } else if (isEnough(best) && !isWordsOverNumbers(next, best)) {
                break;
            }
        }
        return best;
    }

    /** A row, though a power of 21500 W is also one of Excel's days: dates across the top are all written alike. */
    private static boolean isDatedNumbers(Line line) {
        List<String> cells = line.filled();
        return cells.size() > 1
                && Dates.isDate(line.cell(0))
                && Numeral.parse(line.cell(0)) == null
                && cells.stream().skip(1).allMatch(cell -> Numeral.parse(cell) != null);
    }

    /** Hours across the top are several; one time, or a date beside a time, is a row's. */
    private static boolean isRowOfLog(TableRegion oneLine) {
        long times = oneLine.fields().stream()
                .filter(field -> field.spread().containsKey("time"))
                .count();
        return times == 1
                || (times > 1
                        && oneLine.fields().stream()
                                .anyMatch(field -> field.spread().containsKey(Schema.DATE)));
    }

    private TableRegion table(List<Line> lines, Window window, int offset) {
        List<Line> sample = window.peek(offset + lines.size(), SAMPLE_LINES);
        return new TableRegion(map(Label.under(lines), sample), List.copyOf(lines), List.of());
    }

    private List<MappedField> map(List<Label> labels, List<Line> sample) {
        return Mapping.of(labels, sample, List.of(), schema, corrections, block, interpreter);
    }

    private boolean isEnough(TableRegion table) {
        long understood = table.fields().stream()
                .filter(field -> field.column() != null || field.use() == MappedField.Use.DOUBTFUL)
                .count();
        List<String> top = table.lines().get(0).filled();
        if (top.stream().filter(cell -> cell.endsWith(":")).count() * 2 >= top.size()
                && top.stream().anyMatch(cell -> !cell.endsWith(":"))) {
            return false;
        }
        return understood >= 2
                && (schema.needsReadings()
                        ? table.hasReadings()
                        : understood >= 3 || understood * 5 > top.size() * 2L || hasKey(table));
    }

    private static long keys(TableRegion table) {
        return table.read().stream()
                .filter(field -> field.column() != null && field.column().isKey())
                .count();
    }

    /** A lone cell over the first heading, or a long one anywhere, belongs to the sheet and not to its column. */
    private static boolean isTitle(Line line, Line below) {
        List<String> cells = line.filled();
        int index = line.cells().indexOf(cells.get(0));
        return cells.size() == 1
                && (cells.get(0).length() > LONGEST_GROUP_HEADING
                        || (index == firstFilled(below) && !below.cell(index).equals(cells.get(0))));
    }

    /** "Дата: 16.03.2020" or an intake's name, alone under the first cell of the line above, is no heading's second row. */
    private static boolean isFormLine(Line line, Line above) {
        return line.filled().size() == 1
                && firstFilled(line) <= firstFilled(above)
                && (line.filled().get(0).matches(".*\\p{L}.*[\\s:№-]\\d.*")
                        || Phrases.find("intake", line.filled().get(0)) != null
                        || HeaderBlock.looksLikeVillage(line.filled().get(0)));
    }

    private static int firstFilled(Line line) {
        return line.cells().indexOf(line.filled().get(0));
    }

    private static boolean hasKey(TableRegion table) {
        return table.read().stream()
                .anyMatch(field -> field.reads("well") || field.reads("pump") || field.reads("model"));
    }

    /** Months or wells in the second row of the headings, with nothing under the headings of the keys. */
    private boolean isAxis(Line line, TableRegion above) {
        if (!schema.maySpread()
                || line.filled().size() < 2
                || above.read().stream()
                        .anyMatch(field -> !field.spread().isEmpty()
                                && !field.spread().keySet().equals(Set.of(Schema.YEAR)))) {
            return false;
        }
        Line first = above.lines().get(above.lines().size() - 1);
        String corner = line.filled().get(0);
        boolean cornerFree = firstFilled(line) > firstFilled(first)
                || corner.equals(first.filled().get(0))
                || (!isValue(corner) && interpreter.meaningOf(corner) != null);
        long keysGiven = above.read().stream()
                .filter(field -> field.column() != null && field.column().isKey() && isValue(line.cell(field.index())))
                .count();
        // Numbers that each stand under a reading of their own are a row, though it lacks its date.
        List<MappedField> under = above.read().stream()
                .filter(field -> field.isReading() && !line.cell(field.index()).isEmpty())
                .toList();
        boolean readings = under.size() == line.filled().size()
                && under.stream().map(MappedField::column).distinct().count() == under.size()
                && line.filled().stream().allMatch(cell -> Numeral.parse(cell) != null && Months.year(cell) == 0);
        // So is a number beside one date that stands under the dates' own heading.
        List<String> dates = line.filled().stream()
                .filter(cell -> Months.withYear(cell) != null || Dates.isDate(cell))
                .toList();
        boolean dated = dates.size() == 1
                && under.stream().anyMatch(field -> Numeral.parse(line.cell(field.index())) != null)
                && above.read().stream()
                        .anyMatch(
                                field -> Stream.of(Schema.DATE, "time", "month").anyMatch(field::reads)
                                        && line.cell(field.index()).equals(dates.get(0)));
        return cornerFree
                && !readings
                && !dated
                && keysGiven < 2
                && line.filled().stream()
                        .filter(TableFinder::isValue)
                        .allMatch(cell -> HeaderBlock.looksLikeWell(cell)
                                || Months.withYear(cell) != null
                                || Months.year(cell) > 0
                                || Dates.isDate(cell)
                                || (schema.has("time") && Dates.clock(cell) != null));
    }

    /** A row of units belongs to the headings even if it shows that a column is not what it seemed, as "m AOD" does. */
    private static boolean hasUnits(Line line, TableRegion table) {
        return table.read().stream().filter(MappedField::isReading).anyMatch(field -> {
            String cell = line.cell(field.index());
            return Caption.of(cell).units().stream().anyMatch(unit -> unit.certain() && unit.from() == 0)
                    || (Objects.requireNonNull(field.column()).name().endsWith("level_m")
                            && Vocabulary.namesDatum(cell));
        });
    }

    /** A further row of headings that adds nothing, such as symbols under names, is still no row of data. */
    private static boolean isWordsOverNumbers(Line line, TableRegion table) {
        List<String> overNumbers = table.read().stream()
                .filter(field -> field.column() != null && field.column().type() == ValueKind.NUMBER)
                .map(field -> line.cell(field.index()))
                .filter(cell -> !Marks.isMissing(cell))
                .toList();
        return !overNumbers.isEmpty() && (line.filled().size() > 1 || FileUnit.spelt(overNumbers.get(0)) != null);
    }

    /** The "1 2 3 4 5" under the headings of an official form. */
    public static boolean isNumbering(Line line) {
        List<String> cells = line.filled();
        return cells.size() > 2
                && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(String.valueOf(i + 1)));
    }

    private static boolean holdsValues(Line line) {
        return countValues(line) > 0;
    }

    private static long countValues(Line line) {
        return line.cells().stream().filter(TableFinder::isValue).count();
    }

    static boolean isValue(String cell) {
        return Numeral.isAttempt(cell)
                && FileUnit.spelt(cell) == null
                && (Numeral.parse(cell) != null
                        || Dates.isDate(cell)
                        || Months.withYear(cell) != null
                        || Months.year(cell) > 0
                        || Dates.clock(cell) != null
                        || HeaderBlock.looksLikeWell(cell));
    }
}
