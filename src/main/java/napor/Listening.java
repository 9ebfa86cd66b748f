package napor;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Optional;
import napor.database.CannotStart;

/** Turns the portal's few settings of address and TLS into Quarkus's many. */
final class Listening {
    private static final String CERTIFICATE = "NAPOR_TLS_CERTIFICATE";
    private static final String KEY = "NAPOR_TLS_KEY";

    private Listening() {}

    static void configure() {
        if (Environment.isOn("napor.demo")) {
            System.setProperty("quarkus.http.host", "127.0.0.1");
        }
        Optional<String> certificate = Environment.setting("napor.tls.certificate");
        Optional<String> key = Environment.setting("napor.tls.key");
        Optional<String> password = Environment.secret("napor.tls.password");
        if (certificate.isEmpty()) {
            if (key.isPresent() || password.isPresent()) {
                throw new CannotStart("TLS needs " + CERTIFICATE + " too.");
            }
            return;
        }
        if (key.isPresent()) {
            set("quarkus.tls.key-store.pem.own.cert", file(CERTIFICATE, certificate.get()));
            set("quarkus.tls.key-store.pem.own.key", file(KEY, key.get()));
            password.ifPresent(given -> set("quarkus.tls.key-store.pem.own.password", given));
        } else if (certificate.get().matches("(?i).*\\.(pfx|p12)")) {
            String store = file(CERTIFICATE, certificate.get());
            String secret = password.orElseThrow(() -> new CannotStart(store + " needs NAPOR_TLS_PASSWORD."));
            requireOpens(store, secret);
            set("quarkus.tls.key-store.p12.path", store);
            set("quarkus.tls.key-store.p12.password", secret);
        } else {
            throw new CannotStart(CERTIFICATE + " must be a .pfx or .p12 file, or a PEM file with " + KEY + ".");
        }
        // Left to itself, Quarkus would go on serving plain HTTP beside it.
        set("quarkus.http.insecure-requests", "disabled");
        set("quarkus.http.ssl-port", Environment.setting("quarkus.http.port").orElse("8080"));
        // The limits on addresses and bodies are set for HTTP/1.1.
        set("quarkus.http.http2", "false");
    }

    private static void requireOpens(String store, String password) {
        try {
            KeyStore.getInstance(new File(store), password.toCharArray());
        } catch (IOException | GeneralSecurityException failure) {
            throw new CannotStart("NAPOR_TLS_PASSWORD does not open " + store + ": " + failure.getMessage());
        }
    }

    private static String file(String setting, String name) {
        Path file = Path.of(name).toAbsolutePath();
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new CannotStart("There is no file " + file + " (" + setting + "), or this user may not read it.");
        }
        return file.toString();
    }

    private static void set(String name, String value) {
        System.setProperty(name, Environment.literal(value));
    }
}
