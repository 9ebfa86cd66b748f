package napor.web.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams a table into a file. Closing it finishes the file and leaves the stream open. */
public interface SheetWriter extends AutoCloseable {
    /** Numbers and dates keep their type, null is an empty cell, and anything else is written as its text. */
    void row(List<? extends @Nullable Object> values);

    @Override
    void close();
}
