package napor.imports.history;

import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.zip.Deflater;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import javax.sql.DataSource;
import napor.imports.Upload;
import napor.tabular.cells.Book;
import napor.tabular.cells.FileLimits;
import napor.web.Refusal;

/** The files as they were uploaded, kept in the database in packed parts, so that none is ever whole in memory. */
@Singleton
public class OriginalFiles {
    private static final int PART_BYTES = 4 << 20;
    private static final int PACKED_AT_ONCE = 3;

    private final DataSource database;

    OriginalFiles(DataSource database) {
        this.database = database;
    }

    /** For a file that came with no name. */
    static String extensionOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return switch (in.read() << 8 | in.read()) {
                case 0x504B -> officeExtension(file, ".xlsx");
                case 0xD0CF -> officeExtension(file, ".xls");
                case 0x2550 -> ".pdf";
                case 0x1F8B -> ".csv.gz";
                default -> ".csv";
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Workbooks and documents begin alike. */
    private static String officeExtension(Path file, String ifUnreadable) {
        try (Book book = Book.open(file, FileLimits.LOGS, null)) {
            return "." + book.format().toLowerCase(Locale.ROOT);
        } catch (Refusal unreadable) {
            return ifUnreadable;
        }
    }

    void save(long importId, Path file) {
        try (Connection connection = database.getConnection();
                PreparedStatement insert =
                        connection.prepareStatement("insert into import_file_part values (?, ?, ?)");
                InputStream in = Files.newInputStream(file)) {
            Deque<CompletableFuture<byte[]>> packing = new ArrayDeque<>();
            for (int position = 0; readAhead(in, packing); position++) {
                insert.setLong(1, importId);
                insert.setInt(2, position);
                insert.setBytes(3, packing.remove().join());
                insert.executeUpdate();
            }
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("Cannot keep the file of import " + importId, e);
        }
    }

    /** False once no part is left. */
    private static boolean readAhead(InputStream in, Deque<CompletableFuture<byte[]>> packing) throws IOException {
        while (packing.size() < PACKED_AT_ONCE) {
            byte[] part = in.readNBytes(PART_BYTES);
            if (part.length == 0) {
                break;
            }
            packing.add(CompletableFuture.supplyAsync(() -> packed(part)));
        }
        return !packing.isEmpty();
    }

    private static byte[] packed(byte[] part) {
        Deflater packer = new Deflater(Deflater.BEST_SPEED);
        try {
            return new DeflaterInputStream(new ByteArrayInputStream(part), packer, 1 << 16).readAllBytes();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            packer.end();
        }
    }

    public Upload fetch(long importId) {
        Upload upload = Upload.empty();
        try (OutputStream out = upload.filling()) {
            copy(importId, out);
            return upload;
        } catch (IOException e) {
            upload.close();
            throw new UncheckedIOException(e);
        }
    }

    public void copy(long importId, OutputStream out) throws IOException {
        int position = 0;
        for (byte[] packed = part(importId, position); packed.length > 0; packed = part(importId, ++position)) {
            try (InputStream part = new InflaterInputStream(new ByteArrayInputStream(packed))) {
                part.transferTo(out);
            }
        }
    }

    /** Empty past the last. No connection is held while a slow client downloads. */
    private byte[] part(long importId, int position) throws IOException {
        try (Connection connection = database.getConnection();
                PreparedStatement select = connection.prepareStatement(
                        "select content from import_file_part where import_id = ? and position = ?")) {
            select.setLong(1, importId);
            select.setInt(2, position);
            try (ResultSet found = select.executeQuery()) {
                return found.next() ? found.getBytes(1) : new byte[0];
            }
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }
}
