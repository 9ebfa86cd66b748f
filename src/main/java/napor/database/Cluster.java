package napor.database;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;

/** The database's files in the data folder, and the password that opens them. */
record Cluster(Path folder, String password) {
    static final String USER = "napor";

    private static final int PASSWORD_BYTES = 24;
    private static final String PRIVATE_FILE = "rw-------";
    private static final String PRIVATE_FOLDER = "rwx------";

    /** Opens the cluster of a data folder, making it first if there is none. */
    static Cluster in(Path dataFolder, Programs programs) throws IOException {
        Path folder = folderIn(dataFolder);
        Path passwordFile = passwordFileIn(dataFolder);
        if (!Files.exists(folder)) {
            create(dataFolder, folder, passwordFile, programs);
        }
        requireOurVersion(folder);
        if (!Files.exists(passwordFile)) {
            throw new CannotStart("The database's password file " + passwordFile + " is missing. Restore it.");
        }
        // A folder that was copied here may have lost its owner and its mode.
        programs.handOver(folder);
        Folders.permit(folder, PRIVATE_FOLDER);
        return new Cluster(folder, Files.readString(passwordFile).strip());
    }

    static Path folderIn(Path dataFolder) {
        return dataFolder.resolve("cluster");
    }

    static Path passwordFileIn(Path dataFolder) {
        return dataFolder.resolve("password");
    }

    /** Builds it aside and renames it, so that a start killed halfway leaves nothing that looks like a cluster. */
    private static void create(Path dataFolder, Path folder, Path passwordFile, Programs programs) throws IOException {
        byte[] random = new byte[PASSWORD_BYTES];
        new SecureRandom().nextBytes(random);
        byte[] password = HexFormat.of().formatHex(random).getBytes(StandardCharsets.US_ASCII);
        Files.write(passwordFile, new byte[0]);
        Folders.permit(passwordFile, PRIVATE_FILE);
        Files.write(passwordFile, password, StandardOpenOption.WRITE, StandardOpenOption.SYNC);

        // A name of its own: the initdb of a killed start may still be writing to the previous one.
        Path staging = Files.createTempDirectory(dataFolder, "new-cluster");
        Path passwordForInitdb = Files.write(Files.createTempFile("napor", null), password);
        try (InitdbInputs inputs = InitdbInputs.of(programs)) {
            programs.handOver(staging);
            programs.handOver(passwordForInitdb);
            Programs.Outcome outcome = programs.run(
                    staging,
                    "initdb",
                    "-L",
                    inputs.folder().toString(),
                    "--username=" + USER,
                    "--pwfile=" + passwordForInitdb,
                    "--auth=scram-sha-256",
                    "--data-checksums",
                    "--encoding=UTF8",
                    "--locale-provider=icu",
                    "--icu-locale=ru-RU",
                    "--locale=C",
                    "--lc-ctype=" + Platform.current().characterClasses());
            if (!outcome.succeeded()) {
                throw new CannotStart("The database could not be made in " + folder + ":\n" + outcome.told());
            }
            Files.move(staging, folder, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.delete(passwordForInitdb);
            Folders.delete(staging);
        }
    }

    private static void requireOurVersion(Path folder) throws IOException {
        Path versionFile = folder.resolve("PG_VERSION");
        if (!Files.exists(versionFile)) {
            throw new CannotStart(folder + " is not a PostgreSQL database, or this user may not read it.");
        }
        String version = Files.readString(versionFile).strip();
        if (!version.equals(Binaries.MAJOR_VERSION)) {
            throw new CannotStart("The database in " + folder + " was made by PostgreSQL " + version
                    + ", and this portal carries PostgreSQL " + Binaries.MAJOR_VERSION
                    + ". Nothing was changed. Open it with the release that made it.");
        }
    }

    @Override
    public String toString() {
        return folder.toString();
    }
}
