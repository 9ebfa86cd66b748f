package napor.calc.energy;

import java.util.EnumMap;
import java.util.Map;
import napor.calc.duty.Figure;
import napor.calc.duty.Inflow;
import napor.calc.hydraulics.Pipe;
import napor.calc.hydraulics.Water;
import org.jspecify.annotations.Nullable;

/**
 * The energy spent over what a well-chosen new pump would need for the same water, in kWh/m³.
 *
 * <p>The real installation is turned into the reference one step at a time, and each part is what its step saves. So the
 * parts add up to the whole. A step that would make things worse is not taken, so no part is negative.
 *
 * @param parts without those that the data cannot show
 * @param referenceEfficiencyPct the unit efficiency of the pump compared with
 * @param referenceHeadM the head that it would have to give
 */
public record Excess(
        Figure total,
        Map<Loss, Figure> parts,
        double referenceKwhM3,
        double referenceEfficiencyPct,
        double referenceHeadM) {
    /** ρg in kWh for a cubic metre lifted one metre: 0.002725. */
    public static final double KWH_PER_M3_M = Water.hydraulicPowerKw(1, 1);

    /** At one flow a pipe's loss goes as d^−5.3 (Shevelev), and its velocity as d^−2. */
    private static final double LOSS_BY_VELOCITY = 2.65;

    public Excess {
        parts = Map.copyOf(parts);
    }

    /** By how much the reference's own cable raises its energy: one where the cable is not on record. */
    public double referenceCableFactor() {
        return referenceKwhM3 * referenceEfficiencyPct / 100 / (KWH_PER_M3_M * referenceHeadM);
    }

    /** Null unless both the head and the power are known. */
    public static @Nullable Excess of(Assessment assessment, Reference reference) {
        MeanDuty duty = assessment.duty();
        Site site = assessment.site();
        Inflow inflow = assessment.inflow();
        Uncertainty errors = assessment.errors();
        boolean powerRead = assessment.powerRead();
        Figure unitPct = assessment.efficiencyPct();
        boolean estimated = unitPct == null || unitPct.estimated() || assessment.isNetworkAssumed();
        Double power = duty.powerKw();
        Double head = duty.headM();
        if (power == null || head == null) {
            return null;
        }
        Chain chain = new Chain(power / duty.flowM3h(), estimated);
        // A baseline's power is taken at the motor, so only a measured power holds the cable's loss.
        Double cable = powerRead ? site.cableLossPerKw2() : null;
        double cableShare = cable == null ? 0 : Math.min(0.5, cable * power);
        double efficiency = Water.hydraulicPowerKw(duty.flowM3h(), head) / (power * (1 - cableShare));
        double efficiencyError = errors.efficiencyShare(head);
        if (cable != null) {
            double kept = Math.min(cableShare, reference.cableLossPct() / 100);
            chain.scale(Loss.CABLE, (1 - cableShare) / (1 - kept), 0);
        }
        Double sound = soundEfficiency(duty, efficiency, head);
        if (sound != null) {
            chain.scale(Loss.WEAR, efficiency / sound, Figure.combined(efficiencyError, site.curveErrorShare()));
            efficiency = Math.max(efficiency, sound);
        }
        double best = Math.max(efficiency, reference.efficiencyPct() / 100);
        // The baseline's efficiency was measured too, and no better than this one.
        chain.scale(Loss.MISMATCH, efficiency / best, efficiencyError);
        double left = head;
        if (duty.throttledM() != null) {
            left = chain.lower(
                    Loss.THROTTLING,
                    left,
                    duty.throttledM(),
                    Figure.combined(errors.pressureM(), errors.outletPressureM()));
        }
        Double clean = site.cleanYieldM3hM();
        if (inflow != null && inflow.source() == Inflow.Source.MEASURED && clean != null) {
            left = chain.lower(
                    Loss.CLOGGING, left, inflow.drawdownM(duty.flowM3h()) - duty.flowM3h() / clean, errors.levelM());
        }
        Pipe riser = site.geometry().riser();
        if (riser != null) {
            double kept = Math.pow(reference.riserVelocityMs() / riser.velocityMs(duty.flowM3h()), LOSS_BY_VELOCITY);
            double loss = riser.lossM(duty.flowM3h());
            left = chain.lower(Loss.RISER, left, loss * (1 - kept), kept < 1 ? 2 * errors.flowShare() * loss : 0);
        }
        double error = Figure.combined(
                chain.start * errors.specificEnergyShare(),
                chain.left * Math.max(errors.headM(), assessment.requiredErrorM()) / left);
        return new Excess(
                new Figure(chain.start - chain.left, error, estimated),
                assessment.ofBook() ? Map.of() : chain.parts,
                chain.left,
                100 * best,
                left);
    }

    /** The efficiency that the pump had at this flow when sound. With no power curve, wear is taken to cost head alone. */
    private static @Nullable Double soundEfficiency(MeanDuty duty, double efficiency, double headM) {
        Double soundHead = duty.baselineHeadM();
        Double soundPower = duty.baselinePowerKw();
        if (soundHead == null || soundHead <= 0) {
            return null;
        }
        return soundPower == null
                ? efficiency * soundHead / headM
                : Water.hydraulicPowerKw(duty.flowM3h(), soundHead) / soundPower;
    }

    /** The specific energy as it falls, step by step. */
    private static final class Chain {
        /** However wrong a reading, a step leaves some head to lift against. */
        private static final double MOST_OF_HEAD = 0.95;

        final double start;
        final Map<Loss, Figure> parts = new EnumMap<>(Loss.class);
        final boolean estimated;
        double left;

        Chain(double start, boolean estimated) {
            this.start = start;
            this.left = start;
            this.estimated = estimated;
        }

        void scale(Loss loss, double factor, double errorShare) {
            double after = left * Math.min(1, factor);
            parts.put(loss, new Figure(left - after, after * errorShare, estimated));
            left = after;
        }

        /** Takes so much off the head, and gives the head that is left. */
        double lower(Loss loss, double headM, double byM, double errorM) {
            double after = headM - Math.max(0, Math.min(MOST_OF_HEAD * headM, byM));
            scale(loss, after / headM, errorM / after);
            return after;
        }
    }
}
