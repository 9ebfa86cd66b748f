package napor.tabular.rows;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import napor.tabular.cells.Line;
import napor.tabular.layouts.SheetPart;
import napor.tabular.table.Column;
import napor.tabular.table.Phrases;
import napor.tabular.table.Schema;
import napor.tabular.values.Marks;
import napor.tabular.values.Numeral;
import napor.tabular.values.Words;
import org.jspecify.annotations.Nullable;

/**
 * Tells where one run of a test's points ends and another begins under the same headings, as before and after a repair. Two
 * runs are two tables: together they would make a curve that no pump has.
 */
final class TestRuns {
    private static final String FLOW = "flow_m3h";

    private final List<String> keys;
    private List<@Nullable Object> key = List.of();
    private DoubleSummaryStatistics flows = new DoubleSummaryStatistics();
    private @Nullable String stage;
    private boolean anyRow;

    // What has been met since the last row.
    private boolean newStage;
    private boolean headings;
    private boolean caption;
    private boolean pageMark;

    TestRuns(Schema schema) {
        keys = schema.columns().stream().filter(Column::isKey).map(Column::name).toList();
    }

    void see(SheetPart part) {
        boolean row = part.role() == SheetPart.Role.ROW;
        anyRow &= part.role() != SheetPart.Role.HEADINGS;
        headings |= part.role() == SheetPart.Role.REPEATED_HEADINGS;
        for (Line line : part.table() == null ? part.lines() : List.<Line>of()) {
            boolean footer = !row && Marks.isFooter(line.filled().get(0));
            caption |= part.role() == SheetPart.Role.STRAY && !footer;
            for (String cell : line.filled()) {
                pageMark |= !row && Phrases.occurs("page", cell);
                String named = footer || Numeral.isAttempt(cell) ? null : stageIn(cell);
                // A remark on one point does not part it from those that have none.
                newStage |= named != null && !named.equals(stage) && (!row || stage != null);
                stage = named == null ? stage : named;
            }
        }
    }

    /** Whether the row begins another run than that of the row before it. */
    boolean beginsAt(Row row) {
        List<@Nullable Object> own =
                keys.stream().<@Nullable Object>map(row::value).toList();
        Double flow = row.number(FLOW);
        boolean sameRecord = own.equals(key);
        boolean goesBack = flow != null && flow >= flows.getMin() && flow <= flows.getMax();
        boolean begins = anyRow && (newStage || (headings && !pageMark && (caption || goesBack || !sameRecord)));
        if (begins || !sameRecord || !anyRow) {
            flows = new DoubleSummaryStatistics();
        }
        if (flow != null) {
            flows.accept(flow);
        }
        key = own;
        anyRow = true;
        newStage = false;
        headings = false;
        caption = false;
        pageMark = false;
        return begins;
    }

    private static @Nullable String stageIn(String cell) {
        Phrases.Found found = Phrases.find("stage", cell);
        return found == null ? null : Words.key(found.value());
    }
}
