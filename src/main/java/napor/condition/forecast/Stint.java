package napor.condition.forecast;

import java.util.List;
import napor.calc.forecast.Track;
import napor.calc.forecast.Traits;
import napor.calc.wear.BaselineSource;
import napor.calc.wear.Hours;
import org.jspecify.annotations.Nullable;

/**
 * One pump's time in one well, as plain values that can be kept between requests.
 *
 * @param id the installation's
 * @param track null, like the baseline's source, if its wear was never measured
 */
record Stint(
        long id,
        Place place,
        Traits traits,
        Hours hours,
        int failures,
        @Nullable BaselineSource baseline,
        @Nullable Track track) {

    /** Where it was, and with what. */
    record Place(long intakeId, long wellId, long pumpId, long modelId, String well, String pump, boolean simulated) {

        /** The records whose change may change the stint. */
        List<Long> records() {
            return List.of(intakeId, wellId, pumpId, modelId);
        }
    }
}
