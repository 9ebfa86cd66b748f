package napor.calc.logs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** Simulated wells of any size and interval, with every kind of fault. The truth is the same log without the faults. */
class OtherFleetsTest {
    private static final int[] INTERVALS_S = {300, 900, 1800, 3600, 3600};

    @Property(tries = 40, seed = "11")
    void faultsMoveNoFigureByMoreThanItsTolerance(@ForAll long seed) {
        Random random = new Random(seed);
        int intervalS = INTERVALS_S[random.nextInt(INTERVALS_S.length)];
        double ratedM3h = 8 + 150 * random.nextDouble();
        double mainsMpa = 0.15 + 0.6 * random.nextDouble();
        double scatter = 0.003 + 0.01 * random.nextDouble();
        double stuckFrom = 100 + 400 * random.nextDouble();
        Channel stuck = List.of(Channel.FLOW, Channel.PRESSURE, Channel.POWER).get(random.nextInt(3));
        List<Sample> samples = new ArrayList<>();
        List<double[]> truth = new ArrayList<>();
        boolean running = true;
        boolean neighbour = false;
        double nextChange = 20;
        double stuckAt = Double.NaN;
        for (long second = 0; second < 28 * 86_400; second += intervalS) {
            double hour = second / 3600.0;
            double share = running ? 1 : 0;
            if (hour >= nextChange) {
                running = !running;
                nextChange = hour + (running ? 10 + 50 * random.nextDouble() : 2 + 12 * random.nextDouble());
                share = 0.1 + 0.8 * random.nextDouble();
            }
            neighbour ^= random.nextDouble() < 0.03 * intervalS / 3600;
            double riseMpa = 0.025 * (hour % 37) / 37 + (neighbour ? 0.015 : 0);
            double flow = ratedM3h * (1 - 2.5 * riseMpa);
            double[] exact = {flow, mainsMpa + riseMpa, 0.3 * ratedM3h * (1 - 0.5 * riseMpa)};
            Sample sample = Sample.at(Instant.ofEpochSecond(TestLog.START + second))
                    .with(Channel.FLOW, share * exact[0] * (1 + scatter * random.nextGaussian()))
                    .with(Channel.PRESSURE, exact[1] + 0.002 * random.nextGaussian())
                    .with(Channel.POWER, share * exact[2] * (1 + scatter * random.nextGaussian()));
            if (random.nextDouble() < 0.02) {
                Channel spiked =
                        List.of(Channel.FLOW, Channel.PRESSURE, Channel.POWER).get(random.nextInt(3));
                sample = sample.with(spiked, sample.value(spiked) * (random.nextBoolean() ? 2.5 : 0.4));
            }
            if (hour >= stuckFrom && hour < stuckFrom + 72 && (share == 1 || !Double.isNaN(stuckAt))) {
                stuckAt = Double.isNaN(stuckAt) ? 1.2 * sample.value(stuck) : stuckAt;
                sample = sample.with(stuck, stuckAt);
            } else if (share == 1) {
                truth.add(exact);
            }
            if (random.nextDouble() > 0.01) {
                samples.add(sample);
            }
        }

        LogPeriod found = LogPeriod.ofSummaries(DayByDay.all(samples, TestLog.ZONE, List.of()).stream()
                .map(ScreenedDay::summary)
                .toList());

        assertPercentile(truth, 0, 10, found.flow().low());
        assertPercentile(truth, 0, 90, found.flow().high());
        assertPercentile(truth, 1, 10, found.pressure().low());
        assertPercentile(truth, 1, 90, found.pressure().high());
        double kwhM3 = truth.stream().mapToDouble(row -> row[2]).sum()
                / truth.stream().mapToDouble(row -> row[0]).sum();
        assertEquals(kwhM3, found.specificEnergyKwhM3(), 0.005 * kwhM3);
        assertTrue(found.steadySamples() > 0.8 * truth.size(), found.leftOut() + " of " + truth.size());
    }

    private static void assertPercentile(List<double[]> truth, int column, double percent, double found) {
        double expected = new Percentile(percent)
                .evaluate(truth.stream().mapToDouble(row -> row[column]).toArray());
        assertEquals(expected, found, 0.015 * expected);
    }
}
