package napor.database;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;

/** The PostgreSQL process of one cluster. */
final class Server {
    static final String HOST = "127.0.0.1";

    private static final String LOG = "server.log";
    private static final String PID_FILE = "postmaster.pid";
    private static final int LOG_LINES_SHOWN = 10;
    /** One a second. A killed server's worker notices that only when its statement ends. */
    private static final int START_ATTEMPTS = 600;

    private static final int PORT_LINE = 3;
    private static final int STATUS_LINE = 7;

    /** Recovery after a crash in a large import can take minutes. */
    private static final String WAIT = "--timeout=1800";

    private final Path folder;
    private final Programs programs;
    private final String name;

    Server(Path folder, Programs programs) throws IOException {
        this.folder = folder;
        this.programs = programs;
        // Stays the same when the folder is renamed, and differs in a copy of it.
        Object identity =
                Files.readAttributes(folder, BasicFileAttributes.class).fileKey();
        this.name = "napor-%08x"
                .formatted(
                        Objects.requireNonNullElse(identity, folder).toString().hashCode());
    }

    /** Starts on a free port, which it returns, after stopping a server that a killed portal left behind. */
    int start(int portalsPort) throws IOException {
        return start(() -> freePortBut(portalsPort), START_ATTEMPTS);
    }

    /** One try, on the port that the portal's connections know. */
    void startAgain(int port) throws IOException {
        start(() -> port, 1);
    }

    /** The port of the server that runs in this folder and takes connections, whoever started it. */
    static OptionalInt portOfRunning(Path folder) throws IOException {
        List<String> lines = lines(folder.resolve(PID_FILE));
        return lines.size() > STATUS_LINE && lines.get(STATUS_LINE).strip().equals("ready")
                ? OptionalInt.of(Integer.parseInt(lines.get(PORT_LINE).strip()))
                : OptionalInt.empty();
    }

    /** The last words of the log, which the next start puts aside. */
    String lastLogged() throws IOException {
        return lastLines(folder.resolve(LOG));
    }

    private int start(IntSupplier ports, int attempts) throws IOException {
        stop();
        Path log = folder.resolve(LOG);
        if (Files.exists(log)) {
            Files.move(log, folder.resolve(LOG + ".previous"), StandardCopyOption.REPLACE_EXISTING);
        }
        for (int attempt = 1; ; attempt++) {
            int port = ports.getAsInt();
            Programs.Outcome outcome = programs.run(
                    folder, "pg_ctl", "start", WAIT, "-l", programs.pathTo(folder) + "/" + LOG, "-o", options(port));
            if (outcome.succeeded()) {
                return port;
            }
            String logged = lastLines(log);
            // The port was taken meanwhile, or the processes of a killed server have yet to notice its end.
            boolean passing = logged.contains("could not bind") || logged.contains("is still in use");
            if (!passing || attempt == attempts) {
                throw new CannotStart("PostgreSQL did not start in " + folder + ":\n" + outcome.told() + "\n" + logged);
            }
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
        }
    }

    /** Rolls back what is under way and writes a checkpoint. Does nothing if no server runs. */
    void stop() throws IOException {
        if (isRunning()) {
            Programs.Outcome outcome = programs.run(folder, "pg_ctl", "stop", WAIT, "--mode=fast");
            if (!outcome.succeeded() && isRunning()) {
                throw new CannotStart("The PostgreSQL in " + folder + " does not stop:\n" + outcome.told());
            }
        }
        Files.deleteIfExists(folder.resolve(PID_FILE));
    }

    /** After a reboot, or in a copied folder, the recorded id is another process's, which must be left alone. */
    boolean isRunning() throws IOException {
        return lines(folder.resolve(PID_FILE)).stream()
                .limit(1)
                .filter(line -> line.matches("\\d{1,18}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                .map(ProcessHandle::info)
                .anyMatch(process -> Platform.current() == Platform.WINDOWS
                        ? process.command().orElse("").endsWith("postgres.exe")
                        : process.commandLine().orElse("").contains(name));
    }

    /** On the command line, so that no edit of postgresql.conf can open the server up or make it lose data. */
    private String options(int port) {
        return "-c "
                + String.join(
                        " -c ",
                        "cluster_name=" + name,
                        "port=" + port,
                        "listen_addresses=" + HOST,
                        "unix_socket_directories=",
                        "fsync=on",
                        "synchronous_commit=on",
                        "full_page_writes=on",
                        "jit=off");
    }

    /** The portal binds its port only after the database has started, so the system may offer that one too. */
    static int freePortBut(int portalsPort) {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort() == portalsPort ? freePortBut(portalsPort) : socket.getLocalPort();
        } catch (IOException failure) {
            throw new CannotStart("There is no free port on " + HOST + " for PostgreSQL", failure);
        }
    }

    private static String lastLines(Path log) throws IOException {
        List<String> lines = lines(log);
        return String.join("\n", lines.subList(Math.max(0, lines.size() - LOG_LINES_SHOWN), lines.size()));
    }

    private static List<String> lines(Path file) throws IOException {
        return Files.exists(file)
                ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                        .lines()
                        .toList()
                : List.of();
    }
}
