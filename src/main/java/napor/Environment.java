package napor;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import napor.database.EmbeddedPostgres;
import napor.database.EmbeddedPostgres.Address;

/** The settings as Quarkus, which is not running yet, would read them: a system property, else the environment. */
final class Environment {
    private Environment() {}

    static Optional<String> setting(String name) {
        return exactly(name).map(String::strip).filter(value -> !value.isEmpty());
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

    /** Quarkus would take a dollar sign in a password for a reference to another setting. Call it once. */
    static void keepSecretsLiteral() {
        for (String name : List.of("napor.db.password", "napor.admin.password", "napor.oidc.client.secret")) {
            exactly(name).ifPresent(secret -> System.setProperty(name, secret.replace("$", "\\$")));
        }
    }

    private static Optional<String> exactly(String name) {
        return Optional.ofNullable(System.getProperty(name))
                .or(() -> Optional.ofNullable(
                        System.getenv(name.toUpperCase(Locale.ROOT).replace('.', '_'))));
    }
}
