package napor.calc.logs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Simulated audits: the pump starts, the valve is turned every few minutes, and the pump stops. */
class ThrottleStepsTest {
    private static final int[] INTERVALS_S = {1, 2, 5, 10};

    private static final class Audit {
        final Random random;
        final double[] flows;
        final double[] turns;

        Audit(long seed) {
            random = new Random(seed);
            flows = new double[3 + random.nextInt(7)];
            turns = new double[flows.length + 1];
            double greatest = 20 + 200 * random.nextDouble();
            double length = 150 + 600 * random.nextDouble();
            boolean opening = random.nextBoolean();
            boolean even = random.nextBoolean();
            turns[0] = 120;
            for (int i = 0; i < flows.length; i++) {
                flows[i] = greatest * (0.2 + 0.8 * (opening ? i + 1 : flows.length - i) / flows.length);
                turns[i + 1] = turns[i] + length * (even ? 1 : 0.7 + 0.6 * random.nextDouble());
            }
        }

        double flowAt(double second) {
            double flow = 0;
            for (int i = 0; i < turns.length; i++) {
                double change = (i < flows.length ? flows[i] : 0) - (i > 0 ? flows[i - 1] : 0);
                flow += change * Math.max(0, Math.min(1, (second - turns[i]) / 15));
            }
            return flow;
        }

        Trace logged(DoubleUnaryOperator ofFlow, double scatter, double clockAheadS) {
            int interval = INTERVALS_S[random.nextInt(INTERVALS_S.length)];
            double first = 90 * random.nextDouble();
            double[] seconds = IntStream.range(0, (int) (turns[flows.length] + 60) / interval)
                    .mapToDouble(i -> first + i * interval)
                    .toArray();
            double[] values = Arrays.stream(seconds)
                    .map(second -> ofFlow.applyAsDouble(flowAt(second)) * (1 + scatter * random.nextGaussian()))
                    .toArray();
            return new Trace(seconds, values).shifted(clockAheadS);
        }
    }

    @Property(tries = 60, seed = "1")
    void findsEachStepWithinTwoPercent(@ForAll long seed) {
        Audit audit = new Audit(seed);
        Trace flow = audit.logged(q -> q, 0.01, 0);
        List<Period> steps = ThrottleSteps.in(flow);
        assertEquals(audit.flows.length, steps.size());
        for (int i = 0; i < steps.size(); i++) {
            assertEquals(
                    audit.flows[i],
                    flow.median(
                            (double) steps.get(i).from(), (double) steps.get(i).until()),
                    0.02 * audit.flows[i]);
        }
    }

    @Property(tries = 40, seed = "2")
    void findsAClockThatIsMinutesOrHoursOff(@ForAll long seed) {
        Audit audit = new Audit(seed);
        double ahead = audit.random.nextInt(1200) - 600 + 3600 * (audit.random.nextInt(3) - 1);
        double greatest = Math.max(audit.flows[0], audit.flows[audit.flows.length - 1]);
        Trace pressure = audit.logged(q -> q == 0 ? 0.3 : 1 - 0.6 * Math.pow(q / greatest, 2), 0.003, ahead);
        ClockShift shift = ClockShift.of(pressure, audit.logged(q -> q, 0.01, 0));
        assertTrue(shift.sure());
        assertEquals(-ahead, (double) shift.seconds(), 20);
    }

    @Test
    void aTraceOfNoiseIsNotAligned() {
        Audit audit = new Audit(3);
        assertFalse(ClockShift.of(audit.logged(q -> 0.5, 0.01, 0), audit.logged(q -> q, 0.01, 0))
                .sure());
    }
}
