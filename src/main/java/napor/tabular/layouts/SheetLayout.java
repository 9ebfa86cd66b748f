package napor.tabular.layouts;

import java.util.function.Consumer;
import napor.tabular.cells.Lines;
import napor.tabular.cells.Sheet;
import napor.tabular.table.Corrections;
import napor.tabular.table.HeaderBlock;
import napor.tabular.table.Schema;
import napor.web.Problem;

/** A way in which a sheet is laid out. It tells the sheet's lines apart, once, from the top. */
public interface SheetLayout {
    /** The lines to tell apart, which need not be the sheet's own. {@code warnings} hears of what they leave out. */
    Lines open(Consumer<Problem> warnings);

    /** Takes the next part off a window that is not empty. What is said once goes to the header block. */
    SheetPart next(Window window);

    /** Whether its columns were made of the tags of a log that has a line for each value. */
    default boolean isOfTags() {
        return false;
    }

    /** Where no table convinced: the line most like headings, or 0. */
    default int likeliestHeadingRow() {
        return 0;
    }

    /**
     * The layout that a sheet has.
     *
     * @param headingRow where the headings are known to be; 0 if there are none; −1 to find them
     * @param linesForTags how far to look for a log's tags
     * @param heartbeat is run every few thousand lines of that search, and may throw to stop it
     */
    static SheetLayout of(
            Sheet sheet,
            Schema schema,
            Corrections corrections,
            HeaderBlock block,
            int headingRow,
            int linesForTags,
            Runnable heartbeat) {
        TableFinder finder = new TableFinder(schema, corrections, block);
        TaggedLog log = headingRow == 0 ? null : TaggedLog.find(sheet, schema, linesForTags, heartbeat);
        if (log != null) {
            return new TaggedLayout(log, finder, block);
        }
        Sheet upright = schema.kind().equals("pump-models") ? FlowsAcross.turned(sheet) : sheet;
        return new FreeLayout(
                upright, schema, finder, block, headingRow, corrections.get(Corrections.HEADING_ROW) == null);
    }
}
