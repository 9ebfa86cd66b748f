package napor.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;

/** The packaged portal in a 512 MB heap, on a scratch database of the server that psql's PG* variables name. */
final class BenchedPortal implements AutoCloseable {
    private static final Pattern HEAP_AFTER = Pattern.compile("Pause (?:Young|Full).*->(\\d+)M");

    private final String database = "napor_benchmark_" + ProcessHandle.current().pid();
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Path log;
    private final Process process;
    private final String address;
    private String token;

    BenchedPortal(Path folder) throws IOException, InterruptedException {
        String url = "jdbc:postgresql://" + setting("PGHOST") + ":"
                + System.getenv().getOrDefault("PGPORT", "5432") + "/" + database;
        String password = UUID.randomUUID().toString();
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        address = "http://127.0.0.1:" + port;
        log = folder.resolve("portal.log");
        ProcessBuilder portal = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-Xmx512m",
                        "-Xlog:gc",
                        "-jar",
                        "target/quarkus-app/quarkus-run.jar")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        portal.environment()
                .putAll(Map.of(
                        "QUARKUS_HTTP_HOST",
                        "127.0.0.1",
                        "QUARKUS_HTTP_PORT",
                        String.valueOf(port),
                        "NAPOR_DB_URL",
                        url,
                        "NAPOR_DB_USER",
                        setting("PGUSER"),
                        "NAPOR_DB_PASSWORD",
                        setting("PGPASSWORD"),
                        "NAPOR_ADMIN_PASSWORD",
                        password));
        psql("postgres", "create database " + database);
        process = portal.start();
        try {
            awaitReady();
            token = post(
                            "tokens",
                            BodyPublishers.ofString(
                                    "{\"login\":\"admin\",\"name\":\"benchmark\",\"password\":\"" + password + "\"}"))
                    .get("token")
                    .asText();
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    JsonNode post(String path, BodyPublisher body) throws IOException, InterruptedException {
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

    String psql(String command) throws IOException {
        return psql(database, command);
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
    public void close() throws IOException {
        process.destroy();
        process.onExit().join();
        psql("postgres", "drop database " + database + " with (force)");
    }

    private void awaitReady() throws IOException, InterruptedException {
        HttpRequest ready =
                HttpRequest.newBuilder(URI.create(address + "/q/health/ready")).build();
        while (process.isAlive()) {
            try {
                if (http.send(ready, BodyHandlers.discarding()).statusCode() == 200) {
                    return;
                }
            } catch (IOException notListeningYet) {
                Thread.sleep(200);
            }
        }
        throw new IOException("The portal did not start; see " + log);
    }

    private static String psql(String database, String command) throws IOException {
        Process psql = new ProcessBuilder("psql", "-XAtq", "-d", database, "-c", command)
                .redirectErrorStream(true)
                .start();
        String output = new String(psql.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (psql.onExit().join().exitValue() != 0) {
            throw new IOException(output);
        }
        return output.strip();
    }

    private static String setting(String name) {
        return Objects.requireNonNull(System.getenv(name), "Set " + name + " as for psql");
    }
}
