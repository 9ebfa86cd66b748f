package napor.packaged;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.stream.Stream;

/** The demo's data folder. It is filled once for a build, and each test that needs it gets a copy. */
final class FilledDemo {

    static final String ADMIN_PASSWORD = "own-password";

    private FilledDemo() {}

    /** Into a folder in which the portal is installed. The lock is for the tests that run beside this one. */
    static void copyTo(Path folder, String dataDir) throws IOException, InterruptedException {
        long built = Files.getLastModifiedTime(Path.of("target/quarkus-app/quarkus-run.jar"))
                .toMillis();
        Path filled = Path.of("target", "demo-" + built).toAbsolutePath();
        try (FileChannel turn =
                FileChannel.open(Path.of("target/demo.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            if (Files.exists(filled)) {
                copy(filled, folder.resolve(dataDir));
                return;
            }
            try (RunningPortal demo = new RunningPortal(
                    folder,
                    Map.of("NAPOR_DEMO", "true", "NAPOR_DATA_DIR", dataDir, "NAPOR_ADMIN_PASSWORD", ADMIN_PASSWORD))) {
                demo.ready();
            }
            copy(folder.resolve(dataDir), filled);
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> paths = Files.walk(from)) {
            for (Path path : paths.toList()) {
                Files.copy(
                        path,
                        to.resolve(from.relativize(path)),
                        StandardCopyOption.COPY_ATTRIBUTES,
                        LinkOption.NOFOLLOW_LINKS);
            }
        }
    }
}
