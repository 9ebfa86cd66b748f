package napor.calc.logs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ZoneShiftTest {
    private static final ZoneId MINSK = ZoneId.of("Europe/Minsk");
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    @Test
    void midnightStaysMidnight() {
        assertThat(new ZoneShift(MINSK, ZoneId.of("Asia/Vladivostok")).moved(at("2023-01-01T00:00+03:00")))
                .isEqualTo(at("2023-01-01T00:00+10:00"));
    }

    @Test
    void aSkippedHourDoesNotExistAndARepeatedOneIsTakenFirst() {
        ZoneShift shift = new ZoneShift(MINSK, BERLIN);

        assertThat(shift.exists(at("2023-03-26T02:00+03:00"))).isFalse();
        assertThat(shift.exists(at("2023-03-26T03:00+03:00"))).isTrue();
        assertThat(shift.moved(at("2023-10-29T02:30+03:00"))).isEqualTo(at("2023-10-29T02:30+02:00"));
        assertThat(shift.moved(at("2023-10-29T03:00+03:00"))).isEqualTo(at("2023-10-29T03:00+01:00"));
    }

    @Test
    void anHourThatBothClocksRepeatKeepsItsOrder() {
        ZoneShift shift = new ZoneShift(ZoneId.of("America/New_York"), ZoneId.of("America/Chicago"));

        assertThat(shift.moved(at("2023-11-05T01:30-04:00"))).isEqualTo(at("2023-11-05T01:30-05:00"));
        assertThat(shift.moved(at("2023-11-05T01:30-05:00"))).isEqualTo(at("2023-11-05T01:30-06:00"));
    }

    @Test
    void theStepsKeepEveryClockTimeOfAYearBetweenAnyTwoZones() {
        Random random = new Random(17);
        List<ZoneId> zones = Stream.of(
                        "Europe/Minsk",
                        "Europe/Berlin",
                        "Europe/Kiev",
                        "Asia/Vladivostok",
                        "America/Chicago",
                        "America/New_York",
                        "Australia/Lord_Howe",
                        "Asia/Almaty",
                        "+05:45")
                .map(ZoneId::of)
                .toList();
        for (int trial = 0; trial < 40; trial++) {
            ZoneShift shift =
                    new ZoneShift(zones.get(random.nextInt(zones.size())), zones.get(random.nextInt(zones.size())));
            long start = at((2008 + random.nextInt(17)) + "-01-01T00:00Z");
            Period year = new Period(start, start + 366 * 86_400);
            TreeMap<Long, Long> steps = new TreeMap<>();
            shift.steps(year).forEach(step -> steps.put(step.since(), step.seconds()));

            assertThat(LongStream.iterate(start, year::holds, second -> second + 1800)
                            .filter(shift::exists)
                            .filter(second -> {
                                long moved = second + steps.floorEntry(second).getValue();
                                return moved != shift.moved(second)
                                        || !read(moved, shift.to()).equals(read(second, shift.from()));
                            }))
                    .as(shift.toString())
                    .isEmpty();
        }
    }

    private static LocalDateTime read(long second, ZoneId zone) {
        return LocalDateTime.ofInstant(Instant.ofEpochSecond(second), zone);
    }

    private static long at(String time) {
        return OffsetDateTime.parse(time).toEpochSecond();
    }
}
