package napor.imports.store;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.imports.ExportScope;
import napor.imports.ImportKind;
import napor.imports.ImportRun;
import napor.records.Field;
import napor.records.RecordKind;
import napor.registry.Installation;
import napor.registry.Well;
import napor.registry.WellEvent;
import napor.registry.WellEvents;
import napor.registry.Wells;
import napor.tabular.cells.FileLimits;
import napor.tabular.rows.Row;
import napor.tabular.table.Column;
import napor.tabular.table.Schema;
import napor.tabular.table.Vocabulary;
import napor.web.Problem;
import napor.web.Today;
import napor.web.sheet.SheetWriter;
import org.jspecify.annotations.Nullable;

/** The {@code pump-changes} kind: past installations and failures, from models alone. Like a register, it always writes. */
@Singleton
class JournalImport implements ImportKind {
    private static final List<String> PUMPS =
            List.of("installed_model", "installed_pump", "removed_model", "removed_pump");
    private static final List<String> ABOUT = List.of("cause", "cost", "note");
    private static final List<WellEvent.EventKind> KINDS =
            List.of(WellEvent.EventKind.FAILURE, WellEvent.EventKind.CHANGE);

    private final RecordImports tools;
    private final Wells wells;
    private final WellEvents events;
    private final Schema schema;

