package napor.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import napor.backup.BackupLog.Attempt;
import napor.backup.DatabaseDisk.Sharing;
import napor.database.EmbeddedPostgres;
import napor.database.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackupNoticesTest {
    private static final Instant NOW = Instant.parse("2025-03-10T06:00:00Z");

    @ParameterizedTest
    @CsvSource(useHeadersInDisplayName = true, textBlock = """
            good hours ago, failed hours ago, schedule, disk, minutes up, notices
            25, ,  02:30, NONE,   60, ''
            37, ,  02:30, NONE,   60, stale
              , ,  02:30, NONE,   60, stale
            70, ,  02:30, NONE,   1,  ''
            25, 1, 02:30, NONE,   1,  failed
            1,  2, 02:30, NONE,   60, ''
            1,  ,  02:30, SURE,   60, sameDisk
            70, 1, 02:30, LIKELY, 60, failed sameMachine
              , ,  off,   SURE,   1,  off
            1,  ,  off,   NONE,   60, ''
            """)
    void theAdministratorIsTold(Integer good, Integer failed, String at, Sharing disk, int minutesUp, String expected) {
        Backups.Outcomes outcomes = new Backups.Outcomes(
                good == null ? null : new Attempt(NOW.minus(Duration.ofHours(good)), "", null),
                failed == null ? List.of() : List.of(new Attempt(NOW.minus(Duration.ofHours(failed)), "", "full")));
        Schedule schedule = Schedule.of(Optional.of(at), Optional.empty());
        assertThat(BackupNotices.of(outcomes, schedule, disk, Duration.ofMinutes(minutesUp), NOW).stream()
                        .map(notice -> notice.text().key().replace("backups.notice.", ""))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Test
    void theEmbeddedDatabasesDiskIsKnown(@TempDir Path data) throws Exception {
        try (EmbeddedPostgres embedded = new EmbeddedPostgres(data)) {
            EmbeddedPostgres.Address address = embedded.start();
            assertThat(EmbeddedPostgres.folderOf(address)).contains(data.resolve("cluster"));
            try (Session session = Session.open(address)) {
                assertThat(DatabaseDisk.holds(address, session, data.resolve("not/yet/made")))
                        .isEqualTo(Sharing.SURE);
                Path memory = Path.of("/dev/shm");
                assumeTrue(Files.isDirectory(memory));
                assertThat(DatabaseDisk.holds(address, session, memory.resolve("backups")))
                        .isEqualTo(Sharing.NONE);
            }
        }
    }

    @Test
    void aBackupLeavesTheDatabaseRoom() throws IOException {
        ByteArrayOutputStream disk = new ByteArrayOutputStream();
        try (OutputStream out = new SparingStream(disk, () -> (210L << 20) - disk.size())) {
            assertThatThrownBy(() -> {
                        for (int megabyte = 0; megabyte < 40; megabyte++) {
                            out.write(new byte[1 << 20]);
                        }
                    })
                    .hasMessageContaining("Under 200 MB are free");
        }
        assertThat(disk.size() >> 20).isBetween(10, 18);
    }
}
