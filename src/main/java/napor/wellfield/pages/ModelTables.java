package napor.wellfield.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.hydraulics.PipeMaterial;
import napor.condition.view.Cells;
import napor.registry.Intake;
import napor.web.Texts;
import napor.web.list.Cell;
import napor.web.list.Table;
import napor.wellfield.FieldModel;
import napor.wellfield.FieldNode;
import napor.wellfield.FieldPipe;
import napor.wellfield.WellInterference;

/** What a field's model is made of, as tables that lead to the records. */
public record ModelTables(Intake intake, Texts texts) {
    /** The full lists have search and pages. */
    private static final int MOST_ROWS = 100;

    public Table nodes() {
        Cells cells = new Cells(texts);
        return new Table(
                List.of(
                        Cells.text("mains.node"),
                        Cells.figure("mains.elevation", Unit.M),
                        Cells.text("mains.well"),
                        Cells.figure("field.outlet_head_m", Unit.M)),
                FieldNode.of(List.of(intake.id)).stream()
                        .limit(MOST_ROWS)
                        .map(node -> List.of(
                                Cell.of(node.name).linkedTo("/field-nodes/" + node.id),
                                cells.number(node.elevationM, 1),
                                Cell.of(node.well == null ? null : node.well.number),
                                cells.number(node.outletHeadM, 1)))
                        .toList());
    }

    public Table pipes() {
        Cells cells = new Cells(texts);
        return new Table(
                List.of(
                        Cells.text("mains.pipe"),
                        Cells.text("mains.ends"),
                        Cells.figure("mains.length", Unit.M),
                        Cells.figure("mains.bore", Unit.MM),
                        Cells.text("mains.friction")),
                FieldPipe.of(intake.id).stream()
                        .limit(MOST_ROWS)
                        .map(pipe -> List.of(
                                Cell.of(pipe.name).linkedTo("/field-pipes/" + pipe.id),
                                Cell.of(pipe.fromNode + (pipe.checkValve ? " → " : " – ") + pipe.toNode),
                                cells.number(pipe.lengthM, 0),
                                cells.number(pipe.diameterMm, 0),
                                pipe.closed
                                        ? cells.of(Message.of("mains.closed")).inBadge("neutral")
                                        : friction(pipe)))
                        .toList());
    }

    public Table interferences() {
        Cells cells = new Cells(texts);
        return new Table(
                List.of(
                        Cells.text("mains.well"),
                        Cells.text("field.neighbour"),
                        Cells.figure("field.neighbour_flow_m3h", Unit.M3_H),
                        Cells.figure("field.added_drawdown_m", Unit.M)),
                WellInterference.of(intake.id).stream()
                        .limit(MOST_ROWS)
                        .map(pair -> List.of(
                                Cell.of(pair.well.number).linkedTo("/interference/" + pair.id),
                                Cell.of(pair.neighbour.number),
                                cells.number(pair.neighbourFlowM3h, 1),
                                cells.number(pair.addedDrawdownM, 2)))
                        .toList());
    }

    /** The figures with which each well enters the field. */
    public Table wells(FieldModel model) {
        Cells cells = new Cells(texts);
        List<List<Cell>> rows = new ArrayList<>();
        model.wells().forEach((pump, well) -> {
            boolean whole = model.field().lawOf(pump).borehole() != null;
            rows.add(List.of(
                    StateView.linked(model, pump),
                    Cell.of(well.pump().installation().pump.model.name),
                    cells.of(Message.naming(
                            Objects.requireNonNull(well.pump().baseline()).source())),
                    cells.number(
                            well.condition().state().headLossM() == null
                                    ? null
                                    : well.unit().headLossM(),
                            1),
                    cells.number(whole ? well.staticLevelM() : null, 1),
                    cells.number(whole && well.inflow() != null ? well.inflow().specificYieldM3hM() : null, 1),
                    cells.number(well.unit().inputRatio(), 2)));
        });
        return new Table(
                List.of(
                        Cells.text("mains.well"),
                        Cells.text("mains.pump"),
                        Cells.text("mains.baseline"),
                        Cells.figure("mains.headLoss", Unit.M),
                        Cells.figure("mains.staticLevel", Unit.M),
                        Cells.figure("mains.yield", Unit.M3_H_M),
                        Cells.figure("mains.inputRatio", Unit.NONE)),
                rows);
    }

    private Cell friction(FieldPipe pipe) {
        String law = pipe.resistanceS2m6 != null
                ? "A = " + texts.significant(pipe.resistanceS2m6, 4)
                : pipe.hazenWilliamsC != null
                        ? "C = " + texts.significant(pipe.hazenWilliamsC, 3)
                        : texts.of(Message.naming(Objects.requireNonNullElse(pipe.material, PipeMaterial.USED_STEEL)));
        return Cell.of(pipe.resistanceFactor == null ? law : law + " × " + texts.number(pipe.resistanceFactor, 2));
    }
}
