package napor;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import napor.database.EmbeddedPostgres;
import napor.database.EmbeddedPostgres.Address;
import napor.database.Platform;

/** The settings as Quarkus, which is not running yet, would read them: a system property, else the environment. */
final class Environment {
    private Environment() {}

    static Optional<String> setting(String name) {
        return exactly(name).map(String::strip).filter(value -> !value.isEmpty());
    }

    static boolean isOn(String name) {
        return setting(name)
                .filter(value -> value.matches("(?i)true|1|yes|y|on"))
                .isPresent();
    }

    /** With any spaces that it has. */
    static Optional<String> secret(String name) {
        return exactly(name).filter(value -> !value.isEmpty());
    }

    /** Chooses the data folder, and makes it the setting napor.data.dir for all that runs afterwards. */
    static Path settleDataFolder() {
        Optional<Path> given = setting("napor.data.dir").map(Path::of);
        Path folder = ProgramFolder.current()
                .map(program -> {
                    DataFolders folders = new DataFolders(
                            program, Path.of("").toAbsolutePath(), Platform::usersDataFolder, System.err::println);
                    setting("napor.backup.dir")
                            .ifPresent(backups -> folders.outsideProgram("NAPOR_BACKUP_DIR", Path.of(backups)));
                    return externalDatabase().isPresent()
                            ? folders.forBackups(given)
                            : isOn("napor.demo") ? folders.forDemo(given) : folders.forDatabase(given);
                })
                .orElseGet(() -> given.orElse(Path.of("data")).toAbsolutePath());
        System.setProperty("napor.data.dir", folder.toString());
        return folder;
    }

    /** Empty if the embedded one is to be used. */
    static Optional<Address> externalDatabase() {
        return setting("napor.db.url")
                .map(url -> new Address(
                        url,
                        setting("napor.db.user").orElse(""),
                        exactly("napor.db.password").orElse("")));
    }

    static EmbeddedPostgres embeddedDatabase() {
        int portalsPort = setting("quarkus.http.port")
                .filter(port -> port.matches("\\d{1,5}"))
                .map(Integer::parseInt)
                .orElse(0);
        return new EmbeddedPostgres(Path.of(setting("napor.data.dir").orElse("data")), portalsPort);
    }

    /** Call it once. */
    static void keepSecretsLiteral() {
        for (String name : List.of("napor.db.password", "napor.admin.password", "napor.oidc.client.secret")) {
            exactly(name).ifPresent(secret -> System.setProperty(name, literal(secret)));
        }
    }

    /** Quarkus would take a dollar sign in a password for a reference to another setting. */
    static String literal(String value) {
        return value.replace("$", "\\$");
    }

    private static Optional<String> exactly(String name) {
        return Optional.ofNullable(System.getProperty(name))
                .or(() -> Optional.ofNullable(
                        System.getenv(name.toUpperCase(Locale.ROOT).replace('.', '_'))));
    }
}
