package napor.calc.logs;

import java.util.List;

/** What a log can hold. Each is in the unit of its column in the {@code telemetry} import. */
public enum Channel {
    FLOW("flow_m3h"),
    PRESSURE("pressure_mpa"),
    OUTLET_PRESSURE("outlet_pressure_mpa"),
    LEVEL("dynamic_level_m"),
    POWER("power_kw"),
    FREQUENCY("frequency_hz"),
    /** A water meter's running total, from which flow is derived where it is not logged. */
    WATER_METER("water_meter_m3"),
    /** An electricity meter's running total, from which power is derived where it is not logged. */
    ENERGY_METER("energy_meter_kwh");

    public static final List<Channel> ALL = List.of(values());

    /** The channels of an operating point: all but the meters. */
    public static final List<Channel> OF_POINT = List.of(FLOW, PRESSURE, OUTLET_PRESSURE, LEVEL, POWER, FREQUENCY);

    private final String column;

    Channel(String column) {
        this.column = column;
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
