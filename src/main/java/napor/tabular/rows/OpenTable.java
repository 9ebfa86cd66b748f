package napor.tabular.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import napor.calc.Message;
import napor.tabular.cells.Line;
import napor.tabular.cells.Sheet;
import napor.tabular.layouts.LineSorter;
import napor.tabular.layouts.Window;
import napor.tabular.table.Column;
import napor.tabular.table.Corrections;
import napor.tabular.table.DerivedColumn;
import napor.tabular.table.HeaderBlock;
import napor.tabular.table.HeaderValue;
import napor.tabular.table.MappedField;
import napor.tabular.table.Schema;
import napor.tabular.table.TableRegion;
import napor.tabular.table.Vocabulary;
import napor.tabular.values.Dates;
import napor.tabular.values.FileUnit;
import napor.tabular.values.Numeral;
import napor.web.Problem;
import org.apache.poi.ss.util.CellReference;

/** The table whose rows are being read. */
final class OpenTable {
    private static final int LINES_TO_THE_FOOT = 120;

    final RowMaker maker;

    private final TableRegion table;
    private final Schema schema;
    private final Place place;
    private final Findings findings;
    private final LineSorter sorter;

    /** Its first rows. */
    private final List<Line> sample = new ArrayList<>();

    /** What the lines under it say, where nothing above does. */
    private Map<String, HeaderValue> signedBelow = Map.of();

    OpenTable(TableRegion table, Schema schema, RowMaker maker, Place place, Findings findings) {
        this.table = table;
        this.schema = schema;
        this.maker = maker;
        this.place = place;
        this.findings = findings;
        this.sorter = new LineSorter(table);
    }

    /** At its headings, each time that they are met. Gives the columns whose values stand at its foot. */
    Set<String> lookAhead(Window window, HeaderBlock block, Set<String> signedBelowBefore) {
        if (sample.isEmpty()) {
            (table.turned().isEmpty() ? window.peek(0, SheetTop.MOST_LINES) : table.turned())
                    .stream().filter(sorter::mayBeRow).forEach(sample::add);
        }
        signedBelow = Map.of();
        bind(block.facts());
        block.zone().ifPresent(maker::takeZone);
        signedBelow = factsBelow(window, signedBelowBefore);
        return signedBelow.keySet();
    }

    /** A date above a table of dated readings is the document's, and fills no gap among them. */
    void bind(Map<String, HeaderValue> said) {
        Map<String, HeaderValue> facts = new HashMap<>(said);
        facts.putAll(signedBelow);
        HeaderValue date = facts.get(Schema.DATE);
        if (date != null
                && !schema.grouped()
                && Objects.requireNonNullElse(date.row(), 0) < table.firstRow()
                && hasOwnDates()) {
            facts.remove(Schema.DATE);
        }
        maker.bind(facts);
    }

    private boolean hasOwnDates() {
        return table.read().stream()
                .anyMatch(field -> field.reads(Schema.DATE)
                        ? !cellsOf(field).isEmpty()
                        : field.reads("time")
                                && !cellsOf(field).isEmpty()
                                && cellsOf(field).stream().allMatch(Dates::isWrittenDate));
    }

    /** An unquoted decimal comma, or an empty cell among spaces, moves every value after it into another column. */
    void refuseShifted(Line line, Sheet.Separator separator) {
        boolean shifted =
                switch (separator) {
                    case COMMA -> isWiderThanHeadings(line);
                    case SPACES -> line.width() != table.fields().size();
                    default -> false;
                };
        if (shifted) {
            findings.error(place.problem(
                    line.number(),
                    null,
                    Message.of("import.shifted", line.width(), table.fields().size())));
        }
    }

    /** Among numbered points, one that has words for its number may not have been measured. */
    void warnIfUnnumbered(Line line) {
        for (MappedField field : table.fields()) {
            String cell = line.cell(field.index());
            if (field.use() == MappedField.Use.ROW_NUMBER
                    && cell.matches("\\D{4,}")
                    && 2 * cellsOf(field).stream().filter(Numeral::isAttempt).count() > sample.size()) {
                findings.warn(
                        place.problem(line.number(), field.heading(), Message.of("import.unnumberedPoint", cell)));
            }
        }
    }

    private boolean isWiderThanHeadings(Line line) {
        for (Line heading : table.lines()) {
            if (line.width() <= heading.cells().size()) {
                return false;
            }
        }
        return !table.lines().isEmpty();
    }

