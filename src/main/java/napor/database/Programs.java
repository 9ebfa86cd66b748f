package napor.database;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Runs PostgreSQL's programs on a cluster's folder: as the portal's user or, in place of root, as nobody. */
final class Programs {
    private static final int ROOT = 0;
    private static final int NOBODY = 65534;

    /** The data folder may lie where nobody cannot go, so root keeps the programs where anybody can. */
    private static final Path SYSTEM_CACHE = Path.of("/var/cache");

    /** The programs take paths, and print them, in this: on Windows, the ANSI code page. */
    private static final Charset SYSTEM_TEXT = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

    private final Path bin;
    private final boolean startedAsRoot;

    record Outcome(String program, int status, String output) {
        /** Windows ends a program with these before it has printed anything: a DLL is absent, too old or not 64-bit. */
        private static final Set<Integer> NO_LIBRARY = Set.of(0xC0000135, 0xC0000139, 0xC000007B);

        boolean succeeded() {
            return status == 0;
        }

        String told() {
            String code = status < 0 ? "0x%08X".formatted(status) : String.valueOf(status);
            String advice = NO_LIBRARY.contains(status)
                    ? " Install the Microsoft Visual C++ Redistributable for x64 (vc_redist.x64.exe), 2015 or later."
                    : "";
            return (program + " ended with exit code " + code + "." + advice + "\n" + output).strip();
        }
    }

    Programs(Path dataFolder) throws IOException {
        startedAsRoot = isRoot();
        if (startedAsRoot && !Platform.current().isLinux()) {
            throw new CannotStart("PostgreSQL does not run as root. Start the portal as a plain user.");
        }
        if (!SYSTEM_TEXT.newEncoder().canEncode(dataFolder.toString())) {
            throw new CannotStart("PostgreSQL cannot spell " + dataFolder + " in this system's encoding, " + SYSTEM_TEXT
                    + ". Give NAPOR_DATA_DIR a path in Latin letters.");
        }
        Path parent = dataFolder;
        if (startedAsRoot && Files.isWritable(SYSTEM_CACHE)) {
            parent = Files.createDirectories(SYSTEM_CACHE.resolve("napor"));
            Folders.permit(parent, "rwxr-xr-x");
        }
        bin = Binaries.unpackedIn(parent);
    }

    /** The folder of the scripts that initdb reads. */
    Path scripts() {
        Path share = bin.resolveSibling("share");
        return Files.exists(share.resolve("postgres.bki")) ? share : share.resolve("postgresql");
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
        if (Platform.current() == Platform.WINDOWS) {
            // The programs need the Visual C++ runtime, which Windows may lack and Java usually brings.
            String javas = Path.of(System.getProperty("java.home"), "bin").toString();
            builder.environment().merge(pathVariable(builder), javas, (path, more) -> path + ";" + more);
        }
        int status = builder.start().onExit().join().exitValue();
        String printed = new String(Files.readAllBytes(output), SYSTEM_TEXT);
        // Windows keeps a file that the started server holds open.
        output.toFile().delete();
        return new Outcome(program, status, printed.strip());
    }

    /** Windows spells it Path. */
    private static String pathVariable(ProcessBuilder builder) {
        return builder.environment().keySet().stream()
                .filter("PATH"::equalsIgnoreCase)
                .findFirst()
                .orElse("PATH");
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
