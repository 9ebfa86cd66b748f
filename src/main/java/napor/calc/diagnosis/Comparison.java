package napor.calc.diagnosis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.calc.duty.Inflow;
import napor.calc.duty.PumpedWell;
import napor.calc.duty.RequiredHead;
import napor.calc.energy.Assessment;
import napor.calc.energy.Uncertainty;
import napor.calc.logs.Channel;
import org.jspecify.annotations.Nullable;

/**
 * An installation's start beside its latest state.
 *
 * @param errors by how much each cause's figure may seem to move when it has not
 * @param basis what was compared with what
 * @param notes what had to be assumed
 */
public record Comparison(LocalDate to, FlowSplit split, Map<Cause, Double> errors, Message basis, List<Message> notes) {

    /** A static level moves with the seasons and the neighbours, and a tape is good to a few tenths. */
    private static final double LEVEL_ERROR_M = 1;

    /** A passport's level is years old. */
    private static final double PASSPORT_LEVEL_ERROR_M = 3;

    private static final double PASSPORT_YIELD_ERROR = 0.1;

    /** A sensor's constant error cancels between two periods of one log, and this much drift is left. */
    private static final double DRIFT_M = 0.3;

    private static final double SPEED_ERROR = 0.005;

    /**
     * How a well ran at one time.
     *
     * @param stepped whether it is a survey's widest step, which may still be throttled
     * @param lossErrorM of the head loss, without the baseline's own error
     */
    public record Period(
            LocalDate from, LocalDate to, Assessment assessment, boolean logged, boolean stepped, double lossErrorM) {

        PumpedWell pumped() {
            return Objects.requireNonNull(assessment.pumped());
        }

        boolean hasTwoGauges() {
            return assessment.readings().has(Channel.PRESSURE)
                    && assessment.readings().has(Channel.OUTLET_PRESSURE);
        }

        @Nullable
        Double staticLevelM() {
            return assessment.readings().staticLevelM();
        }

        /** With the same flow, against this static level, and with the valve's loss apart or in the network's. */
        PumpedWell restingAt(double restingM, boolean valveApart) {
            PumpedWell well = pumped();
            double flowM3h = assessment.duty().flowM3h();
            Inflow inflow = well.required().inflow();
            double levelM = inflow.levelM(flowM3h);
            double stillM = Math.min(restingM, levelM);
            RequiredHead required =
                    well.required().from(new Inflow(stillM, (levelM - stillM) / flowM3h, inflow.source()));
            return valveApart
                    ? well.with(required)
                    : well.with(required.raisedBy(well.valveLossM(flowM3h))).throttled(0);
        }

        Message name() {
            return logged ? Message.of("energy.basis.log", from, to) : Message.of("energy.basis.survey", to);
        }
    }

    public Comparison {
        errors = Map.copyOf(errors);
        notes = List.copyOf(notes);
    }

