package napor.imports.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import napor.imports.ImportRun;
import napor.records.RecordKind;
import napor.registry.Installation;
import napor.registry.Well;
import napor.tabular.cells.FileLimits;
import napor.tabular.cells.Unreadable;
import napor.tabular.rows.Row;

/** The timelines of the wells that a file speaks of, and their way into the store. */
final class PumpTimelines {
    final PlannedPumps pumps;

    private final RecordImports tools;
    private final ImportRun run;
    private final RecordKind<Installation> kind;
    private final Map<Long, List<Installation>> stored;
    private final Map<Long, PumpTimeline> byWell = new LinkedHashMap<>();

    PumpTimelines(RecordImports tools, ImportRun run) {
        this.tools = tools;
        this.run = run;
        this.kind = tools.kinds.of(new Installation());
        this.pumps = new PlannedPumps(tools, run);
        this.stored =
                Installation.<Installation>list("from Installation i join fetch i.pump p join fetch p.model").stream()
                        .collect(Collectors.groupingBy(each -> each.well.id));
    }

    /** Every row, with a refusal past the number that can be held together. */
    static List<Row> read(ImportRun run) {
        List<Row> rows = new ArrayList<>();
        run.read(
                row -> {
                    rows.add(row);
                    if (rows.size() > FileLimits.RECORDS_AT_ONCE.rows()) {
                        throw Unreadable.tooManyRows(FileLimits.RECORDS_AT_ONCE);
                    }
                },
                RecordImport.READING_SHARE);
        return rows;
    }

    PumpTimeline of(Well well, Row row) {
        return byWell.computeIfAbsent(
                well.id, id -> new PumpTimeline(well, stored.getOrDefault(id, List.of()), kind, pumps, row));
    }

    /** Gives the rows that changed anything. */
    Set<Row> write() {
        Map<PlannedPumps.PlannedPump, String> used = new LinkedHashMap<>();
        byWell.values()
                .forEach(timeline -> timeline.stays()
                        .forEach(stay -> used.putIfAbsent(stay.pump, placeOf(timeline.well(), stay.wanted))));
        Set<Row> changed = new HashSet<>(pumps.write(used));
        if (run.hasErrors()) {
            return changed;
        }
        RecordBatch<Installation> batch = new RecordBatch<>(tools, kind, run);
        for (PumpTimeline timeline : byWell.values()) {
            for (PumpTimeline.Stay stay : timeline.stays()) {
                stay.wanted.pump = stay.pump.record();
                batch.plan(stay.wanted, stay.stored, stay.row);
            }
        }
        batch.review();
        changed.addAll(run.hasErrors() ? Set.of() : batch.write());
        return changed;
    }

    private static String placeOf(Well well, Installation stay) {
        String label = well.label();
        return label.substring(0, Math.min(label.length(), 150))
                + (stay.installedOnAssumed ? "" : ", " + stay.installedOn.getYear());
    }
}