    private List<String> cellsOf(MappedField field) {
        return sample.stream()
                .map(line -> line.cell(field.index()))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** A protocol may be dated at its foot. If an earlier one on the sheet was, its date is not this one's. */
    private Map<String, HeaderValue> factsBelow(Window window, Set<String> signedBelowBefore) {
        Set<String> wanted = new HashSet<>(signedBelowBefore);
        maker.lacking().forEach(wanted::addAll);
        wanted.removeIf(column -> !schema.column(column).isKey());
        Map<String, HeaderValue> found = new HashMap<>();
        HeaderBlock below = new HeaderBlock(schema);
        boolean pastRows = !table.turned().isEmpty();
        for (Line line : wanted.isEmpty() ? List.<Line>of() : window.peek(0, LINES_TO_THE_FOOT)) {
            boolean row = table.turned().isEmpty() && sorter.isRow(line, false);
            if (row && !below.facts().isEmpty()) {
                // More rows follow, so these were section titles or the next protocol's header block.
                found.keySet().removeIf(column -> !column.equals(Schema.DATE));
                break;
            } else if (!row && !pastRows && below.read(line)) {
                return Map.of();
            } else if (!row && pastRows && below.read(line)) {
                wanted.stream()
                        .filter(below.facts()::containsKey)
                        .forEach(column ->
                                found.putIfAbsent(column, below.facts().get(column)));
            }
            pastRows |= row;
        }
        return found;
    }

    /** What the kind needs and no heading stands for, not even a formula's lead. */
    List<List<String>> lackingColumns() {
        return maker.lacking().stream()
                .filter(anyOf -> maker.unfinished().keySet().stream()
                        .map(DerivedColumn::result)
                        .noneMatch(anyOf::contains))
                .toList();
    }

    /** Says what is missing from the headings, what is in doubt, and what is left out. */
    void report(boolean ofTags) {
        table.fields().forEach(field -> report(field, ofTags));
        maker.unfinished().forEach((formula, lead) -> {
            Problem problem = problem(lead, formula.question());
            if (maker.lacking().stream().anyMatch(anyOf -> anyOf.contains(formula.result()))) {
                findings.ask(formula.result(), problem);
            } else {
                findings.warn(problem);
            }
        });
        reportLacking();
    }

    private void report(MappedField field, boolean ofTags) {
        FileUnit stated = field.unitInHeading();
        Column guess = field.guess();
        boolean leftOut = field.use() == MappedField.Use.LEFT_OUT;
        if (stated != null && field.unit() != null && stated != field.unit()) {
            findings.warn(problem(field, "import.unitOverruled", stated, field.unit()));
        } else if (field.use() == MappedField.Use.DOUBTFUL) {
            findings.ask(
                    Corrections.COLUMN + field.id(),
                    guess == null
                            ? problem(field, "import.ask.column", field.heading())
                            : problem(field, "import.ask.unknownWords", field.heading(), guess.label(), guess.name()));
        } else if (leftOut && mayDateRows(field)) {
            findings.ask(Corrections.COLUMN + field.id(), problem(field, "import.ask.dates", field.heading()));
        } else if (leftOut && field.heading().isEmpty()) {
            if (!cellsOf(field).isEmpty()) {
                String letter = CellReference.convertNumToColString(field.index());
                findings.warn(place.problem(rowOf(field), letter, Message.of("import.leftOutUnnamed", letter)));
            }
        } else if (leftOut && guess != null && !schema.isRegister()) {
            findings.warn(problem(field, "import.leftOutUnknownWords", field.heading(), guess.label(), guess.name()));
        } else if (leftOut) {
            findings.warn(problem(
                    field,
                    schema.isRegister() ? "register.keptAsNote" : ofTags ? "import.leftOutTag" : "import.leftOut",
                    field.heading()));
        }
    }

    /** Whether a column holds dates, while the rows are about to take the one that the header block gives. */
    private boolean mayDateRows(MappedField field) {
        HeaderValue date = maker.factsUsed().get(Schema.DATE);
        List<String> cells = cellsOf(field);
        return date != null
                && date.rank() != HeaderValue.GIVEN
                && !table.gives("month")
                && !hasOwnDates()
                && cells.stream().distinct().count() > (schema.grouped() ? 1 : 0)
                && cells.stream().allMatch(Dates::isWrittenDate)
                && !Vocabulary.isDateOfSomethingElse(field.heading(), schema);
    }

    private Problem problem(MappedField field, String key, Object... arguments) {
        return place.problem(rowOf(field), field.heading(), Message.of(key, arguments));
    }

    private int rowOf(MappedField field) {
        return Objects.requireNonNullElse(field.sheetRow(), table.firstRow());
    }

    private void reportLacking() {
        List<String> leftOut = table.fields().stream()
                .filter(field -> field.use() == MappedField.Use.LEFT_OUT
                        && !field.heading().isEmpty())
                .map(MappedField::heading)
                .toList();
        boolean doubtful = table.fields().stream().anyMatch(field -> field.use() == MappedField.Use.DOUBTFUL);
        for (List<String> anyOf : lackingColumns()) {
            String first = anyOf.get(0);
            if (!doubtful || schema.column(first).isKey()) {
                List<Message> labels =
                        anyOf.stream().map(name -> schema.column(name).label()).toList();
                Message lack = Message.of(
                        schema.column(first).isKey() ? "import.ask.key" : "import.lacksColumn",
                        labels,
                        anyOf.size(),
                        first);
                findings.ask(
                        first,
                        place.problem(
                                table.firstRow(),
                                first,
                                leftOut.isEmpty() ? lack : Message.of("import.lacksAmong", lack, leftOut)));
            }
        }
    }
}
