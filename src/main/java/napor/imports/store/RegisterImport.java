package napor.imports.store;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.catalogue.Designation;
import napor.calc.fields.ValueKind;
import napor.imports.Draft;
import napor.imports.ExportScope;
import napor.imports.ImportKind;
import napor.imports.ImportRun;
import napor.records.Field;
import napor.registry.Installation;
import napor.registry.Installations;
import napor.registry.Names;
import napor.registry.PumpModels;
import napor.registry.Pumps;
import napor.registry.Well;
import napor.registry.WellNote;
import napor.registry.WellNotes;
import napor.registry.Wells;
import napor.tabular.cells.FileLimits;
import napor.tabular.rows.Row;
import napor.tabular.table.Column;
import napor.tabular.table.Schema;
import napor.web.Problem;
import napor.web.Visitor;
import napor.web.sheet.SheetWriter;
import org.jspecify.annotations.Nullable;

/**
 * The {@code register} kind: a row makes a well with its intake, its pump and that pump's installation. Later records
 * need the earlier ones' ids, so even a dry run writes, and is rolled back.
 */
@Singleton
class RegisterImport implements ImportKind {
    private static final String MAIN =
            "intake well depth_m casing_diameter_mm static_level_m dynamic_level_m tested_flow_m3h specific_yield_m3h_m"
                    + " ground_elevation_m required_flow_m3h feeds network_pressure_mpa peak_flow_m3h model pump installed_on riser_length_m"
                    + " riser_diameter_mm motor_power_kw address passport_number cadastral_number licence status";

    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_DESIGNATION = 30;
    private static final int LONGEST_NOTE = 4000;

    private final RecordImports tools;
    private final Wells wells;
    private final WellNotes notes;
    private final IntakeZones zones;
    private final Schema schema;