    /** Both periods have a model. The passport's static level stands in where the first has none. */
    public static Comparison between(Period first, Period last, @Nullable Double passportLevelM) {
        List<Message> notes = new ArrayList<>();
        Double thenM = first.staticLevelM();
        Double nowM = last.staticLevelM();
        double levelErrorM = LEVEL_ERROR_M;
        if (thenM == null && nowM != null && passportLevelM != null) {
            notes.add(Message.of("diagnosis.passportLevel", passportLevelM));
            thenM = passportLevelM;
            levelErrorM = PASSPORT_LEVEL_ERROR_M;
        } else if (thenM == null || nowM == null) {
            notes.add(Message.of("diagnosis.noStaticLevel"));
            Double anyM = thenM != null ? thenM : nowM != null ? nowM : passportLevelM;
            thenM = anyM != null ? anyM : first.pumped().required().inflow().staticLevelM();
            nowM = thenM;
        }
        boolean valveApart = first.hasTwoGauges() && last.hasTwoGauges();
        PumpedWell then = first.restingAt(thenM, valveApart);
        PumpedWell now = last.restingAt(nowM, valveApart);
        if (first.stepped() || last.stepped()) {
            notes.add(Message.of("diagnosis.widestStep"));
        }
        if (valveApart && (first.stepped() || last.stepped())) {
            then = Cause.THROTTLING.taken(then, now);
        } else if (first.stepped() && Cause.NETWORK_PRESSURE.figure(now, 0) < Cause.NETWORK_PRESSURE.figure(then, 0)) {
            then = Cause.NETWORK_PRESSURE.taken(then, now);
            notes.add(Message.of("diagnosis.pressureHeld"));
        }
        boolean oneLog = first.logged() && last.logged();
        Uncertainty read = last.assessment().errors();
        double gaugeM = oneLog ? DRIFT_M : read.pressureM();
        Map<Cause, Double> errors = Map.of(
                Cause.PUMP_WEAR, oneLog ? DRIFT_M : Math.hypot(first.lossErrorM(), last.lossErrorM()),
                Cause.WELL_CLOGGING, oneLog ? DRIFT_M : Math.hypot(read.levelM(), LEVEL_ERROR_M / 2),
                Cause.WATER_LEVEL, levelErrorM,
                Cause.NETWORK_PRESSURE, gaugeM,
                Cause.THROTTLING, gaugeM,
                Cause.SPEED, SPEED_ERROR);
        return of(last, then, now, errors, Message.of("diagnosis.between", first.name(), last.name()), notes);
    }

    /** With one reading the start is the unworn pump in the well as its passport has it, at today's pressure. */
    public static Comparison againstPassport(Period only, @Nullable Double levelM, @Nullable Double yieldM3hM) {
        Double readM = only.staticLevelM();
        Double restingM = readM != null ? readM : levelM;
        Inflow seen = only.pumped().required().inflow();
        PumpedWell now = only.restingAt(restingM != null ? restingM : seen.staticLevelM(), false);
        Inflow today = now.required().inflow();
        boolean wellKnown = yieldM3hM != null && restingM != null;
        Inflow passport = new Inflow(
                levelM == null ? today.staticLevelM() : levelM,
                wellKnown && yieldM3hM != null ? 1 / yieldM3hM : today.drawdownPerFlow(),
                today.source());
        List<Message> notes = new ArrayList<>(List.of(Message.of("diagnosis.oneSurvey")));
        if (!wellKnown || levelM == null) {
            notes.add(Message.of("diagnosis.noPassport"));
        } else if (readM == null) {
            notes.add(Message.of("diagnosis.noStaticLevel"));
        }
        Figure loss = only.assessment().headLossM();
        double drawdownErrorM = Figure.combined(
                only.assessment().errors().levelM(),
                PASSPORT_YIELD_ERROR
                        * passport.drawdownM(only.assessment().duty().flowM3h()),
                readM == null ? PASSPORT_LEVEL_ERROR_M : 0);
        Map<Cause, Double> errors = Map.of(
                Cause.PUMP_WEAR, loss == null ? only.lossErrorM() : loss.error(),
                Cause.WELL_CLOGGING, drawdownErrorM,
                Cause.WATER_LEVEL, PASSPORT_LEVEL_ERROR_M);
        PumpedWell then = now.with(now.pump().worn(0)).with(now.required().from(passport));
        return of(only, then, now, errors, Message.of("diagnosis.byPassport", only.name()), notes);
    }

    /** Empty if the flow has hardly fallen, or nothing has moved by more than its error. */
    public Optional<FlowSplit.Share> mainShare(double leastLossPct) {
        return split.mainShare(leastLossPct, cause -> errors.getOrDefault(cause, 0.0));
    }

    /** Whether the flows compared are those at rated speed, since the flow itself follows the demand. */
    public boolean isOfCapacity() {
        return split.now().demand() != null;
    }

    private static Comparison of(
            Period last,
            PumpedWell then,
            PumpedWell now,
            Map<Cause, Double> errors,
            Message basis,
            List<Message> notes) {
        if (now.demand() == null) {
            return new Comparison(last.to(), FlowSplit.of(then, now), errors, basis, notes);
        }
        notes.add(Message.of("diagnosis.capacity"));
        return new Comparison(last.to(), FlowSplit.of(Cause.SPEED.taken(then, now), now), errors, basis, notes);
    }
}
