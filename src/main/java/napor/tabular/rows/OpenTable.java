package napor.tabular.rows;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import napor.calc.Message;
import napor.tabular.cells.Line;
import napor.tabular.table.Corrections;
import napor.tabular.table.DerivedColumn;
import napor.tabular.table.HeaderBlock;
import napor.tabular.table.HeaderValue;
import napor.tabular.table.MappedField;
import napor.tabular.table.Schema;
import napor.tabular.table.TableRegion;
import napor.tabular.table.Window;
import napor.tabular.values.FileUnit;
import napor.tabular.values.Months;
import napor.tabular.values.Numeral;
import napor.web.Problem;
import org.apache.poi.ss.util.CellReference;

/** The table whose rows are being read. */
final class OpenTable {
    private static final int LINES_TO_THE_FOOT = 120;

    final TableRegion table;
    /** It holds nameplate figures, and is passed over. */
    final boolean aside;

    final RowMaker maker;
    final LineSorter sorter;
    /** What the lines under it say, where nothing above does. */
    Map<String, HeaderValue> signedBelow = Map.of();

    boolean checked;
    private final Schema schema;
    private final int monthIndex;
    private final Set<Integer> filled = new HashSet<>();

    OpenTable(TableRegion table, boolean aside, Schema schema, RowMaker maker) {
        this.table = table;
        this.aside = aside;
        this.schema = schema;
        this.maker = maker;
        this.monthIndex = table.read().stream()
                .filter(field -> field.reads("month"))
                .mapToInt(MappedField::index)
                .findFirst()
                .orElse(-1);
        this.sorter = new LineSorter(table);
    }

    void noteFilled(List<Line> sample) {
        for (Line line : sample) {
            if (sorter.sort(line, true) == LineSorter.Sort.ROW) {
                table.fields().stream()
                        .map(MappedField::index)
                        .filter(index -> !line.cell(index).isEmpty())
                        .forEach(filled::add);
            }
        }
    }

    /** Words with a row on either side of them are a row gone wrong, and must not end the table. */
    LineSorter.Sort sort(Line line, Window window, boolean afterRow) {
        // A year in the column of months opens its section, whatever stands beside it.
        if (monthIndex >= 0 && Months.year(line.cell(monthIndex)) > 0) {
            return LineSorter.Sort.OTHER;
        }
        LineSorter.Sort sort = sorter.sort(line, afterRow);
        Line next = sort == LineSorter.Sort.HEADINGS && afterRow ? window.peek(1) : null;
        return next != null && sorter.sort(next, false) == LineSorter.Sort.ROW && line.number() == sorter.lastRow() + 1
                ? LineSorter.Sort.LIKELY_ROW
                : sort;
    }

    boolean lacksField(String column) {
        return schema.has(column)
                && table.fields().stream()
                        .noneMatch(
                                field -> field.reads(column) || field.spread().containsKey(column));
    }

    /** Whether a line that could be a row could also be a section's title or a line of a form. */
    boolean mayBeSection(Line line) {
        List<String> cells = line.filled();
        int index = line.cells().indexOf(cells.get(0));
        MappedField field = index < table.fields().size() ? table.fields().get(index) : null;
        if (Months.year(cells.get(0)) > 0 && cells.size() == 1 && schema.has(Schema.YEAR)) {
            return true;
        } else if (field == null || field.column() == null) {
            return !Numeral.isAttempt(cells.get(0)) || cells.size() == 1;
        } else if (field.column().isText()) {
            // "Скв. 10в" in the column of wells is a row; "Дата испытания" in it is not.
            return cells.get(0).matches("\\D{4,}")
                    && cells.size() <= 2
                    && schema.needsReadings()
                    && !field.reads("intake");
        }
        return cells.size() == 1
                ? !field.column().isKey() && Numeral.parse(cells.get(0)) == null
                : cells.get(0).matches("\\D{4,}.*")
                        && Months.named(cells.get(0)) == 0
                        && Months.withYear(cells.get(0)) == null
                        && Numeral.parse(line.cell(index + 2)) == null;
    }

    /** A protocol may be dated at its foot. If an earlier one on the sheet was, its date is not this one's. */
    Map<String, HeaderValue> factsBelow(Window window, Set<String> signedBelowBefore) {
        Set<String> wanted = new HashSet<>(signedBelowBefore);
        maker.lacking().forEach(wanted::addAll);
        wanted.removeIf(column -> !schema.column(column).isKey());
        Map<String, HeaderValue> found = new HashMap<>();
        HeaderBlock below = new HeaderBlock(schema);
        boolean pastRows = !table.turned().isEmpty();
        for (Line line : wanted.isEmpty() ? List.<Line>of() : window.peek(0, LINES_TO_THE_FOOT)) {
            boolean row = table.turned().isEmpty() && sorter.sort(line, false) == LineSorter.Sort.ROW;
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
    void report(Place place, Findings findings, boolean ofTags) {
        List<String> leftOut = table.fields().stream()
                .filter(field -> field.use() == MappedField.Use.LEFT_OUT
                        && !field.heading().isEmpty())
                .map(MappedField::heading)
                .toList();
        boolean doubtful = false;
        for (MappedField field : table.fields()) {
            int row = field.sheetRow() == null ? table.firstRow() : field.sheetRow();
            FileUnit stated = field.unitInHeading();
            if (stated != null && field.unit() != null && stated != field.unit()) {
                findings.warn(
                        place.problem(row, field.heading(), Message.of("import.unitOverruled", stated, field.unit())));
            } else if (field.use() == MappedField.Use.DOUBTFUL) {
                doubtful = true;
                findings.ask(
                        Corrections.COLUMN + field.id(),
                        place.problem(row, field.heading(), Message.of("import.ask.column", field.heading())));
            } else if (field.use() == MappedField.Use.LEFT_OUT
                    && !field.heading().isEmpty()) {
                findings.warn(place.problem(
                        row,
                        field.heading(),
                        Message.of(
                                schema.isRegister()
                                        ? "register.keptAsNote"
                                        : ofTags ? "import.leftOutTag" : "import.leftOut",
                                field.heading())));
            } else if (field.use() == MappedField.Use.LEFT_OUT && filled.contains(field.index())) {
                String letter = CellReference.convertNumToColString(field.index());
                findings.warn(place.problem(row, letter, Message.of("import.leftOutUnnamed", letter)));
            }
        }
        maker.unfinished().forEach((formula, lead) -> {
            Problem problem = place.problem(
                    lead.sheetRow() == null ? table.firstRow() : lead.sheetRow(),
                    lead.heading(),
                    Message.of(formula == DerivedColumn.POWER ? "import.ask.supply" : "import.ask.staticLevel"));
            if (maker.lacking().stream().anyMatch(anyOf -> anyOf.contains(formula.result()))) {
                findings.ask(formula.result(), problem);
            } else {
                findings.warn(problem);
            }
        });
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
