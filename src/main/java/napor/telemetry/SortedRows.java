package napor.telemetry;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import napor.calc.logs.Channel;
import napor.calc.logs.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Gives rows back by well and time, however many there are: sorted runs of them wait in a temporary file, and are merged
 * as they are read. PostgreSQL would take longer to sort them than to store them.
 */
final class SortedRows implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 15;
    private static final int MOST_ROW_BYTES = 3 * Long.BYTES + Short.BYTES + Channel.ALL.size() * Double.BYTES;

    private final int mostHeld;
    private final List<Row> held = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private @Nullable FileChannel file;

    record Row(long wellId, Sample sample, long place) implements Comparable<Row> {
        @Override
        public int compareTo(Row other) {
            int order = Long.compare(wellId, other.wellId);
            order = order == 0 ? Long.compare(sample.epochSecond(), other.sample.epochSecond()) : order;
            return order == 0 ? Long.compare(place, other.place) : order;
        }
    }

    private record Run(FileChannel file, long start, int rows) {}

    private record Head(Row row, Iterator<Row> rest) {}

    SortedRows(int mostHeld) {
        this.mostHeld = mostHeld;
    }

    void add(Row row) {
        held.add(row);
        if (held.size() == mostHeld) {
            try {
                spill();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** It may be called again. */
    void forEach(Consumer<Row> each) {
        held.sort(null);
        PriorityQueue<Head> heads =
                new PriorityQueue<>((one, other) -> one.row().compareTo(other.row()));
        Consumer<Iterator<Row>> enter = rows -> {
            if (rows.hasNext()) {
                heads.add(new Head(rows.next(), rows));
            }
        };
        enter.accept(held.iterator());
        runs.forEach(run -> enter.accept(new RunReader(run)));
        while (!heads.isEmpty()) {
            Head first = heads.remove();
            each.accept(first.row());
            enter.accept(first.rest());
        }
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void spill() throws IOException {
        if (file == null) {
            // The system deletes it even if the portal is killed.
            file = FileChannel.open(
                    Files.createTempFile("napor-sorted", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        held.sort(null);
        runs.add(new Run(file, file.position(), held.size()));
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER_BYTES);
        for (Row row : held) {
            if (bytes.remaining() < MOST_ROW_BYTES) {
                drain(bytes, file);
            }
            put(row, bytes);
        }
        drain(bytes, file);
        held.clear();
    }

    private static void drain(ByteBuffer bytes, FileChannel file) throws IOException {
        bytes.flip();
        while (bytes.hasRemaining()) {
            file.write(bytes);
        }
        bytes.clear();
    }

    /** A bit for each channel says whether its value follows. */
    private static void put(Row row, ByteBuffer bytes) {
        bytes.putLong(row.wellId()).putLong(row.sample().epochSecond()).putLong(row.place());
        int bitsAt = bytes.position();
        bytes.putShort((short) 0);
        int bits = 0;
        for (Channel channel : Channel.ALL) {
            if (row.sample().has(channel)) {
                bits |= 1 << channel.index();
                bytes.putDouble(row.sample().value(channel));
            }
        }
        bytes.putShort(bitsAt, (short) bits);
    }

    private static final class RunReader implements Iterator<Row> {
        private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
        private final double[] values = new double[Channel.ALL.size()];
        private final FileChannel file;
        private long position;
        private int left;

        RunReader(Run run) {
            file = run.file();
            position = run.start();
            left = run.rows();
        }

        @Override
        public boolean hasNext() {
            return left > 0;
        }

        @Override
        public Row next() {
            if (bytes.remaining() < MOST_ROW_BYTES) {
                refill();
            }
            left--;
            long wellId = bytes.getLong();
            long second = bytes.getLong();
            long place = bytes.getLong();
            int bits = bytes.getShort();
            for (int index = 0; index < values.length; index++) {
                values[index] = (bits & (1 << index)) == 0 ? Double.NaN : bytes.getDouble();
            }
            return new Row(wellId, Sample.of(second, values), place);
        }

        private void refill() {
            bytes.compact();
            try {
                int read = 0;
                while (read >= 0 && bytes.hasRemaining()) {
                    read = file.read(bytes, position);
                    position += Math.max(0, read);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            bytes.flip();
        }
    }
}
