package napor.wellfield;

import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.choice.Setup;
import napor.calc.diagnosis.Comparison;
import napor.calc.diagnosis.WellState;
import napor.calc.forecast.WornDuty;
import napor.calc.network.Lift;
import napor.calc.network.PumpLaw;
import napor.calc.network.ValveLaw;
import napor.calc.network.field.FieldPump;
import napor.calc.pump.PumpCurve;
import napor.calc.wear.Baseline;
import napor.calc.wear.Prognosis;
import napor.condition.InstallationWear;
import napor.condition.WellCondition;
import napor.condition.diagnosis.Diagnosis;
import napor.energy.EnergySettings;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/**
 * A well as it enters the field on some day: its worn curve, its power, and the water in it.
 *
 * @param powerFactor the measured input over the baseline's
 * @param staticLevelM null if it is known from nowhere
 * @param throttleResistance the valve's loss that the log shows, in m per (m³/h)²
 * @param pumpNotes what was assumed of the pump
 * @param wellNotes what was assumed of the water and the riser, or taken from readings and not the passport
 */
public record ModelledWell(
        WellCondition condition,
        InstallationWear pump,
        Baseline baseline,
        double headLossM,
        double powerFactor,
        @Nullable Double staticLevelM,
        double drawdownMPerM3h,
        double throttleResistance,
        List<Message> pumpNotes,
        List<Message> wellNotes) {
    /** Readings closer to the passport than this are within their own error, and the passport stands. */
    private static final double LEVEL_TOLERANCE_M = 0.5;

    private static final double YIELD_TOLERANCE = 0.1;
    private static final double THROTTLED_FROM_M = 1;

    /** Null without a pump that has a curve: {@link WellCondition#missing} says why. */
    static @Nullable ModelledWell of(Diagnosis diagnosis) {
        WellCondition condition = diagnosis.condition();
        InstallationWear pump = condition.current();
        Baseline baseline = pump == null ? null : pump.baseline();
        if (pump == null || baseline == null) {
            return null;
        }
        List<Message> pumpNotes = new ArrayList<>();
        Prognosis prognosis = condition.prognosis();
        if (prognosis == null) {
            pumpNotes.add(Message.of("mains.note.noWear"));
        }
        if (baseline.curve().power() == null) {
            pumpNotes.add(
                    Message.of("mains.note.powerAssumed", condition.settings().of(EnergySettings.USUAL_EFFICIENCY)));
        }
        double powerFactor = WornDuty.powerRatio(
                baseline.curve(),
                pump.history().withEfficiency().stream().findFirst().orElse(null));

        List<Message> notes = new ArrayList<>(pump.rig().geometry().assumed());
        Comparison comparison = diagnosis.comparison();
        Well well = condition.well();
        Double levelM = well.staticLevelM;
        double drawdown = well.specificYieldM3hM == null ? 0 : 1 / well.specificYieldM3hM;
        double throttle = 0;
        if (comparison != null) {
            WellState seen = comparison.split().now();
            double flowM3h = comparison.split().nowFlowM3h();
            if (levelM == null
                    || Math.abs(seen.staticLevelM() - levelM) > LEVEL_TOLERANCE_M
                    || Math.abs(seen.drawdownPerFlow() - drawdown) > YIELD_TOLERANCE * drawdown) {
                levelM = seen.staticLevelM();
                drawdown = seen.drawdownPerFlow();
                notes.add(Message.of("mains.note.measuredWater"));
            }
            if (seen.throttledHeadM() > THROTTLED_FROM_M && flowM3h > 0) {
                throttle = seen.throttledHeadM() / (flowM3h * flowM3h);
                notes.add(Message.of("mains.note.throttled", seen.throttledHeadM()));
            }
        }
        if (drawdown == 0) {
            notes.add(Message.of("mains.note.noYield"));
        }
        return new ModelledWell(
                condition,
                pump,
                baseline,
                prognosis == null ? 0 : prognosis.headLossM(),
                powerFactor,
                levelM,
                drawdown,
                throttle,
                pumpNotes,
                notes);
    }

    public Well well() {
        return condition.well();
    }

    /** A well under repair, mothballed or abandoned runs only if it is asked to. */
    boolean isInService() {
        Well.WellStatus status = well().status;
        return status == null || status == Well.WellStatus.WORKING || status == Well.WellStatus.RESERVE;
    }

    Lift lift() {
        return new Lift.Fitted(baseline.curve().lowered(headLossM));
    }

    PumpLaw.Borehole borehole(@Nullable Double throttleCoefficient) {
        return new PumpLaw.Borehole(
                drawdownMPerM3h,
                pump.rig().geometry(),
                throttleCoefficient == null ? throttleResistance : resistanceOf(throttleCoefficient));
    }

    /** Of a valve with this ζ at the wellhead's bore, in m per (m³/h)². */
    double resistanceOf(double throttleCoefficient) {
        Double boreMm = pump.rig().geometry().outletBoreMm();
        if (boreMm == null) {
            throw new OutOfRange("throttle_coefficient", Message.of("mains.noBore", well().number));
        }
        return new ValveLaw(boreMm, throttleCoefficient).lossM(1);
    }

    FieldPump asPump(String name, String branch, boolean booster) {
        return described(name, branch, baseline.curve(), powerFactor, booster);
    }

    /** With another pump in this well. */
    FieldPump described(String name, String branch, PumpCurve sound, double factor, boolean booster) {
        double usualPct = condition.settings().of(EnergySettings.USUAL_EFFICIENCY);
        return new FieldPump(
                name,
                branch,
                (flow, head) -> factor * Setup.motorKw(sound, flow, usualPct),
                condition.rules().zone().around(sound.bestFlowM3h()),
                sound.power() == null,
                booster);
    }
}
