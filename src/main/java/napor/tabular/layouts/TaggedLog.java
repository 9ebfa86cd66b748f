package napor.tabular.layouts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.tabular.cells.FileLimits;
import napor.tabular.cells.Line;
import napor.tabular.cells.Lines;
import napor.tabular.cells.Sheet;
import napor.tabular.table.Schema;
import napor.tabular.values.Marks;
import napor.tabular.values.Numeral;
import napor.web.Problem;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A log with a line for each value, as SCADA archives export it, seen as a table with a column for each tag. A first
 * pass lists the tags; as headings they then get the same vocabulary, questions and corrections as any others.
 */
final class TaggedLog {
    private static final int LINES_TO_THE_HEADINGS = 60;
    /** In OPC Data Access 192 is good, and what is under 64 is bad. Other systems write 0 for good. */
    private static final String OPC_GOOD = "192";

    /** A line of the log, with the time or the tag that it takes from the line above. */
    record Entry(int number, List<String> keys, String tag, String value, String unit, String quality) {
        boolean isNumber() {
            return Numeral.parse(value) != null || Marks.detectionLimit(value) != null;
        }
    }

    /** A tag's column in the table, the unit of its first number, and whether it has had one. */
    private record Tag(int column, String unit, boolean numeric) {}

    private final Sheet sheet;
    private final TagColumns columns;
    private final Map<String, Tag> tags = new LinkedHashMap<>();
    private final Map<String, Boolean> badQualities = new HashMap<>();
    private final Map<List<String>, BitSet> columnsByWell = new HashMap<>();
    private boolean opc;

    private TaggedLog(Sheet sheet, TagColumns columns) {
        this.sheet = sheet;
        this.columns = columns;
    }

    /** Null for any other sheet. */
    static @Nullable TaggedLog find(Sheet sheet, Schema schema, int mostLines, Runnable heartbeat) {
        if (!schema.has(Schema.DATE) || !schema.maySpread()) {
            return null;
        }
        try (Lines lines = sheet.open()) {
            for (Line line = lines.next(); line != null && line.number() < LINES_TO_THE_HEADINGS; line = lines.next()) {
                TagColumns columns = TagColumns.of(line, schema);
                if (columns != null) {
                    TaggedLog log = new TaggedLog(sheet, columns);
                    log.listTags(lines, mostLines, heartbeat);
                    return log.tags.isEmpty() ? null : log;
                }
            }
        }
        return null;
    }

    Lines open(Consumer<Problem> warnings) {
        for (int other : columns.others()) {
            String heading = columns.line().cell(other);
            warnings.accept(new Problem(headingRow(), heading, Message.of("import.leftOut", heading)));
        }
        String quality = columns.line().cell(columns.quality());
        return new WidenedLines(
                this,
                sheet.open(),
                row -> warnings.accept(new Problem(row, quality, Message.of("import.tags.badQuality"))));
    }

    /** They may be repeated on each page. */
    boolean isHeadings(Line line) {
        return line.cell(columns.value()).equals(columns.line().cell(columns.value()));
    }

    int headingRow() {
        return columns.line().number();
    }

    /** The tags, and under them their units. */
    List<Line> headings() {
        List<String> names = new ArrayList<>(cellsOf(columns.line(), columns.keys()));
        names.addAll(tags.keySet());
        List<String> units =
                new ArrayList<>(columns.keys().stream().map(key -> "").toList());
        tags.values().forEach(tag -> units.add(tag.unit));
        return List.of(new Line(headingRow(), names), new Line(headingRow(), units));
    }

    /** A line for each well, filled under its tags: the first lines of a log in the order of tags show only one. */
    List<Line> tagsByWell() {
        return columnsByWell.values().stream()
                .map(own -> new Line(
                        headingRow(),
                        IntStream.range(0, width())
                                .mapToObj(column -> own.get(column) ? "#" + column : "")
                                .toList()))
                .toList();
    }

    int width() {
        return columns.keys().size() + tags.size();
    }

    /** −1 for a tag that the first pass did not reach. */
    int columnOf(Entry entry) {
        Tag tag = tags.get(entry.tag);
        return tag == null ? -1 : tag.column;
    }

