package napor.imports;

import java.util.concurrent.CancellationException;

/** Passes between an import's own thread and whoever watches it. */
public final class Progress {
    private volatile double share;
    private volatile int rows;
    private volatile boolean cancelled;

    public double share() {
        return share;
    }

    public int rows() {
        return rows;
    }

    public void cancel() {
        cancelled = true;
    }

    void report(double shareRead, int rowsRead) {
        share = shareRead;
        rows = rowsRead;
        checkCancelled();
    }

    public void checkCancelled() {
        if (cancelled) {
            throw new CancellationException();
        }
    }
}
