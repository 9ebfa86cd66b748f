package napor.decisions;

import java.util.function.DoubleUnaryOperator;

/**
 * One pump of a model, off its catalogue by three scales.
 *
 * @param leak the share of the rated flow that slips back inside the pump at the rated head: its wear
 */
record SimulatedPump(SimulatedModel model, double flowScale, double headScale, double powerScale, double leak) {
    static SimulatedPump asCatalogued(SimulatedModel model) {
        return new SimulatedPump(model, 1, 1, 1, 0);
    }

    /** The root of a function that falls between the bounds; a bound if there is none. */
    static double root(DoubleUnaryOperator falling, double from, double to) {
        double low = from;
        double high = to;
        for (int step = 0; step < 24; step++) {
            double middle = (low + high) / 2;
            if (falling.applyAsDouble(middle) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    SimulatedPump leaking(double share) {
        return new SimulatedPump(model, flowScale, headScale, powerScale, share);
    }

    double headM(double flowM3h, double speed) {
        return headScale * speed * speed * model.headM(throughImpellers(flowM3h, speed));
    }

    /** At the motor's terminals. A slowed pump loses some efficiency, so its power falls by less than the cube. */
    double inputKw(double flowM3h, double speed) {
        double scale = flowScale * headScale * powerScale * Math.pow(speed, 2.85);
        return model.inputKw(scale * model.shaftKw(throughImpellers(flowM3h, speed)), speed);
    }

    private double throughImpellers(double flowM3h, double speed) {
        double delivered = flowM3h / (model.ratedFlowM3h() * flowScale * speed);
        return leak == 0
                ? delivered
                : root(
                        x -> delivered + leak * Math.sqrt(Math.max(0, model.headM(x)) / model.ratedHeadM()) - x,
                        delivered,
                        delivered + 1.3 * leak);
    }
}
