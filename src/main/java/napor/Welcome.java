package napor;

import io.quarkus.logging.Log;
import io.quarkus.vertx.http.HttpServer;
import io.quarkus.vertx.http.HttpServerStart;
import io.quarkus.vertx.http.HttpsServerStart;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import napor.access.FirstUsers;
import napor.database.Platform;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Says where the portal is once it serves, and on a desktop opens it. */
@Singleton
final class Welcome {
    private final FirstUsers users;
    private final String host;
    private final boolean behindProxy;

    Welcome(
            FirstUsers users,
            @ConfigProperty(name = "quarkus.http.host") String host,
            @ConfigProperty(name = "quarkus.http.proxy.proxy-address-forwarding") boolean behindProxy) {
        this.users = users;
        this.host = host;
        this.behindProxy = behindProxy;
    }

    void plain(@ObservesAsync HttpServerStart start, HttpServer server) throws UnknownHostException {
        if (!behindProxy && !InetAddress.getByName(host).isLoopbackAddress()) {
            Log.warnf("Passwords reach %s unencrypted. Set NAPOR_TLS_CERTIFICATE, or put a TLS proxy in front", host);
        }
        greet("http", server.getPort());
    }

    void secure(@ObservesAsync HttpsServerStart start, HttpServer server) throws UnknownHostException {
        greet("https", server.getSecurePort());
    }

    private void greet(String scheme, int port) throws UnknownHostException {
        String shown = InetAddress.getByName(host).isAnyLocalAddress()
                ? "localhost"
                : host.matches("[^\\[].*:.*") ? "[" + host + "]" : host;
        String address = scheme + "://" + shown + ":" + port;
        System.out.printf("%n  Napor is ready at %s%n%s%n", address, users.howToLogIn());
        if (Environment.isOn("napor.open.browser")) {
            Platform.browserCommand(address).ifPresent(Welcome::run);
        }
    }

    private static void run(List<String> command) {
        ProcessBuilder browser =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
        // The settings hold passwords.
        browser.environment().keySet().removeIf(name -> name.matches("(NAPOR|QUARKUS)_.*"));
        try {
            browser.start();
        } catch (IOException noBrowser) {
            Log.infof("The browser did not open: %s", noBrowser.getMessage());
        }
    }
}