    RegisterImport(
            RecordImports tools,
            Wells wells,
            WellNotes notes,
            IntakeZones zones,
            Installations installations,
            Pumps pumps,
            PumpModels models) {
        this.tools = tools;
        this.wells = wells;
        this.notes = notes;
        this.zones = zones;
        List<Column> columns = new ArrayList<>(
                RecordColumns.schemaOf(wells, List.of(), List.of()).columns());
        Stream.of(
                        pumps.field("model"),
                        pumps.field("pump"),
                        installations.field("riser_length_m"),
                        installations.field("riser_diameter_mm"),
                        pumps.field("motor_power_kw"),
                        models.field("rated_flow_m3h"),
                        models.field("rated_head_m"))
                .forEach(field -> columns.add(RecordColumns.columnOf(field).shared()));
        columns.add(RecordColumns.columnOf(installations.field("installed_on")).roughly());
        this.schema = Schema.of("register", columns).requiring("well").withLimits(FileLimits.RECORDS_AT_ONCE);
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public int order() {
        return 25;
    }

    @Override
    public List<String> mainColumns() {
        return List.of(MAIN.split(" ", -1));
    }

    @Override
    public void run(ImportRun run) {
        tools.lock();
        List<Row> rows = PumpTimelines.read(run);
        FieldValues values = new FieldValues(run, true);
        Drafts<Well> drafts = new Drafts<>(wells, run);
        Map<Row, Map<String, String>> noted = new HashMap<>();
        for (Row written : rows) {
            Map<String, String> others = new LinkedHashMap<>(written.others());
            Row row = withModel(withYield(withoutUnknownWords(written, others, run)), others, run);
            String model = row.text("model");
            if (model != null
                    && PlannedPumps.isMereWords(model)
                    && run.names().modelsLike(model).isEmpty()) {
                others.put(Visitor.currentTexts().of("register.pumpInWords"), model);
            }
            noted.put(row, others);
            Map<String, Object> read = values.of(row, wells.fields());
            if (read != null && read.containsKey("well") && read.containsKey("intake")) {
                drafts.add(row, read);
                run.show(Drafts.shown(row, read));
            }
        }
        Map<List<Object>, Well> stored = new HashMap<>();
        Well.<Well>list("from Well w join fetch w.intake").forEach(well -> stored.put(drafts.keyOf(well), well));
        RecordBatch<Well> batch = new RecordBatch<>(tools, wells, run);
        drafts.byKey().forEach((key, said) -> batch.offer(stored.get(key), said));
        zones.check(batch.review().sound(), run);
        tools.check(values.newIntakes(), run);
        if (run.hasErrors()) {
            return;
        }
        values.newIntakes().forEach(intake -> tools.records.create(intake, run.id()));
        Set<Row> changed = new HashSet<>(batch.write());
        changed.addAll(writeNotes(batch.sound(), noted, run));
        PumpTimelines timelines = new PumpTimelines(tools, run);
        for (Draft<Well> draft : batch.sound()) {
            Row row = onlyPumpOf(draft, run);
            new RegisterPump(row, timelines.of(recordOf(draft), row), timelines.pumps, run).place();
        }
        changed.addAll(timelines.write());
        run.count(changed.size(), rows.size() - changed.size());
    }

    @Override
    public void undo(long importId) {
        tools.undo(importId);
    }

    @Override
    public List<String> exportedColumns(ExportScope scope) {
        Set<String> columns = new LinkedHashSet<>(mainColumns());
        rowsOf(scope)
                .forEach(row ->
                        row.forEach((column, value) -> columns.addAll(value == null ? List.of() : List.of(column))));
        return List.copyOf(columns);
    }

    @Override
    public void export(ExportScope scope, List<String> columns, SheetWriter out) {
        rowsOf(scope)
                .forEach(row ->
                        out.row(columns.stream().<@Nullable Object>map(row::get).toList()));
    }

    /** Without what was only assumed. */
    private List<Map<String, @Nullable Object>> rowsOf(ExportScope scope) {
        Map<Long, Map<String, @Nullable Object>> rows = new LinkedHashMap<>();
        RecordExport.select(tools.searches.of(wells), wells, scope)
                .all()
                .forEach(well ->
                        rows.put(well.id, RecordColumns.rowsOf(wells, well).get(0)));
        for (Installation present : Installation.<Installation>list(
                "from Installation i join fetch i.pump p join fetch p.model where i.removedOn is null")) {
            Map<String, @Nullable Object> row = rows.getOrDefault(present.well.id, new HashMap<>());
            row.put("model", present.pump.model.name);
            row.put("pump", present.pump.numberAssumed ? null : present.pump.number);
            row.put("installed_on", present.installedOnAssumed ? null : present.installedOn);
            row.put("riser_length_m", present.riserLengthAssumed ? null : present.riserLengthM);
            row.put("riser_diameter_mm", present.riserDiameterAssumed ? null : present.riserDiameterMm);
            row.put("motor_power_kw", present.pump.motorPowerKw);
        }
        WellNote.<WellNote>list("order by id")
                .forEach(
                        note -> rows.getOrDefault(note.well.id, new HashMap<>()).putIfAbsent(note.name, note.text));
        return List.copyOf(rows.values());
    }

    /** A status or a destination in the utility's own words is kept as they wrote it, and does not stop the file. */
    private Row withoutUnknownWords(Row written, Map<String, String> others, ImportRun run) {
        Row row = written;
        for (Field field : wells.fields()) {
            String cell = field.type() == ValueKind.CHOICE ? row.text(field.name()) : null;
            if (cell != null && FieldValues.constantOf(field, cell) == null) {
                Problem unknown =
                        row.problem(field.name(), Message.of("register.unknownWord", cell, List.of(field.constants())));
                run.warn(unknown);
                others.put(Objects.requireNonNull(unknown.column()), cell);
                row = row.with(field.name(), null);
            }
        }
        return row;
    }

    /** With no column of models, the one other cell that is nothing but a designation names the pump. */
    private static Row withModel(Row row, Map<String, String> others, ImportRun run) {
        List<Map.Entry<String, String>> named = others.entrySet().stream()
                .filter(cell -> cell.getValue().length() <= LONGEST_DESIGNATION
                        && Designation.in(cell.getValue()).isPresent())
                .toList();
        if (row.gives("model") || row.value("pump") != null || named.size() != 1) {
            return row;
        }
        run.warn(Problem.of(Message.of("register.modelByContent", named.get(0).getKey())));
        return row.with("model", named.get(0).getValue());
    }

    private static Row withYield(Row row) {
        Double flowM3h = row.number("tested_flow_m3h");
        Double staticM = row.number("static_level_m");
        Double dynamicM = row.number("dynamic_level_m");
        return row.value("specific_yield_m3h_m") != null
                        || flowM3h == null
                        || staticM == null
                        || dynamicM == null
                        || dynamicM <= staticM
                ? row
                : row.with(
                        "specific_yield_m3h_m",
                        new BigDecimal(flowM3h / (dynamicM - staticM), new MathContext(4)).doubleValue());
    }

    private Set<Row> writeNotes(List<Draft<Well>> drafts, Map<Row, Map<String, String>> noted, ImportRun run) {
        Map<List<Object>, WellNote> stored = new HashMap<>();
        WellNote.<WellNote>listAll().forEach(note -> stored.put(List.of(note.well.id, Names.key(note.name)), note));
        RecordBatch<WellNote> batch = new RecordBatch<>(tools, notes, run);
        for (Draft<Well> draft : drafts) {
            Well well = recordOf(draft);
            Set<String> met = new HashSet<>();
            draft.rows()
                    .forEach(row -> noted.getOrDefault(row, Map.of()).forEach((heading, text) -> {
                        String name = heading.substring(0, Math.min(heading.length(), LONGEST_NAME));
                        if (text.length() > LONGEST_NOTE) {
                            run.error(row.problem(heading, Message.of("form.tooLong", LONGEST_NOTE)));
                        } else if (met.add(Names.key(name))) {
                            batch.offer(
                                    stored.get(List.<Object>of(well.id, Names.key(name))),
                                    Map.of("well", well, "name", name, "text", text),
                                    row);
                        }
                    }));
        }
        return batch.review().write();
    }

    private static Row onlyPumpOf(Draft<Well> draft, ImportRun run) {
        Row first = draft.rows().get(0);
        draft.rows().stream()
                .filter(other -> Stream.of("model", "pump", "installed_on")
                        .anyMatch(column -> !Objects.equals(first.value(column), other.value(column))))
                .forEach(other -> run.error(other.problem("well", Message.of("register.twice", first.line()))));
        return first;
    }

    private static Well recordOf(Draft<Well> draft) {
        return Objects.requireNonNullElse(draft.stored(), draft.record());
    }
}
