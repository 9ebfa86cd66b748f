package napor.calc.network;

import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.Require;
import napor.calc.hydraulics.Water;
import napor.calc.pump.HeadCurve;
import napor.calc.pump.PumpCurve;

/** A pump's head at rated speed, for flows from zero up. It falls all the way, so a network has one solution. */
public sealed interface Lift {
    /** How fast a curve falls where it is taken as level, in m per m³/h. */
    double LEVEL_SLOPE = 1e-4;

    double headM(double flowM3h);

    /** A flow in the middle of its range. */
    double usualFlowM3h();

    /** The end of its range. */
    double lastFlowM3h();

    /** A fitted parabola. A hump near shut-off is levelled, and a convex fit goes on straight past its last point. */
    record Fitted(PumpCurve curve) implements Lift {
        @Override
        public double headM(double flowM3h) {
            HeadCurve head = curve.head();
            double flow = flowM3h;
            double slope = LEVEL_SLOPE;
            if (head.a() > 0) {
                flow = Math.max(flowM3h, (LEVEL_SLOPE - head.b()) / (2 * head.a()));
            } else if (head.a() < 0) {
                // The last point may lie past the parabola's lowest; nine tenths of the way there it still falls.
                flow = Math.min(flowM3h, Math.min(lastFlowM3h(), -0.9 * head.b() / (2 * head.a())));
                slope = head.b() + 2 * head.a() * flow;
            }
            return head.c() - flow * (head.b() + head.a() * flow) - slope * (flowM3h - flow);
        }

        @Override
        public double usualFlowM3h() {
            return curve.bestFlowM3h();
        }

        @Override
        public double lastFlowM3h() {
            return curve.tested().highM3h();
        }
    }

    /** Points joined by lines. As in EPANET, the pump gives no more head than at its first point. */
    record Tabulated(Polyline points) implements Lift {
        public Tabulated {
            Require.between("points", points.size(), 2, Integer.MAX_VALUE);
            for (int i = 1; i < points.size(); i++) {
                if (points.y(i) >= points.y(i - 1)) {
                    throw new OutOfRange("head_m", Message.of("network.curveRises"));
                }
            }
        }

        @Override
        public double headM(double flowM3h) {
            return flowM3h < points.x(0) ? points.y(0) + LEVEL_SLOPE * (points.x(0) - flowM3h) : points.at(flowM3h);
        }

        @Override
        public double usualFlowM3h() {
            return (points.x(0) + points.lastX()) / 2;
        }

        @Override
        public double lastFlowM3h() {
            return points.lastX();
        }
    }

    /** H = H₀ − (H₀ − H₁)·(Q/Q₁)ⁿ: EPANET's curve through one point or three. */
    record PowerFunction(double shutOffM, double usualFlowM3h, double usualHeadM, double exponent) implements Lift {
        private static final double STEEPEST = 20;

        public PowerFunction {
            if (!(usualFlowM3h > 0
                    && usualHeadM > 0
                    && shutOffM > usualHeadM
                    && exponent > 0
                    && exponent <= STEEPEST)) {
                throw new OutOfRange("head_m", Message.of("network.curveRises"));
            }
        }

        /** A third more head at shut-off, and none at twice the flow. */
        public static PowerFunction through(double flowM3h, double headM) {
            return new PowerFunction(4 * headM / 3, flowM3h, headM, 2);
        }

        /** Through three points, the first at no flow. */
        public static PowerFunction through(Polyline points) {
            double exponent = Math.log((points.y(0) - points.y(2)) / (points.y(0) - points.y(1)))
                    / Math.log(points.x(2) / points.x(1));
            return new PowerFunction(points.y(0), points.x(1), points.y(1), exponent);
        }

        @Override
        public double headM(double flowM3h) {
            return shutOffM - (shutOffM - usualHeadM) * Math.pow(flowM3h / usualFlowM3h, exponent);
        }

        @Override
        public double lastFlowM3h() {
            return usualFlowM3h * Math.pow(shutOffM / (shutOffM - usualHeadM), 1 / exponent);
        }
    }

    /** The same hydraulic power at every flow: H = P/ρgQ, going on straight where that would pass any real head. */
    record ConstantPower(double powerKw) implements Lift {
        private static final double USUAL_HEAD_M = 100;
        private static final double HIGHEST_M = 5000;

        public ConstantPower {
            Require.positive("power_kw", powerKw);
        }

        @Override
        public double headM(double flowM3h) {
            double leastFlow = flowAtM3h(HIGHEST_M);
            return HIGHEST_M * (flowM3h < leastFlow ? 2 - flowM3h / leastFlow : leastFlow / flowM3h);
        }

        @Override
        public double usualFlowM3h() {
            return flowAtM3h(USUAL_HEAD_M);
        }

        @Override
        public double lastFlowM3h() {
            return flowAtM3h(USUAL_HEAD_M / 10);
        }

        private double flowAtM3h(double headM) {
            return powerKw / Water.hydraulicPowerKw(1, headM);
        }
    }
}
