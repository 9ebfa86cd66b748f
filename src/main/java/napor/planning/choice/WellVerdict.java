package napor.planning.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.duty.MakersRange;
import napor.calc.energy.Conclusions;
import napor.calc.energy.Placement;
import napor.calc.energy.Position;
import napor.calc.wear.Judgement;
import napor.calc.wear.Reason;
import napor.calc.wear.Verdict;
import napor.checks.WellChecks;
import napor.condition.SurveyDue;
import napor.condition.WellCondition;
import napor.condition.state.MeasuredDuty;
import napor.condition.view.Cells;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/**
 * A well's condition, judged: its wear, with where the pump runs and what the checks found.
 *
 * @param findings those of the reasons that come from outside wear
 */
public record WellVerdict(
        WellCondition condition,
        Judgement judgement,
        List<Reason> findings,
        @Nullable SurveyDue surveyDue) {
    static WellVerdict of(WellChecks checks) {
        WellCondition condition = checks.condition();
        List<Reason> findings = Stream.concat(ofPlacement(condition).stream(), checks.remarks().stream())
                .toList();
        List<Reason> reasons =
                Stream.concat(condition.reasons().stream(), findings.stream()).toList();
        return new WellVerdict(
                condition,
                new Judgement(reasons),
                findings,
                SurveyDue.of(condition).orElse(null));
    }

    public Well well() {
        return condition.well();
    }

    public Verdict verdict() {
        return judgement.verdict();
    }

    /** The style that the verdict is drawn in. */
    public String tone() {
        return Cells.tone(verdict());
    }

    /** The condition's notes, without those that the reasons already give. */
    public List<Message> notes() {
        List<Message> said = judgement.reasons().stream().map(Reason::text).toList();
        return condition.notes().stream().filter(note -> !said.contains(note)).toList();
    }

    /** Where the log shows the pump to run: outside its working zone, or the maker's range. */
    private static List<Reason> ofPlacement(WellCondition condition) {
        MeasuredDuty duty = condition.state().duty();
        Position position = duty == null ? null : duty.assessment().position();
        List<Reason> reasons = new ArrayList<>();
        if (duty == null || position == null || duty.source().log() == null) {
            return reasons;
        }
        if (position.placement() != Placement.MATCHED) {
            reasons.add(new Reason(Verdict.WATCH, Conclusions.placement(duty.assessment())));
        }
        if (position.rangeKept() == MakersRange.Kept.BROKEN) {
            reasons.add(new Reason(Verdict.PLAN_REPLACEMENT, Conclusions.ofRange(position)));
        } else if (position.rangeKept() == MakersRange.Kept.PARTLY) {
            reasons.add(new Reason(Verdict.WATCH, Conclusions.ofRange(position)));
        }
        return reasons;
    }
}
