package napor.planning;

import java.util.List;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.wear.Judgement;
import napor.calc.wear.Reason;
import napor.calc.wear.Verdict;
import napor.condition.SurveyDue;
import napor.condition.WellCondition;
import napor.condition.view.Cells;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/**
 * A well's condition, judged.
 *
 * @param findings those of the reasons that come from outside wear: placement and checks
 */
public record WellVerdict(
        WellCondition condition,
        Judgement judgement,
        List<Reason> findings,
        @Nullable SurveyDue surveyDue) {

    static WellVerdict of(WellCondition condition, List<Reason> findings) {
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
}
