package napor.calc.logs;

import static napor.calc.logs.Channel.FLOW;
import static napor.calc.logs.Channel.FREQUENCY;
import static napor.calc.logs.Channel.LEVEL;
import static napor.calc.logs.Channel.POWER;
import static napor.calc.logs.Channel.PRESSURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteadyFilterTest {
    /** The pump runs from 06:00 to 22:00. */
    private static boolean byDay(double hour) {
        return hour % 24 >= 6 && hour % 24 < 22;
    }

    @Test
    void countsEachReasonOnce() {
        TestLog log = new TestLog(1);
        log.hourly(FLOW, h -> h == 6 ? 15 : h == 21 ? 30 : byDay(h) ? 60 : 0)
                .hourly(POWER, h -> h == 6 ? 5 : h == 21 ? 10 : byDay(h) ? 20 : 0)
                .hourly(PRESSURE, h -> h == 10 ? 0.6 : h < 15 ? 0.30 : 0.34);
        LogPeriod day = log.period();
        assertEquals(
                Map.of(
                        LeftOut.STOPPED,
                        8,
                        LeftOut.START,
                        1,
                        LeftOut.PART_INTERVAL,
                        1,
                        LeftOut.SPIKE,
                        1,
                        LeftOut.SWITCHING,
                        1),
                day.leftOut());
        assertEquals(12, day.points().size());
        assertEquals(14.75, day.runningHours(), 1e-9);
        assertEquals(0.25, day.runningByHour().get(6), 1e-9);
        assertEquals(14.75 * 60, day.volumeM3(), 1e-9);
        assertEquals(14.75 * 20, day.energyKwh(), 1e-9);
        assertEquals(1, day.starts());
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 60, 900, 3600, 7200})
    void givesTheSameFiguresAtAnyInterval(int intervalS) {
        TestLog log = new TestLog(3);
        log.with(FLOW, intervalS, 0, h -> byDay(h) ? log.noisy(60) : 0.4)
                .with(PRESSURE, intervalS, 0, h -> log.noisy(0.35))
                .with(LEVEL, intervalS, 0, h -> log.noisy(byDay(h) ? 25 : 15))
                .with(POWER, intervalS, 0, h -> byDay(h) ? log.noisy(21) : 0.1);
        LogPeriod period = log.period();
        assertEquals(48, period.runningHours(), 0.1);
        assertEquals(72, period.coveredHours(), 1e-6);
        assertEquals(3, period.starts());
        assertEquals(48 * 60, period.volumeM3(), 10);
        assertEquals(0.35, period.specificEnergyKwhM3(), 0.002);
        assertEquals(15, period.staticLevelM(), 0.15);
        assertEquals(25, period.mean(LEVEL), 0.1);
        assertTrue(period.steadyHours() > 41.9, "steady for " + period.steadyHours());
    }

    @Test
    void dailyReadingsStandForTheirDaysAcrossMidnight() {
        TestLog log = new TestLog(30);
        log.with(FLOW, 86400, 8 * 3600, h -> log.noisy(40))
                .with(PRESSURE, 86400, 8 * 3600, h -> (int) h / 24 == 12 ? 0.9 : log.noisy(0.5));
        LogPeriod period = log.period();
        assertEquals(720, period.runningHours(), 1e-6);
        assertEquals(Map.of(LeftOut.SPIKE, 1), period.leftOut());
        assertTrue(period.days().stream().allMatch(day -> day.coveredHours() <= 24));
    }

    @Test
    void channelsOnOtherClocksAreBroughtToTheFlowsWithoutCrossingAStop() {
        TestLog log = new TestLog(2)
                .hourly(FLOW, h -> byDay(h) ? 60 : 0)
                .with(PRESSURE, 3600, 1800, h -> 0.3 + 0.001 * h)
                .with(LEVEL, 600, 17, h -> byDay(h + 0.5) ? 25 : 15)
                .with(POWER, 60, 7, h -> byDay(h) ? 21 : 0);
        LogPeriod period = log.period();
        assertEquals(30, period.points().size());
        for (SteadyPoint point : period.points()) {
            double hour = (point.time().getEpochSecond() - TestLog.START) / 3600.0;
            assertEquals(0.3 + 0.001 * hour, point.pressureMpa(), 1e-9);
            assertEquals(25, point.dynamicLevelM(), 1e-9);
            assertEquals(21, point.powerKw(), 1e-9);
        }
    }

    @Test
    void countsTheStartsOfTheBusiestHour() {
        TestLog log = new TestLog(1)
                .with(FLOW, 10, 0, h -> (int) h == 9 && Math.round(h * 360) % 60 < 30 ? 0 : h < 3 ? 0 : 60);
        DaySummary day = log.period().days().get(0);
        assertEquals(7, day.starts());
        assertEquals(6, day.mostStartsInAnHour());
    }

    @Test
    void aGapAddsNoHours() {
        LogPeriod period = new TestLog(2)
                .hourly(FLOW, h -> h == 5 || (h >= 20 && h < 30) ? Double.NaN : 60)
                .period();
        assertEquals(37, period.coveredHours(), 1e-9);
        assertEquals(37 * 60, period.volumeM3(), 1e-9);
        assertEquals(0, period.starts());
    }

    @Test
    void aSensorStuckForDaysIsLeftOutForAllOfThem() {
        TestLog log = new TestLog(10);
        log.hourly(FLOW, h -> log.noisy(60)).hourly(PRESSURE, h -> h >= 60 && h < 180 ? 0.351 : log.noisy(0.35));
        assertEquals(Map.of(LeftOut.FROZEN, 120), log.period().leftOut());
    }

    @Test
    void aCoarseOrConstantSensorIsNotStuck() {
        TestLog log = new TestLog(10);
        log.hourly(FLOW, h -> 60)
                .hourly(PRESSURE, h -> Math.round(log.noisy(0.352) * 100) / 100.0)
                .hourly(FREQUENCY, h -> 47);
        assertEquals(240, log.period().points().size());
    }

    @Test
    void aNeighboursSwitchIsLeftOutOfADenseLogWhileItLasts() {
        TestLog log = new TestLog(1);
        log.with(FLOW, 2, 0, h -> log.noisy(60))
                .with(PRESSURE, 2, 0, h -> log.noisy(0.3 + 0.06 * Math.min(1, Math.max(0, (h - 12) * 120))));
        LogPeriod day = log.period();
        assertEquals(35, day.leftOut().get(LeftOut.SWITCHING), 10);
        assertTrue(
                day.points().stream().noneMatch(point -> point.pressureMpa() > 0.325 && point.pressureMpa() < 0.345));
    }

    @Test
    void powerAloneGivesHoursAndPressureAloneGivesNone() {
        LogPeriod power = new TestLog(2).hourly(POWER, h -> byDay(h) ? 21 : 0).period();
        assertEquals(32, power.runningHours(), 1e-9);
        assertNull(power.volumeM3());
        assertNull(power.flow());
        LogPeriod pressure = new TestLog(2).hourly(PRESSURE, h -> 0.3).period();
        assertNull(pressure.runningHours());
        assertEquals(Map.of(LeftOut.UNKNOWN_STATE, 48), pressure.leftOut());
    }

    @Test
    void aFlowmetersDropoutIsNoStopAndAnAbsentPowerSensorIsNoPower() {
        LogPeriod dropout = new TestLog(1)
                .hourly(FLOW, h -> h == 9 ? 0 : 60)
                .hourly(POWER, h -> 21)
                .period();
        assertEquals(Map.of(LeftOut.NO_FLOW, 1), dropout.leftOut());
        assertEquals(0, dropout.starts());
        LogPeriod noSensor =
                new TestLog(1).hourly(FLOW, h -> 60).hourly(POWER, h -> 0).period();
        assertEquals(24, noSensor.points().size());
        assertNull(noSensor.specificEnergyKwhM3());
        assertNull(noSensor.energyKwh());
    }

    @Test
    void anExcludedPeriodLeavesTheBandButNotTheHours() {
        TestLog log = new TestLog(2).hourly(FLOW, h -> h < 20 ? 30 : 60);
        LogPeriod period = log.period(new Period(TestLog.START, TestLog.START + 20 * 3600));
        assertEquals(Map.of(LeftOut.EXCLUDED, 20), period.leftOut());
        assertEquals(60, period.flow().low(), 1e-9);
        assertEquals(48, period.runningHours(), 1e-9);
    }

    @Test
    void aDaySummaryKeepsEachSpeedApart() {
        TestLog log = new TestLog(1).hourly(FLOW, h -> h < 12 ? 60 : 57).hourly(FREQUENCY, h -> h < 12 ? 50 : 46);
        List<SteadyPoint> points = log.period().days().get(0).points();
        assertEquals(
                List.of(50.0, 46.0),
                points.stream().map(SteadyPoint::frequencyHz).toList());
        assertEquals(
                List.of(12.0, 11.0), points.stream().map(SteadyPoint::hours).toList());
    }

    @Test
    void theDayOnWhichClocksGoBackHas25Hours() {
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        Period day = Period.ofDays(LocalDate.of(2022, 10, 30), LocalDate.of(2022, 10, 30), berlin);
        List<Sample> samples = LongStream.range(0, 25)
                .mapToObj(h ->
                        Sample.at(Instant.ofEpochSecond(day.from() + 3600 * h)).with(FLOW, 60))
                .toList();
        DaySummary summary = DayByDay.all(samples, berlin, List.of()).get(0).summary();
        assertEquals(25, summary.runningHours(), 1e-9);
        assertEquals(2, summary.runningByHour().get(2), 1e-9);
    }
}
