package napor.registry;

import java.util.List;
import napor.access.IntakeLimit;

/** What a user with an {@link IntakeLimit} sees, as SQL for the entities' filters. */
public final class Visible {
    /** To follow an intake's id. */
    public static final String INTAKES = " in (:intakes)";

    /** To follow a well's id. */
    public static final String WELLS = " in (select own.id from well own where own.intake_id" + INTAKES + ")";

    public static final String OF_INTAKE = "{alias}.intake_id" + INTAKES;
    public static final String OF_WELL = "{alias}.well_id" + WELLS;

    /** To follow a pump's id. The store is common: hidden is only a pump at work elsewhere that was never the user's. */
    public static final String PUMPS = " not in (select away.pump_id from installation away"
            + " where away.removed_on is null and away.well_id not" + WELLS
            + " except select had.pump_id from installation had where had.well_id" + WELLS
            + " except select event.pump_id from well_event event where event.well_id" + WELLS + ")";

    private Visible() {}

    /** Whether a pump that the HQL path and key pick, such as {@code pump.model.id}, is in a well beyond the limit. */
    public static boolean atWorkElsewhere(String path, Object key) {
        List<Long> intakes = IntakeLimit.intakes();
        return intakes != null
                && IntakeLimit.lifted(() -> Installation.count(
                                path + " = ?1 and removedOn is null and well.intake.id not in ?2", key, intakes))
                        > 0;
    }
}
