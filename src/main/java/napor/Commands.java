package napor;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import napor.access.PasswordReset;
import napor.backup.Archive;
import napor.backup.Backup;
import napor.backup.BackupFailure;
import napor.backup.BackupFolder;
import napor.backup.Manifest;
import napor.backup.Restore;
import napor.database.CannotStart;
import napor.database.EmbeddedPostgres;
import napor.database.EmbeddedPostgres.Address;
import napor.database.Migrations;
import napor.database.Session;

/** The administrator's commands. They take the portal's settings, and do not start it. */
final class Commands {
    private static final int DONE = 0;
    private static final int FAILED = 1;
    private static final int MISUSED = 2;
    private static final String USAGE = """
            napor [COMMAND], or java -jar quarkus-run.jar [COMMAND]

            With no command, runs the portal. Give a command the same NAPOR_ settings as the portal.

              backup [FILE or FOLDER]    back up everything, by default to NAPOR_BACKUP_DIR; the portal may be running
              verify FILE                check a backup; needs no database
              restore FILE [--replace]   check a backup and restore it; --replace discards what the database holds
              reset-password LOGIN       give a user a new password and print it; the portal may be running
              help                       print this
            """;

    /** Returns the exit status. */
    int run(String... arguments) {
        List<String> given = new ArrayList<>(List.of(arguments));
        String command = given.remove(0);
        boolean replace = command.equals("restore") && given.remove("--replace");
        boolean unknownFlag = given.stream().anyMatch(word -> word.startsWith("-"));
        try {
            return switch (unknownFlag ? "" : command + "/" + given.size()) {
                case "backup/0", "backup/1" -> backup(given.stream().findFirst());
                case "verify/1" -> verify(Path.of(given.get(0)));
                case "restore/1" -> restore(Path.of(given.get(0)), replace);
                case "reset-password/1" -> resetPassword(given.get(0));
                case "help/0", "--help/0", "-h/0" -> say(DONE, USAGE);
                default -> say(MISUSED, USAGE);
            };
        } catch (CannotStart | BackupFailure refusal) {
            return say(FAILED, String.valueOf(refusal.getMessage()));
        } catch (SQLException failure) {
            return say(FAILED, "The database cannot be used: " + failure.getMessage());
        } catch (IOException | InvalidPathException failure) {
            return say(FAILED, "The file cannot be used: " + failure.getMessage());
        }
    }

    private int backup(Optional<String> given) throws SQLException {
        Address database = existingDatabase();
        BackupFolder folder = BackupFolder.of(
                given.or(() -> Environment.setting("napor.backup.dir")), Environment.setting("napor.data.dir"));
        Path file = given.filter(name -> !name.endsWith("/") && !name.endsWith(File.separator))
                .map(Path::of)
                .filter(path -> !Files.isDirectory(path))
                .orElseGet(() -> folder.newFile(BackupFolder.BackupOrigin.MANUAL));
        try (Backup backup = Backup.awaitTurn(database)) {
            return say(DONE, "Backed up to " + file + ": " + described(backup.write(file, null)));
        }
    }

    private static int verify(Path file) throws IOException {
        try (Archive archive = Archive.checked(file)) {
            return say(DONE, file + " is whole: " + described(archive.manifest()));
        }
    }

    private int restore(Path file, boolean replace) throws IOException {
        try (Archive archive = Archive.checked(file)) {
            say(DONE, file + " is whole: " + described(archive.manifest()));
            Path folder = Environment.settleDataFolder();
            Optional<Address> external = Environment.externalDatabase();
            Restore.into(external.orElseGet(() -> embedded().start()), archive, replace);
            return say(
                    DONE,
                    "Restored to " + external.map(Address::toString).orElse(folder.toString())
                            + ". The portal can be started.");
        }
    }

    private int resetPassword(String login) throws SQLException {
        try (Session session = Session.open(existingDatabase())) {
            Optional<String> password = PasswordReset.reset(session, login);
            return password.isPresent()
                    ? say(DONE, "The password of " + login + " is now " + password.get())
                    : say(
                            FAILED,
                            "No user who may log in is called " + login + ". The administrators are: "
                                    + String.join(", ", PasswordReset.administrators(session)));
        }
    }

    private Address existingDatabase() throws SQLException {
        Environment.settleDataFolder();
        Address address = Environment.externalDatabase().orElseGet(() -> {
            EmbeddedPostgres embedded = embedded();
            embedded.requireExisting();
            return embedded.startOrJoin();
        });
        try (Session session = Session.open(address)) {
            Migrations migrations = new Migrations(session);
            migrations.requireSchema();
            migrations.refuseNewerDatabase();
        }
        return address;
    }

    private static EmbeddedPostgres embedded() {
        EmbeddedPostgres embedded = Environment.embeddedDatabase();
        // A hook, so that a server that was started for the command also stops on Ctrl+C.
        Runtime.getRuntime().addShutdownHook(new Thread(embedded::close, "stop-database"));
        return embedded;
    }

    private static String described(Manifest manifest) {
        return "%d rows in %d tables as of %s, schema version %d."
                .formatted(manifest.totalRows(), manifest.rows().size(), manifest.madeAt(), manifest.schemaVersion());
    }

    private static int say(int status, String text) {
        (status == DONE ? System.out : System.err).println(text.stripTrailing());
        return status;
    }
}
