package napor.tabular.layouts;

import java.util.ArrayList;
import java.util.List;
import napor.tabular.cells.Line;
import napor.tabular.cells.Lines;
import org.jspecify.annotations.Nullable;

/** A sheet's lines that are not blank, with a look at those ahead. Only what has been looked at is held. */
public final class Window {
    private final Lines lines;
    private final List<Line> ahead = new ArrayList<>();
    private boolean ended;

    public Window(Lines lines) {
        this.lines = lines;
    }

    public @Nullable Line peek(int offset) {
        while (ahead.size() <= offset && !ended) {
            Line line = lines.next();
            if (line == null) {
                ended = true;
            } else if (!line.isBlank()) {
                ahead.add(line);
            }
        }
        return offset < ahead.size() ? ahead.get(offset) : null;
    }

    /** Fewer near the end of the sheet. */
    public List<Line> peek(int offset, int count) {
        peek(offset + count - 1);
        return List.copyOf(ahead.subList(Math.min(offset, ahead.size()), Math.min(offset + count, ahead.size())));
    }

    /** Puts these lines in place of the next one. */
    public void replaceFirst(List<Line> others) {
        skip();
        ahead.addAll(0, others);
    }

    /** Removes the next lines, which have been looked at, and gives them. */
    List<Line> take(int count) {
        if (count == 1) {
            return List.of(ahead.remove(0));
        }
        List<Line> taken = List.copyOf(ahead.subList(0, count));
        ahead.subList(0, count).clear();
        return taken;
    }

    void skip() {
        ahead.remove(0);
    }
}
