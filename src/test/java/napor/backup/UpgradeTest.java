package napor.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import napor.database.Migrations;
import napor.database.Session;
import napor.database.SessionLock;
import napor.testing.Contents;
import napor.testing.ScratchDatabase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpgradeTest {
    private static final int OLD = 13;

    @TempDir
    Path path;

    private ScratchDatabase database;
    private Session session;
    private Migrations migrations;

    @BeforeEach
    void open() throws SQLException {
        database = new ScratchDatabase();
        session = Session.open(database.address());
        migrations = new Migrations(session);
    }

    @AfterEach
    void drop() throws SQLException {
        session.close();
        database.close();
    }

    @Test
    void portalsThatStartTogetherMakeOneBackupOfTheOldSchema() throws Exception {
        fillOld();
        Runnable start = () -> into(path).run(database.address());
        CompletableFuture<Void> other = CompletableFuture.runAsync(start);
        start.run();
        other.join();
        start.run();

        assertThat(migrations.versionOfDatabase()).isEqualTo(migrations.versionOfProgram());
        assertThat(path.toFile().list()).singleElement().asString().endsWith("-upgrade.zip");
        try (Archive archive = Archive.checked(path.toFile().listFiles()[0].toPath())) {
            assertThat(archive.manifest().schemaVersion()).isEqualTo(OLD);
            assertThat(archive.manifest().rows()).containsEntry("account", 1L);
        }
    }

    @Test
    void aNewDatabaseNeedsNoBackup() throws SQLException {
        into(path).run(database.address());
        assertThat(migrations.versionOfDatabase()).isEqualTo(migrations.versionOfProgram());
        assertThat(path).isEmptyDirectory();
    }

    @Test
    void withoutItsBackupNothingIsMigratedUnlessTheAdministratorSaysSo() throws SQLException, IOException {
        fillOld();
        BackupFolder unusable = new BackupFolder(Files.createFile(path.resolve("plain")));
        assertThatThrownBy(() -> Upgrade.of(unusable, Optional.empty()).run(database.address()))
                .hasMessageContainingAll("nothing was changed", "plain", "NAPOR_BACKUP_BEFORE_UPGRADE=off");
        assertThatThrownBy(() -> Upgrade.of(unusable, Optional.of("of"))).hasMessageContaining("on or off");
        assertThat(migrations.versionOfDatabase()).isEqualTo(OLD);

        Upgrade.of(unusable, Optional.of("off")).run(database.address());
        assertThat(migrations.versionOfDatabase()).isEqualTo(migrations.versionOfProgram());
    }

    @Test
    void aLateMigrationThatFailsTakesBackThoseBeforeIt() throws SQLException {
        fillOld();
        session.execute("alter table import add previewed_at text");
        Map<String, String> before = Contents.of(database.address());
        assertThatThrownBy(() -> into(path).run(database.address()))
                .hasMessageContainingAll("the database is as it was", "previewed_at");
        Map<String, String> after = Contents.of(database.address());
        after.put("sequence backup_id_seq", "unused");
        assertThat(after).isEqualTo(before);
        assertThat(path).isEmptyDirectory();
    }

    @Test
    void theSchemaIsNotChangedUnderARunningPortal() throws SQLException {
        fillOld();
        assertThat(SessionLock.IN_USE.share(session)).isTrue();
        assertThatThrownBy(() -> into(path).run(database.address())).hasMessageContaining("Stop every portal");
        assertThat(migrations.versionOfDatabase()).isEqualTo(OLD);
    }

    @Test
    void correctionsOfImportsThatNoLongerStandAreForgotten() throws SQLException {
        fillOld();
        session.execute("""
                insert into import
                select id, 'surveys', state, '', now(), '', 0, true, id, corrections::jsonb, 1, 0, 1, 1, false, now(), 0, '[]'
                from (values (1, 'DONE', '{"shapes": "a b", "unit.b-1": "BAR"}'),
                             (2, 'UNDONE', '{"shapes": "c", "unit.c-1": "PSI"}')) past (id, state, corrections);
                insert into remembered_correction
                values ('a', 'kind', 'surveys'), ('b', 'unit.b-1', 'BAR'), ('c', 'unit.c-1', 'PSI')""");
        into(path).run(database.address());
        assertThat(session.texts("select value || import_id from remembered_correction"))
                .containsExactlyInAnyOrder("surveys1", "BAR1");
    }

    @Test
    void overwrittenSamplesKeepTheirTimesValuesAndImports() throws SQLException {
        fillOld();
        session.execute("""
                insert into telemetry_overwritten (by_import_id, well_id, time, import_id, flow_m3h, energy_meter_kwh)
                select 9 - hour % 2, 1 + hour % 3, timestamptz '2020-12-20 00:00+03' + hour * interval '1 hour',
                       nullif(hour % 5, 0), nullif(hour % 7, 0) / 3.0, hour
                from generate_series(999, 0, -1) hour""");
        String cells = "select (by_import_id, well_id, import_id, time, flow, power, meter)::text from ";
        List<String> before = session.texts(cells
                + "(select *, flow_m3h flow, power_kw power, energy_meter_kwh meter from telemetry_overwritten) old");

        into(path).run(database.address());

        assertThat(session.texts(cells + "telemetry_overwritten,"
                        + " unnest(times, flow_m3h, power_kw, energy_meter_kwh) sample (time, flow, power, meter)"))
                .hasSize(1000)
                .containsExactlyInAnyOrderElementsOf(before);
    }

    private void fillOld() throws SQLException {
        migrations.migrateTo(OLD);
        session.execute("insert into account (login, role, password_hash) values ('Жук', 'ADMIN', '')");
    }

    private static Upgrade into(Path folder) {
        return new Upgrade(new BackupFolder(folder), Duration.ZERO);
    }
}
