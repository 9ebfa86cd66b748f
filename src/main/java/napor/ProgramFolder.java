package napor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The folder that an upgrade replaces whole.
 *
 * @param withLaunchers whether it is the unpacked archive, and not a bare quarkus-app
 */
record ProgramFolder(Path path, boolean withLaunchers) {
    /** Empty unless the portal runs from its jar. */
    static Optional<ProgramFolder> current() {
        return Optional.of(System.getProperty("java.class.path", ""))
                .filter(classes -> classes.endsWith("quarkus-run.jar"))
                .map(jar -> around(Path.of(jar)));
    }

    static ProgramFolder around(Path jar) {
        Path app = real(real(jar).resolve(".."));
        return Files.exists(app.resolveSibling("napor.cmd"))
                ? new ProgramFolder(real(app.resolve("..")), true)
                : new ProgramFolder(app, false);
    }

    boolean holds(Path other) {
        return real(other).startsWith(path);
    }

    /** Past links, as far as the path exists. */
    static Path real(Path given) {
        Path path = given.toAbsolutePath().normalize();
        Path parent = path.getParent();
        try {
            return Files.exists(path)
                    ? path.toRealPath()
                    : parent == null ? path : real(parent).resolve(path.getFileName());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
