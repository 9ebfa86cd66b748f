package napor.calc.logs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Each meter passes 60 m³/h, and is read hourly for two days: 47 intervals. */
class MeterTest {
    private static LogPeriod read(DoubleUnaryOperator total) {
        return new TestLog(2).hourly(Channel.WATER_METER, total).period();
    }

    @Test
    void totalsBecomeRates() {
        LogPeriod period = new TestLog(2)
                .hourly(Channel.WATER_METER, h -> 123456 + 60 * h)
                .hourly(Channel.ENERGY_METER, h -> 9000 + 21 * h)
                .period();
        assertEquals(47 * 60, period.volumeM3(), 1e-6);
        assertEquals(0.35, period.specificEnergyKwhM3(), 1e-9);
    }

    @Test
    void aCounterRunningPastItsLastDigitLosesNothing() {
        assertEquals(47 * 60, read(h -> (99010 + 60 * h) % 100000).volumeM3(), 1e-6);
    }

    @Test
    void aResetCountsWhatPassedSince() {
        LogPeriod period = read(h -> h < 20.5 ? 54321 + 60 * h : 60 * (h - 20.5));
        assertEquals(46.5 * 60, period.volumeM3(), 1e-6);
        assertEquals(new Band(60, 60, 60), period.flow());
    }

    @Test
    void aChangedMeterLeavesAGapOfOneInterval() {
        assertEquals(46 * 60, read(h -> (h < 20 ? 54321 : 7000) + 60 * h).volumeM3(), 1e-6);
        assertEquals(46 * 60, read(h -> (h < 20 ? 7000 : 54321) + 60 * h).volumeM3(), 1e-6);
    }

    @Test
    void aLoneZeroAndAGapLoseNothing() {
        assertEquals(
                47 * 60,
                read(h -> h == 9 ? 0 : h > 30 && h < 36 ? Double.NaN : 54321 + 60 * h)
                        .volumeM3(),
                1e-6);
    }

    @Test
    void theLastDigitOfASmallWellsCounterMakesNoSpikes() {
        LogPeriod period = read(h -> Math.floor(500 + 10.2 * h));
        assertEquals(Map.of(), period.leftOut());
        assertEquals(10.2, period.mean(Channel.FLOW), 0.03);
    }

    @Test
    void aFineCounterGivesARateForEachOfAFewMinutes() {
        List<Sample> minutes = new TestLog(1)
                .with(Channel.WATER_METER, 60, 0, h -> h < 0.06 ? 1000.25 + 3600 * h * h : Double.NaN)
                .samples();
        ChannelReadings rates = Meter.rates(minutes, Channel.WATER_METER);
        assertArrayEquals(new double[] {60, 180, 300}, rates.values, 1e-6);
    }

    @Test
    void aCounterOfWholeCubicMetresReadEveryTenSecondsShowsNoStops() {
        LogPeriod period = new TestLog(1)
                .with(Channel.WATER_METER, 10, 0, h -> Math.floor(500 + 60 * h + 1e-9))
                .period();
        assertEquals(0, period.starts());
        assertEquals(60, period.flow().median(), 1e-6);
    }
}
