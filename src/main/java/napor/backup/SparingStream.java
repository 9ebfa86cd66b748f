package napor.backup;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.io.function.IOLongSupplier;
import org.apache.commons.io.output.ProxyOutputStream;

/** Gives up before the disk is full: PostgreSQL stops altogether when it has no room for its own log. */
final class SparingStream extends ProxyOutputStream {
    private static final long SPARED_MB = 200;
    private static final long LOOK_EVERY_BYTES = 8 << 20;

    private final IOLongSupplier freeBytes;
    private long sinceLook = LOOK_EVERY_BYTES;

    SparingStream(OutputStream out, IOLongSupplier freeBytes) {
        super(out);
        this.freeBytes = freeBytes;
    }

    @Override
    protected void beforeWrite(int length) throws IOException {
        sinceLook += length;
        if (sinceLook >= LOOK_EVERY_BYTES) {
            if (freeBytes.getAsLong() < SPARED_MB << 20) {
                throw new IOException("Under " + SPARED_MB + " MB are free on the disk, and the database needs them."
                        + " Free some room, or set NAPOR_BACKUP_DIR to another disk.");
            }
            sinceLook = 0;
        }
    }
}
