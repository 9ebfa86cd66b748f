package napor.tabular.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import napor.calc.Message;
import napor.tabular.cells.Line;
import napor.tabular.cells.Lines;
import napor.tabular.cells.Sheet;
import napor.tabular.rows.LineSorter.Sort;
import napor.tabular.rows.SheetReading.LineRole;
import napor.tabular.table.Column;
import napor.tabular.table.Corrections;
import napor.tabular.table.FlowsAcross;
import napor.tabular.table.HeaderBlock;
import napor.tabular.table.HeaderValue;
import napor.tabular.table.MappedField;
import napor.tabular.table.Schema;
import napor.tabular.table.TableFinder;
import napor.tabular.table.TableRegion;
import napor.tabular.table.Window;
import napor.tabular.values.Marks;
import napor.tabular.values.Numeral;
import org.jspecify.annotations.Nullable;

/** Walks down one sheet: header block, headings, rows, totals, and perhaps another table. It holds only a few lines. */
final class SheetReader {
    /**
     * What one pass is to do.
     *
     * @param headingRow where the headings are known to be; 0 if there are none; −1 to find them
     * @param probing whether it is only to see how well the sheet suits the kind
     * @param cover what the workbook's sheets without a table say
     */
    record Task(
            Place place,
            int headingRow,
            int mostLines,
            boolean probing,
            Map<String, HeaderValue> cover,
            Consumer<Row> sink,
            RowReader.Progress progress) {}

    private static final int SHOWN_LINES = 60;
    private static final int MOST_STRAY_LINES = 400;

    private final Sheet sheet;
    private final Schema schema;
    private final Corrections corrections;
    private final Findings findings;
    private final Task task;
    private final HeaderBlock block;
    private final TableFinder finder;
    private final CellReader cells;
    private final @Nullable TaggedLog tagged;
    private final List<SheetReading.ShownLine> top = new ArrayList<>();
    private final Map<String, TableRegion> tables = new LinkedHashMap<>();
    private final List<Line> passedOver = new ArrayList<>();
    private final Set<String> signedBelowBefore = new HashSet<>();
    private @Nullable OpenTable open;
    private Map<String, HeaderValue> firstFacts = Map.of();
    private Place place;
    private int lacking;
    private boolean afterRow;
    private boolean setAside;
    private int strayLines;
    private int rows;
    private int likeliestHeadingRow;
    private int likeliestScore = -1;

    SheetReader(Sheet sheet, Schema schema, Corrections corrections, Findings findings, Task task) {
        this.sheet = schema.kind().equals("pump-models") ? FlowsAcross.turned(sheet) : sheet;
        this.schema = schema;
        this.corrections = corrections;
        this.findings = findings;
        this.task = task;
        this.place = task.place;
        this.block = new HeaderBlock(schema);
        this.finder = new TableFinder(schema, corrections, block);
        this.cells = new CellReader(new Conventions(sheet, corrections), findings);
        // A tag's column, which corrections name, must be the same in a preview of the top as in the import.
        this.tagged = task.headingRow == 0
                ? null
                : TaggedLog.find(sheet, schema, task.probing ? task.mostLines : Integer.MAX_VALUE, task.progress);
    }

    SheetReading.SheetRead read() {
        block.facts().putAll(task.cover);
        block.readSheetName(sheet.name());
        int count = 0;
        try (Lines lines = tagged == null ? sheet.open() : tagged.open(place, findings)) {
            Window window = new Window(lines);
            if (task.headingRow == 0) {
                begin(finder.withoutHeadings(window), window);
            }
            for (Line line = window.peek(0);
                    line != null && count < task.mostLines && !findings.isFull();
                    line = window.peek(0)) {
                if (strayLines > MOST_STRAY_LINES) {
                    if (!tables.isEmpty()) {
                        findings.error(
                                place.problem(line.number(), null, Message.of("import.strayLines", MOST_STRAY_LINES)));
                    }
                    break;
                }
                if (tagged == null) {
                    step(line, window);
                } else {
                    stepTagged(tagged, line, window);
                }
                if (++count % 2000 == 0) {
                    task.progress.report(lines.progress(), rows);
                }
            }
        }
        warnOfPassedOver(false);
        return new SheetReading.SheetRead(
                sheet.name(),
                top,
                List.copyOf(tables.values()),
                firstFacts,
                tables.isEmpty() ? schema.required().size() : lacking,
                rows,
                count == task.mostLines);
    }

    /** A form of labels and values alone, such as a well's passport, is one row if it says all that the kind needs. */
    SheetReading.@Nullable SheetRead readAsOneRow() {
        RowMaker maker = new RowMaker(
                schema, corrections, new TableRegion(List.of(), List.of(), List.of()), place, cells, findings);
        maker.bind(block.facts());
        if (schema.grouped() || block.facts().size() < 3 || !maker.lacking().isEmpty() || top.size() >= SHOWN_LINES) {
            return null;
        }
        return new SheetReading.SheetRead(
                sheet.name(),
                top,
                List.of(),
                maker.factsUsed(),
                0,
                maker.make(top.get(0).line(), task.sink),
                false);
    }

