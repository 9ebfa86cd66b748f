package napor.tabular.cells;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over a sheet, from the top. Blank lines may be left out. */
public interface Lines extends AutoCloseable {
    @Nullable
    Line next();

    /** The share of the sheet that has been read, from 0 to 1. */
    default double progress() {
        return 0;
    }

    @Override
    default void close() {}

    static Lines of(List<Line> lines) {
        Iterator<Line> rest = lines.iterator();
        return () -> rest.hasNext() ? rest.next() : null;
    }
}
