package napor.tabular.rows;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import napor.tabular.cells.Line;
import napor.tabular.cells.Sheet;
import napor.tabular.layouts.SheetPart;
import napor.tabular.layouts.Window;
import napor.tabular.table.Corrections;
import napor.tabular.table.HeaderBlock;
import napor.tabular.table.HeaderValue;
import napor.tabular.table.Schema;
import napor.tabular.table.TableRegion;
import org.jspecify.annotations.Nullable;

/** Makes the rows of a sheet from its parts: each table's lines, with what the header block says by then. */
final class SheetRows {
    private static final int MOST_SHAPES = 20;

    private final Schema schema;
    private final Corrections corrections;
    private final Findings findings;
    private final HeaderBlock block;
    private final CellReader cells;
    private final Sheet.Separator separator;
    private final boolean ofTags;
    private final Consumer<Row> sink;
    private final int chosenTable;
    private final @Nullable TestRuns runs;
    private final Map<String, TableRegion> tables = new LinkedHashMap<>();
    private final Set<String> signedBelowBefore = new HashSet<>();

    private Place place;
    private @Nullable OpenTable open;
    private Map<String, HeaderValue> firstFacts = Map.of();
    private boolean afterRow;
    private boolean checked;
    private int lacking;
    private int count;

    SheetRows(
            Sheet sheet,
            Schema schema,
            Corrections corrections,
            Findings findings,
            HeaderBlock block,
            boolean ofTags,
            SheetReader.Task task) {
        this.schema = schema;
        this.corrections = corrections;
        this.findings = findings;
        this.block = block;
        this.cells = new CellReader(new Conventions(sheet, corrections, schema.has("time")), findings);
        this.separator = sheet.separator();
        this.ofTags = ofTags;
        this.sink = task.sink();
        this.place = task.place();
        this.chosenTable = corrections.table();
        this.runs = schema.grouped() && schema.needsReadings() ? new TestRuns(schema) : null;
    }

    /** {@code ahead} has the lines that follow the part. */
    void take(SheetPart part, Window ahead) {
        if (runs != null) {
            runs.see(part);
        }
        switch (part.role()) {
            case HEADINGS, REPEATED_HEADINGS ->
                begin(Objects.requireNonNull(part.table()), part.role() == SheetPart.Role.HEADINGS, ahead);
            case ROW -> {
                OpenTable table = Objects.requireNonNull(open);
                if (!ofTags) {
                    table.refuseShifted(part.first(), separator);
                }
                if (runs != null) {
                    table.warnIfUnnumbered(part.first());
                }
                make(table, part.first());
            }
            default -> {}
        }
        afterRow = part.role() == SheetPart.Role.ROW;
    }

    /** A form of labels and values alone, such as a well's passport, is one row if it says all that the kind needs. */
    boolean takeHeaderBlockAsRow(Line first) {
        RowMaker maker = new RowMaker(
                schema, corrections, new TableRegion(List.of(), List.of(), List.of()), place, cells, findings);
        maker.bind(block.facts());
        if (schema.grouped() || block.facts().size() < 3 || !maker.lacking().isEmpty()) {
            return false;
        }
        firstFacts = maker.factsUsed();
        count = maker.make(first, sink);
        return true;
    }

    /** One of each shape. */
    List<TableRegion> tables() {
        return List.copyOf(tables.values());
    }

    /** What holds for all the rows of the first table. */
    Map<String, HeaderValue> firstFacts() {
        return firstFacts;
    }

    /** How many of the columns that the kind needs were not found. */
    int lacking() {
        return tables.isEmpty() && count == 0 ? schema.required().size() : lacking;
    }

    int count() {
        return count;
    }

    private void begin(TableRegion region, boolean isNew, Window ahead) {
        if (isNew) {
            place = place.next();
            open = new OpenTable(
                    region, schema, new RowMaker(schema, corrections, region, place, cells, findings), place, findings);
        }
        OpenTable table = Objects.requireNonNull(open);
        if (tables.size() < MOST_SHAPES) {
            tables.putIfAbsent(region.shape(), region);
        }
        checked = false;
        afterRow = false;
        signedBelowBefore.addAll(table.lookAhead(ahead, block, signedBelowBefore));
        region.turned().forEach(line -> make(table, line));
        if (region.turned().isEmpty() && ahead.peek(0) == null) {
            check(table);
        }
    }

    private void make(OpenTable table, Line line) {
        if (!afterRow) {
            table.bind(block.facts());
            block.closeSection();
            check(table);
        }
        table.maker.make(line, this::deliver);
    }

    private void deliver(Row row) {
        if (runs != null && runs.beginsAt(row)) {
            place = place.next();
        }
        if (chosenTable < 0 || chosenTable == place.table()) {
            count++;
            sink.accept(row.place().table() == place.table() ? row : row.at(place));
        }
    }

    private void check(OpenTable table) {
        if (!checked) {
            checked = true;
            lacking = Math.max(lacking, table.lackingColumns().size());
            firstFacts = firstFacts.isEmpty() ? table.maker.factsUsed() : firstFacts;
            table.report(ofTags && schema.has("time"));
        }
    }
}