    /** With its unit, if that is not the one in the heading. */
    String cellOf(Entry entry) {
        Tag tag = tags.get(entry.tag);
        return tag == null || entry.unit.equals(tag.unit) || Marks.isMissing(entry.unit)
                ? entry.value
                : entry.value + " " + entry.unit;
    }

    boolean isBad(Entry entry) {
        if (badQualities.size() > FileLimits.COLUMNS) {
            badQualities.clear();
        }
        return badQualities.computeIfAbsent(
                entry.quality,
                quality -> TagColumns.isBad(quality)
                        || (opc && quality.matches("\\d\\d?") && Integer.parseInt(quality) < 64));
    }

    /** Null for a line that is not one of the log's: a title, the headings again, a signature. */
    @Nullable
    Entry entryOf(Line line, @Nullable Entry above) {
        String value = line.cell(columns.value());
        if (line.number() <= headingRow() || isHeadings(line)) {
            return null;
        }
        String tag = columns.tags().size() == 1
                ? line.cell(columns.tags().get(0))
                : String.join(", ", new Line(0, cellsOf(line, columns.tags())).filled());
        List<String> keys = cellsOf(line, columns.keys());
        boolean keyed = !new Line(0, keys).isBlank();
        String unit = line.cell(columns.unit());
        if (value.isEmpty() ? tag.isEmpty() || !keyed : tag.isEmpty() && (!keyed || above == null)) {
            return null;
        } else if (above != null) {
            unit = tag.isEmpty() && unit.isEmpty() ? above.unit : unit;
            tag = tag.isEmpty() ? above.tag : tag;
            for (int i = 0; i < keys.size(); i++) {
                // A date or a well is often written once for its group, and a time only with them.
                if (keys.get(i).isEmpty() && (!keyed || isWrittenAfter(keys, i))) {
                    keys.set(i, above.keys.get(i));
                }
            }
        }
        refuseIfShifted(line);
        return new Entry(line.number(), keys, tag, value, unit, line.cell(columns.quality()));
    }

    private static boolean isWrittenAfter(List<String> keys, int index) {
        return new Line(0, keys).width() > index;
    }

    private void listTags(Lines lines, int mostLines, Runnable heartbeat) {
        Entry above = null;
        int count = 0;
        for (Line line = lines.next(); line != null && count < mostLines; line = lines.next()) {
            Entry entry = entryOf(line, above);
            if (entry != null) {
                note(entry);
                above = entry;
            }
            if (++count % 2000 == 0) {
                heartbeat.run();
            }
        }
    }

    private void note(Entry entry) {
        opc |= entry.quality.equals(OPC_GOOD);
        Tag known = tags.get(entry.tag);
        if (known == null && width() >= FileLimits.COLUMNS) {
            throw new Refusal(
                    Refusal.TOO_LARGE,
                    List.of(new Problem(entry.number, null, Message.of("import.tags.tooMany", FileLimits.COLUMNS))));
        } else if (known == null || (!known.numeric && entry.isNumber())) {
            tags.put(
                    entry.tag,
                    new Tag(
                            known == null ? width() : known.column,
                            Marks.isMissing(entry.unit) ? "" : entry.unit,
                            entry.isNumber()));
        }
        if (entry.isNumber()) {
            List<String> well = cellsOf(new Line(0, entry.keys), columns.owners());
            columnsByWell
                    .computeIfAbsent(
                            columnsByWell.size() < FileLimits.COLUMNS || columnsByWell.containsKey(well)
                                    ? well
                                    : List.of(),
                            any -> new BitSet())
                    .set(columnOf(entry));
        }
    }

    private void refuseIfShifted(Line line) {
        int width = columns.line().cells().size();
        boolean shifted = sheet.separator() == Sheet.Separator.COMMA
                ? line.width() > width
                : sheet.separator() == Sheet.Separator.SPACES && line.width() != width;
        if (shifted) {
            throw Refusal.badInput(
                    List.of(new Problem(line.number(), null, Message.of("import.shifted", line.width(), width))));
        }
    }

    private static List<String> cellsOf(Line line, List<Integer> indexes) {
        List<String> cells = new ArrayList<>(indexes.size());
        indexes.forEach(index -> cells.add(line.cell(index)));
        return cells;
    }
}
