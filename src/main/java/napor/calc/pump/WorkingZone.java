package napor.calc.pump;

import napor.calc.Require;

/** Where a pump should run, as shares of its best flow. */
public record WorkingZone(double lowShare, double highShare) {
    public static final WorkingZone USUAL = new WorkingZone(0.7, 1.2);

    public WorkingZone {
        Require.between("zoneLow", lowShare, 0, Require.positive("zoneHigh", highShare));
    }

    public FlowRange around(double bestFlowM3h) {
        return new FlowRange(lowShare * bestFlowM3h, highShare * bestFlowM3h);
    }
}
