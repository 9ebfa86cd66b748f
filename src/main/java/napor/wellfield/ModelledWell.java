package napor.wellfield;

import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.duty.Drive;
import napor.calc.duty.Figure;
import napor.calc.duty.Inflow;
import napor.calc.duty.NetworkPressure;
import napor.calc.duty.PumpUnit;
import napor.calc.network.Lift;
import napor.calc.network.PumpLaw;
import napor.calc.network.ValveLaw;
import napor.calc.network.field.FieldPump;
import napor.calc.wear.Prognosis;
import napor.condition.WellCondition;
import napor.condition.state.MeasuredDuty;
import napor.condition.state.WellState;
import napor.condition.wear.InstallationWear;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/**
 * A well's state as it enters the field on some day.
 *
 * @param unit with its wear carried forward to that day
 * @param inflow null if nothing tells the water's level
 * @param valveResistance in m per (m³/h)²
 * @param pumpNotes what was assumed of the pump
 * @param wellNotes what was assumed of the water and the riser, or taken from readings and not the passport
 */
public record ModelledWell(
        WellCondition condition,
        InstallationWear pump,
        PumpUnit unit,
        @Nullable Inflow inflow,
        double valveResistance,
        List<Message> pumpNotes,
        List<Message> wellNotes) {

    /** Null without a pump that has a curve: {@link WellCondition#missing} says why. */
    static @Nullable ModelledWell of(WellCondition condition) {
        WellState state = condition.state();
        InstallationWear pump = condition.current();
        PumpUnit unit = state.pump();
        if (pump == null || unit == null) {
            return null;
        }
        MeasuredDuty duty = state.duty();
        Prognosis prognosis = condition.prognosis();
        List<Message> pumpNotes = new ArrayList<>();
        if (state.headLossM() == null) {
            pumpNotes.add(Message.of("mains.note.noWear"));
        } else if (prognosis != null) {
            double furtherM = prognosis.headLossM() - prognosis.last().headLossM();
            if (duty != null && duty.assessment().pumped() != null && duty.after(furtherM) == null) {
                pumpNotes.add(Message.of("mains.note.tooOld"));
            } else {
                unit = unit.worn(unit.headLossM() + furtherM);
            }
        }
        if (unit.isPowerAssumed() && (duty == null || duty.assessment().specificEnergyKwhM3() == null)) {
            pumpNotes.add(Message.of("mains.note.powerAssumed", unit.bestEfficiencyPct()));
        }
        List<Message> notes = new ArrayList<>(pump.rig().geometry().assumed());
        Inflow inflow = state.inflow();
        if (inflow != null && inflow.source() == Inflow.Source.MEASURED) {
            notes.add(Message.of("mains.note.measuredWater"));
        } else if (inflow == null || inflow.drawdownPerFlow() == 0) {
            notes.add(Message.of("mains.note.noYield"));
        }
        double resistance = 0;
        Figure valveM = duty == null ? null : duty.assessment().throttledM();
        if (duty != null && valveM != null && isSeen(duty)) {
            resistance = valveM.value() / (duty.flowM3h() * duty.flowM3h());
            notes.add(Message.of("mains.note.throttled", valveM.value()));
        }
        return new ModelledWell(condition, pump, unit, inflow, resistance, pumpNotes, notes);
    }

    public Well well() {
        return condition.well();
    }

    public @Nullable Double staticLevelM() {
        return inflow == null ? null : inflow.staticLevelM();
    }

    /** A well under repair, mothballed or abandoned runs only if it is asked to. */
    boolean isInService() {
        Well.WellStatus status = well().status;
        return status == null || status == Well.WellStatus.WORKING || status == Well.WellStatus.RESERVE;
    }

    Lift lift() {
        return new Lift.Fitted(unit.curve());
    }

    PumpLaw.Borehole borehole(@Nullable Double throttleCoefficient) {
        return new PumpLaw.Borehole(
                inflow == null ? 0 : inflow.drawdownPerFlow(),
                pump.rig().geometry(),
                throttleCoefficient == null ? valveResistance : resistanceOf(throttleCoefficient));
    }

    /** Of a valve with this ζ at the wellhead's bore, in m per (m³/h)². */
    double resistanceOf(double throttleCoefficient) {
        Double boreMm = pump.rig().geometry().outletBoreMm();
        if (boreMm == null) {
            throw new OutOfRange("throttle_coefficient", Message.of("mains.noBore", well().number));
        }
        return new ValveLaw(boreMm, throttleCoefficient).lossM(1);
    }

    /** With this pump in the well: its own, or another. */
    FieldPump asPump(String name, String branch, PumpUnit installed, boolean booster) {
        return new FieldPump(
                name,
                branch,
                (flow, head) -> installed.inputKw(flow, Drive.MAINS),
                condition.rules().zone().around(installed.baseline().bestFlowM3h()),
                installed.isPowerAssumed(),
                booster);
    }

    /** A guessed network is no ground for a valve. A log above the mains' model may show rough pipes, which a fit finds. */
    private static boolean isSeen(MeasuredDuty duty) {
        NetworkPressure network = duty.assessment().throttledTo();
        return network == null
                || !network.isAssumed()
                || (network.source() == NetworkPressure.Source.MAINS_MODEL
                        && duty.source().log() == null);
    }
}
