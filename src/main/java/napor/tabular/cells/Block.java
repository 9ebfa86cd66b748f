package napor.tabular.cells;

import java.util.List;

/** A piece of a Word, ODT or PDF document, whatever its format. */
sealed interface Block {
    /** Tabs divide it into cells. */
    record Paragraph(String text) implements Block {}

    record Table(List<List<Box>> rows) implements Block {}

    /**
     * A table's cell. Its edges, in points, tell its column: the rows of a document need not have the same cells.
     *
     * @param continuesAbove whether it is the lower part of a merged cell
     */
    record Box(double left, double right, boolean continuesAbove, List<Block> content) {
        private static final int NOMINAL_WIDTH = 100;

        /** Where the format counts columns and gives no edges. */
        static Box inColumns(int first, int count, boolean continuesAbove, List<Block> content) {
            return new Box(
                    (double) first * NOMINAL_WIDTH, ((double) first + count) * NOMINAL_WIDTH, continuesAbove, content);
        }
    }
}
