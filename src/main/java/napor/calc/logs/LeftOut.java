package napor.calc.logs;

/** Why a sample is not steady. A sample is counted once, under the first reason that holds. */
public enum LeftOut {
    /** An engineer excluded the period. */
    EXCLUDED,
    STOPPED,
    /** The interval in which the pump started, and the minutes in which it settles. */
    START,
    /** The pump ran for only a part of the interval: it stopped within it, or is running down. */
    PART_INTERVAL,
    /** The motor draws power, and the meter shows no flow. */
    NO_FLOW,
    FROZEN,
    SPIKE,
    /** A jump in pressure or flow: a neighbouring well switched, a filter was washed, or a valve moved. */
    SWITCHING,
    /** Nothing in the log tells whether the pump ran. */
    UNKNOWN_STATE
}
