package napor.database;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The scripts that initdb builds a database from. It writes their path into SQL as the system spells it, which on Windows
 * is not UTF-8, and so fails under C:\Users\Пользователь. There it is lent a copy at an ASCII path.
 */
record InitdbInputs(Path folder, boolean isCopy) implements AutoCloseable {
    static InitdbInputs of(Programs programs) throws IOException {
        Path own = programs.scripts();
        if (isAscii(own.toString())) {
            return new InitdbInputs(own, false);
        }
        InitdbInputs copy = new InitdbInputs(asciiFolder(own), true);
        try (Stream<Path> paths = Files.list(own)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                Files.copy(file, copy.folder.resolve(file.getFileName()));
            }
            programs.handOver(copy.folder);
            return copy;
        } catch (IOException failure) {
            copy.close();
            throw failure;
        }
    }

    @Override
    public void close() throws IOException {
        if (isCopy) {
            Folders.delete(folder);
        }
    }

    /** On Windows the temporary folder is under the user's name too. */
    private static Path asciiFolder(Path own) {
        List<String> parents = Stream.of(
                        System.getProperty("java.io.tmpdir"),
                        System.getenv("ProgramData"),
                        System.getenv("PUBLIC"),
                        Platform.current() == Platform.WINDOWS ? null : "/tmp")
                .filter(Objects::nonNull)
                .filter(InitdbInputs::isAscii)
                .toList();
        IOException last = new IOException("no folder with a Latin path");
        for (String parent : parents) {
            try {
                return Files.createTempDirectory(Path.of(parent).toAbsolutePath(), "napor-initdb");
            } catch (IOException closed) {
                last = closed;
            }
        }
        throw new CannotStart(
                "PostgreSQL cannot make a database from " + own + ". Give NAPOR_DATA_DIR a path in Latin letters",
                last);
    }

    private static boolean isAscii(String path) {
        return StandardCharsets.US_ASCII.newEncoder().canEncode(path);
    }
}
