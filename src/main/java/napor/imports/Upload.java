package napor.imports;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import napor.tabular.cells.Unreadable;
import org.apache.commons.io.IOUtils;

/** A file on the local disk for as long as it is being read. */
public record Upload(Path path) implements AutoCloseable {
    public static Upload empty() {
        try {
            return new Upload(Files.createTempFile("napor-upload", null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Refuses the file as soon as it passes the limit. */
    public static Upload of(InputStream content, long limitBytes) {
        Upload upload = empty();
        boolean whole = false;
        try (OutputStream out = upload.filling()) {
            if (IOUtils.copyLarge(content, out, 0, limitBytes + 1, new byte[1 << 16]) > limitBytes) {
                throw Unreadable.tooLarge(limitBytes);
            }
            whole = true;
            return upload;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (!whole) {
                upload.close();
            }
        }
    }

    /** For an empty one. It does not truncate, since ext4 then writes the whole file to the disk as it is closed. */
    public OutputStream filling() throws IOException {
        return Files.newOutputStream(path, StandardOpenOption.WRITE);
    }

    public long bytes() {
        return path.toFile().length();
    }

    @Override
    public void close() {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
