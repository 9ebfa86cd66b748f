package napor.overview;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.duty.Figure;
import napor.calc.wear.EfficiencyDrop;
import napor.calc.wear.Measurement;
import napor.calc.wear.Prognosis;
import napor.calc.wear.Reason;
import napor.calc.wear.Verdict;
import napor.condition.SurveyDue;
import napor.condition.WellCondition;
import napor.condition.fleet.SummaryList;
import napor.condition.view.ConditionView;
import napor.condition.wear.InstallationWear;
import napor.planning.choice.DecidedWell;
import napor.planning.choice.Decision;
import napor.planning.choice.WellVerdict;
import org.jspecify.annotations.Nullable;

/**
 * What the first page and the well list say of a well.
 *
 * @param pump null if the well has none
 * @param waste the yearly cost of its excess energy
 * @param otherThanPump work that a verdict on the pump does not show
 * @param remarks findings that change no verdict, such as failed checks
 */
record WellBrief(
        Verdict verdict,
        Decided decision,
        @Nullable PumpInWell pump,
        @Nullable Figure waste,
        @Nullable SurveyDue surveyDue,
        List<Message> otherThanPump,
        List<Message> remarks) {
    static final SummaryList.Part<WellBrief> STORED = new SummaryList.Part<>("brief", WellBrief.class);

    /** The well's decision, in the words of its own page. */
    record Decided(
            Action action,
            Message name,
            Message why,
            String tone,
            @Nullable String model,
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

    static WellBrief of(DecidedWell decided) {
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
                        decision.savingKwhPerYear()),
                pump(judged.condition()),
                decided.energy() == null ? null : decided.energy().wastedMoneyPerYear(),
                judged.surveyDue(),
                List.copyOf(decided.diagnosis().otherThanPump()),
                judged.findings().stream()
                        .filter(reason -> !reason.decides())
                        .map(Reason::brief)
                        .toList());
    }

    static WellBrief ofFailure() {
        Message failed = Message.of("summary.failed");
        return new WellBrief(
                Verdict.NO_DATA,
                new Decided(Action.MEASURE, Message.of("noData"), failed, "neutral", null, null),
                null,
                null,
                null,
                List.of(),
                List.of(failed));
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
