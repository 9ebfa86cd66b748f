package napor.tabular.cells;

import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Counts the bytes read, and refuses the file once they pass a limit. */
final class CountedStream extends ProxyInputStream {
    private final long limit;
    private long count;

    CountedStream(InputStream in, long limit) {
        super(in);
        this.limit = limit;
    }

    long count() {
        return count;
    }

    @Override
    protected void afterRead(int bytes) {
        count += Math.max(bytes, 0);
        if (count > limit) {
            throw Unreadable.unpacksTooLarge(limit);
        }
    }
}
