package napor.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleTest {
    /** The portal's clock is three hours ahead of UTC. */
    @ParameterizedTest
    @CsvSource({
        "2025-03-09T23:29:59Z, 2025-03-09T10:00:00Z",
        "2025-03-09T23:30:00Z, 2025-03-09T23:30:00Z",
        "2025-03-10T06:00:00Z, 2025-03-09T23:30:00Z",
        "2025-03-10T20:59:00Z, 2025-03-10T10:00:00Z"
    })
    void theLatestTimeThatHasComeIsDue(Instant now, Instant due) {
        assertThat(Schedule.of(Optional.of("13:00, 2:30"), Optional.empty()).lastDue(now))
                .contains(due);
    }

    @Test
    void itIsDailyUnlessTurnedOff() {
        Instant now = Instant.parse("2025-03-10T06:00:00Z");
        assertThat(Schedule.of(Optional.empty(), Optional.empty()).lastDue(now))
                .contains(Instant.parse("2025-03-09T23:30:00Z"));
        assertThat(Schedule.of(Optional.of("Off"), Optional.empty()).lastDue(now))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "25:00", "02:30,", "daily", "30 2 * * *", "-1"})
    void aWrongSettingIsNamed(String wrong) {
        assertThatThrownBy(() -> Schedule.of(Optional.of(wrong), Optional.empty()))
                .hasMessageContainingAll("NAPOR_BACKUP_AT", wrong);
        assertThatThrownBy(() -> Schedule.of(Optional.empty(), Optional.of(wrong)))
                .hasMessageContainingAll("NAPOR_BACKUP_KEEP", wrong);
    }

    @Test
    void onlyOldScheduledArchivesAndUnfinishedOnesAreCleared(@TempDir Path path) throws IOException {
        List<String> kept = List.of(
                "napor-20250103-023000-scheduled.zip",
                "napor-20250102-023000-scheduled.zip",
                "napor-20200101-120000-manual.zip",
                "napor-20200101-120000-upgrade.zip",
                "napor-20259999-023000-scheduled.zip",
                "other.zip.part");
        for (String name : kept) {
            Files.createFile(path.resolve(name));
        }
        Files.createFile(path.resolve("napor-20241231-023000-scheduled.zip"));
        Files.createFile(path.resolve("napor-20250104-023000-scheduled.zip.part"));

        new BackupFolder(path).prune(2);
        new BackupFolder(path).clearUnfinished();

        assertThat(path.toFile().list()).containsExactlyInAnyOrderElementsOf(kept);
    }
}
