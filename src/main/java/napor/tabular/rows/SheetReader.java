package napor.tabular.rows;

import java.util.Map;
import java.util.function.Consumer;
import napor.tabular.cells.Line;
import napor.tabular.cells.Lines;
import napor.tabular.cells.Sheet;
import napor.tabular.layouts.SheetLayout;
import napor.tabular.layouts.SheetPart;
import napor.tabular.layouts.Window;
import napor.tabular.table.Corrections;
import napor.tabular.table.HeaderBlock;
import napor.tabular.table.HeaderValue;
import napor.tabular.table.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Reads one sheet. Its {@link SheetLayout} tells the lines apart, and each part goes to {@link SheetRows}, {@link SkippedLines}
 * and {@link SheetTop}. Only a few lines are held at a time.
 */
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

    private static final int LINES_TO_A_REPORT = 2000;

    private final String name;
    private final Findings findings;
    private final Task task;
    private final HeaderBlock block;
    private final SheetLayout layout;
    private final SheetRows rows;
    private final SheetTop top = new SheetTop();

    SheetReader(Sheet sheet, Schema schema, Corrections corrections, Findings findings, Task task) {
        this.name = sheet.name();
        this.findings = findings;
        this.task = task;
        this.block = new HeaderBlock(schema);
        // A tag's column, which corrections name, must be the same in a preview of the top as in the import.
        int linesForTags = task.probing ? task.mostLines : Integer.MAX_VALUE;
        this.layout = SheetLayout.of(
                sheet, schema, corrections, block, task.headingRow, linesForTags, () -> task.progress.report(0, 0));
        this.rows = new SheetRows(sheet, schema, corrections, findings, block, layout.isOfTags(), task);
    }

    SheetReading.SheetRead read() {
        block.facts().putAll(task.cover);
        block.readSheetName(name);
        SkippedLines skipped = new SkippedLines(task.place, findings);
        int count = 0;
        try (Lines lines =
                layout.open(left -> findings.warn(task.place.problem(left.row(), left.column(), left.message())))) {
            Window window = new Window(lines);
            for (Line line = window.peek(0);
                    line != null && count < task.mostLines && !findings.isFull() && !skipped.stopAt(line);
                    line = window.peek(0)) {
                SheetPart part = layout.next(window);
                top.add(part);
                skipped.see(part);
                rows.take(part, window);
                if (++count % LINES_TO_A_REPORT == 0) {
                    task.progress.report(lines.progress(), rows.count());
                }
            }
        }
        skipped.finish();
        return result(count == task.mostLines);
    }

    /** After a reading that found no table; null unless the sheet is a short form that says all that the kind needs. */
    SheetReading.@Nullable SheetRead readAsOneRow() {
        return !top.isFull() && rows.takeHeaderBlockAsRow(top.lines().get(0).line()) ? result(false) : null;
    }

    /** Where no table convinced: the line most like headings, or 0. */
    int likeliestHeadingRow() {
        return layout.likeliestHeadingRow();
    }

    Map<String, HeaderValue> facts() {
        return block.facts();
    }

    private SheetReading.SheetRead result(boolean cutShort) {
        return new SheetReading.SheetRead(
                name, top.lines(), rows.tables(), rows.firstFacts(), rows.lacking(), rows.count(), cutShort);
    }
}
