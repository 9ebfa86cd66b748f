package napor.demo;

/**
 * The truth about a simulated well with a SCADA log.
 *
 * @param duty the flow of the new pump, as a share of its rated flow
 * @param fault what changes over the log; it reaches its full size on the last day
 * @param size m of head loss, of level or of pressure, the share of specific yield lost, or the valve's loss in m
 */
public record LoggedWell(
        String number,
        String model,
        double staticLevelM,
        double specificYieldM3hM,
        double duty,
        Fault fault,
        double size) {
    public enum Fault {
        NONE,
        PUMP_WEAR,
        WELL_CLOGGING,
        WATER_LEVEL,
        NETWORK_PRESSURE,
        /** Its log has the pressure after the valve too. */
        THROTTLING,
        /** No fault: a converter slows the pump by so many hertz at night, and the log has its frequency. */
        CONVERTER
    }

    double grown(Fault which, double share) {
        return fault == which ? size * share : 0;
    }
}
