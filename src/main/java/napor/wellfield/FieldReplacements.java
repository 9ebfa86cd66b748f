package napor.wellfield;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.duty.PumpUnit;
import napor.calc.fields.Unit;
import napor.calc.network.Lift;
import napor.calc.network.PumpLaw;
import napor.calc.network.field.FieldChange;
import napor.calc.network.field.FieldPump;
import napor.calc.network.field.FieldState;
import napor.calc.network.field.LoggedRegime;
import napor.calc.network.field.WellField;
import napor.calc.pump.PumpCurve;
import napor.condition.view.Cells;
import napor.condition.wear.WearSettings;
import napor.registry.Well;
import napor.web.Refusal;
import napor.web.Visitor;
import napor.web.list.Cell;
import napor.web.list.Table;

/** Judges other pumps for a well on the whole field. It loads the whole intake, so it is for one well at a time. */
@Singleton
public class FieldReplacements {
    private final FieldModels models;
    private final FieldLogs logs;
    private final Visitor visitor;

    FieldReplacements(FieldModels models, FieldLogs logs, Visitor visitor) {
        this.models = models;
        this.logs = logs;
        this.visitor = visitor;
    }

    /** One change for each candidate, in order; empty if the intake has no model in which this well delivers. */
    public Optional<List<FieldChange>> of(Well well, LocalDate asOf, List<PumpCurve> candidates) {
        if (candidates.isEmpty() || !FieldModels.exists(well.intake)) {
            return Optional.empty();
        }
        try {
            FieldModel model = models.of(well.intake, asOf);
            return model.wells().entrySet().stream()
                    .filter(entry -> entry.getValue().well().id.equals(well.id))
                    .findFirst()
                    .map(entry -> changes(model, entry.getKey(), entry.getValue(), candidates));
        } catch (Refusal | OutOfRange unsolvable) {
            // The field's own page names the fault; the well is still judged by itself.
            return Optional.empty();
        }
    }

    /** For at least one change. The text {@code mains.change.hint} explains it. */
    public Table table(List<String> names, List<FieldChange> changes) {
        Cells cells = new Cells(visitor.texts());
        List<List<Cell>> rows = new ArrayList<>();
        FieldChange any = changes.get(0);
        rows.add(List.of(
                cells.of(Message.of("mains.change.now")),
                cells.number(any.flowBeforeM3h(), 1),
                Cell.EMPTY,
                cells.number(any.specificEnergyBeforeKwhM3(), 4),
                Cell.EMPTY,
                Cell.EMPTY));
        for (int i = 0; i < changes.size(); i++) {
            FieldChange change = changes.get(i);
            Double savingKwh = change.savingKwhPerYear();
            rows.add(List.of(
                    Cell.of(names.get(i)),
                    cells.number(change.flowM3h(), 1),
                    cells.number(change.neighboursChangeM3h(), 1),
                    cells.number(change.specificEnergyKwhM3(), 4),
                    cells.number(savingKwh == null ? null : 100 * Math.rint(savingKwh / 100), 0),
                    change.leavingZone().isEmpty()
                            ? cells.of(Message.of("no"))
                            : Cell.of(String.join(", ", change.leavingZone())).inBadge("warn")));
        }
        return new Table(
                List.of(
                        Cells.text("mains.pump"),
                        Cells.figure("mains.flow", Unit.M3_H),
                        Cells.figure("mains.change.neighbours", Unit.M3_H),
                        Cells.figure("mains.change.energy", Unit.KWH_M3),
                        Cells.figure("mains.change.saving", Unit.KWH),
                        Cells.text("mains.change.leaving")),
                rows);
    }

    private List<FieldChange> changes(FieldModel model, int pump, ModelledWell well, List<PumpCurve> candidates) {
        WellField field = model.field();
        BitSet running = company(model, pump);
        FieldState before = field.run(running);
        FieldPump old = field.pumps().get(pump);
        PumpLaw law = field.lawOf(pump);
        PumpLaw.Borehole borehole = law.borehole();
        List<FieldChange> changes = new ArrayList<>();
        for (PumpCurve curve : candidates) {
            // A pump that is chosen for its well runs at full speed, with the valve open.
            PumpLaw fresh = new PumpLaw(new Lift.Fitted(curve), 1, borehole == null ? null : borehole.throttled(0));
            List<FieldPump> pumps = new ArrayList<>(field.pumps());
            pumps.set(
                    pump,
                    well.asPump(
                            old.name(),
                            old.branch(),
                            PumpUnit.sound(curve, well.condition().settings().of(WearSettings.USUAL_EFFICIENCY)),
                            old.booster()));
            FieldState after = new WellField(field.with(pump, fresh).network(), pumps).run(running);
            changes.add(FieldChange.between(
                    before, after, pump, well.condition().use().hoursPerYear()));
        }
        return changes;
    }

    /** The wells that the logs most often show running with this one; without logs of them all, all that can. */
    private BitSet company(FieldModel model, int pump) {
        BitSet available = model.field().available();
        BitSet cutOff = model.field().cutOff();
        return logs.of(model).filter(log -> log.unlogged().isEmpty()).stream()
                .flatMap(log -> log.regimes().stream())
                .map(LoggedRegime::running)
                .filter(running -> running.get(pump) && !running.intersects(cutOff))
                .findFirst()
                .orElseGet(
                        () -> model.field().those(each -> each == pump || (available.get(each) && !cutOff.get(each))));
    }
}
