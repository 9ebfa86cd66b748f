package napor.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import napor.web.Today;

/** The folder that archives are kept in. Files with other names than it gives are left alone. */
public record BackupFolder(Path path) {
    static final String UNFINISHED = ".part";

    private static final Pattern NAME = Pattern.compile("napor-(\\d{8}-\\d{6})-(manual|scheduled|upgrade)\\.zip");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss").withZone(Today.DEFAULT_ZONE);

    public enum BackupOrigin {
        MANUAL,
        SCHEDULED,
        UPGRADE
    }

    public record Kept(String name, Instant madeAt, BackupOrigin origin, long sizeBytes) {
        public double sizeMb() {
            return sizeBytes / (1024.0 * 1024);
        }
    }

    /** By the settings NAPOR_BACKUP_DIR and NAPOR_DATA_DIR. */
    public static BackupFolder of(Optional<String> backupDir, Optional<String> dataDir) {
        return new BackupFolder(backupDir
                .map(Path::of)
                .orElseGet(() -> Path.of(dataDir.orElse("data"), "backups"))
                .toAbsolutePath()
                .normalize());
    }

    public Path newFile(BackupOrigin origin) {
        for (Instant time = Instant.now(); ; time = time.plusSeconds(1)) {
            Path file = path.resolve(
                    "napor-" + TIME.format(time) + "-" + origin.name().toLowerCase(Locale.ROOT) + ".zip");
            if (!Files.exists(file)) {
                return file;
            }
        }
    }

    /** The newest first. */
    List<Kept> archives() throws IOException {
        List<Kept> kept = new ArrayList<>();
        for (Path file : files()) {
            described(file).ifPresent(kept::add);
        }
        kept.sort(Comparator.comparing(Kept::madeAt).reversed());
        return kept;
    }

    Optional<Path> find(String name) {
        return NAME.matcher(name).matches()
                ? Optional.of(path.resolve(name)).filter(Files::isRegularFile)
                : Optional.empty();
    }

    /** Deletes the scheduled archives past the newest so many. Those made by hand or before an upgrade stay. */
    void prune(int keep) throws IOException {
        for (Kept old : archives().stream()
                .filter(kept -> kept.origin() == BackupOrigin.SCHEDULED)
                .skip(keep)
                .toList()) {
            Files.deleteIfExists(path.resolve(old.name()));
        }
    }

    /** What killed backups left. Call it only while no other can be running. */
    void clearUnfinished() throws IOException {
        for (Path file : files()) {
            if (file.getFileName().toString().matches(NAME.pattern() + Pattern.quote(UNFINISHED))) {
                Files.deleteIfExists(file);
            }
        }
    }

    private static Optional<Kept> described(Path file) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        try {
            return name.matches()
                    ? Optional.of(new Kept(
                            name.group(),
                            TIME.parse(name.group(1), Instant::from),
                            BackupOrigin.valueOf(name.group(2).toUpperCase(Locale.ROOT)),
                            file.toFile().length()))
                    : Optional.empty();
        } catch (DateTimeParseException notOurs) {
            return Optional.empty();
        }
    }

    private List<Path> files() throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.toList();
        }
    }
}