    JournalImport(RecordImports tools, Wells wells, WellEvents events) {
        this.tools = tools;
        this.wells = wells;
        this.events = events;
        List<Column> columns = new ArrayList<>(RecordColumns.schemaOf(events, List.of(), List.of()).columns().stream()
                .filter(column -> List.of("intake", "well", Schema.DATE).contains(column.name()))
                .toList());
        PUMPS.forEach(name -> columns.add(Column.name(name).labelled(Message.of("journal." + name))));
        ABOUT.forEach(
                name -> columns.add(RecordColumns.columnOf(events.field(name)).shared()));
        this.schema = Schema.of("pump-changes", columns)
                .requiring("well")
                .requiring(Schema.DATE)
                .requiring(PUMPS.toArray(String[]::new))
                .withLimits(FileLimits.RECORDS_AT_ONCE);
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public int order() {
        return 45;
    }

    @Override
    public void run(ImportRun run) {
        tools.lock();
        List<Row> rows = PumpTimelines.read(run);
        Map<Well, List<Row>> byWell = byWell(rows, run);
        if (run.hasErrors()) {
            return;
        }
        Map<Long, List<WellEvent>> stored = WellEvent.<WellEvent>list("kind in ?1", KINDS).stream()
                .collect(Collectors.groupingBy(event -> event.well.id));
        PumpTimelines timelines = new PumpTimelines(tools, run);
        byWell.forEach((well, own) -> {
            Set<LocalDate> days = stored.getOrDefault(well.id, List.of()).stream()
                    .map(event -> event.date)
                    .collect(Collectors.toSet());
            new JournalLines(own, timelines.of(well, own.get(0)), days, timelines.pumps, run).workIn();
        });
        Set<Row> changed = run.hasErrors() ? new HashSet<>() : timelines.write();
        if (!run.hasErrors()) {
            RecordBatch<WellEvent> batch = new RecordBatch<>(tools, events, run);
            byWell.forEach((well, own) ->
                    offerEvents(own, timelines.of(well, own.get(0)), stored.getOrDefault(well.id, List.of()), batch));
            changed.addAll(batch.review().write());
        }
        run.count(changed.size(), rows.size() - changed.size());
    }

    @Override
    public void undo(long importId) {
        tools.undo(importId);
    }

    @Override
    public void export(ExportScope scope, List<String> columns, SheetWriter out) {
        Map<Long, NavigableMap<LocalDate, Map<String, @Nullable Object>>> lines = new LinkedHashMap<>();
        RecordKind<Installation> installations = tools.kinds.of(new Installation());
        for (Installation stay : RecordExport.select(
                        tools.searches.of(installations),
                        installations,
                        new ExportScope(scope.intake(), scope.well(), null, null))
                .all()) {
            NavigableMap<LocalDate, Map<String, @Nullable Object>> own =
                    lines.computeIfAbsent(stay.well.id, id -> new TreeMap<>());
            put(stay, stay.installedOnAssumed ? null : stay.installedOn, "installed_", own);
            put(stay, stay.removedOn, "removed_", own);
            if (stay.installedOnAssumed) {
                own.remove(stay.installedOn);
            }
        }
        for (WellEvent event : WellEvent.<WellEvent>list("kind in ?1", KINDS)) {
            Map<String, @Nullable Object> line =
                    lines.getOrDefault(event.well.id, new TreeMap<>()).getOrDefault(event.date, new HashMap<>());
            ABOUT.forEach(name -> line.put(name, events.field(name).get(event)));
        }
        lines.values()
                .forEach(own ->
                        own.tailMap(Objects.requireNonNullElse(scope.from(), LocalDate.MIN), true).entrySet().stream()
                                .filter(line ->
                                        scope.to() == null || !line.getKey().isAfter(scope.to()))
                                .forEach(line -> out.row(columns.stream()
                                        .<@Nullable Object>map(line.getValue()::get)
                                        .toList())));
    }

    private static void put(
            Installation stay,
            @Nullable LocalDate day,
            String side,
            Map<LocalDate, Map<String, @Nullable Object>> lines) {
        if (day != null) {
            Map<String, @Nullable Object> line = lines.computeIfAbsent(
                    day,
                    absent -> new HashMap<>(
                            Map.of("intake", stay.well.intake.name, "well", stay.well.number, Schema.DATE, day)));
            line.put(side + "model", stay.pump.model.name);
            line.put(side + "pump", stay.pump.numberAssumed ? null : stay.pump.number);
        }
    }

    /** A journal that comes before the register makes its wells. Once any of its intakes is known, an unknown name is a slip. */
    private Map<Well, List<Row>> byWell(List<Row> rows, ImportRun run) {
        boolean first = rows.stream()
                .map(row -> row.text("intake"))
                .distinct()
                .allMatch(name -> name != null && run.names().findIntake(name) == null);
        FieldValues values = new FieldValues(run, first);
        Map<Row, Well> made = first ? makeWells(rows, values, run) : Map.of();
        List<Field> fields = Stream.concat(Stream.of(Schema.DATE), ABOUT.stream())
                .map(events::field)
                .toList();
        Map<Well, List<Row>> byWell = new LinkedHashMap<>();
        for (Row row : rows) {
            Well well = first ? made.get(row) : run.names().well(row);
            Map<String, Object> read = values.of(row, fields);
            if (well != null && read != null && read.get(Schema.DATE) instanceof LocalDate date) {
                if (date.isAfter(Today.date().plusDays(1))) {
                    run.error(row.problem(Schema.DATE, Message.of("record.future", date)));
                }
                byWell.computeIfAbsent(well, absent -> new ArrayList<>()).add(row);
                read.put("well", well);
                run.show(Drafts.shown(row, read));
            }
        }
        return byWell;
    }

    private Map<Row, Well> makeWells(List<Row> rows, FieldValues values, ImportRun run) {
        Drafts<Well> drafts = new Drafts<>(wells, run);
        for (Row row : rows) {
            Map<String, Object> read = values.of(row, wells.keyFields());
            if (read != null && read.size() == wells.keyFields().size()) {
                drafts.add(row, read);
            }
        }
        RecordBatch<Well> batch = new RecordBatch<>(tools, wells, run);
        drafts.byKey().values().forEach(said -> batch.offer(null, said));
        tools.check(values.newIntakes(), run);
        Map<Row, Well> made = new HashMap<>();
        if (!run.hasErrors() && !rows.isEmpty()) {
            values.newIntakes().forEach(intake -> tools.records.create(intake, run.id()));
            batch.review().write();
            batch.sound().forEach(draft -> draft.rows().forEach(row -> made.put(row, draft.record())));
            run.warn(Problem.of(Message.of("journal.newWells", batch.sound().size())));
        }
        return made;
    }

    /** A change with a cause is a failure, unless its words say that it was planned, or made for wear. */
    private static void offerEvents(
            List<Row> rows, PumpTimeline timeline, List<WellEvent> stored, RecordBatch<WellEvent> batch) {
        Set<LocalDate> met = new HashSet<>();
        for (Row row : rows) {
            LocalDate day = Objects.requireNonNull(row.date(Schema.DATE));
            Map<String, Object> values = new HashMap<>();
            ABOUT.forEach(name -> Optional.ofNullable(row.value(name)).ifPresent(value -> values.put(name, value)));
            if (values.isEmpty() || !met.add(day)) {
                continue;
            }
            String cause = row.text("cause");
            WellEvent known = stored.stream()
                    .filter(event -> event.date.equals(day))
                    .findFirst()
                    .orElse(null);
            PumpTimeline.Stay old = timeline.until(day);
            if (known == null) {
                boolean failed = cause != null
                        && (Vocabulary.choice(cause, List.of("unforced")) == null
                                || Vocabulary.choice(cause, List.of("FAILURE")) != null);
                values.putAll(Map.of(
                        "well",
                        timeline.well(),
                        Schema.DATE,
                        day,
                        "kind",
                        failed ? WellEvent.EventKind.FAILURE : WellEvent.EventKind.CHANGE));
                Optional.ofNullable(old).ifPresent(stay -> values.put("pump", stay.pump.record()));
            }
            batch.offer(known, values, row);
        }
    }
}
