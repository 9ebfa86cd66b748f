package napor.condition.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.diagnosis.Cause;
import napor.calc.diagnosis.Comparison;
import napor.calc.diagnosis.FlowSplit;
import napor.calc.diagnosis.SuddenLoss;
import napor.calc.duty.Duty;
import napor.calc.duty.Figure;
import napor.calc.duty.PumpedWell;
import napor.condition.WellCondition;
import napor.condition.state.MeasuredDuty;
import napor.condition.state.YieldHistory;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WearSettings;
import org.jspecify.annotations.Nullable;

/**
 * Why a well gives less water than it did. What to do about it is the decision's to say.
 *
 * @param comparison null where the data allow none
 */
public record Diagnosis(
        WellCondition condition,
        @Nullable Comparison comparison,
        @Nullable SuddenLoss suddenLoss) {
    /** With so many measurements and no jump among them, the loss has been seen to grow as wear does. */
    private static final int MEASUREMENTS_FOR_A_TREND = 3;

    public static Diagnosis of(WellCondition condition) {
        InstallationWear current = condition.current();
        return new Diagnosis(
                condition,
                condition.state().comparison(),
                current == null
                        ? null
                        : SuddenLoss.in(current.history().consistent()).orElse(null));
    }

    public YieldHistory yields() {
        return condition.state().yields();
    }

    /** Null with no comparison, if the flow has hardly fallen, or if nothing has moved by more than its error. */
    public @Nullable Cause mainCause() {
        return mainShare().map(FlowSplit.Share::cause).orElse(null);
    }

    /** Whether the flow fell mainly for a reason that a new pump would not cure. */
    public boolean isNotThePump() {
        return mainCause() != null && mainCause() != Cause.PUMP_WEAR;
    }

    /** Water that leaks from the riser lowers the level and never reaches the meter, so it looks like clogging too. */
    public boolean needsRegeneration() {
        return yields().hasFallenBy(condition.settings().of(WearSettings.YIELD_FALL), possibleLeakShare());
    }

    /** Whether the head loss could as well be a holed riser: it came at once, or was never seen to grow. */
    public boolean mayBeLeak() {
        Figure loss = condition.state().headLossM();
        InstallationWear current = condition.current();
        return suddenLoss != null
                || (loss != null
                        && current != null
                        && loss.exceedsItsError()
                        && current.history().consistent().size() < MEASUREMENTS_FOR_A_TREND);
    }

    /** The finding in one sentence, or what is missing. */
    public Message summary() {
        if (comparison == null) {
            return condition.prognosis() == null ? condition.missing() : Message.of("diagnosis.tooLittle");
        }
        FlowSplit split = comparison.split();
        double noticedPct = condition.settings().of(WearSettings.FLOW_LOSS);
        String otherwise = split.lostPct() <= -noticedPct
                ? "diagnosis.grew"
                : split.lostPct() < noticedPct ? "diagnosis.unchanged" : "diagnosis.withinError";
        Message found = mainShare()
                .map(main -> Message.of(
                        "diagnosis.fell",
                        split.thenFlowM3h(),
                        split.nowFlowM3h(),
                        split.lostPct(),
                        main.cause(),
                        main.lostFlowM3h()))
                .orElse(Message.of(otherwise, split.thenFlowM3h(), split.nowFlowM3h(), noticedPct));
        return comparison.isOfCapacity() ? Message.of("diagnosis.atRatedSpeed", found) : found;
    }

    /** What the findings mean for the well, its riser and the network. */
    public List<Message> advice() {
        List<Message> advice = new ArrayList<>(otherThanPump());
        if (mainCause() == Cause.PUMP_WEAR) {
            if (suddenLoss == null && mayBeLeak()) {
                advice.add(tightnessTest());
            }
            advice.add(Message.of("advice.PUMP_WEAR"));
        }
        return advice;
    }

    /** What is wrong beside the pump. */
    public List<Message> otherThanPump() {
        List<Message> advice = new ArrayList<>();
        if (suddenLoss != null) {
            advice.add(tightnessTest());
        }
        Cause cause = mainCause();
        if (needsRegeneration()) {
            advice.add(clogging());
        }
        if (cause == Cause.WELL_CLOGGING && isRegeneratedSince()) {
            advice.add(Message.of("advice.surveyAfterRegeneration"));
        } else if (cause != null
                && cause != Cause.PUMP_WEAR
                && !(cause == Cause.WELL_CLOGGING && (needsRegeneration() || mayBeLeak()))) {
            advice.add(Message.of("advice." + cause.name()));
        }
        return advice;
    }

    public Message tightnessTest() {
        return suddenLoss == null
                ? Message.of("advice.tightnessUnseen")
                : Message.of(
                        "advice.tightness",
                        suddenLoss.jumpM(),
                        suddenLoss.before().name(),
                        suddenLoss.after().name());
    }

    /** Of a well whose yield was measured. */
    public Message clogging() {
        return Message.of(
                "advice.regenerate",
                Objects.requireNonNull(yields().fallPct()),
                Objects.requireNonNull(yields().referenceM3hM()),
                Objects.requireNonNull(yields().present()).yieldM3hM());
    }

    /** Whether the well was regenerated after the readings that are compared. */
    public boolean isRegeneratedSince() {
        return comparison != null && yields().regenerations().stream().anyMatch(comparison.to()::isBefore);
    }

    private Optional<FlowSplit.Share> mainShare() {
        return comparison == null
                ? Optional.empty()
                : comparison.mainShare(condition.settings().of(WearSettings.FLOW_LOSS));
    }

    /** The share of its flow that the pump would have to lose on the way up, were it sound. */
    private double possibleLeakShare() {
        MeasuredDuty duty = condition.state().duty();
        PumpedWell pumped = duty == null ? null : duty.assessment().pumped();
        if (pumped == null || !mayBeLeak()) {
            return 0;
        }
        Duty now = pumped.usualDuty();
        double soundM3h =
                pumped.pump().baseline().atSpeedRatio(now.speedRatio()).flowAgainst(flow -> now.headM());
        return soundM3h > now.flowM3h() ? 1 - now.flowM3h() / soundM3h : 0;
    }
}
