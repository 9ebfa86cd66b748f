package napor.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Map;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import napor.testing.Prerequisites;
import napor.testing.ScratchDatabase;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Who can reach the portal, and the documented ways to serve a network, all tried on loopback. */
@EnabledOnOs(OS.LINUX)
class NetworkIT {
    private static final String SECRET = "pa$$${word}";

    @TempDir
    static Path folder;

    private static ScratchDatabase database;
    private static SSLContext tls;

    /** A corporate CA, and its certificate for 127.0.0.1 in both forms. */
    @BeforeAll
    static void install() throws Exception {
        String openssl = Prerequisites.program("openssl").toString();
        String request = openssl + " req -x509 -newkey rsa:2048 -nodes -days 2 ";
        for (String command : new String[] {
            request + "-subj /CN=Test-CA -keyout ca.key -out ca.crt",
            request + "-subj /CN=napor -CA ca.crt -CAkey ca.key -keyout napor.key -out napor.crt"
                    + " -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE",
            openssl + " pkcs12 -export -in napor.crt -inkey napor.key -out napor.pfx -passout pass:" + SECRET,
            Path.of(RunningPortal.JAVA).resolveSibling("keytool")
                    + " -importcert -noprompt -file ca.crt -keystore trust.p12 -storepass changeit"
        }) {
            RunningPortal.tool(folder, command.split(" ", -1));
        }
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(
                KeyStore.getInstance(folder.resolve("napor.pfx").toFile(), SECRET.toCharArray()), SECRET.toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(KeyStore.getInstance(folder.resolve("trust.p12").toFile(), "changeit".toCharArray()));
        tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        RunningPortal.installIn(folder);
        database = new ScratchDatabase();
    }

    @AfterAll
    static void drop() {
        if (database != null) {
            database.close();
        }
    }

    @Test
    void byDefaultOnlyThisMachineReachesItAndComposeBelievesItsProxy() throws Exception {
        Map<String, String> settings = RunningPortal.on(database.address());
        Pattern.compile("(?m)^ +(QUARKUS_\\w+): \"(\\w+)\"$")
                .matcher(Files.readString(Path.of("compose.yaml")))
                .results()
                .forEach(line -> settings.put(line.group(1), line.group(2)));
        try (RunningPortal portal = new RunningPortal(folder, settings)) {
            assertThat(portal.ready().output()).contains("ready at http://127.0.0.1:");
            // A portal on all addresses would hold this one too.
            int port = URI.create(portal.address()).getPort();
            new ServerSocket(port, 1, InetAddress.getByName("127.0.0.2")).close();

            portal.call()
                    .header("X-Forwarded-For", "192.0.2.7")
                    .body("{\"login\": \"admin\", \"password\": \"wrong\"}")
                    .post("/api/v1/tokens");
            assertThat(portal.output()).contains("A login as admin from 192.0.2.7 failed");
        }
        assertThat(Path.of("Dockerfile")).content().contains("ENV QUARKUS_HTTP_HOST=0.0.0.0");
    }

    @Test
    void aMistakeInTlsStopsTheStartAndNeverFallsBackToPlain() throws Exception {
        Map<String, String> settings = RunningPortal.on(database.address());
        settings.put("NAPOR_TLS_KEY", "napor.key");
        assertThat(RunningPortal.command(folder, settings, 1)).contains("TLS needs NAPOR_TLS_CERTIFICATE");
        settings.put("NAPOR_TLS_CERTIFICATE", "absent.crt");
        assertThat(RunningPortal.command(folder, settings, 1)).contains("There is no file", "absent.crt");
        settings.remove("NAPOR_TLS_KEY");
        settings.putAll(Map.of("NAPOR_TLS_CERTIFICATE", "napor.pfx", "NAPOR_TLS_PASSWORD", "wrong"));
        assertThat(RunningPortal.command(folder, settings, 1)).contains("NAPOR_TLS_PASSWORD does not open");
    }

    @Test
    void withACertificateItSpeaksOnlyTlsAndTrustsAProviderUnderACorporateCaOnceJavaIsToldOfIt() throws Exception {
        HttpsServer provider = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        String issuer = "https://127.0.0.1:" + provider.getAddress().getPort();
        byte[] description = """
                {"issuer": "%1$s", "authorization_endpoint": "%1$s/authorize", "jwks_uri": "%1$s/keys",
                 "subject_types_supported": ["public"]}""".formatted(issuer).getBytes(StandardCharsets.UTF_8);
        provider.setHttpsConfigurator(new HttpsConfigurator(tls));
        provider.createContext("/.well-known/openid-configuration", call -> {
            call.getResponseHeaders().set("Content-Type", "application/json");
            call.sendResponseHeaders(200, description.length);
            call.getResponseBody().write(description);
            call.close();
        });
        provider.start();
        Map<String, String> settings = RunningPortal.on(database.address());
        settings.putAll(Map.of(
                "NAPOR_OIDC_ISSUER", issuer,
                "NAPOR_OIDC_CLIENT_ID", "napor",
                "NAPOR_OIDC_CLIENT_SECRET", "secret",
                "NAPOR_OIDC_PORTAL_URL", "https://napor.invalid"));
        try {
            settings.putAll(Map.of("NAPOR_TLS_CERTIFICATE", "napor.crt", "NAPOR_TLS_KEY", "napor.key"));
            try (RunningPortal wary = new RunningPortal(folder, settings)) {
                expectOnlyTls(wary);
                assertThat(get(wary.announced() + "/login/sso").body()).contains("защищённое соединение");
                assertThat(wary.output()).contains("corporate CA");
            }
            settings.remove("NAPOR_TLS_KEY");
            settings.putAll(Map.of(
                    "NAPOR_TLS_CERTIFICATE", "napor.pfx",
                    "NAPOR_TLS_PASSWORD", SECRET,
                    "JDK_JAVA_OPTIONS",
                            "-Djavax.net.ssl.trustStore=trust.p12 -Djavax.net.ssl.trustStorePassword=changeit"));
            try (RunningPortal told = new RunningPortal(folder, settings)) {
                expectOnlyTls(told);
                assertThat(get(told.announced() + "/login/sso")
                                .headers()
                                .firstValue("Location")
                                .orElseThrow())
                        .startsWith(issuer + "/authorize");
            }
        } finally {
            provider.stop(0);
        }
    }

    private static void expectOnlyTls(RunningPortal portal) throws IOException, InterruptedException {
        String address = portal.announced();

        HttpResponse<String> login = get(address + "/login?next=/" + "a".repeat(12_000));

        assertThat(address).startsWith("https://127.0.0.1:");
        assertThat(login.statusCode()).isEqualTo(200);
        assertThat(login.headers().firstValue("Strict-Transport-Security")).isPresent();
        assertThat(login.headers().allValues("Set-Cookie")).isNotEmpty().allMatch(cookie -> cookie.contains("Secure"));
        assertThat(portal.output()).contains("Listening on: " + address).doesNotContain("http://");
        assertThatThrownBy(() -> get(address.replace("https", "http") + "/login"))
                .isInstanceOf(IOException.class);
    }

    private static HttpResponse<String> get(String address) throws IOException, InterruptedException {
        return HttpClient.newBuilder()
                .sslContext(tls)
                .build()
                .send(HttpRequest.newBuilder(URI.create(address)).build(), HttpResponse.BodyHandlers.ofString());
    }
}