    /** Where no table convinced: the line most like headings, or 0. */
    int likeliestHeadingRow() {
        return likeliestHeadingRow;
    }

    Map<String, HeaderValue> facts() {
        return block.facts();
    }

    private void step(Line line, Window window) {
        Sort sort = open == null ? Sort.OTHER : open.sort(line, window, afterRow);
        if (sort == Sort.ROW && (afterRow || !TableFinder.isNumbering(line))) {
            row(line, window);
        } else if (sort == Sort.TOTAL || sort == Sort.ROW) {
            pass(window, LineRole.SKIPPED);
        } else if (!findTable(line, window, sort)) {
            if (readSaidOnce(line, sort)) {
                pass(window, LineRole.SAID_ONCE);
            } else if (sort == Sort.LIKELY_ROW) {
                row(line, window);
            } else {
                setAside |= finder.setsAside(line);
                if (!tables.isEmpty()) {
                    passedOver.add(line);
                }
                open = sort == Sort.HEADINGS ? null : open;
                pass(window, LineRole.SKIPPED);
            }
        }
    }

    /** Here the headings and the rows are known, and need not be told by their looks. */
    private void stepTagged(TaggedLog log, Line line, Window window) {
        if (line.number() == log.headingRow()) {
            window.replaceFirst(log.headings());
            begin(finder.ofTags(log.headings(), log.tagsByWell(), window), window);
        } else if (open != null && line.cells().size() > 1) {
            if (open.sorter.sort(line, true) == Sort.TOTAL) {
                pass(window, LineRole.SKIPPED);
            } else {
                row(line, window);
            }
        } else if (!Marks.isFooter(line.filled().get(0)) && block.read(line)) {
            pass(window, LineRole.SAID_ONCE);
        } else {
            if (open != null) {
                passedOver.add(line);
            }
            pass(window, LineRole.SKIPPED);
        }
    }

    private boolean findTable(Line line, Window window, Sort sort) {
        if (open == null && tables.isEmpty() && task.headingRow > 0) {
            TableRegion forced = line.number() < task.headingRow ? null : finder.forcedAt(window);
            if (forced != null) {
                begin(forced, window);
            }
            return forced != null;
        }
        TableRegion sideways = sort != Sort.LIKELY_ROW || !afterRow ? finder.sidewaysAt(window) : null;
        TableRegion upright = finder.headingsAt(window);
        boolean convinces = upright != null && finder.convinces(upright, window);
        // A book with a line for water and one for electricity only looks as if its headings ran down the side.
        if (sideways != null
                && (!convinces
                        || upright == null
                        || (sideways.score() >= upright.score()
                                && upright.fields().stream()
                                        .noneMatch(field -> field.use() == MappedField.Use.INDICATOR)))) {
            begin(sideways, window);
            return true;
        } else if (upright == null) {
            return false;
        } else if (convinces) {
            begin(upright, window);
            return true;
        }
        Line below = window.peek(upright.lines().size());
        int score = upright.score() * 2
                + (upright.lines().get(0).filled().size() > 1 ? 1 : -1)
                + (below != null && below.cells().stream().anyMatch(Numeral::isAttempt)
                        ? Math.min(line.filled().size(), 9)
                        : 0);
        if (score > likeliestScore && (below != null || upright.score() > 0)) {
            likeliestScore = score;
            likeliestHeadingRow = line.number();
        }
        if (below == null || !finder.isFormRow(upright, below)) {
            return false;
        }
        block.readUnder(upright.fields(), below);
        upright.lines().forEach(label -> pass(window, LineRole.SAID_ONCE));
        pass(window, LineRole.SAID_ONCE);
        return true;
    }

    private boolean readSaidOnce(Line line, Sort sort) {
        List<String> filled = line.filled();
        OpenTable table = open;
        if (table != null && sort == Sort.LIKELY_ROW && !table.mayBeSection(line)) {
            return false;
        } else if (sort == Sort.FOOTER
                || filled.size() > 12
                || (sort == Sort.HEADINGS
                        && filled.size() > 2
                        && filled.stream().noneMatch(cell -> cell.endsWith(":")))) {
            return false;
        }
        boolean said = block.read(line);
        if (!said && table != null && filled.size() == 1) {
            String text = filled.get(0);
            if (HeaderBlock.looksLikeWell(text) && text.matches(".*\\D.*") && table.lacksField("well")) {
                block.readBare("well", text, line.number());
                return true;
            } else if (namesIntake(text)
                    && table.lacksField("intake")
                    && table.table.read().size() > 1) {
                block.readBare("intake", text, line.number());
                return true;
            }
        }
        return said;
    }

