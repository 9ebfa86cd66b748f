package napor.energy;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.calc.energy.Conclusions;
import napor.calc.energy.MakersRange;
import napor.calc.energy.Placement;
import napor.calc.energy.Position;
import napor.calc.wear.Reason;
import napor.calc.wear.Verdict;
import napor.condition.Findings;
import napor.condition.WellCondition;

/** Puts into a verdict where the log shows the pump to run: outside its working zone, or the maker's range. */
@Singleton
class PlacementFindings implements Findings {
    private final FleetEnergy fleet;

    PlacementFindings(FleetEnergy fleet) {
        this.fleet = fleet;
    }

    @Override
    public Map<Long, List<Reason>> of(List<WellCondition> wells) {
        Map<Long, List<Reason>> found = new HashMap<>();
        for (WellEnergy energy : fleet.placed(wells)) {
            Position position = energy.assessment().position();
            if (position != null && energy.isCurrent()) {
                found.put(energy.well().id, reasons(energy, position));
            }
        }
        return found;
    }

    private static List<Reason> reasons(WellEnergy energy, Position position) {
        List<Reason> reasons = new ArrayList<>();
        if (position.rangeKept() == MakersRange.Kept.BROKEN) {
            reasons.add(new Reason(Verdict.PLAN_REPLACEMENT, Conclusions.ofRange(position)));
        } else if (position.rangeKept() == MakersRange.Kept.PARTLY) {
            reasons.add(new Reason(Verdict.WATCH, Conclusions.ofRange(position)));
        }
        if (position.placement() != Placement.MATCHED) {
            reasons.add(0, new Reason(Verdict.WATCH, energy.conclusions().headline()));
        }
        return reasons;
    }
}
