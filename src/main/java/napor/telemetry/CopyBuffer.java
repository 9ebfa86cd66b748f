package napor.telemetry;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.postgresql.core.Oid;

/**
 * Rows on their way into a table, in the binary format of PostgreSQL's {@code COPY}. They go in several
 * statements, so the connection is free for queries in between.
 */
final class CopyBuffer {
    private static final byte[] SIGNATURE = {'P', 'G', 'C', 'O', 'P', 'Y', '\n', -1, '\r', '\n', 0};

    /** From half a megabyte an array takes regions of its own in a small heap. */
    private static final int PIECE_BYTES = 250_000;

    /** Several statements wait in memory, and a query waits for the end of the one that is being written. */
    private static final int MOST_PIECES = 8;

    /** Each statement costs PostgreSQL as much as a thousand rows. */
    private static final int PIECES_WORTH_A_STATEMENT = 2;

    private static final int NULL = -1;
    private static final int ARRAY_HEADER_BYTES = 5 * Integer.BYTES;
    /** PostgreSQL counts days and microseconds from here. */
    private static final LocalDate EPOCH = LocalDate.of(2000, 1, 1);

    private static final long EPOCH_SECOND = EPOCH.atStartOfDay().toEpochSecond(ZoneOffset.UTC);

    private final Sql.Copier copier;
    private final String table;
    private final List<byte[]> pieces = new ArrayList<>();
    private ByteBuffer bytes = ByteBuffer.allocate(1 << 14);

    CopyBuffer(Sql.Copier copier, String table) {
        this.copier = copier;
        this.table = table;
    }

    CopyBuffer row(int columns) {
        if (bytes.position() >= PIECE_BYTES) {
            endPiece();
            if (pieces.size() == MOST_PIECES) {
                flush();
            }
        }
        if (isEmpty()) {
            bytes.put(SIGNATURE).putInt(0).putInt(0);
        }
        room(Short.BYTES).putShort((short) columns);
        return this;
    }

    CopyBuffer bigint(@Nullable Long value) {
        if (value == null) {
            room(Integer.BYTES).putInt(NULL);
        } else {
            field(Long.BYTES).putLong(value);
        }
        return this;
    }

    CopyBuffer integer(int value) {
        field(Integer.BYTES).putInt(value);
        return this;
    }

    CopyBuffer time(long epochSecond) {
        field(Long.BYTES).putLong((epochSecond - EPOCH_SECOND) * 1_000_000);
        return this;
    }

    CopyBuffer date(LocalDate day) {
        return integer((int) (day.toEpochDay() - EPOCH.toEpochDay()));
    }

    /** NaN is stored as null. */
    CopyBuffer number(double value) {
        if (Double.isNaN(value)) {
            room(Integer.BYTES).putInt(NULL);
        } else {
            field(Double.BYTES).putDouble(value);
        }
        return this;
    }

    CopyBuffer times(long[] epochSeconds) {
        array(Oid.TIMESTAMPTZ, epochSeconds.length, epochSeconds.length);
        Arrays.stream(epochSeconds).forEach(this::time);
        return this;
    }

    /** NaN is stored as null, and so is an array of nothing else. */
    CopyBuffer numbers(double[] values) {
        int known = (int)
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
        if (known == 0) {
            room(Integer.BYTES).putInt(NULL);
        } else {
            array(Oid.FLOAT8, values.length, known);
            Arrays.stream(values).forEach(this::number);
        }
        return this;
    }

    CopyBuffer optional(@Nullable Double value) {
        return number(value == null ? Double.NaN : value);
    }

    CopyBuffer bytes(byte[] value) {
        field(value.length).put(value);
        return this;
    }

    /** Between rows. */
    void flushIfLarge() {
        if (pieces.size() >= PIECES_WORTH_A_STATEMENT) {
            flush();
        }
    }

    void flush() {
        if (!isEmpty()) {
            room(Short.BYTES).putShort((short) NULL);
            endPiece();
            copier.copy(table, List.copyOf(pieces));
            pieces.clear();
        }
    }

    private boolean isEmpty() {
        return bytes.position() == 0 && pieces.isEmpty();
    }

    private void endPiece() {
        pieces.add(Arrays.copyOf(bytes.array(), bytes.position()));
        bytes.clear();
    }

    /** Begins an array of one dimension, whose elements take eight bytes each unless they are null. */
    private void array(int elementType, int size, int notNull) {
        field(ARRAY_HEADER_BYTES + size * Integer.BYTES + notNull * Long.BYTES)
                .putInt(1)
                .putInt(notNull < size ? 1 : 0)
                .putInt(elementType)
                .putInt(size)
                .putInt(1);
    }

    private ByteBuffer field(int length) {
        return room(Integer.BYTES + length).putInt(length);
    }

    private ByteBuffer room(int length) {
        if (bytes.remaining() < length) {
            bytes = ByteBuffer.allocate(2 * bytes.capacity() + length).put(bytes.flip());
        }
        return bytes;
    }
}
