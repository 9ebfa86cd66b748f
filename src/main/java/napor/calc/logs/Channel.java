package napor.calc.logs;

import java.util.List;

/** What a log can hold. Each is in the unit of its column in the {@code telemetry} import. */
public enum Channel {
    FLOW("flow_m3h", -50, 5000),
    PRESSURE("pressure_mpa", -0.102, 10),
    OUTLET_PRESSURE("outlet_pressure_mpa", -0.102, 10),
    LEVEL("dynamic_level_m", -100, 2000),
    POWER("power_kw", -1, 5000),
    FREQUENCY("frequency_hz", 0, 400),
    /** A water meter's running total, from which flow is derived where it is not logged. */
    WATER_METER("water_meter_m3", 0, 1e12),
    /** An electricity meter's running total, from which power is derived where it is not logged. */
    ENERGY_METER("energy_meter_kwh", 0, 1e12);

    public static final List<Channel> ALL = List.of(values());

    /** The channels of an operating point: all but the meters. */
    public static final List<Channel> OF_POINT = List.of(FLOW, PRESSURE, OUTLET_PRESSURE, LEVEL, POWER, FREQUENCY);

    private final String column;
    private final double least;
    private final double greatest;

    Channel(String column, double least, double greatest) {
        this.column = column;
        this.least = least;
        this.greatest = greatest;
    }

    public double least() {
        return least;
    }

    public double greatest() {
        return greatest;
    }

    /** False for what no well can show, such as the −9999 that SCADA writes for a broken sensor, and for NaN. */
    public boolean isPossible(double value) {
        return value >= least && value <= greatest;
    }

    public String column() {
        return column;
    }

    /** Its place in a sample's array of values, where NaN stands for "not read". */
    @SuppressWarnings("EnumOrdinal") // The place lives in memory only, and is never stored.
    public int index() {
        return ordinal();
    }
}
