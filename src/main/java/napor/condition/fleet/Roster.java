package napor.condition.fleet;

import jakarta.inject.Singleton;
import java.util.List;
import napor.access.IntakeLimit;
import napor.condition.Conditions;

/** The fleet's wells, read again only when a well or an intake has changed. */
@Singleton
public class Roster {
    private final Revisions revisions;
    private volatile Read last = new Read(-1, List.of());

    private record Read(long revision, List<FleetWell> wells) {}

    Roster(Revisions revisions) {
        this.revisions = revisions;
    }

    /** Those that the visitor may see, in natural order. */
    public List<FleetWell> wells() {
        revisions.current();
        List<Long> intakes = IntakeLimit.intakes();
        return intakes == null
                ? everyWell()
                : everyWell().stream()
                        .filter(well -> intakes.contains(well.intakeId()))
                        .toList();
    }

    /** When it was last read. */
    int size() {
        return last.wells().size();
    }

    /** As of the last {@link Revisions#current}. */
    List<FleetWell> everyWell() {
        long revision = revisions.of(List.of(Revisions.ROSTER));
        Read known = last;
        if (known.revision() != revision) {
            known = new Read(
                    revision,
                    WholeFleet.read(() ->
                            Conditions.allWells().stream().map(FleetWell::of).toList()));
            last = known;
        }
        return known.wells();
    }
}
