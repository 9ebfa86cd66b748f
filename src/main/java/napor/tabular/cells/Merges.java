package napor.tabular.cells;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.ss.util.CellRangeAddress;

/** Repeats a merged cell's value down its rows, and marks the cells that it covers to the right. */
final class Merges {
    private record Open(CellRangeAddress range, String value) {}

    private final Deque<CellRangeAddress> ahead;
    private final List<Open> open = new ArrayList<>();

    Merges(Collection<CellRangeAddress> ranges) {
        ahead = new ArrayDeque<>(ranges.stream()
                .filter(range -> range.getFirstColumn() >= 0 && range.getFirstColumn() < FileLimits.COLUMNS)
                .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
                .toList());
    }

    /** Lines must come in order. One with nothing of its own stays blank: it is the lower half of a tall row. */
    Line apply(Line line) {
        int row = line.number() - 1;
        open.removeIf(merge -> merge.range.getLastRow() < row);
        while (!ahead.isEmpty() && ahead.getFirst().getFirstRow() <= row) {
            CellRangeAddress range = ahead.removeFirst();
            if (range.getFirstRow() == row && open.size() < FileLimits.COLUMNS) {
                open.add(new Open(range, line.cell(range.getFirstColumn())));
            }
        }
        if (open.isEmpty() || line.isBlank()) {
            return line;
        }
        List<String> cells = new ArrayList<>(line.cells());
        Set<Integer> joined = new HashSet<>();
        for (Open merge : open) {
            int first = merge.range.getFirstColumn();
            put(cells, first, merge.value);
            for (int column = first + 1;
                    column <= Math.min(merge.range.getLastColumn(), FileLimits.COLUMNS - 1);
                    column++) {
                joined.add(column);
                put(cells, column, "");
            }
        }
        return new Line(line.number(), cells, joined);
    }

    static void put(List<String> cells, int column, String value) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, value);
    }
}
