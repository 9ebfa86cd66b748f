package napor.calc.pump;

import napor.calc.Require;

/** Flows from one to another, both included. */
public record FlowRange(double lowM3h, double highM3h) {
    public FlowRange {
        Require.notNegative("flowM3h", lowM3h);
        Require.between("flowM3h", lowM3h, 0, Require.finite("flowM3h", highM3h));
    }

    public boolean contains(double flowM3h) {
        return flowM3h >= lowM3h && flowM3h <= highM3h;
    }

    /** How far outside the range a flow lies; zero inside it. */
    public double distanceM3h(double flowM3h) {
        return Math.abs(flowM3h - nearest(flowM3h));
    }

    public double nearest(double flowM3h) {
        return Math.max(lowM3h, Math.min(highM3h, flowM3h));
    }

    /** The flow at a share of the way from the low end to the high. */
    public double at(double share) {
        return lowM3h + share * (highM3h - lowM3h);
    }
}
