package napor.calc.network.epanet;

import java.util.List;
import napor.calc.network.Friction;
import napor.calc.network.Network;
import napor.calc.network.PipeLaw;

/** The one head-loss formula of an exported file, and the roughness by which each pipe keeps its loss under it. */
record InpFormula(String name, double viscosityM2s) {
    /** Stands for no friction, which EPANET does not allow. */
    private static final double LEAST_SLOPE = 1e-12;

    /** Chézy–Manning is quadratic, so it gives A·l·Q² exactly at every flow. */
    static InpFormula of(Network network) {
        List<Friction> frictions = network.branches().stream()
                .filter(branch -> branch.law() instanceof PipeLaw)
                .map(branch -> ((PipeLaw) branch.law()).friction())
                .toList();
        if (!frictions.isEmpty()
                && frictions.get(0) instanceof Friction.DarcyWeisbach first
                && frictions.stream().allMatch(Friction.DarcyWeisbach.class::isInstance)) {
            return new InpFormula("D-W", first.viscosityM2s());
        }
        boolean quadratic = frictions.stream()
                        .filter(friction -> friction.exponent().orElse(0) == 2)
                        .count()
                >= frictions.stream()
                        .filter(Friction.HazenWilliams.class::isInstance)
                        .count();
        return new InpFormula(quadratic ? "C-M" : "H-W", InpOptions.WATER_VISCOSITY_M2S);
    }

    /** Darcy–Weisbach's roughness cannot stand for a fitted factor, so there the length does. */
    double lengthM(PipeLaw pipe) {
        return name.equals("D-W") ? pipe.lengthM() * pipe.factor() : pipe.lengthM();
    }

    /** A pipe of another formula gets the roughness that gives the same loss at this flow. */
    double roughness(PipeLaw pipe, double flowM3h) {
        if (name.equals("D-W")) {
            return ((Friction.DarcyWeisbach) pipe.friction()).roughnessMm();
        }
        double flow = Math.abs(flowM3h) > pipe.startFlowM3h() / 1000 ? Math.abs(flowM3h) : pipe.startFlowM3h();
        double slope = Math.max(LEAST_SLOPE, pipe.frictionM(flow) / pipe.lengthM());
        return name.equals("C-M")
                ? Math.sqrt(slope / new Friction.Manning(1).slope(flow, pipe.boreMm()))
                : Math.pow(
                        new Friction.HazenWilliams(1).slope(flow, pipe.boreMm()) / slope,
                        1 / Friction.HazenWilliams.EXPONENT);
    }
}
