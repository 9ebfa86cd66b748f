package napor.backup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A backup's ZIP file, opened and found whole: a manifest, each table as COPY's text, and a SHA-256 of each. */
public final class Archive implements AutoCloseable {
    static final String MANIFEST = "manifest.json";
    /** As sha256sum writes it. */
    static final String SUMS = "SHA256SUMS";

    static final ObjectMapper JSON = new ObjectMapper();
    static final int BUFFER_BYTES = 1 << 16;
    private static final int LARGEST_LIST_BYTES = 16 << 20;

    private final Path file;
    private final ZipFile zip;
    private final Manifest manifest;

    private Archive(Path file, ZipFile zip) throws IOException {
        this.file = file;
        this.zip = zip;
        Map<String, String> sums = sums();
        check(MANIFEST, sums);
        JsonNode written = JSON.readTree(small(MANIFEST));
        if (written.path("format").asInt() > Manifest.FORMAT) {
            throw new BackupFailure(file + " was made by a newer release of Napor. Open it with that release.");
        }
        manifest = JSON.treeToValue(written, Manifest.class);
        for (Manifest.Table table : manifest.tables()) {
            if (table.holdsRows()
                    && !Long.valueOf(check(table.entry(), sums))
                            .equals(manifest.rows().get(table.name()))) {
                throw damaged(table.entry() + " has another number of rows than the manifest gives");
            }
        }
    }

    /** Reads all of it, and throws a {@link BackupFailure} if any part is missing or altered. */
    public static Archive checked(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new BackupFailure("There is no file " + file + ", or this user may not read it.");
        }
        try {
            ZipFile zip = new ZipFile(file.toFile());
            try {
                return new Archive(file, zip);
            } catch (IOException | RuntimeException failure) {
                zip.close();
                throw failure;
            }
        } catch (IOException unreadable) {
            throw new BackupFailure(file + " is damaged, or is not a backup of Napor: " + unreadable.getMessage());
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    InputStream read(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw damaged("it lacks " + name);
        }
        return zip.getInputStream(entry);
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private Map<String, String> sums() throws IOException {
        Map<String, String> sums = new HashMap<>();
        small(SUMS)
                .lines()
                .map(line -> line.split(" {2}", 2))
                .forEach(line -> sums.put(line[line.length - 1], line[0]));
        return sums;
    }

    private String small(String name) throws IOException {
        try (InputStream in = read(name)) {
            return new String(in.readNBytes(LARGEST_LIST_BYTES), StandardCharsets.UTF_8);
        }
    }

    /** Returns the number of its lines. */
    private long check(String name, Map<String, String> sums) throws IOException {
        MessageDigest digest = sha256();
        long lines = 0;
        byte[] buffer = new byte[BUFFER_BYTES];
        try (InputStream in = read(name)) {
            for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                digest.update(buffer, 0, length);
                for (int i = 0; i < length; i++) {
                    lines += buffer[i] == '\n' ? 1 : 0;
                }
            }
        }
        if (!HexFormat.of().formatHex(digest.digest()).equals(sums.get(name))) {
            throw damaged("the checksum of " + name + " does not match");
        }
        return lines;
    }

    private BackupFailure damaged(String how) {
        return new BackupFailure(file + " is damaged, or is not a backup of Napor: " + how);
    }
}
