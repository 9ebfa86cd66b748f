package napor.calc.diagnosis;

import java.util.Locale;

/** What can move a pump's operating point. Only the first is cured by a new pump. */
public enum Cause {
    PUMP_WEAR,
    WELL_CLOGGING,
    WATER_LEVEL,
    NETWORK_PRESSURE,
    /** Seen only with a second pressure, after the valve. */
    THROTTLING,
    /** A frequency converter was turned down: no fault, but it must not be blamed on one. */
    SPEED;

    /** As the API spells it. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
