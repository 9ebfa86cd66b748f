package napor.imports.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import napor.access.IntakeLimit;
import napor.imports.ImportRun;
import napor.registry.Installation;
import napor.registry.Installations;

/** Checks installations as they will all stand after the import, so that a file may close and open them in any order. */
final class Overlaps implements ImportRules<Installation> {
    @Override
    public void check(List<Draft<Installation>> drafts, ImportRun run) {
        Set<Long> replaced = new HashSet<>();
        drafts.stream().map(Draft::stored).forEach(stored -> replaced.add(stored == null ? 0 : stored.id));
        // The ids of wells and of pumps never meet.
        Map<Long, List<Installation>> byWellOrPump = new HashMap<>();
        for (Installation stored : IntakeLimit.lifted(() -> Installation.<Installation>list(
                "from Installation i join fetch i.pump join fetch i.well w join fetch w.intake"))) {
            if (!replaced.contains(stored.id)) {
                add(stored, byWellOrPump);
            }
        }
        for (Draft<Installation> draft : drafts) {
            Installation wanted = draft.record();
            List.of(wanted.well.id, wanted.pump.id).stream()
                    .flatMap(id -> byWellOrPump.getOrDefault(id, List.of()).stream())
                    .filter(wanted::overlaps)
                    .findFirst()
                    .ifPresent(other -> run.error(draft.inFile(Installations.clash(wanted, other))));
            add(wanted, byWellOrPump);
        }
    }

    private static void add(Installation installation, Map<Long, List<Installation>> byWellOrPump) {
        byWellOrPump
                .computeIfAbsent(installation.well.id, id -> new ArrayList<>())
                .add(installation);
        byWellOrPump
                .computeIfAbsent(installation.pump.id, id -> new ArrayList<>())
                .add(installation);
    }
}
