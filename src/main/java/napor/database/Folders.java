package napor.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** File operations that the JDK lacks. */
final class Folders {
    private Folders() {}

    /** A folder and all in it, each folder after its contents. Links are not followed. */
    static List<Path> tree(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            for (Path path : tree(folder)) {
                Files.delete(path);
            }
        }
    }

    /** Sets a mode such as {@code rw-------} whatever the umask. On Windows the parent folder's rights apply. */
    static void permit(Path path, String mode) throws IOException {
        if (Platform.current() != Platform.WINDOWS) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(mode));
        }
    }
}
