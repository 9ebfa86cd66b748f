package napor;

import io.quarkus.runtime.ApplicationLifecycleManager;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusBindException;
import io.quarkus.runtime.annotations.QuarkusMain;
import io.quarkus.runtime.util.ExceptionUtil;
import java.net.BindException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import napor.backup.BackupFailure;
import napor.backup.BackupFolder;
import napor.backup.Schedule;
import napor.backup.Upgrade;
import napor.database.CannotStart;
import napor.database.EmbeddedPostgres;
import napor.database.Preflight;

/** Runs a command; or starts the embedded database, unless the settings name another, and then the portal. */
@QuarkusMain
public final class Main {
    private static final int PORTAL_STOP_SECONDS = 30;

    public static void main(String... args) {
        // Libraries translate their messages by the default locale; the log is in English everywhere.
        Locale.setDefault(Locale.ENGLISH);
        if (args.length > 0) {
            System.exit(new Commands().run(args));
        }
        try {
            // Read here too, so that a mistake in it is told in a sentence.
            Schedule.of(Environment.setting("napor.backup.at"), Environment.setting("napor.backup.keep"));
            Listening.configure();
            tellWhereDataAre(Environment.settleDataFolder());
            Environment.externalDatabase().ifPresentOrElse(Main::runOn, () -> runOn(Environment.embeddedDatabase()));
        } catch (CannotStart | BackupFailure | InvalidPathException refusal) {
            System.err.println("Napor cannot start. " + refusal.getMessage());
            System.exit(1);
        }
    }

    private static void tellWhereDataAre(Path folder) {
        Optional<EmbeddedPostgres.Address> external = Environment.externalDatabase();
        if (external.isPresent()) {
            System.out.printf("%n  Database: %s%n  Data folder, for backups only: %s%n", external.get(), folder);
        } else {
            System.out.printf("%n  Data folder: %s%n", folder);
            if (!EmbeddedPostgres.existsIn(folder)) {
                System.out.println("  It is NEW: an empty database is being made there."
                        + " If you have data elsewhere, stop, and name their folder in NAPOR_DATA_DIR.");
            }
        }
    }

    private static void runOn(EmbeddedPostgres.Address external) {
        if (Preflight.check(external) == Preflight.Found.NOTHING) {
            System.out.println("  The database is NEW: it holds none of Napor's data yet.");
        }
        upgrade(external);
        runPortal(() -> {});
    }

    private static void runOn(EmbeddedPostgres database) {
        CountDownLatch portalStopped = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stopAfter(portalStopped, database), "stop-database"));
        try {
            EmbeddedPostgres.Address address = database.start();
            Preflight.check(address);
            upgrade(address);
            database.keepRunning();
            System.setProperty("napor.db.url", address.url());
            System.setProperty("napor.db.user", address.user());
            System.setProperty("napor.db.password", address.password());
            runPortal(portalStopped::countDown);
        } finally {
            portalStopped.countDown();
        }
    }

    private static void upgrade(EmbeddedPostgres.Address database) {
        BackupFolder backups =
                BackupFolder.of(Environment.setting("napor.backup.dir"), Environment.setting("napor.data.dir"));
        Upgrade.of(backups, Environment.setting("napor.backup.before.upgrade")).run(database);
    }

    private static void runPortal(Runnable whenStopped) {
        Environment.keepSecretsLiteral();
        Quarkus.run(null, (status, failure) -> {
            // Given a handler, Quarkus leaves the telling of a failure to it.
            if (failure != null) {
                tell(failure);
            }
            whenStopped.run();
            ApplicationLifecycleManager.getDefaultExitCodeHandler().accept(status, failure);
        });
    }

    private static void tell(Throwable failure) {
        Throwable root = ExceptionUtil.getRootCause(failure);
        if (root instanceof QuarkusBindException || root instanceof BindException) {
            System.err.println("Napor cannot start. Its address is taken or closed to it (" + root.getMessage()
                    + "). Set another QUARKUS_HTTP_PORT or QUARKUS_HTTP_HOST.");
        } else {
            System.err.println(ExceptionUtil.generateStackTrace(failure));
            System.err.println("Napor cannot start. " + root.getMessage());
        }
    }

    /** Shutdown hooks run side by side, and the portal needs its database to the last. */
    private static void stopAfter(CountDownLatch portalStopped, EmbeddedPostgres database) {
        try {
            if (!portalStopped.await(PORTAL_STOP_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("The portal is slow to stop; stopping its database.");
            }
        } catch (InterruptedException hurried) {
            System.err.println("Interrupted while the portal was stopping; stopping its database.");
        }
        database.close();
    }
}
