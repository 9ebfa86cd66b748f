package napor.decisions;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A simulated maker's pump. Its head is no parabola, and small pumps and motors are less efficient than large ones. */
record SimulatedModel(String name, double ratedFlowM3h, double ratedHeadM) {
    static final double LEAST_SHARE = 0.5;
    static final double MOST_SHARE = 1.3;
    static final List<SimulatedModel> CATALOGUE = IntStream.of(3, 5, 7, 10, 16, 25, 40, 65, 120)
            .boxed()
            .flatMap(flow -> IntStream.of(30, 40, 50, 60, 70, 80, 90, 100, 110, 125, 140, 160)
                    .mapToObj(head -> of(flow, head)))
            .toList();

    private static final double EXPONENT = 2.6;
    private static final double CURVED_SHARE = 0.85;
    private static final double SHUT_OFF_POWER = 0.48;
    private static final double[] MOTORS_KW = {
        0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 9, 11, 13, 17, 22, 26, 32, 37, 45, 55, 63, 75, 90
    };

    static SimulatedModel of(int flowM3h, int headM) {
        return new SimulatedModel("Имитация " + flowM3h + "-" + headM, flowM3h, headM);
    }

    static Optional<SimulatedModel> named(String name) {
        return CATALOGUE.stream().filter(model -> model.name.equals(name)).findFirst();
    }

    /** At a share x of the rated flow and the rated speed. */
    double headM(double x) {
        return ratedHeadM * (1 + rise() * (1 - CURVED_SHARE * Math.pow(x, EXPONENT) - (1 - CURVED_SHARE) * x));
    }

    /** Shaped so that the pump's efficiency is greatest at the rated flow. */
    double shaftKw(double x) {
        double slope = 1 - rise() * (CURVED_SHARE * EXPONENT + 1 - CURVED_SHARE);
        double bend = slope - (1 - SHUT_OFF_POWER);
        double efficiency = 0.80 - 0.42 / Math.pow(ratedFlowM3h, 0.42);
        return ratedFlowM3h
                * ratedHeadM
                / 367
                / efficiency
                * (SHUT_OFF_POWER + (1 - SHUT_OFF_POWER - bend) * x + bend * x * x);
    }

    double motorKw() {
        double neededKw = 1.1 * shaftKw(1);
        for (double size : MOTORS_KW) {
            if (size >= neededKw) {
                return size;
            }
        }
        return neededKw;
    }

    double motorEfficiency() {
        return 0.90 - 0.2 / Math.pow(motorKw(), 0.4);
    }

    /** The motor's iron losses fall slowly with its speed, and its copper losses follow the square of its torque. */
    double inputKw(double shaftKw, double speed) {
        double torque = shaftKw / motorKw() / speed;
        return shaftKw + motorKw() * (1 / motorEfficiency() - 1) * (0.4 * Math.sqrt(speed) + 0.6 * torque * torque);
    }

    double diameterMm() {
        return ratedFlowM3h <= 16 ? 145 : ratedFlowM3h <= 40 ? 186 : 235;
    }

    double price() {
        return Math.round(700 + 150 * motorKw());
    }

    /** How far the head at shut-off stands over the rated one. */
    private double rise() {
        return 0.24 + 0.02 * Math.log(ratedFlowM3h);
    }
}
