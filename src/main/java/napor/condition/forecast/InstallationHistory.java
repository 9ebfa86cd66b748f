package napor.condition.forecast;

import napor.calc.forecast.Track;
import napor.calc.forecast.Traits;
import napor.calc.wear.BaselineSource;
import napor.calc.wear.Hours;
import org.jspecify.annotations.Nullable;

/**
 * One pump's time in one well, as plain values that can be stored.
 *
 * @param id the installation's
 * @param track null, like the baseline's source, if its wear was never measured
 */
record InstallationHistory(
        long id,
        Place place,
        Traits traits,
        Hours hours,
        int failures,
        @Nullable BaselineSource baseline,
        @Nullable Track track) {

    /** Where it was, and with what. */
    record Place(long intakeId, long wellId, long pumpId, String well, String pump, boolean simulated) {}
}
