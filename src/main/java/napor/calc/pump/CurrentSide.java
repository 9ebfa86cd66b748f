package napor.calc.pump;

/** Where the current of a motor on a frequency converter was read. */
public enum CurrentSide {
    /** Before the converter, with a clamp. */
    MAINS,
    /** After it, as its display shows. */
    MOTOR
}
