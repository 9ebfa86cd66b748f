package napor.registry;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.access.IntakeLimit;

/** Which pumps some wells have had, and where else those pumps went. It is read in one query. */
public final class Placements {
    /** Past so many wells it is simpler to read them all than to name them. */
    private static final int MOST_NAMED = 5000;

    private final Map<Long, List<Installation>> byWell;
    private final Map<Long, List<Installation>> byPump;

    private Placements(List<Installation> all) {
        byWell = all.stream().collect(Collectors.groupingBy(each -> each.well.id));
        byPump = all.stream().collect(Collectors.groupingBy(each -> each.pump.id));
    }

    public static Placements of(Stream<Well> wells) {
        List<Long> ids = wells.map(well -> well.id).distinct().toList();
        if (ids.isEmpty()) {
            return new Placements(List.of());
        }
        String all = "from Installation i join fetch i.pump p join fetch p.model ";
        String named = "where p.id in (select pump.id from Installation where well.id in ?1) ";
        String order = "order by i.installedOn";
        return new Placements(IntakeLimit.lifted(() -> ids.size() > MOST_NAMED
                ? Installation.<Installation>list(all + order)
                : Installation.<Installation>list(all + named + order, ids)));
    }

    /** Oldest first. */
    public List<Installation> in(Well well) {
        return byWell.getOrDefault(well.id, List.of());
    }

    /**
     * The two pumps that a repair which names none may be of: the one taken out last, if it has lain idle since, and
     * the one in the well. Empty if there is no such doubt.
     */
    public List<Pump> possiblePumpsOf(WellEvent event) {
        if (!event.isUnnamedRepair()) {
            return List.of();
        }
        List<Installation> before = in(event.well).stream()
                .filter(each -> each.installedOn.isBefore(event.date))
                .toList();
        if (before.isEmpty()) {
            return List.of();
        }
        Installation present = before.get(before.size() - 1);
        return before.stream()
                .filter(each -> !each.pump.id.equals(present.pump.id))
                .reduce((earlier, later) -> later)
                .filter(former -> present.covers(event.date.plusDays(1)) && isIdleAfter(former, event.date))
                .map(former -> List.of(former.pump, present.pump))
                .orElse(List.of());
    }

    private boolean isIdleAfter(Installation former, LocalDate day) {
        LocalDate writtenOff = former.pump.writtenOffOn;
        return (writtenOff == null || !writtenOff.isBefore(day))
                && byPump.getOrDefault(former.pump.id, List.of()).stream()
                        .noneMatch(
                                next -> next.installedOn.isAfter(former.installedOn) && next.installedOn.isBefore(day));
    }
}
