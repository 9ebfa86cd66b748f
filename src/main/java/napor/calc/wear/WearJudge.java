package napor.calc.wear;

import static napor.calc.wear.Verdict.KEEP;
import static napor.calc.wear.Verdict.PLAN_REPLACEMENT;
import static napor.calc.wear.Verdict.REPLACE;
import static napor.calc.wear.Verdict.WATCH;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.duty.Figure;

/** Holds a pump's wear against the limits. */
public final class WearJudge {
    private final Prognosis prognosis;
    private final WearRules rules;

    private WearJudge(Prognosis prognosis, WearRules rules) {
        this.prognosis = prognosis;
        this.rules = rules;
    }

    /** One reason on head, one on efficiency if it was measured, and remarks on what makes them less sure. */
    public static List<Reason> reasons(WearHistory history, Prognosis prognosis, WearRules rules) {
        WearJudge judge = new WearJudge(prognosis, rules);
        List<Reason> reasons = new ArrayList<>();
        reasons.add(judge.head());
        if (!history.withEfficiency().isEmpty()) {
            reasons.add(judge.efficiency(history.withEfficiency()));
        }
        judge.remarks().forEach(remark -> reasons.add(Reason.remark(remark)));
        if (history.disagreement() != null) {
            reasons.add(Reason.remark(history.disagreement().message()));
        }
        return reasons;
    }

    public static boolean asksForSecondReading(Message reason) {
        return reason.key().equals("reason.oneReading") || reason.key().equals("reason.oneReadingCarried");
    }

    private Reason head() {
        Measurement last = prognosis.last();
        double limitPct = rules.headLossLimitPct();
        Message measured = Message.of("reason.headMeasured", last.headLossM(), last.headLossPct(), last.name());
        Figure loss = prognosis.baseline().lossOf(last, rules);
        boolean rough = loss.error() > rules.logErrorM();
        if (rough && !loss.exceedsItsError()) {
            // Such a loss may be no wear at all, so neither it nor a forecast from it condemns a pump.
            boolean watched = prognosis.headLossPct() >= rules.watchShare() * limitPct;
            return Reason.of(watched ? WATCH : KEEP, "reason.withinError", measured, loss.error(), limitPct);
        } else if (last.headLossPct() >= limitPct) {
            return Reason.of(REPLACE, "reason.overLimit", measured, limitPct);
        }
        double nowPct = prognosis.headLossPct();
        if (nowPct >= limitPct) {
            return Reason.of(REPLACE, "reason.carriedOverLimit", measured, limitPct, prognosis.asOf());
        }
        Optional<LocalDate> due = dueDay(prognosis.baseline().lossM(limitPct));
        if (due.isPresent()) {
            return Reason.of(PLAN_REPLACEMENT, "reason.limitAhead", measured, limitPct, YearMonth.from(due.get()));
        }
        return belowLimit(measured, last.headLossPct(), nowPct, limitPct);
    }

    private Reason efficiency(List<Measurement> latestFirst) {
        Measurement last = latestFirst.get(0);
        EfficiencyDrop drop = Objects.requireNonNull(last.efficiency());
        double limitPct = rules.efficiencyDropLimitPct();
        Message measured = Message.of(
                "reason.efficiencyMeasured", drop.dropPct(), drop.baselinePct(), drop.measuredPct(), last.name());
        // The power is taken to stay as measured, so efficiency falls in step with the head that is left.
        double headLeftM = prognosis.baseline().curve().bestHeadM() - last.headLossM();
        double keptShare = 1 - drop.dropPct() / 100;
        double furtherLossM = Math.max(0, prognosis.headLossM() - last.headLossM());
        double nowPct = headLeftM <= furtherLossM ? 100 : 100 * (1 - keptShare * (1 - furtherLossM / headLeftM));
        if (nowPct >= limitPct && !isConfirmed(latestFirst)) {
            return drop.dropPct() >= limitPct
                    ? Reason.of(PLAN_REPLACEMENT, "reason.oneReading", measured, limitPct)
                    : Reason.of(PLAN_REPLACEMENT, "reason.oneReadingCarried", measured, limitPct);
        }
        if (drop.dropPct() >= limitPct) {
            return Reason.of(REPLACE, "reason.overLimit", measured, limitPct);
        }
        if (nowPct >= limitPct) {
            return Reason.of(REPLACE, "reason.carriedOverLimit", measured, limitPct, prognosis.asOf());
        }
        Optional<LocalDate> due = dueDay(last.headLossM() + headLeftM * (1 - (1 - limitPct / 100) / keptShare));
        if (due.isPresent()) {
            return Reason.of(PLAN_REPLACEMENT, "reason.limitAhead", measured, limitPct, YearMonth.from(due.get()));
        }
        return belowLimit(measured, drop.dropPct(), nowPct, limitPct);
    }

    /** By a second reading at the same visit, or by the one before it if that showed much the same. */
    private boolean isConfirmed(List<Measurement> latestFirst) {
        return Objects.requireNonNull(latestFirst.get(0).efficiency()).readings() > 1
                || (latestFirst.size() > 1
                        && Objects.requireNonNull(latestFirst.get(1).efficiency())
                                        .dropPct()
                                >= rules.efficiencyDropLimitPct());
    }

    private Reason belowLimit(Message measured, double measuredPct, double nowPct, double limitPct) {
        double watchPct = rules.watchShare() * limitPct;
        if (measuredPct >= watchPct) {
            return Reason.of(WATCH, "reason.overWatch", measured, watchPct, limitPct);
        }
        return nowPct >= watchPct
                ? Reason.of(WATCH, "reason.carriedOverWatch", measured, watchPct, nowPct, prognosis.asOf())
                : Reason.of(KEEP, "reason.withinLimit", measured, limitPct);
    }

    private Optional<LocalDate> dueDay(double headLossM) {
        double planHours = prognosis.use().hoursIn(prognosis.asOf(), rules.planMonths());
        return prognosis.headLossInM(planHours) < headLossM ? Optional.empty() : prognosis.dayOfLoss(headLossM);
    }

    private List<Message> remarks() {
        List<Message> remarks = new ArrayList<>();
        Measurement last = prognosis.last();
        BaselineSource source = prognosis.baseline().source();
        if (!source.isMeasured()) {
            remarks.add(Message.of("reason.offset", source));
        } else if (last.headLossM() < -last.errorM(rules)) {
            remarks.add(Message.of("reason.negativeLoss", -last.headLossM()));
        }
        if (last.outsideZone()) {
            remarks.add(Message.of("reason.outsideZone", last.name()));
        }
        return remarks;
    }
}
