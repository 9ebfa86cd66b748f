package napor.imports;

import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Clears the temporary files of imports whose portal was killed, which can be of a gigabyte each. */
@Singleton
class LeftoverFiles {
    static final String OURS = "napor-(upload|spool|unpacked|logger)\\d+\\.tmp";

    /** Another portal on this machine may be reading a younger one. */
    private static final Duration AGE = Duration.ofDays(1);

    void clear(
            @Observes StartupEvent start,
            @ConfigProperty(name = "quarkus.http.body.uploads-directory") String uploads) {
        clear(Path.of(System.getProperty("java.io.tmpdir")), OURS);
        clear(Path.of(uploads), "resteasy-reactive\\d+upload");
    }

    static void clear(Path folder, String names) {
        long oldest = Instant.now().minus(AGE).toEpochMilli();
        File[] left = folder.toFile().listFiles(file -> file.getName().matches(names) && file.lastModified() < oldest);
        for (File file : left == null ? new File[0] : left) {
            if (file.delete()) {
                Log.infof("Deleted %s, which an interrupted import left", file);
            }
        }
    }
}
