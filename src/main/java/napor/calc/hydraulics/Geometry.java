package napor.calc.hydraulics;

import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.Require;
import org.jspecify.annotations.Nullable;

/**
 * What lies between a pump and its pressure gauge, in a well or on a bench.
 *
 * @param riser null where there is none to count
 * @param outletBoreMm the bore at the gauge; null leaves the velocity head out
 * @param meterResistance the water meter's loss in m per (m³/h)²; zero if the gauge stands before the meter
 * @param assumed the values that nobody gave, and what was taken for each
 */
public record Geometry(
        @Nullable Pipe riser,
        double gaugeHeightM,
        @Nullable Double outletBoreMm,
        double localLossCoefficient,
        double meterResistance,
        List<Message> assumed) {

    public Geometry {
        Require.finite("gaugeHeightM", gaugeHeightM);
        if (outletBoreMm != null) {
            Require.positive("outletDiameterMm", outletBoreMm);
        }
        Require.notNegative("localLossCoefficient", localLossCoefficient);
        Require.notNegative("meterResistance", meterResistance);
        assumed = List.copyOf(assumed);
    }

    /** Takes what is known, and lists what had to be assumed for the rest. */
    public static Geometry of(
            @Nullable Double riserLengthM,
            @Nullable Double riserBoreMm,
            @Nullable PipeMaterial riserMaterial,
            @Nullable Double riserResistanceS2m6,
            @Nullable Double gaugeHeightM,
            @Nullable Double outletBoreMm,
            @Nullable Double localLossCoefficient) {
        List<Message> assumed = new ArrayList<>();
        Pipe riser = null;
        if (riserLengthM == null || riserBoreMm == null) {
            assumed.add(Message.of("assumed.noRiser"));
        } else {
            PipeMaterial material = riserMaterial == null ? PipeMaterial.USED_STEEL : riserMaterial;
            riser = new Pipe(riserLengthM, riserBoreMm, material, riserResistanceS2m6);
            if (riserResistanceS2m6 == null && riserMaterial == null) {
                assumed.add(Message.of("assumed.riserMaterial"));
            }
        }
        if (gaugeHeightM == null) {
            assumed.add(Message.of("assumed.gaugeHeight"));
        }
        if (outletBoreMm == null) {
            assumed.add(
                    riserBoreMm == null
                            ? Message.of("assumed.noVelocityHead")
                            : Message.of("assumed.outletBore", riserBoreMm));
        }
        if (localLossCoefficient == null) {
            assumed.add(Message.of("assumed.localLoss"));
        }
        return new Geometry(
                riser,
                gaugeHeightM == null ? 0 : gaugeHeightM,
                outletBoreMm == null ? riserBoreMm : outletBoreMm,
                localLossCoefficient == null ? 0 : localLossCoefficient,
                0,
                assumed);
    }

    /** The same with the gauge after a water meter that loses so much at such a flow, by its data sheet. */
    public Geometry afterMeter(double lossM, double atFlowM3h) {
        Require.positive("flowM3h", atFlowM3h);
        return new Geometry(
                riser, gaugeHeightM, outletBoreMm, localLossCoefficient, lossM / (atFlowM3h * atFlowM3h), assumed);
    }

    /**
     * H = L + h_gauge + p/ρg + A·l·Q² + (1 + ζ)·v²/2g + h_meter (Ivashechkin et al. 2021, eq. 7–9). The paper also
     * subtracts the riser's velocity head, which is wrong: the water in the well is at rest.
     */
    public HeadTerms terms(double flowM3h, Pressure pressure, double levelM) {
        return new HeadTerms(
                Require.finite("dynamicLevelM", levelM),
                gaugeHeightM,
                pressure.asHeadM(),
                riserLossM(flowM3h),
                (1 + localLossCoefficient) * Water.velocityHeadM(outletVelocityMs(flowM3h)),
                meterResistance * flowM3h * flowM3h);
    }

    public double headM(double flowM3h, Pressure pressure, double levelM) {
        return terms(flowM3h, pressure, levelM).totalM();
    }

    /** The terms that grow with flow: riser, velocity head, local losses and meter. */
    public double flowLossM(double flowM3h) {
        return headM(flowM3h, new Pressure(0), 0) - gaugeHeightM;
    }

    public double riserLossM(double flowM3h) {
        return riser == null ? 0 : riser.lossM(flowM3h);
    }

    public double outletVelocityMs(double flowM3h) {
        return outletBoreMm == null ? 0 : Water.velocityMs(flowM3h, outletBoreMm);
    }
}
