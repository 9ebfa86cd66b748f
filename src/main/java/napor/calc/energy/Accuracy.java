package napor.calc.energy;

/** The limits of error of a well's instruments: flow in m³/h, pressures in MPa, level in m, power in kW. */
public record Accuracy(Tolerance flow, Tolerance pressure, Tolerance outletPressure, Tolerance level, Tolerance power) {
    /** A turbine meter, class 1 transmitters of 1.6 MPa, a class 0.5 level probe of 100 m, and a class 1.5 wattmeter. */
    public static final Accuracy USUAL = new Accuracy(
            Tolerance.ofReading(2),
            Tolerance.ofSpan(1, 1.6),
            Tolerance.ofSpan(1, 1.6),
            Tolerance.ofSpan(0.5, 100),
            Tolerance.ofReading(1.5));

    /** One reading on a round: the well's own water meter timed by a watch, class 2.5 dials of 1 MPa, and a tape. */
    public static final Accuracy ROUND = new Accuracy(
            Tolerance.ofReading(4),
            Tolerance.ofSpan(2.5, 1),
            Tolerance.ofSpan(2.5, 1),
            Tolerance.ofSpan(0.5, 100),
            Tolerance.ofReading(2.5));

    /** A level worked out from a specific yield misses the seasons and any clogging since. */
    static final double ESTIMATED_LEVEL_M = 2;

    /** A pump may be this far off its curve in head and in power (ISO 9906, grade 3B, for head). */
    static final double ESTIMATED_FROM_CURVE = 0.07;
}
