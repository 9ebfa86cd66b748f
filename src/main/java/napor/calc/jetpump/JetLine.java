package napor.calc.jetpump;

import napor.calc.hydraulics.Pipe;
import napor.calc.hydraulics.Water;
import napor.calc.working.Working;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * A pipe that runs from the pump down the well and ends in a nozzle (Ivashechkin 2016, eq. 4, 5, 7, 8).
 *
 * @param lossCoefficient Σζ, on the velocity in the pipe
 * @param waterLevelM the fall to the water, which helps the pump
 */
public record JetLine(Pipe pipe, double nozzleMm, double lossCoefficient, double waterLevelM) {

    /** H = (v_nozzle² − v²)/2g − level + Σζ·v²/2g + i·l. */
    public double headM(double flowM3h) {
        return Water.velocityHeadM(Water.velocityMs(flowM3h, nozzleMm))
                + (lossCoefficient - 1) * Water.velocityHeadM(pipe.velocityMs(flowM3h))
                + pipe.lossM(flowM3h)
                - waterLevelM;
    }

    public double flowM3h(double headM) {
        if (headM <= -waterLevelM) {
            return 0;
        }
        double beyond = 1;
        while (headM(beyond) < headM) {
            beyond *= 2;
        }
        return new BrentSolver(1e-10).solve(500, flow -> headM(flow) - headM, 0, beyond);
    }

    /** Writes the line's head at this flow down, and gives it. */
    double show(String name, double flowM3h, Working working) {
        double velocity = working.step(
                "velocityMs", pipe.velocityMs(flowM3h), "v = 4·{Q}/(3600·π·{d}²)", flowM3h, pipe.boreMm() / 1000);
        double jet = working.step(
                "jetVelocityMs",
                Water.velocityMs(flowM3h, nozzleMm),
                "v_c = 4·{Q}/(3600·π·{d_c}²)",
                flowM3h,
                nozzleMm / 1000);
        return working.step(
                name,
                headM(flowM3h),
                "H = ({v_c}² + ({Σζ} − 1)·{v}²)/(2·9.81) + {i}·{l} − {L}",
                jet,
                lossCoefficient,
                velocity,
                pipe.material().slope(flowM3h, pipe.boreMm()),
                pipe.lengthM(),
                waterLevelM);
    }
}
