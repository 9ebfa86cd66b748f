package napor.calc.network.solver;

import napor.calc.network.Network;
import napor.calc.network.RegulatorLaw;
import org.jspecify.annotations.Nullable;

/**
 * A regulating valve while it throttles. Its flow then follows from its setting, and not from the fall of head across
 * it. A pressure is kept as by a very stiff spring, so that the valve's flow is part of Newton's step and does not lag.
 *
 * @param target the head to keep, over the datum, or the flow
 */
record Regulator(int branch, RegulatorLaw.Type type, double target) {
    /** The m³/h that a metre past the setting would shut off. At 10,000 m³/h a head is kept to 0.1 mm. */
    private static final double STIFFNESS = 1e8;

    /** Null for any other branch. */
    static @Nullable Regulator of(Network network, int branch) {
        if (!(network.branches().get(branch).law() instanceof RegulatorLaw valve)) {
            return null;
        }
        int watched = valve.type() == RegulatorLaw.Type.PRV ? network.to(branch) : network.from(branch);
        double datumM = valve.keepsPressure() ? network.nodes().get(watched).elevationM() : 0;
        return new Regulator(branch, valve.type(), datumM + valve.setting());
    }

    /** How far what it watches is past the setting, in m or m³/h. Above zero the valve must throttle. */
    double excess(double flowM3h, double beforeM, double afterM) {
        return switch (type) {
            case PRV -> afterM - target;
            case PSV -> target - beforeM;
            case FCV -> flowM3h - target;
        };
    }

    double flowM3h(double beforeM, double afterM) {
        return type == RegulatorLaw.Type.FCV ? target : -STIFFNESS * excess(0, beforeM, afterM);
    }

    /** The flow gained for each metre that the head before it rises. */
    double byHeadBefore() {
        return type == RegulatorLaw.Type.PSV ? STIFFNESS : 0;
    }

    /** The flow lost for each metre that the head after it rises. */
    double byHeadAfter() {
        return type == RegulatorLaw.Type.PRV ? STIFFNESS : 0;
    }
}
