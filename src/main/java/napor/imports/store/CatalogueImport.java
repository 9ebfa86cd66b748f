package napor.imports.store;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import napor.calc.Message;
import napor.calc.catalogue.Designation;
import napor.calc.fields.Unit;
import napor.calc.pump.PowerReading;
import napor.calc.pump.TestPoint;
import napor.imports.ExportScope;
import napor.imports.ImportKind;
import napor.imports.ImportRun;
import napor.records.Stored;
import napor.registry.CataloguePoint;
import napor.registry.Names;
import napor.registry.PumpModel;
import napor.tabular.rows.Row;
import napor.tabular.table.Column;
import napor.tabular.table.Schema;
import napor.web.sheet.SheetWriter;
import org.jspecify.annotations.Nullable;

/** Pump models from a maker's catalogue, or prices from a supplier's list, which may give little more than names. */
final class CatalogueImport implements ImportKind, ListExport {
    private static final String MODEL = "model";
    private static final String RATED_FLOW = "rated_flow_m3h";
    private static final String RATED_HEAD = "rated_head_m";
    private static final String UNIT_PCT = "efficiency_pct";
    private static final String PUMP_PCT = "pump_efficiency_pct";

    private final RecordImport<PumpModel> models;
    private final Schema schema;

    CatalogueImport(RecordImport<PumpModel> models) {
        this.models = models;
        this.schema = models.schema()
                .and(
                        Column.number(UNIT_PCT).labelled(Unit.PCT.label(Message.of("field." + UNIT_PCT))),
                        Column.number(PUMP_PCT).labelled(Unit.PCT.label(Message.of("field." + PUMP_PCT))));
    }

    @Override
    public RecordExport exportOf(List<? extends Stored> records) {
        return models.exportOf(records);
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public int order() {
        return models.order();
    }

    @Override
    public List<String> mainColumns() {
        return models.mainColumns();
    }

    @Override
    public void run(ImportRun run) {
        Map<String, String> names = new HashMap<>();
        Set<String> claimed = new HashSet<>();
        Map<String, Double> motorsPct = new HashMap<>();
        models.run(
                run,
                row -> {
                    String written = row.text(MODEL);
                    if (written == null) {
                        return row;
                    }
                    String name = names.computeIfAbsent(Names.key(written), key -> joined(written, row, claimed, run));
                    Optional.ofNullable(row.number("motor_efficiency_pct")).ifPresent(pct -> motorsPct.put(name, pct));
                    return withPower(row.with(MODEL, name), motorsPct.get(name), run);
                },
                CatalogueImport::completeRatedPoint);
    }

    @Override
    public void undo(long importId) {
        models.undo(importId);
    }

    @Override
    public List<String> exportedColumns(ExportScope scope) {
        return models.exportedColumns(scope);
    }

    @Override
    public void export(ExportScope scope, List<String> columns, SheetWriter out) {
        models.export(scope, columns, out);
    }

    /**
     * A price joins the model of its designation, and so does a curve for a model of which only the name was known. A
     * second spelling in one file is another article, and keeps its own name.
     */
    private static String joined(String written, Row row, Set<String> claimed, ImportRun run) {
        Designation designation = Designation.in(written).orElse(null);
        PumpModel stored = run.names().modelsLike(written).stream().findFirst().orElse(null);
        boolean priceAlone = row.value(RATED_FLOW) == null && row.value("flow_m3h") == null;
        boolean joins = designation != null && (priceAlone || (stored != null && stored.ratedPointAssumed));
        String name = designation == null || !joins ? written : stored == null ? designation.name() : stored.name;
        return claimed.add(Names.key(name)) ? name : written;
    }

    private static Row withPower(Row row, @Nullable Double motorPct, ImportRun run) {
        Double flowM3h = row.number("flow_m3h");
        Double headM = row.number("head_m");
        if (flowM3h == null || headM == null || row.value("power_kw") != null) {
            return row;
        }
        for (String column : List.of(UNIT_PCT, PUMP_PCT)) {
            Double pct = row.number(column);
            // Under one it is a fraction, or a slip: no pump that is sold does so badly.
            if (pct != null && flowM3h > 0 && headM > 0 && (pct < 1 || pct > 100)) {
                run.error(row.problem(column, Message.of("range.between", pct, 1, 100)));
            }
        }
        if (row.value(UNIT_PCT) == null && row.value(PUMP_PCT) != null && motorPct == null) {
            run.warn(row.problem(PUMP_PCT, Message.of("step.noMotorEfficiency")));
        }
        Double powerKw = new PowerReading(null, null, null, null, row.number(UNIT_PCT), null, row.number(PUMP_PCT))
                .inputKw(flowM3h, headM, motorPct);
        return powerKw == null ? row : row.with("power_kw", Math.rint(1e4 * powerKw) / 1e4);
    }

    /** From the designation; else the point at which the water gets the most power. */
    private static void completeRatedPoint(Drafts.Said said, @Nullable PumpModel stored) {
        Map<String, Object> values = said.values();
        if (stored != null || (values.containsKey(RATED_FLOW) && values.containsKey(RATED_HEAD))) {
            return;
        }
        Designation.in(String.valueOf(values.get(MODEL)))
                .map(named -> new TestPoint(named.flowM3h(), named.headM(), null))
                .or(() -> said.points().stream()
                        .map(CataloguePoint.class::cast)
                        .filter(point -> said.points().size() > 2)
                        .map(point -> new TestPoint(point.flowM3h, point.headM, null))
                        .max(Comparator.comparingDouble(point -> point.flowM3h() * point.headM())))
                .ifPresent(rated -> {
                    values.putIfAbsent(RATED_FLOW, rated.flowM3h());
                    values.putIfAbsent(RATED_HEAD, rated.headM());
                    values.put("rated_point_assumed", true);
                });
    }
}
