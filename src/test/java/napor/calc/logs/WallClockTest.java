package napor.calc.logs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** In Berlin on 30 October 2022 the hour from 02:00 came twice: at 00:00 and at 01:00 UTC. */
class WallClockTest {
    private final WallClock clock = new WallClock(ZoneId.of("Europe/Berlin"));

    /** Rows are "local time=value"; gives their UTC times. */
    private String utcOf(String rows) {
        List<String> times = new ArrayList<>();
        for (String row : rows.split(" ", -1)) {
            long second = clock.epochSecond(
                    LocalDateTime.parse("2022-10-30T" + row.substring(0, 5)),
                    new double[] {Double.parseDouble(row.substring(6))});
            times.add(Instant.ofEpochSecond(second).toString().substring(11, 16));
        }
        return String.join(" ", times);
    }

    @Test
    void theRepeatedHourFollowsTheOrderOfRows() {
        assertEquals("23:30 00:00 00:30 01:00 01:30 02:00", utcOf("01:30=1 02:00=1 02:30=1 02:00=1 02:30=1 03:00=1"));
    }

    @Test
    void newestRowsMayComeFirst() {
        assertEquals("02:00 01:00 00:00 23:00", utcOf("03:00=4 02:00=3 02:00=2 01:00=1"));
    }

    @Test
    void overlappingExportsFallOnTheSameMoments() {
        assertEquals("23:00 00:00 01:00 23:00 00:00 01:00", utcOf("01:00=1 02:00=2 02:00=3 01:00=1 02:00=2 02:00=3"));
    }

    @Test
    void aSkippedTimeIsNoMoment() {
        assertEquals(WallClock.SKIPPED, clock.epochSecond(LocalDateTime.parse("2022-03-27T02:30"), new double[] {1}));
    }
}
