package napor.tabular.cells;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import napor.calc.Message;
import napor.web.Problem;
import org.apache.poi.ss.util.CellReference;

/** What a sheet's reader has met that its author may not expect. A second pass adds nothing to it. */
public final class Notices {
    private static final int MOST = 12;

    private final Set<Problem> met = new LinkedHashSet<>();
    private final BitSet hiddenColumns = new BitSet();
    private final BitSet filledHiddenColumns = new BitSet();
    private final Set<String> passedOver = new LinkedHashSet<>();
    private int hiddenRows;
    private int firstHiddenRow;
    private int lastHiddenRow;

    public void forEach(Consumer<Problem> action) {
        if (hiddenRows > 0) {
            action.accept(new Problem(firstHiddenRow, null, Message.of("import.file.hiddenRows", hiddenRows)));
        }
        if (!filledHiddenColumns.isEmpty()) {
            List<String> letters = filledHiddenColumns.stream()
                    .limit(MOST)
                    .mapToObj(CellReference::convertNumToColString)
                    .toList();
            action.accept(Problem.of(Message.of("import.file.hiddenColumns", letters)));
        }
        if (!passedOver.isEmpty()) {
            action.accept(Problem.of(Message.of("import.file.looseNumbers", String.join("; ", passedOver))));
        }
        met.forEach(action);
    }

    void add(Message message) {
        met.add(Problem.of(message));
    }

    /** Numbers that stand in no table. */
    void passOver(String numbers) {
        if (passedOver.size() < MOST) {
            passedOver.add(numbers);
        }
    }

    /** From 0, and without {@code end}. */
    void hideColumns(int first, int end) {
        if (first >= 0 && first < Math.min(end, FileLimits.COLUMNS)) {
            hiddenColumns.set(first, Math.min(end, FileLimits.COLUMNS));
        }
    }

    /** Rows and columns that are hidden are read all the same: a filter hides true readings. */
    void see(Line line, boolean hidden) {
        if (hidden && line.number() > lastHiddenRow && !line.isBlank()) {
            firstHiddenRow = hiddenRows++ == 0 ? line.number() : firstHiddenRow;
            lastHiddenRow = line.number();
        }
        for (int column = hiddenColumns.nextSetBit(0);
                column >= 0 && column < line.cells().size();
                column = hiddenColumns.nextSetBit(column + 1)) {
            if (!line.cell(column).isEmpty()) {
                filledHiddenColumns.set(column);
            }
        }
    }
}
