package napor.calc.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import napor.calc.forecast.Traits.Trait;
import napor.calc.wear.Measurement;

/** Simulated pumps whose true wear is known. Their laws are drawn from ranges, not from the forecast's own list. */
enum SimulatedFleet {
    /** A third each of steady, accelerating and slowing wear; two to five surveys; 0.4 m of gauge error. */
    MIXED,
    /** Three exact laws: t, √t and e^{t/2} − 1. */
    THREE_LAWS,
    /** As MIXED, but wear that accelerates does so as e^{kt}, with k from 0.9 to 1.3. */
    STEEP,
    /** As MIXED, but each month's wear is off its law at random, by 30 %. */
    ERRATIC,
    /** As MIXED, at two and a half times the rate. */
    SANDY,
    /** As MIXED, at 0.4 of the rate. */
    CLEAN,
    /** As MIXED, with 1 m of gauge error, which the forecast is not told. */
    POOR_GAUGES,
    /** As MIXED, but with no survey: monthly figures from a sensor that is offset and drifts. */
    LOGGED;

    static final double YEAR = 8760;

    private static final LocalDate INSTALLED = LocalDate.of(2020, 1, 1);
    private static final int MODELS = 6;
    private static final int MONTHS = 120;

    record Pump(Track track, double trueLossInAYearM) {}

    List<Pump> pumps(long seed, int count) {
        // Neighbouring seeds give java.util.Random like first draws.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double[] modelEffects = IntStream.range(0, MODELS)
                .mapToDouble(model -> 0.3 * random.nextGaussian())
                .toArray();
        double usualM = this == SANDY ? 6.25 : this == CLEAN ? 1 : 2.5;
        List<Pump> pumps = new ArrayList<>();
        for (int id = 0; id < count; id++) {
            int model = random.nextInt(MODELS);
            double rate = usualM * Math.exp(modelEffects[model] + 0.4 * random.nextGaussian());
            DoubleUnaryOperator truth = truth(random, rate, (int) ((seed + id) % 3));
            List<Measurement> readings = this == LOGGED ? months(random, truth) : surveys(random, truth);
            Track track = new Track(
                    id, Traits.NONE.with(Trait.MODEL, "M" + model), 50 + 10 * model, Track.BENCH_OFFSET_M, readings);
            pumps.add(new Pump(track, truth.applyAsDouble(track.last().runningHours() / YEAR + 1)));
        }
        return pumps;
    }

    static Measurement reading(Measurement.Method method, double years, double lossM) {
        return new Measurement(
                method, INSTALLED.plusDays(Math.round(years * 480)), years * YEAR, lossM, 0, false, null);
    }

    private DoubleUnaryOperator truth(Random random, double rate, int course) {
        double k = this == THREE_LAWS ? 0.5 : this == STEEP ? random.nextDouble(0.9, 1.3) : random.nextDouble(0.3, 0.9);
        double p = this == THREE_LAWS ? 0.5 : random.nextDouble(0.4, 0.7);
        DoubleUnaryOperator law =
                switch (course) {
                    case 0 -> years -> rate * years;
                    case 1 -> years -> 0.7 * rate * Math.expm1(k * years) / k;
                    default -> years -> 1.2 * rate * Math.pow(years, p);
                };
        if (this != ERRATIC) {
            return law;
        }
        double[] loss = new double[MONTHS + 1];
        for (int month = 1; month <= MONTHS; month++) {
            double step = law.applyAsDouble(month / 12.0) - law.applyAsDouble((month - 1) / 12.0);
            loss[month] = loss[month - 1] + step * Math.exp(0.3 * random.nextGaussian() - 0.045);
        }
        return years -> {
            int month = (int) (12 * years);
            return loss[month] + (12 * years - month) * (loss[month + 1] - loss[month]);
        };
    }

    private List<Measurement> surveys(Random random, DoubleUnaryOperator truth) {
        double benchErrorM = 0.1 * random.nextGaussian();
        List<Measurement> surveys = new ArrayList<>();
        double years = 0;
        for (int left = random.nextInt(2, 6); left > 0; left--) {
            years += random.nextDouble(0.27, 0.63);
            double errorM = benchErrorM + (this == POOR_GAUGES ? 1 : 0.4) * random.nextGaussian();
            surveys.add(reading(Measurement.Method.SURVEY, years, truth.applyAsDouble(years) + errorM));
        }
        return surveys;
    }

    private static List<Measurement> months(Random random, DoubleUnaryOperator truth) {
        double sensorM = 0.8 * random.nextGaussian();
        List<Measurement> months = new ArrayList<>();
        int first = random.nextInt(1, 13);
        int last = first + random.nextInt(6, 25);
        for (int month = first; month < last; month++) {
            double years = month * 0.065;
            sensorM += 0.07 * random.nextGaussian();
            double errorM = sensorM + 0.1 * random.nextGaussian();
            months.add(reading(Measurement.Method.LOG, years, truth.applyAsDouble(years) + errorM));
        }
        return months;
    }
}
