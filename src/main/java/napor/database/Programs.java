package napor.database;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs PostgreSQL's programs on a cluster's folder: as the portal's user or, in place of root, as nobody. */
final class Programs {
    private static final int ROOT = 0;
    private static final int NOBODY = 65534;

    /** The data folder may lie where nobody cannot go, so root keeps the programs where anybody can. */
    private static final Path SYSTEM_CACHE = Path.of("/var/cache");

    private final Path bin;
    private final boolean startedAsRoot;

    record Outcome(boolean succeeded, String output) {}

    Programs(Path dataFolder) throws IOException {
        startedAsRoot = isRoot();
        if (startedAsRoot && !Platform.current().isLinux()) {
            throw new CannotStart("PostgreSQL does not run as root. Start the portal as a plain user.");
        }
        Path parent = dataFolder;
        if (startedAsRoot && Files.isWritable(SYSTEM_CACHE)) {
            parent = Files.createDirectories(SYSTEM_CACHE.resolve("napor"));
            Folders.permit(parent, "rwxr-xr-x");
        }
        bin = Binaries.unpackedIn(parent);
    }

    /** Gives a file or a tree that root owns to the user who runs the server. */
    void handOver(Path top) throws IOException {
        if (startedAsRoot && owner(top) == ROOT) {
            for (Path path : Folders.tree(top)) {
                Files.setAttribute(path, "unix:uid", NOBODY, LinkOption.NOFOLLOW_LINKS);
                Files.setAttribute(path, "unix:gid", NOBODY, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    /**
     * The cluster's folder as the programs must be told it. Root enters the folder before it gives up its rights, and
     * the path through /proc leads there without crossing closed parents such as /root.
     */
    String pathTo(Path cluster) {
        return startedAsRoot ? "/proc/self/cwd" : cluster.toString();
    }

    Outcome run(Path cluster, String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (startedAsRoot) {
            command.addAll(List.of(
                    "setpriv",
                    "--reuid=" + owner(cluster),
                    "--regid=" + Files.getAttribute(cluster, "unix:gid"),
                    "--clear-groups"));
        }
        command.addAll(List.of(bin.resolve(program).toString(), "-D", pathTo(cluster)));
        command.addAll(List.of(arguments));
        // A file, not a pipe: the server outlives pg_ctl and would hold a pipe open.
        Path output = Files.createTempFile("napor-" + program, ".out");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(cluster.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(PG|NAPOR_|LC_|LANG).*"));
        builder.environment().put("LC_ALL", "C");
        int status = builder.start().onExit().join().exitValue();
        String printed = new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
        if (Platform.current() != Platform.WINDOWS) {
            Files.delete(output);
        }
        return new Outcome(status == 0, printed.strip());
    }

    private static boolean isRoot() throws IOException {
        if (Platform.current() == Platform.WINDOWS) {
            return false;
        }
        Path probe = Files.createTempFile("napor", null);
        try {
            return owner(probe) == ROOT;
        } finally {
            Files.delete(probe);
        }
    }

    private static int owner(Path path) throws IOException {
        return (Integer) Files.getAttribute(path, "unix:uid");
    }
}
