package napor.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import napor.database.EmbeddedPostgres.Address;
import napor.testing.Portal;

/** A process of the packaged portal, started as an administrator would start it. */
final class RunningPortal implements AutoCloseable {
    static final String PASSWORD = "first-password";
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final String SHORT_LIVED =
            "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UseCodeCacheFlushing -Xmn96m -XX:MetaspaceSize=200m "
                    + "-XX:CompileThresholdScaling=2.5 -XX:C1MaxInlineSize=15 ";
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final Pattern READY = Pattern.compile("Napor is ready at (https?://\\S+)\\R");

    private final Process process;
    private final Path output;
    private int port;

    /** Runs the copy in this folder, with only these settings and no locale, as under a service manager. */
    RunningPortal(Path folder, Map<String, String> settings, String... arguments) throws IOException {
        this(
                Stream.of(
                                Stream.of(JAVA, "-Xmx512m"),
                                FilledDemo.classesLoaded().stream(),
                                Stream.of("-jar", "app/quarkus-run.jar"),
                                Stream.of(arguments))
                        .flatMap(part -> part)
                        .toList(),
                folder,
                folder,
                settings);
    }

    /** Started by any command, with no desktop. What it prints is kept in the second folder. */
    RunningPortal(List<String> command, Path working, Path outputs, Map<String, String> settings) throws IOException {
        output = Files.createTempFile(outputs, "output", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(working.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(NAPOR_|QUARKUS_|LC_|LANG|XDG_).*|.*DISPLAY"));
        // A port found free here could be taken before the portal binds it.
        builder.environment().put("QUARKUS_HTTP_PORT", "0");
        // A backup at a moment of its own would change the database between two looks at it.
        builder.environment().put("NAPOR_BACKUP_AT", "off");
        builder.environment().putAll(settings);
        builder.environment().put("JDK_JAVA_OPTIONS", SHORT_LIVED + settings.getOrDefault("JDK_JAVA_OPTIONS", ""));
        process = builder.start();
    }

    /** Runs a command to its end, expects this exit status of it, and returns what it printed. */
    static String command(Path folder, Map<String, String> settings, int status, String... arguments)
            throws IOException, InterruptedException {
        try (RunningPortal command = new RunningPortal(folder, settings, arguments)) {
            int ended = command.exitStatus();
            assertThat(ended).as(command.output()).isEqualTo(status);
            assertThat(command.output()).doesNotContain("\tat ");
            return command.output();
        }
    }

    /** The settings of a portal on an external database, whose first user has {@link #PASSWORD}. */
    static Map<String, String> on(Address database) {
        return new HashMap<>(Map.of(
                "NAPOR_DB_URL", database.url(),
                "NAPOR_DB_USER", database.user(),
                "NAPOR_DB_PASSWORD", database.password(),
                "NAPOR_ADMIN_PASSWORD", PASSWORD));
    }

    /** The embedded database's main process. */
    static ProcessHandle server(Path dataFolder) throws IOException {
        String pid =
                Files.readAllLines(dataFolder.resolve("cluster/postmaster.pid")).get(0);
        return ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.call()) {
            assertThat(Instant.now()).as("Waiting until " + what).isBefore(deadline);
            Thread.sleep(100);
        }
    }

    static void installIn(Path folder) throws IOException {
        Path built = Path.of("target", "quarkus-app");
        try (Stream<Path> paths = Files.walk(built)) {
            for (Path path : paths.toList()) {
                Files.copy(
                        path,
                        folder.resolve("app").resolve(built.relativize(path)),
                        StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    /** Runs another program, which must succeed. */
    static void tool(Path folder, String... command) throws IOException, InterruptedException {
        try (RunningPortal tool = new RunningPortal(List.of(command), folder, folder, Map.of())) {
            int ended = tool.exitStatus();
            assertThat(ended).as(tool.output()).isZero();
        }
    }

    RunningPortal ready() throws IOException, InterruptedException {
        port = URI.create(announced()).getPort();
        call().get("/q/health/ready").then().statusCode(200);
        return this;
    }

    /** Waits for the address that it prints. */
    String announced() throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        Matcher ready = READY.matcher("");
        while (!ready.reset(output()).find()) {
            if (process.waitFor(50, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
                throw new AssertionError("The portal did not start:\n" + output());
            }
        }
        return ready.group(1);
    }

    String address() {
        return "http://127.0.0.1:" + port;
    }

    RequestSpecification call() {
        return Portal.nobody().baseUri("http://127.0.0.1").port(port);
    }

    RequestSpecification api(String token) {
        return call().header("Authorization", "Bearer " + token);
    }

    Response askForToken(String login, String password) {
        return call().contentType("application/json")
                .body(Map.of("login", login, "password", password, "name", "test"))
                .post("/api/v1/tokens");
    }

    String token(String login, String password) {
        return askForToken(login, password).then().statusCode(200).extract().path("token");
    }

    boolean isReady() {
        return call().get("/q/health/ready").statusCode() == 200;
    }

    /** A browser that has logged in here. Its cookies are good wherever they are sent. */
    Map<String, String> logIn(String login, String password) {
        String csrf = call().get("/login").cookie("csrf-token");
        Response answer = call().cookie("csrf-token", csrf)
                .formParams(Map.of("csrf-token", csrf, "login", login, "password", password))
                .post("/login");
        answer.then().statusCode(303);
        return Map.of("csrf-token", csrf, "napor-session", answer.cookie("napor-session"));
    }

    RequestSpecification page(Map<String, String> cookies) {
        return call().cookies(cookies).header("X-CSRF-TOKEN", cookies.get("csrf-token"));
    }

    String output() throws IOException {
        return new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
    }

    int exitStatus() throws InterruptedException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        return process.exitValue();
    }

    /** As kill -9. */
    void kill() throws InterruptedException {
        process.destroyForcibly();
        exitStatus();
    }

    @Override
    public void close() {
        stop();
    }

    /** As SIGTERM. */
    void stop() {
        process.destroy();
        process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }
}
