package napor.calc.books;

/** What can be wrong with a meter book. */
public enum BookFault {
    /** A heater shares the pump's meter. */
    OTHER_LOAD,
    STUCK_METER,
    OUTLYING_MONTH,
    MISSING_MULTIPLIER,
    /** There is no water meter: the volume was worked out from the kWh. */
    VOLUME_FROM_ENERGY
}
