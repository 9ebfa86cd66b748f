package napor.overview;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.duty.Figure;
import napor.calc.energy.Loss;
import napor.calc.wear.EfficiencyDrop;
import napor.calc.wear.Judgement;
import napor.calc.wear.Measurement;
import napor.calc.wear.Prognosis;
import napor.calc.wear.Verdict;
import napor.condition.WellCondition;
import napor.condition.fleet.SummaryList;
import napor.condition.view.ConditionView;
import napor.condition.wear.InstallationWear;
import napor.energy.WellEnergy;
import napor.planning.choice.DecidedWell;
import napor.planning.choice.Decision;
import napor.planning.choice.WellVerdict;
import napor.planning.jobs.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * What the first page and the well list say of a well.
 *
 * @param pump null if the well has none
 * @param cause of its decision, in a few words
 * @param source of its state, as the API spells it
 * @param savingPerYear in money
 * @param trend its kWh/m³ in its last months that have one
 */
record WellBrief(
        Verdict verdict,
        Decided decision,
        @Nullable PumpInWell pump,
        Message cause,
        @Nullable String source,
        @Nullable Figure savingPerYear,
        List<Double> trend) {
    static final SummaryList.Part<WellBrief> STORED = new SummaryList.Part<>("brief", WellBrief.class);

    /** The well's decision, in the words of its own page. */
    record Decided(
            Action action,
            Message name,
            Message why,
            String tone,
            @Nullable String model,
            @Nullable Long spareId,
            @Nullable Figure savingKwhPerYear) {}

    /** With its wear as it was last measured. */
    record PumpInWell(
            long id,
            String model,
            @Nullable LocalDate measuredOn,
            @Nullable Double lossPct,
            @Nullable Double efficiencyDropPct,
            @Nullable LimitMonth limit) {}

    /** When the loss of head reaches its limit. */
    record LimitMonth(Message words, @Nullable YearMonth month) {}

    static WellBrief of(DecidedWell decided, Collection<MonthlyUse> months) {
        WellVerdict judged = decided.verdict();
        Decision decision = decided.decision();
        return new WellBrief(
                judged.verdict(),
                new Decided(
                        decision.action(),
                        decision.name(),
                        decision.why(),
                        decision.tone(),
                        decision.model(),
                        Optional.ofNullable(decision.remedy())
                                .map(Remedy::spareId)
                                .orElse(null),
                        decision.savingKwhPerYear()),
                pump(judged.condition()),
                cause(decided),
                decided.energy() == null ? null : decided.energy().source().source(),
                inMoney(decision.remedy()),
                months.stream().map(use -> Math.rint(1000 * use.kwhM3()) / 1000).toList());
    }

    private static @Nullable Figure inMoney(@Nullable Remedy remedy) {
        Figure kwh = remedy == null ? null : remedy.savingKwhPerYear();
        return remedy == null || kwh == null || kwh.value() == 0
                ? null
                : kwh.times(remedy.worthPerYear() / kwh.value());
    }

    private static Message cause(DecidedWell decided) {
        Decision advice = decided.advice();
        WellEnergy energy = decided.energy();
        List<Loss> losses = energy == null ? List.of() : energy.conclusions().notableLosses();
        if (decided.overruledAdvice() != null && !decided.decision().action().isWork()) {
            return Message.of("cause.declined");
        } else if (advice.action() == Action.REGENERATE) {
            return Message.naming(Loss.CLOGGING);
        } else if (advice.why().key().equals("decision.afterWork")) {
            return Message.of("cause.afterWork");
        } else if (energy == null) {
            return Message.of("cause.noReadings");
        } else if (new Judgement(decided.condition().reasons()).verdict().compareTo(Verdict.PLAN_REPLACEMENT) >= 0) {
            return Message.naming(Loss.WEAR);
        } else if (advice.why().key().equals("decision.shortOfFlow")) {
            return Message.of("cause.shortOfFlow");
        } else if (energy.assessment().ofBook()) {
            return Message.of(advice.action() == Action.KEEP ? "cause.none" : "cause.book");
        } else if (advice.action() == Action.MEASURE && decided.verdict().surveyDue() != null) {
            return Message.of("cause.oldReadings");
        }
        return losses.isEmpty()
                ? Message.of(advice.action().isWork() ? "cause.betterPump" : "cause.none")
                : Message.naming(losses.get(0));
    }

    static WellBrief ofFailure() {
        Message failed = Message.of("summary.failed");
        return new WellBrief(
                Verdict.NO_DATA,
                new Decided(Action.MEASURE, Message.of("noData"), failed, "neutral", null, null, null),
                null,
                failed,
                null,
                null,
                List.of());
    }

    private static @Nullable PumpInWell pump(WellCondition condition) {
        InstallationWear current = condition.current();
        if (current == null) {
            return null;
        }
        Measurement last = current.history().last();
        List<Measurement> powered = current.history().withEfficiency();
        EfficiencyDrop drop = powered.isEmpty() ? null : powered.get(0).efficiency();
        return new PumpInWell(
                current.installation().pump.id,
                current.installation().pump.model.name,
                last == null ? null : last.date(),
                last == null ? null : last.headLossPct(),
                drop == null ? null : drop.dropPct(),
                limit(condition));
    }

    private static @Nullable LimitMonth limit(WellCondition condition) {
        Prognosis prognosis = condition.prognosis();
        if (prognosis == null) {
            return null;
        }
        double limitM = prognosis.baseline().lossM(condition.rules().headLossLimitPct());
        if (prognosis.headLossM() >= limitM) {
            boolean measured = prognosis.last().headLossM() >= limitM;
            return new LimitMonth(
                    Message.of(measured ? "tile.reached" : "fleet.reachedByForecast"),
                    YearMonth.from(prognosis.asOf()));
        }
        LocalDate day = prognosis.dayOfLoss(limitM).orElse(null);
        return prognosis.hasRate()
                ? new LimitMonth(ConditionView.when(day, prognosis.asOf()), day == null ? null : YearMonth.from(day))
                : null;
    }
}
