package napor.calc.energy;

import napor.calc.pump.FlowRange;

/** Where the median steady flow lies against the pump's working zone. */
public enum Placement {
    LEFT_OF_BEST,
    MATCHED,
    RIGHT_OF_BEST;

    public static Placement of(double flowM3h, FlowRange zone) {
        if (zone.contains(flowM3h)) {
            return MATCHED;
        }
        return flowM3h < zone.lowM3h() ? LEFT_OF_BEST : RIGHT_OF_BEST;
    }
}
