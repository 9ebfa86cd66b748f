package napor.planning.plan;

import napor.planning.jobs.Remedy;

import napor.condition.fleet.FleetWell;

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
