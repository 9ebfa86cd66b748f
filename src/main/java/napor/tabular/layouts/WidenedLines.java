package napor.tabular.layouts;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import napor.tabular.cells.Line;
import napor.tabular.cells.Lines;
import napor.tabular.values.Dates;
import napor.tabular.values.Marks;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a {@link TaggedLog}, with the values of one time and well in one line, numbered as the first of them.
 * Only so many lines wait for more values; those of one time that lie further apart are joined when they are stored.
 * A line below the headings that is not the log's comes as a single cell.
 */
final class WidenedLines implements Lines {
    private static final int MOST_WAITING_CELLS = 200_000;

    private final TaggedLog log;
    private final Lines source;
    private final IntConsumer firstBad;
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private final Map<List<String>, Waiting> byKeys = new HashMap<>();
    private TaggedLog.@Nullable Entry above;
    private @Nullable Waiting last;
    /** Whether the times have dates, so that equal ones far apart are the same moment. */
    private @Nullable Boolean dated;

    private boolean metBad;

    private static final class Waiting {
        final Line line;
        final List<String> keys;
        /** When the clocks go back, a time comes twice. */
        @Nullable
        Waiting repeat;

        Waiting(Line line, List<String> keys) {
            this.line = line;
            this.keys = keys;
        }

        boolean takes(List<String> others, int column) {
            return keys.equals(others) && line.cell(column).isEmpty();
        }
    }

    /** {@code firstBad} is told the row of the first value that is dropped for its quality. */
    WidenedLines(TaggedLog log, Lines source, IntConsumer firstBad) {
        this.log = log;
        this.source = source;
        this.firstBad = firstBad;
    }

    @Override
    public @Nullable Line next() {
        while (waiting.size() * log.width() < MOST_WAITING_CELLS) {
            Line line = source.next();
            if (line == null) {
                break;
            } else if (line.number() <= log.headingRow()) {
                return line;
            }
            take(line);
        }
        Waiting first = waiting.poll();
        if (first == null) {
            return null;
        }
        byKeys.remove(first.keys, first);
        last = first.equals(last) ? null : last;
        return first.line;
    }

    @Override
    public double progress() {
        return source.progress();
    }

    @Override
    public void close() {
        source.close();
    }

    private void take(Line line) {
        TaggedLog.Entry entry = log.entryOf(line, above);
        if (entry == null) {
            if (!line.isBlank() && !log.isHeadings(line)) {
                // It may name another well or day for the lines below.
                byKeys.clear();
                last = null;
                waiting.add(new Waiting(new Line(line.number(), List.of(String.join(" ", line.filled()))), List.of()));
            }
            return;
        }
        above = entry;
        int column = log.columnOf(entry);
        if (column < 0) {
            return;
        }
        boolean bad = log.isBad(entry);
        if (bad && !metBad) {
            metBad = true;
            firstBad.accept(entry.number());
        }
        if (bad || Marks.isMissing(entry.value())) {
            place(entry, column).line.cells().set(column, "-");
        } else {
            // What is not a number keeps a line of its own, so that its error names its row.
            Waiting target = entry.isNumber() ? place(entry, column) : begin(entry);
            target.line.cells().set(column, log.cellOf(entry));
        }
    }

    private Waiting place(TaggedLog.Entry entry, int column) {
        if (dated == null) {
            dated = entry.keys().stream().anyMatch(key -> key.length() > 5 && Dates.isDate(key));
        }
        Waiting first = byKeys.get(entry.keys());
        Waiting found = last != null && last.takes(entry.keys(), column) ? last : null;
        if (found == null && first != null) {
            found = first.takes(entry.keys(), column)
                    ? first
                    : first.repeat != null && first.repeat.takes(entry.keys(), column) ? first.repeat : null;
        }
        if (found == null) {
            found = begin(entry);
            if (first != null && first.repeat == null) {
                first.repeat = found;
            } else if (dated) {
                byKeys.put(entry.keys(), found);
            }
        }
        last = found;
        return found;
    }

    private Waiting begin(TaggedLog.Entry entry) {
        String[] cells = new String[log.width()];
        Arrays.setAll(cells, i -> i < entry.keys().size() ? entry.keys().get(i) : "");
        Waiting begun = new Waiting(new Line(entry.number(), Arrays.asList(cells)), entry.keys());
        waiting.add(begun);
        return begun;
    }
}
