package napor.tabular.rows;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import napor.tabular.table.Column;
import napor.tabular.table.Schema;
import org.jspecify.annotations.Nullable;

/** Rows of records put by on disk, to be read again in any order. */
public final class RowFile implements AutoCloseable {
    private static final int NOTHING = 0;
    private static final int NUMBER = 1;
    private static final int TEXT = 2;
    private static final int DATE = 3;
    private static final int MONTH = 4;

    /** What the rows of one table share. */
    private record Origin(List<Source> sources, Place place) {}

    private final Schema schema;
    private final FileChannel file;
    private final OutputStream end;
    private final List<Origin> origins = new ArrayList<>();
    private final IdentityHashMap<List<Source>, Integer> latestOrigins = new IdentityHashMap<>();
    private long[] starts = new long[1024];
    private int count;

    public RowFile(Schema schema) {
        this.schema = schema;
        try {
            file = FileChannel.open(
                    Files.createTempFile("napor-spool", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        end = new BufferedOutputStream(Channels.newOutputStream(file));
    }

    /** Gives the row's number among those here, from 0. */
    public int add(Row row) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(originOf(row));
            out.writeInt(row.line());
            out.writeBoolean(row.broken());
            // The parts that a column was worked out from are no longer needed.
            for (Column column : schema.columns()) {
                write(row.value(column.name()), out);
            }
            bytes.writeTo(end);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (count + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        starts[count + 1] = starts[count] + bytes.size();
        return count++;
    }

    public Row get(int number) {
        ByteBuffer bytes = ByteBuffer.allocate((int) (starts[number + 1] - starts[number]));
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes.array()))) {
            end.flush();
            while (bytes.hasRemaining()) {
                if (file.read(bytes, starts[number] + bytes.position()) < 0) {
                    throw new IOException("The file of rows was cut short");
                }
            }
            Origin origin = origins.get(in.readInt());
            int line = in.readInt();
            boolean broken = in.readBoolean();
            @Nullable Object[] values = new Object[origin.sources.size()];
            for (Column column : schema.columns()) {
                values[schema.indexOf(column.name())] = read(in);
            }
            return new Row(schema, origin.sources, origin.place, line, values, broken, Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int size() {
        return count;
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int originOf(Row row) {
        Integer known = latestOrigins.get(row.sources());
        if (known != null && origins.get(known).place.equals(row.place())) {
            return known;
        }
        origins.add(new Origin(row.sources(), row.place()));
        latestOrigins.put(row.sources(), origins.size() - 1);
        return origins.size() - 1;
    }

    private static void write(@Nullable Object value, DataOutputStream out) throws IOException {
        if (value == null) {
            out.writeByte(NOTHING);
        } else if (value instanceof Double number) {
            out.writeByte(NUMBER);
            out.writeDouble(number);
        } else if (value instanceof LocalDate date) {
            out.writeByte(DATE);
            out.writeLong(date.toEpochDay());
        } else if (value instanceof YearMonth month) {
            out.writeByte(MONTH);
            out.writeLong(month.atDay(1).toEpochDay());
        } else {
            byte[] text = ((String) value).getBytes(StandardCharsets.UTF_8);
            out.writeByte(TEXT);
            out.writeInt(text.length);
            out.write(text);
        }
    }

    private static @Nullable Object read(DataInputStream in) throws IOException {
        return switch (in.readByte()) {
            case NUMBER -> in.readDouble();
            case DATE -> LocalDate.ofEpochDay(in.readLong());
            case MONTH -> YearMonth.from(LocalDate.ofEpochDay(in.readLong()));
            case TEXT -> new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
            default -> null;
        };
    }
}
