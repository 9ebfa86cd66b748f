package napor.calc.logs;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** A log made of functions of the hours since its first midnight, each channel on a clock of its own. */
final class TestLog {
    static final ZoneId ZONE = ZoneId.of("Europe/Minsk");
    static final LocalDate FIRST_DAY = LocalDate.of(2022, 3, 1);
    static final long START = FIRST_DAY.atStartOfDay(ZONE).toEpochSecond();

    private final TreeMap<Long, Sample> rows = new TreeMap<>();
    private final Random random = new Random(1);
    private final int days;

    TestLog(int days) {
        this.days = days;
    }

    /** NaN from the function is a reading that is missing. */
    TestLog with(Channel channel, long intervalS, long offsetS, DoubleUnaryOperator ofHour) {
        for (long t = offsetS; t < days * 86400L; t += intervalS) {
            double value = ofHour.applyAsDouble(t / 3600.0);
            if (!Double.isNaN(value)) {
                long second = START + t;
                rows.put(
                        second,
                        rows.getOrDefault(second, Sample.at(Instant.ofEpochSecond(second)))
                                .with(channel, value));
            }
        }
        return this;
    }

    TestLog hourly(Channel channel, DoubleUnaryOperator ofHour) {
        return with(channel, 3600, 0, ofHour);
    }

    /** With 0.5 % of scatter. */
    double noisy(double value) {
        return value * (1 + 0.005 * random.nextGaussian());
    }

    List<Sample> samples() {
        return List.copyOf(rows.values());
    }

    LogPeriod period(Period... excluded) {
        List<ScreenedDay> screened = DayByDay.all(samples(), ZONE, List.of(excluded));
        return LogPeriod.ofSamples(
                screened.stream().map(ScreenedDay::summary).toList(),
                screened.stream().flatMap(day -> day.steady().stream()).toList());
    }
}
