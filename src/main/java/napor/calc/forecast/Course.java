package napor.calc.forecast;

/** How the pace of wear changes with age. */
public enum Course {
    SLOWING,
    STEADY,
    ACCELERATING
}
