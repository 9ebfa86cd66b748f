package napor.measurements;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import napor.registry.Installation;
import napor.registry.Well;

/**
 * A reading that is of one pump in a well. It stores its day and which side of a change it is on, and its installation
 * follows from those. So it is right in whatever order readings and installations are entered, corrected or undone.
 */
public interface PumpReading {
    Well well();

    LocalDate date();

    /** Whether it was taken after that day's change. A well has at most one reading of a kind on each side. */
    boolean isOfNewPump();

    /** Whether its mark holds however long ago the pump went in. */
    default boolean isAtCommissioning() {
        return false;
    }

    /**
     * Its installation among those of its well. On a day of change it is the old pump's unless it is marked. One marked
     * as a new pump's is nobody's until that pump's installation is entered.
     */
    default Optional<Installation> installationAmong(List<Installation> ofWell) {
        return isOfNewPump()
                ? Installation.lastOn(ofWell, date()).filter(found -> isAtCommissioning() || found.isNewOn(date()))
                : Installation.firstOn(ofWell, date());
    }

    default boolean belongsTo(Installation installation, List<Installation> ofWell) {
        return installationAmong(ofWell)
                .filter(own -> own.id.equals(installation.id))
                .isPresent();
    }
}
