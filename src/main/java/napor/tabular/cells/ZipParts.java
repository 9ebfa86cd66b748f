package napor.tabular.cells;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The parts of an office file. Their names match in any case and with either slash, as 1C writes them. */
final class ZipParts implements Closeable {
    private final ZipFile zip;
    private final long unpackedLimit;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    ZipParts(Path file, FileLimits limits) throws IOException {
        unpackedLimit = limits.unpackedBytesOf(Files.size(file));
        zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        zip.stream().forEach(entry -> entries.putIfAbsent(key(entry.getName()), entry));
    }

    /** By the sizes that the archive declares. Should they lie, {@link #open} stops at the limit. */
    void refuseIfTooLarge() {
        if (entries.values().stream().mapToDouble(ZipEntry::getSize).sum() > unpackedLimit) {
            throw Unreadable.unpacksTooLarge(unpackedLimit);
        }
    }

    boolean has(String name) {
        return entries.containsKey(key(name));
    }

    boolean hasAnyUnder(String folder) {
        return entries.keySet().stream().anyMatch(name -> name.startsWith(key(folder)));
    }

    long size(String name) {
        return entry(name).getSize();
    }

    /** A part that is streamed. */
    CountedStream open(String name) throws IOException {
        return open(name, unpackedLimit);
    }

    /** A part whose content is kept in memory. */
    CountedStream openToKeep(String name) throws IOException {
        return open(name, Math.min(unpackedLimit, FileLimits.IN_MEMORY_BYTES));
    }

    /** The whole of a small part, or nothing if there is none. */
    String text(String name) throws IOException {
        if (!has(name)) {
            return "";
        }
        try (InputStream in = openToKeep(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** The JDK leaves the checksum unchecked, and damage may well unpack to other digits. */
    private CountedStream open(String name, long limit) throws IOException {
        ZipEntry entry = entry(name);
        if (entry.getSize() > limit) {
            throw Unreadable.unpacksTooLarge(limit);
        }
        InputStream checked = new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int start, int length) throws IOException {
                int count = super.read(buffer, start, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw Unreadable.damaged();
                }
                return count;
            }
        };
        return new CountedStream(checked, limit);
    }

    private ZipEntry entry(String name) {
        ZipEntry entry = entries.get(key(name));
        if (entry == null) {
            throw Unreadable.damaged();
        }
        return entry;
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }
}
