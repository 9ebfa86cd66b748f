package napor.calc.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import napor.calc.forecast.SimulatedFleet.Pump;
import napor.calc.wear.Measurement;
import org.hipparchus.stat.descriptive.rank.Median;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * Median errors one running year ahead, in metres, and how often the band held. The rivals are worked out here, apart
 * from the product's code.
 *
 * @param line the best of three straight lines: least squares, least squares through zero, and zero to the last reading
 */
record Score(double expected, double paper, double line, double heldPct) {
    static Score of(SimulatedFleet kind, int pumpsInFleet, long firstSeed, int fleets) {
        List<double[]> rows = new ArrayList<>();
        for (long seed = firstSeed; seed < firstSeed + fleets; seed++) {
            List<Pump> pumps = kind.pumps(seed, pumpsInFleet);
            FleetPrior prior = new FleetPrior(pumps.stream().map(Pump::track).toList());
            pumps.forEach(pump -> rows.add(errors(pump, prior.forecast(pump.track()))));
        }
        double line = Math.min(median(rows, 2), Math.min(median(rows, 3), median(rows, 4)));
        double held = rows.stream().mapToDouble(row -> row[5]).average().orElseThrow();
        return new Score(median(rows, 0), median(rows, 1), line, 100 * held);
    }

    private static double[] errors(Pump pump, Forecast forecast) {
        SimpleRegression free = new SimpleRegression();
        SimpleRegression throughZero = new SimpleRegression(false);
        SimpleRegression logarithms = new SimpleRegression();
        for (Measurement reading : pump.track().readings()) {
            double years = reading.runningHours() / SimulatedFleet.YEAR;
            free.addData(years, reading.headLossM());
            throughZero.addData(years, reading.headLossM());
            if (reading.headLossM() >= 0.5) {
                logarithms.addData(years, Math.log(reading.headLossM()));
            }
        }
        double now = pump.track().last().runningHours() / SimulatedFleet.YEAR;
        double lastM = pump.track().last().headLossM();
        double chord = lastM * (now + 1) / now;
        double paper = logarithms.getN() < 2 ? chord : lastM * Math.exp(Math.max(0, logarithms.getSlope()));
        double truth = pump.trueLossInAYearM();
        boolean held = forecast.lowM(SimulatedFleet.YEAR) <= truth && truth <= forecast.highM(SimulatedFleet.YEAR);
        return new double[] {
            forecast.headLossM(SimulatedFleet.YEAR) - truth,
            paper - truth,
            free.predict(now + 1) - truth,
            throughZero.predict(now + 1) - truth,
            chord - truth,
            held ? 1 : 0
        };
    }

    private static double median(List<double[]> rows, int column) {
        return new Median()
                .evaluate(
                        rows.stream().mapToDouble(row -> Math.abs(row[column])).toArray());
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%.2f | %.2f | %.2f | %.2f | %.2f | %.1f",
                expected,
                paper,
                line,
                expected / paper,
                expected / line,
                heldPct);
    }
}
