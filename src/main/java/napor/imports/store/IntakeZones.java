package napor.imports.store;

import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import napor.calc.Message;
import napor.imports.Conflict;
import napor.imports.Draft;
import napor.imports.ImportRun;
import napor.records.Records;
import napor.records.pages.ChangeViews;
import napor.registry.Intake;
import napor.registry.Intakes;
import napor.registry.Well;
import napor.tabular.rows.Row;
import napor.telemetry.ZoneChanges;
import napor.web.Zones;

/** The {@code time_zone} of a file of wells, which is their intake's. */
@Singleton
class IntakeZones implements ImportRules<Well> {
    static final String COLUMN = "time_zone";

    private record ZoneInFile(Intake intake, ZoneId zone, Row row) {}

    private final Intakes kind;
    private final Records records;
    private final ZoneChanges logs;

    IntakeZones(Intakes kind, Records records, ZoneChanges logs) {
        this.kind = kind;
        this.records = records;
        this.logs = logs;
    }

    @Override
    public void check(List<Draft<Well>> drafts, ImportRun run) {
        Map<String, ZoneInFile> byIntake = new LinkedHashMap<>();
        for (Draft<Well> draft : drafts) {
            draft.rows().forEach(row -> read(row, draft.record().intake, byIntake, run));
        }
        byIntake.values().forEach(given -> give(given, run));
    }

    private static void read(Row row, Intake intake, Map<String, ZoneInFile> byIntake, ImportRun run) {
        String text = row.text(COLUMN);
        ZoneId zone = text == null ? null : Zones.parse(text).orElse(null);
        if (zone != null) {
            ZoneInFile first = byIntake.computeIfAbsent(intake.matchKey, key -> new ZoneInFile(intake, zone, row));
            if (!first.zone().normalized().equals(zone.normalized())) {
                run.error(row.problem(
                        COLUMN,
                        Message.of(
                                "import.zone.twice",
                                intake.name,
                                first.row().line(),
                                first.zone().getId(),
                                zone.getId())));
            }
        } else if (text != null) {
            run.error(row.problem(COLUMN, Message.of("intake.unknownZone", text)));
        }
    }

    private void give(ZoneInFile given, ImportRun run) {
        Intake intake = given.intake();
        String zone = given.zone().getId();
        if (intake.id == null) {
            intake.timeZone = zone;
        } else if (logs.wouldMoveLogs(intake, given.zone())) {
            Message about =
                    Message.of("import.zone.hasLogs", intake.name, intake.zone().getId(), zone);
            run.error(given.row().problem(COLUMN, Message.of("clock.onlyByForm", about)));
        } else if (intake.timeZone == null
                || !intake.zone().normalized().equals(given.zone().normalized())) {
            if (intake.timeZone != null) {
                Message label = kind.field(COLUMN).label();
                Message difference = Message.of("import.conflict.value", label, intake.timeZone, zone);
                run.conflict(new Conflict(
                        given.row().problem(COLUMN, Message.of("import.conflict", intake.name, difference)),
                        List.of(new ChangeViews.Difference(label, intake.timeZone, zone))));
            }
            run.count(1, 0);
            if (!run.dryRun() && !run.isRefused()) {
                Intake wanted = kind.copyOf(intake);
                wanted.timeZone = zone;
                records.update(intake, wanted, run.id());
            }
        }
    }
}
