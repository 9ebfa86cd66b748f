package napor.planning.plan;

import napor.condition.fleet.FleetWell;
import napor.planning.jobs.Remedy;

/** One action at one well. */
public record Work(WellNeed need, Remedy remedy) {
    public FleetWell well() {
        return need.well();
    }

    public double cost() {
        return remedy.cost();
    }

    public double savingPerYear() {
        return remedy.worthPerYear();
    }
}
