package napor.energy;

import java.util.ArrayList;
import napor.calc.energy.Assessment;
import napor.calc.energy.Conclusions;
import napor.condition.Findings;
import java.util.HashMap;
import java.util.List;
import napor.calc.duty.MakersRange;
import java.util.Map;
import napor.condition.state.MeasuredDuty;
import napor.calc.energy.Placement;
import napor.calc.energy.Position;
import napor.calc.wear.Reason;
import jakarta.inject.Singleton;
import napor.calc.wear.Verdict;
import napor.condition.WellCondition;
/** Puts into a verdict where the log shows the pump to run: outside its working zone, or the maker's range. */
@Singleton
class PlacementFindings implements Findings {
    @Override
    public Map<Long, List<Reason>> of(List<WellCondition> wells) {
        Map<Long, List<Reason>> found = new HashMap<>();
        for (WellCondition well : wells) {
            MeasuredDuty duty = well.state().duty();
            Position position = duty == null ? null : duty.assessment().position();
            if (duty != null && position != null && duty.source().log() != null) {
                found.put(well.well().id, reasons(duty.assessment(), position));
            }
        }
        return found;
    }

    private static List<Reason> reasons(Assessment assessment, Position position) {
        List<Reason> reasons = new ArrayList<>();
        if (position.rangeKept() == MakersRange.Kept.BROKEN) {
            reasons.add(new Reason(Verdict.PLAN_REPLACEMENT, Conclusions.ofRange(position)));
        } else if (position.rangeKept() == MakersRange.Kept.PARTLY) {
            reasons.add(new Reason(Verdict.WATCH, Conclusions.ofRange(position)));
        }
        if (position.placement() != Placement.MATCHED) {
            reasons.add(0, new Reason(Verdict.WATCH, Conclusions.placement(assessment)));
        }
        return reasons;
    }
}
