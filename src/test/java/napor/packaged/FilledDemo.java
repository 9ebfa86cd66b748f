package napor.packaged;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The demo's data folder. It is filled once for a build, and each test that needs it gets a copy. The classes
 * that this loads are kept too, and halve the time that every later portal takes to start.
 */
final class FilledDemo {

    static final String ADMIN_PASSWORD = "own-password";

    private FilledDemo() {}

    /** Into a folder in which the portal is installed. The lock is for the tests that run beside this one. */
    static void copyTo(Path folder, String dataDir) throws IOException, InterruptedException {
        Path filled = ofThisBuild("");
        try (FileChannel turn =
                FileChannel.open(Path.of("target/demo.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            if (Files.exists(filled)) {
                copy(filled, folder.resolve(dataDir));
                return;
            }
            Path classes = ofThisBuild(".part");
            try (RunningPortal demo = new RunningPortal(
                    folder,
                    Map.of(
                            "NAPOR_DEMO",
                            "true",
                            "NAPOR_DATA_DIR",
                            dataDir,
                            "NAPOR_ADMIN_PASSWORD",
                            ADMIN_PASSWORD,
                            "JDK_JAVA_OPTIONS",
                            keeping(classes)))) {
                demo.ready()
                        .page(demo.logIn("admin", ADMIN_PASSWORD))
                        .get("/")
                        .then()
                        .statusCode(200);
            }
            if (Files.exists(classes)) {
                Files.move(classes, ofThisBuild(".jsa"));
            }
            copy(folder.resolve(dataDir), filled);
        }
    }

    /** The option that gives a portal the kept classes, once there are any. */
    static Optional<String> classesLoaded() throws IOException {
        return Optional.of(ofThisBuild(".jsa")).filter(Files::exists).map(kept -> "-XX:SharedArchiveFile=" + kept);
    }

    /** A Java that came without its own archive of classes cannot add one. */
    private static String keeping(Path classes) {
        return System.getProperty("java.vm.info").contains("sharing")
                ? "-Xlog:cds=off \"-XX:ArchiveClassesAtExit=" + classes + "\""
                : "";
    }

    private static Path ofThisBuild(String suffix) throws IOException {
        long built = Files.getLastModifiedTime(Path.of("target/quarkus-app/quarkus-run.jar"))
                .toMillis();
        return Path.of("target", "demo-" + built + suffix).toAbsolutePath();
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
