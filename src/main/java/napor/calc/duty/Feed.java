package napor.calc.duty;

/** What a well feeds, which sets how its pump runs. */
public enum Feed {
    RESERVOIR,
    TOWER,
    /** The network itself, through a frequency converter that holds a pressure all day. */
    PRESSURE;

    /** Whether the flow follows the demand. Any other pump switches on and off at the flow that its curve gives. */
    public boolean holdsPressure() {
        return this == PRESSURE;
    }
}
