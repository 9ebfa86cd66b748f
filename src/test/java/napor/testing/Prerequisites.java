package napor.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What some tests need beyond a JDK. Where it is absent the test is skipped; with CI=true it fails. */
public final class Prerequisites {
    private Prerequisites() {}

    /** A file or folder of the shared material, such as {@code public/factory-tests}. NAPOR_SHARED_DIR moves it. */
    public static Path shared(String relative) {
        Path path = Path.of(Objects.requireNonNullElse(System.getenv("NAPOR_SHARED_DIR"), "../shared"), relative);
        return required(Optional.of(path).filter(Files::exists), path.toString());
    }

    public static Path chromium() {
        return program("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
    }

    public static Path chromedriver() {
        return program("chromedriver");
    }

    public static Path node() {
        return program("node");
    }

    /** The first of these programs that is on the PATH. */
    public static Path program(String... names) {
        Optional<Path> found = Arrays.stream(names)
                .flatMap(name -> Stream.of(name, name + ".exe"))
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, name)))
                .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
                .findFirst();
        return required(found, names[0]);
    }

    public static <T> T required(Optional<T> found, String what) {
        return found.orElseGet(() ->
                "true".equals(System.getenv("CI")) ? fail("CI needs " + what) : abort("Skipped for want of " + what));
    }
}
