package napor.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import napor.database.Migrations;
import napor.database.Session;
import napor.database.SessionLock;
import napor.testing.Contents;
import napor.testing.ScratchDatabase;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestoreTest {
    private static final String AWKWARD = "Скважина\t№1\r\n\\.\n\\N \"'; drop table well; -- 𝄞";

    @TempDir
    static Path folder;

    private static ScratchDatabase source;
    private static Map<String, String> original;
    private static Path archive;
    private static int latest;

    @BeforeAll
    static void backUp() throws SQLException {
        source = new ScratchDatabase();
        try (Session session = Session.open(source.address())) {
            latest = new Migrations(session).versionOfProgram();
            new Migrations(session).migrateTo(latest);
            session.update("insert into setting values ('awkward', ?), ('empty', '')", AWKWARD);
            byte[] noise = new byte[300_000];
            new Random(1).nextBytes(noise);
            session.update(
                    "insert into attachment (record_id, name, size_bytes, added_at, added_by, content) values (1, '', 1, now(), '', ?)",
                    (Object) noise);
            session.execute("""
                    delete from acceptance_grade where name = 'A (1999)';
                    insert into account (login, role, password_hash) values ('a', 'ADMIN', '');
                    insert into access_key (account_id, kind, hash, name, created_at) select id, 'TOKEN', '', '', now() from account;
                    create table telemetry_sample_2020 partition of telemetry_sample
                        for values from ('2020-01-01 00:00+00') to ('2021-01-01 00:00+00');
                    insert into telemetry_sample (well_id, time, flow_m3h, power_kw, pressure_mpa)
                        values (1, '2020-12-31 23:59:59.999999+00', 0.1::float8 + 0.2, '-0', 4.9e-324);
                    create table "Added by/hand" (note text, amounts numeric(6, 2)[]);
                    insert into "Added by/hand" values (null, '{1.5}'), ('', null);
                    """);
        }
        original = Contents.of(source.address());
        archive = backUp(source, "whole.zip");
    }

    @AfterAll
    static void drop() {
        source.close();
    }

    @Test
    void everyTableComesBackAsItWasAndOnlyWhenAskedToReplace() throws Exception {
        try (ScratchDatabase target = new ScratchDatabase()) {
            restore(target, archive, false);
            assertThat(Contents.of(target.address())).isEqualTo(original);
            assertThat(ask(target, "select value from setting where name = 'awkward'"))
                    .containsExactly(AWKWARD);

            ask(target, "insert into setting values ('later', '') returning name");
            assertRefused(target, archive, false, "--replace");

            restore(target, archive, true);
            assertThat(Contents.of(target.address())).isEqualTo(original);
        }
    }

    @Test
    void aRestoreThatFailsAtItsVeryEndChangesNothing() throws Exception {
        Path orphaned = edited("tables/access_key.tsv", rows -> rows.replaceFirst("\t1\t", "\t77\t"), true);
        assertRefused(source, orphaned, true, "the database is as it was", "access_key_account_id_fkey");
    }

    @Test
    void aNewerBackupIsRefused() throws Exception {
        String version = "\"schemaVersion\" : ";
        assertRefused(
                source,
                edited(Archive.MANIFEST, json -> json.replace(version + latest, version + (latest + 1)), true),
                true,
                "newer than this program");
        assertRefused(
                source,
                edited(Archive.MANIFEST, json -> "{\"format\": 2, \"anything\": []}", true),
                true,
                "newer release");
    }

    @Test
    void aDatabaseInUseOrOfAnotherProgramIsLeftAlone() throws Exception {
        try (Session portal = Session.open(source.address())) {
            assertThat(SessionLock.IN_USE.share(portal)).isTrue();
            assertRefused(source, archive, true, "Stop every portal");
        }
        try (ScratchDatabase billing = new ScratchDatabase();
                Session session = Session.open(billing.address())) {
            session.execute("create table invoice as select 1 as id");
            assertThatThrownBy(() -> restore(billing, archive, true))
                    .hasMessageContaining("not Napor's, such as invoice");
            assertThat(session.texts("select id from invoice")).containsExactly("1");
        }
    }

    @Test
    void aBackupOfAnOlderSchemaIsMigrated() throws Exception {
        Path old = folder.resolve("old.zip");
        try (ScratchDatabase older = new ScratchDatabase();
                Session session = Session.open(older.address())) {
            new Migrations(session).migrateTo(2);
            session.execute("insert into account (login, role, password_hash) values ('Жук', 'ADMIN', '')");
            Dump.write(session, Files.newOutputStream(old));

            restore(older, old, true);
            assertThat(new Migrations(session).versionOfDatabase()).isEqualTo(latest);
            assertThat(session.texts("select login from account")).containsExactly("Жук");
            assertThat(session.texts("select count(*) from well")).containsExactly("0");
        }
    }

    @Test
    void anAlteredOrMissingPartIsNamed() throws Exception {
        assertRefused(
                source,
                edited("tables/setting.tsv", rows -> rows.replace("№1", "№2"), false),
                true,
                "checksum of tables/setting.tsv");
        assertRefused(source, edited(Archive.MANIFEST, json -> json + " ", false), true, "checksum of manifest.json");
        assertRefused(source, edited("tables/well.tsv", rows -> null, false), true, "lacks tables/well.tsv");
        assertRefused(source, edited("tables/setting.tsv", rows -> "", true), true, "another number of rows");
    }

    @Test
    void noDamageToTheFileChangesWhatIsRead() throws IOException {
        byte[] whole = Files.readAllBytes(archive);
        Map<String, String> entries = entriesOf(archive);
        Random random = new Random(2);
        int refused = 0;
        for (int round = 0; round < 200; round++) {
            byte[] damaged = round % 10 == 0 ? Arrays.copyOf(whole, random.nextInt(1, whole.length)) : whole.clone();
            // Half go to the end, where the manifest, the sums and the directory are.
            int from = round % 2 == 0 ? 0 : damaged.length - 9_000;
            damaged[random.nextInt(from, damaged.length)] ^= (byte) (1 << random.nextInt(8));
            Path file = Files.write(folder.resolve("damaged.zip"), damaged);
            try {
                Archive.checked(file).close();
                assertThat(entriesOf(file)).as("round " + round).isEqualTo(entries);
            } catch (BackupFailure refusal) {
                assertThat(refusal).hasMessageContaining("is damaged");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(120);
    }

    @Test
    void aBackupIsOfOneMomentWhileOthersWrite() throws Exception {
        try (ScratchDatabase busy = new ScratchDatabase();
                Session writer = Session.open(busy.address())) {
            new Migrations(writer).migrateTo(latest);
            writer.execute("set synchronous_commit = off; create table a_first (n int); create table z_last (n int)");
            AtomicBoolean writing = new AtomicBoolean(true);
            CompletableFuture<Void> writes = CompletableFuture.runAsync(() -> {
                try {
                    while (writing.get()) {
                        writer.execute("with a as (insert into a_first values (1)) insert into z_last values (1)");
                    }
                } catch (SQLException failure) {
                    throw new IllegalStateException(failure);
                }
            });
            try (Archive during = Archive.checked(backUp(busy, "busy.zip"))) {
                Map<String, Long> rows = during.manifest().rows();
                assertThat(rows.get("z_last")).isEqualTo(rows.get("a_first"));
                assertThat(Long.parseLong(
                                ask(busy, "select count(*) from z_last").get(0)))
                        .isGreaterThan(rows.get("z_last"));
            } finally {
                writing.set(false);
                writes.join();
            }
        }
    }

    @Test
    void oneBackupRunsAtATimeAndOverwritesNoFile() throws Exception {
        byte[] before = Files.readAllBytes(archive);
        try (Backup first = Backup.takeTurn(source.address()).orElseThrow()) {
            assertThat(Backup.takeTurn(source.address())).isEmpty();
            assertThatThrownBy(() -> first.write(archive, null)).hasMessageContaining("exists already");
        }
        assertThat(archive).hasBinaryContent(before);
    }

    private static Path backUp(ScratchDatabase database, String name) throws SQLException {
        try (Backup backup = Backup.takeTurn(database.address()).orElseThrow()) {
            backup.write(folder.resolve(name), null);
        }
        return folder.resolve(name);
    }

    private static void restore(ScratchDatabase target, Path file, boolean replace) throws IOException {
        try (Archive checked = Archive.checked(file)) {
            Restore.into(target.address(), checked, replace);
        }
    }

    private static void assertRefused(ScratchDatabase target, Path file, boolean replace, String... words)
            throws SQLException {
        Map<String, String> before = Contents.of(target.address());
        assertThatThrownBy(() -> restore(target, file, replace))
                .isInstanceOf(BackupFailure.class)
                .hasMessageContainingAll(words);
        assertThat(Contents.of(target.address())).isEqualTo(before);
    }

    private static List<String> ask(ScratchDatabase database, String query) throws SQLException {
        try (Session session = Session.open(database.address())) {
            return session.texts(query);
        }
    }

    /** The archive with one entry changed, or left out if the edit gives null; and with or without its new checksum. */
    private static Path edited(String name, UnaryOperator<String> edit, boolean summedAgain) throws IOException {
        Map<String, String> entries = entriesOf(archive);
        String before = entries.get(name);
        String after = entries.compute(name, (unused, text) -> edit.apply(text));
        assertThat(after).isNotEqualTo(before);
        if (summedAgain) {
            entries.put(Archive.SUMS, entries.get(Archive.SUMS).replace(sum(before), sum(after)));
        }
        Path file = folder.resolve("edited.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    private static String sum(String text) {
        return HexFormat.of().formatHex(Archive.sha256().digest(text.getBytes(UTF_8)));
    }

    private static Map<String, String> entriesOf(Path file) throws IOException {
        Map<String, String> entries = new TreeMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    entries.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
                }
            }
        }
        return entries;
    }
}