    /** A village, by its abbreviation. In a list of wells any name will do. */
    private boolean namesIntake(String text) {
        return HeaderBlock.looksLikeVillage(text)
                || ((schema.kind().equals("wells") || schema.isRegister()) && text.matches("\\p{Lu}[\\p{L} -]{2,30}"));
    }

    private void begin(TableRegion table, Window window) {
        warnOfPassedOver(false);
        boolean aside = setAside && corrections.get(Corrections.HEADING_ROW) == null;
        setAside = false;
        OpenTable last = open;
        if (aside) {
            findings.warn(place.problem(table.firstRow(), null, Message.of("import.tableSetAside")));
        } else if (last == null
                || !last.table.shape().equals(table.shape())
                || (schema.isBook() && !columnsOf(last.table).equals(columnsOf(table)))
                || !table.turned().isEmpty()
                || last.aside) {
            place = new Place(place.sheet(), place.table() + 1);
            last = null;
        }
        open = last != null && !aside
                ? last
                : new OpenTable(table, aside, schema, new RowMaker(schema, corrections, table, place, cells, findings));
        OpenTable opened = open;
        table.lines()
                .forEach(line -> pass(
                        window, aside ? LineRole.SKIPPED : table.turned().isEmpty() ? LineRole.HEADING : LineRole.ROW));
        if (!aside && tables.size() < 20) {
            tables.putIfAbsent(table.shape(), table);
        }
        opened.signedBelow = Map.of();
        opened.checked = false;
        if (!aside) {
            opened.maker.bind(block.facts());
            block.offset().ifPresent(opened.maker::takeOffset);
            opened.noteFilled(table.turned().isEmpty() ? window.peek(0, SHOWN_LINES) : table.turned());
            opened.signedBelow = opened.factsBelow(window, signedBelowBefore);
            signedBelowBefore.addAll(opened.signedBelow.keySet());
        }
        for (Line line : table.turned()) {
            make(opened, line);
        }
        if (!table.turned().isEmpty()) {
            open = null;
        } else if (!aside && window.peek(0) == null) {
            check(opened);
        }
    }

    /** Under one set of headings a book may give first the water and then the electricity. */
    private static List<@Nullable Column> columnsOf(TableRegion table) {
        return table.fields().stream()
                .<@Nullable Column>map(MappedField::column)
                .toList();
    }

    private void row(Line line, Window window) {
        OpenTable table = open;
        if (table != null) {
            warnOfPassedOver(true);
            if (tagged == null) {
                refuseShifted(line, table.table);
            }
            make(table, line);
        }
        pass(window, table == null || table.aside ? LineRole.SKIPPED : LineRole.ROW);
        afterRow = true;
        setAside = false;
        strayLines = 0;
    }

    private void make(OpenTable table, Line line) {
        if (table.aside) {
            return;
        } else if (!afterRow) {
            Map<String, HeaderValue> facts = new HashMap<>(block.facts());
            facts.putAll(table.signedBelow);
            table.maker.bind(facts);
            block.closeSection();
            check(table);
        }
        table.sorter.note(line);
        rows += table.maker.make(line, task.sink);
    }

    private void check(OpenTable table) {
        if (table.checked) {
            return;
        }
        table.checked = true;
        lacking = Math.max(lacking, table.lackingColumns().size());
        firstFacts = firstFacts.isEmpty() ? table.maker.factsUsed() : firstFacts;
        table.report(place, findings, tagged != null && schema.has("time"));
    }

    /** An unquoted decimal comma, or an empty cell among spaces, moves every value after it into another column. */
    private static boolean isWiderThanHeadings(Line line, TableRegion table) {
        for (Line heading : table.lines()) {
            if (line.width() <= heading.cells().size()) {
                return false;
            }
        }
        return !table.lines().isEmpty();
    }

    private void refuseShifted(Line line, TableRegion table) {
        boolean shifted =
                switch (sheet.separator()) {
                    case COMMA -> isWiderThanHeadings(line, table);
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

    private void pass(Window window, LineRole role) {
        Line line = window.peek(0);
        if (line != null && top.size() < SHOWN_LINES) {
            top.add(new SheetReading.ShownLine(line, role));
        }
        window.skip();
        afterRow = false;
        strayLines++;
    }

    /** Words after the last row are a form's ending. Words among the rows, and numbers anywhere, may be lost data. */
    private void warnOfPassedOver(boolean amongRows) {
        for (Line line : passedOver) {
            String text = String.join(" ", line.filled());
            if ((amongRows && text.matches("(?s).*\\p{L}.*"))
                    || (line.cells().stream().anyMatch(Numeral::isAttempt) && !Marks.isFooter(text))) {
                findings.warn(place.problem(
                        line.number(),
                        null,
                        Message.of("import.passedOver", text.substring(0, Math.min(text.length(), 60)))));
            }
        }
        passedOver.clear();
    }
}
