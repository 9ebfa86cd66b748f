package napor.calc.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import napor.calc.pump.FlowRange;
import napor.calc.pump.HeadCurve;
import napor.calc.pump.PumpCurve;
import org.junit.jupiter.api.Test;

class FallingFlowTest {
    /** A parabola against a parabola is a quadratic equation; its larger root is the flow, and none means no water. */
    @Test
    void followsTheLargerRootUntilThePumpLiftsNothing() {
        Random random = new Random(5);
        for (int trial = 0; trial < 300; trial++) {
            HeadCurve head = new HeadCurve(90, 0.002 + 0.004 * random.nextDouble(), 0.2 * random.nextDouble() - 0.1);
            double staticM = 40 + 40 * random.nextDouble();
            double friction = 0.003 * random.nextDouble();
            FallingFlow flow = new FallingFlow(
                    new PumpCurve(head, null, new FlowRange(0, 100), 60), q -> staticM + friction * q * q);
            double shutOff = head.c() - staticM;
            double square = -head.a() - friction;
            double linear = -head.b();
            for (double lossM = 0; lossM < 60; lossM += 3 * random.nextDouble() - 0.3) {
                double left = shutOff - Math.max(0, lossM);
                double discriminant = linear * linear - 4 * square * left;
                if (left > 0 || discriminant < 0) {
                    double root = left > 0 ? (-linear - Math.sqrt(discriminant)) / (2 * square) : 0;
                    assertThat(flow.after(Math.max(0, lossM))).isCloseTo(root, within(1e-6));
                }
            }
        }
    }
}
