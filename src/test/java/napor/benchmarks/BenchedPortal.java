package napor.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;

/** The packaged portal in a 512 MB heap. Unless asked to, it prepares nothing in the background, so that each figure is a request's own. */
final class BenchedPortal implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("Napor is ready at (\\S+)\\R");
    private static final Pattern HEAP_AFTER = Pattern.compile("Pause (?:Young|Full).*->(\\d+)M");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String password = UUID.randomUUID().toString();
    private final Path log;
    private final Process process;
    private final String address;
    private String token;

    /** A logged-in browser. */
    final class Session {
        private final HttpClient browser = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .cookieHandler(new CookieManager())
                .build();

        private Session(String login) throws IOException, InterruptedException {
            send("/login", "login=" + login + "&password=" + password);
        }

        private void send(String path, String fields) throws IOException, InterruptedException {
            URI form = URI.create(address + path);
            String csrf = Jsoup.parse(browser.send(HttpRequest.newBuilder(form).build(), BodyHandlers.ofString())
                            .body())
                    .selectFirst("[name=csrf-token]")
                    .val();
            browser.send(
                    HttpRequest.newBuilder(form)
                            .header("Content-Type", "application/x-www-form-urlencoded")
                            .POST(BodyPublishers.ofString(
                                    fields + "&csrf-token=" + URLEncoder.encode(csrf, StandardCharsets.UTF_8)))
                            .build(),
                    BodyHandlers.discarding());
        }

        /** The milliseconds to the page's last byte. Any answer but 200 is an error. */
        double time(String path) throws IOException, InterruptedException {
            long start = System.nanoTime();
            int status = browser.send(
                            HttpRequest.newBuilder(URI.create(address + path)).build(), BodyHandlers.discarding())
                    .statusCode();
            if (status != 200) {
                throw new IOException(path + " answered " + status + "; see " + log);
            }
            return (System.nanoTime() - start) / 1e6;
        }
    }

    BenchedPortal(Psql database) throws IOException, InterruptedException {
        this(database, false);
    }

    BenchedPortal(Psql database, boolean refreshesInBackground) throws IOException, InterruptedException {
        log = Path.of("target", database.database() + ".log");
        ProcessBuilder portal = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-Xmx512m",
                        "-Xlog:gc",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-jar",
                        "target/quarkus-app/quarkus-run.jar")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        portal.environment()
                .putAll(Map.ofEntries(
                        Map.entry("QUARKUS_HTTP_HOST", "127.0.0.1"),
                        Map.entry("QUARKUS_HTTP_PORT", "0"),
                        Map.entry("NAPOR_DB_URL", database.url()),
                        Map.entry("NAPOR_DB_USER", Psql.setting("PGUSER")),
                        Map.entry("NAPOR_DB_PASSWORD", Psql.setting("PGPASSWORD")),
                        Map.entry("NAPOR_ADMIN_PASSWORD", password),
                        Map.entry("NAPOR_WARM_UP", String.valueOf(refreshesInBackground))));
        process = portal.start();
        try {
            address = addressOnceReady();
            token = tokenOf("admin");
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    Session logIn() throws IOException, InterruptedException {
        return new Session("admin");
    }

    Session logInAsNewEngineer(String login) throws IOException, InterruptedException {
        logIn().send("/users/new", "role=engineer&login=" + login + "&password=" + password);
        return new Session(login);
    }

    void importRecords(Map<String, String> csvByKind) throws IOException, InterruptedException {
        for (Map.Entry<String, String> file : csvByKind.entrySet()) {
            post("imports/" + file.getKey(), BodyPublishers.ofString(file.getValue()));
        }
    }

    /** Gives the number of rows stored. */
    long importLog(Path file) throws IOException, InterruptedException {
        return post("imports/telemetry", BodyPublishers.ofFile(file))
                .get("imported")
                .asLong();
    }

    void export(String kind, Path file) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + "/api/v1/exports/" + kind))
                .header("Authorization", "Bearer " + token)
                .build();
        Files.deleteIfExists(file);
        int status = http.send(request, BodyHandlers.ofFile(file)).statusCode();
        if (status != 200) {
            throw new IOException("The export of " + kind + " answered " + status + "; see " + log);
        }
    }

    /** The most that the heap has held after a collection. */
    int heapMb() throws IOException {
        return HEAP_AFTER
                .matcher(Files.readString(log))
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .max()
                .orElseThrow();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    String tokenOf(String login) throws IOException, InterruptedException {
        return post(
                        "tokens",
                        "{\"login\":\"%s\",\"name\":\"benchmark\",\"password\":\"%s\"}".formatted(login, password),
                        null)
                .get("token")
                .asText();
    }

    JsonNode post(String path, String body, String token) throws IOException, InterruptedException {
        return post(path, BodyPublishers.ofString(body), token);
    }

    private JsonNode post(String path, BodyPublisher body) throws IOException, InterruptedException {
        return post(path, body, token);
    }

    private JsonNode post(String path, BodyPublisher body, String token) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + "/api/v1/" + path))
                .header("Content-Type", "application/json")
                .POST(body);
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        var answer = http.send(request.build(), BodyHandlers.ofString());
        if (answer.statusCode() / 100 != 2) {
            throw new IOException(path + " answered " + answer.statusCode() + ": " + answer.body() + "; see " + log);
        }
        return new ObjectMapper().readTree(answer.body());
    }

    private String addressOnceReady() throws IOException, InterruptedException {
        while (!process.waitFor(200, TimeUnit.MILLISECONDS)) {
            Matcher ready = READY.matcher(Files.readString(log));
            if (ready.find()) {
                return ready.group(1);
            }
        }
        throw new IOException("The portal did not start; see " + log);
    }
}
