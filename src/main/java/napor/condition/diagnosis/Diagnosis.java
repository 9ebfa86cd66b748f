package napor.condition.diagnosis;

import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.diagnosis.Cause;
import napor.calc.diagnosis.Comparison;
import napor.calc.diagnosis.FlowSplit;
import napor.calc.diagnosis.SuddenLoss;
import napor.calc.diagnosis.YieldReading;
import napor.condition.WearSettings;
import napor.condition.WellCondition;
import napor.measurements.LevelReading;
import org.jspecify.annotations.Nullable;

/**
 * Why a well gives less water than it did, and what follows from that.
 *
 * @param comparison null where the data allow none
 */
public record Diagnosis(
        WellCondition condition,
        @Nullable Comparison comparison,
        YieldHistory yields,
        @Nullable SuddenLoss suddenLoss,
        List<LevelReading> rounds) {

    /** Null with no comparison, or if the flow has hardly fallen. */
    public @Nullable Cause mainCause() {
        return comparison == null
                ? null
                : comparison
                        .split()
                        .mainCause(condition.settings().of(WearSettings.FLOW_LOSS))
                        .orElse(null);
    }

    /** Whether the flow fell mainly for a reason that a new pump would not cure. */
    public boolean isNotThePump() {
        return mainCause() != null && mainCause() != Cause.PUMP_WEAR;
    }

    public boolean needsRegeneration() {
        Double fallPct = yields.fallPct();
        return fallPct != null && fallPct >= condition.settings().of(WearSettings.YIELD_FALL);
    }

    /** The finding in one sentence, or what is missing. */
    public Message summary() {
        if (comparison == null) {
            return condition.prognosis() == null ? condition.missing() : Message.of("diagnosis.tooLittle");
        }
        FlowSplit split = comparison.split();
        Cause cause = mainCause();
        if (cause == null) {
            double noticedPct = condition.settings().of(WearSettings.FLOW_LOSS);
            return Message.of(
                    split.lostPct() <= -noticedPct ? "diagnosis.grew" : "diagnosis.unchanged",
                    split.thenFlowM3h(),
                    split.nowFlowM3h(),
                    noticedPct);
        }
        return Message.of(
                "diagnosis.fell",
                split.thenFlowM3h(),
                split.nowFlowM3h(),
                split.lostPct(),
                cause,
                split.shares().get(0).lostFlowM3h());
    }

    /** What the cause calls for. */
    public List<Message> advice() {
        List<Message> advice = new ArrayList<>(otherThanPump());
        if (mainCause() == Cause.PUMP_WEAR) {
            advice.add(Message.of("advice.PUMP_WEAR"));
        }
        return advice;
    }

    /** The work on the well, its riser and the network that comes before any pump. */
    public List<Message> otherThanPump() {
        List<Message> advice = new ArrayList<>(precautions());
        Cause cause = mainCause();
        boolean said = cause == Cause.WELL_CLOGGING && needsRegeneration();
        if (cause == Cause.WELL_CLOGGING && isRegeneratedSince()) {
            advice.add(Message.of("advice.surveyAfterRegeneration"));
        } else if (cause != null && cause != Cause.PUMP_WEAR && !said) {
            advice.add(Message.of("advice." + cause.name()));
        }
        return advice;
    }

    /** What is called for whatever the main cause. */
    public List<Message> precautions() {
        List<Message> advice = new ArrayList<>();
        if (suddenLoss != null) {
            advice.add(Message.of(
                    "advice.tightness",
                    suddenLoss.jumpM(),
                    suddenLoss.before().name(),
                    suddenLoss.after().name()));
        }
        YieldReading present = yields.present();
        Double fallPct = yields.fallPct();
        Double reference = yields.referenceM3hM();
        if (needsRegeneration() && present != null && fallPct != null && reference != null) {
            advice.add(Message.of("advice.regenerate", fallPct, reference, present.yieldM3hM()));
        }
        return advice;
    }

    private boolean isRegeneratedSince() {
        return comparison != null && yields.regenerations().stream().anyMatch(comparison.to()::isBefore);
    }
}
