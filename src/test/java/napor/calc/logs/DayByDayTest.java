package napor.calc.logs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DayByDayTest {
    private static final int[] INTERVALS_S = {300, 1800, 3600, 4 * 3600, 86400};

    /** Any channels on any clocks, with stops, gaps, spikes and a stuck stretch. */
    private static List<Sample> anyLog(long seed) {
        Random random = new Random(seed);
        TestLog log = new TestLog(14);
        double cycle = 10 + 40 * random.nextDouble();
        for (Channel channel : Channel.ALL) {
            if (random.nextBoolean()) {
                double stuck = 300 * random.nextDouble();
                boolean meter = !Channel.OF_POINT.contains(channel);
                log.with(channel, INTERVALS_S[random.nextInt(INTERVALS_S.length)], random.nextInt(2) * 77L, h -> {
                    if (random.nextDouble() < 0.05) {
                        return Double.NaN;
                    }
                    double spike = random.nextDouble() < 0.02 ? 3 : 1;
                    return meter
                            ? 40 * h * spike % 5000
                            : h > stuck && h < stuck + 70 ? 40 : h % cycle < 5 ? 0 : log.noisy(40) * spike;
                });
            }
        }
        return log.samples();
    }

    @Property(tries = 60, seed = "4")
    void everySampleIsCountedOnceAndHoursStayWithinTheDay(@ForAll long seed) {
        for (ScreenedDay day : DayByDay.all(anyLog(seed), TestLog.ZONE, List.of())) {
            DaySummary summary = day.summary();
            if (day.leading() == Channel.FLOW) {
                assertEquals(
                        summary.samples(), day.steady().size() + day.marks().size());
            }
            assertTrue(summary.coveredHours() <= 24 + 1e-9);
            assertTrue(summary.runningHours() == null || summary.runningHours() <= summary.coveredHours() + 1e-9);
        }
    }

    @Property(tries = 60, seed = "5")
    void aDayRedoneAloneEqualsTheSameDayOfTheWholeLog(@ForAll long seed) {
        List<Sample> samples = anyLog(seed);
        List<ScreenedDay> whole = DayByDay.all(samples, TestLog.ZONE, List.of());
        for (int i = 1; i < whole.size(); i += 3) {
            ScreenedDay day = whole.get(i);
            Period reach = new Period(
                    day.period().from() - DayByDay.FAR_S, day.period().until() + DayByDay.FAR_S);
            List<DaySummary> redone = new ArrayList<>();
            DayByDay walk = new DayByDay(
                    day.day(),
                    day.day(),
                    TestLog.ZONE,
                    List.of(),
                    whole.get(i - 1).frozenAtEnd(),
                    again -> redone.add(again.summary()));
            samples.stream().filter(sample -> reach.holds(sample.epochSecond())).forEach(walk);
            walk.finish();
            assertEquals(List.of(day.summary()), redone);
        }
    }

    @Property(tries = 60, seed = "6")
    void samplesTakenInPiecesGiveTheSameDaysAsOneByOne(@ForAll long seed) {
        List<Sample> samples = anyLog(seed);
        List<DaySummary> oneByOne = DayByDay.all(samples, TestLog.ZONE, List.of()).stream()
                .map(ScreenedDay::summary)
                .toList();
        Assume.that(!oneByOne.isEmpty());
        List<DaySummary> inPieces = new ArrayList<>();
        LocalDate first = oneByOne.get(0).day();
        DayByDay walk = new DayByDay(
                first, first.plusYears(1), TestLog.ZONE, List.of(), Set.of(), day -> inPieces.add(day.summary()));
        Random random = new Random(seed);
        for (int from = 0, until; from < samples.size(); from = until) {
            until = Math.min(samples.size(), from + 1 + random.nextInt(1500));
            walk.take(samples.subList(from, until));
        }
        walk.finish();
        assertEquals(oneByOne, inPieces);
    }
}
