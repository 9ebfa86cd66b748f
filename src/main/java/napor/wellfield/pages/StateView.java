package napor.wellfield.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.hydraulics.Pressure;
import napor.calc.hydraulics.Water;
import napor.calc.network.Branch;
import napor.calc.network.Layout;
import napor.calc.network.Network;
import napor.calc.network.PipeLaw;
import napor.calc.network.field.FieldState;
import napor.calc.network.field.Regime;
import napor.calc.network.solver.NetworkSolution;
import napor.calc.pump.FlowRange;
import napor.condition.view.Cells;
import napor.web.Texts;
import napor.web.chart.Sketch;
import napor.web.list.Cell;
import napor.web.list.Table;
import napor.wellfield.FieldModel;
import napor.wellfield.ModelledWell;

/** A solved field, as tables and a schematic. */
public record StateView(FieldModel model, FieldState state, Texts texts) {
    /** A town's network is shown by the pipes that carry most, and the nodes at the lowest pressure. */
    private static final int WHOLE_UP_TO = 100;

    private static final int MOST_ROWS = 25;

    public Regime regime() {
        return state.regime();
    }

    /** Before a figure that rests on an assumed efficiency. */
    public String about() {
        return state.estimated() ? "≈\u00a0" : "";
    }

    public List<String> amiss() {
        return model.field().names(state.amiss());
    }

    public List<String> running() {
        return model.field().names(state.running());
    }

    public Message summary() {
        if (state.running().isEmpty()) {
            return Message.of("mains.summary.stopped");
        }
        List<Message> amiss = state.amiss().stream()
                .mapToObj(pump -> Message.of("mains.summary.well", model.name(pump), state.state(pump)))
                .toList();
        boolean zonesKnown = state.running().stream().allMatch(pump -> state.zone(pump) != null);
        return !amiss.isEmpty()
                ? Message.of("mains.summary.amiss", amiss)
                : Message.of(zonesKnown ? "mains.summary.inZone" : "mains.summary.zonesUnknown");
    }

    public Sketch schematic() {
        return Schematic.of(
                model.field(),
                state,
                pump -> {
                    Double mpa = model.gaugeMpa(state, pump);
                    Message name = nameOf(model, pump);
                    return !state.running().get(pump) || mpa == null
                            ? List.of(name)
                            : List.of(
                                    name,
                                    Message.of("mains.schematic.flow", state.flowM3h(pump)),
                                    Message.of("mains.schematic.pressure", mpa));
                },
                texts);
    }

    static Message nameOf(FieldModel model, int pump) {
        return model.wells().containsKey(pump)
                ? Message.of("mains.schematic.well", model.name(pump))
                : Message.verbatim(model.name(pump));
    }

    static Cell linked(FieldModel model, int pump) {
        ModelledWell well = model.wells().get(pump);
        return well == null
                ? Cell.of(model.name(pump))
                : Cell.of(model.name(pump)).linkedTo("/wells/" + well.well().id);
    }

    /** Those that run. */
    public Table wells() {
        return new Table(
                List.of(
                        Cells.text("mains.well"),
                        Cells.figure("mains.flow", Unit.M3_H),
                        Cells.figure("mains.zone", Unit.M3_H),
                        Cells.text("mains.state"),
                        Cells.figure("mains.pressure", Unit.MPA),
                        Cells.figure("mains.pumpHead", Unit.M),
                        Cells.figure("mains.power", Unit.KW),
                        Cells.figure("mains.energy", Unit.KWH_M3)),
                state.running().stream().mapToObj(this::well).toList());
    }

    public Table pipes() {
        Cells cells = new Cells(texts);
        Network network = model.field().network();
        NetworkSolution solution = state.solution();
        List<List<Cell>> rows = few(
                        IntStream.range(0, network.branches().size())
                                .filter(k -> !network.branches().get(k).isPump()),
                        k -> -Math.abs(solution.flowM3h(k)))
                .map(k -> {
                    Branch pipe = network.branches().get(k);
                    double flow = Math.abs(solution.flowM3h(k));
                    String way =
                            solution.flowM3h(k) < 0 ? pipe.to() + " → " + pipe.from() : pipe.from() + " → " + pipe.to();
                    return List.of(
                            Cell.of(pipe.id()),
                            pipe.isOpen()
                                    ? Cell.of(way)
                                    : cells.of(Message.of("mains.closed")).inBadge("neutral"),
                            cells.number(flow, 1),
                            cells.number(
                                    pipe.law() instanceof PipeLaw law ? Water.velocityMs(flow, law.boreMm()) : null, 2),
                            cells.number(solution.lossM(k), 2));
                })
                .toList();
        return new Table(
                List.of(
                        Cells.text("mains.pipe"),
                        Cells.text("mains.way"),
                        Cells.figure("mains.pipeFlow", Unit.M3_H),
                        Cells.figure("mains.velocity", Unit.M_S),
                        Cells.figure("mains.loss", Unit.M)),
                rows);
    }

    public Table nodes() {
        Cells cells = new Cells(texts);
        Network network = model.field().network();
        NetworkSolution solution = state.solution();
        Set<Integer> water = Layout.wellheads(network).keySet();
        List<List<Cell>> rows = few(
                        IntStream.range(0, network.nodes().size()).filter(node -> !water.contains(node)),
                        node -> Objects.requireNonNullElse(solution.pressureHeadM(node), 0.0))
                .map(node -> {
                    Double pressureM = solution.pressureHeadM(node);
                    Cell pressure = cells.number(
                            pressureM == null
                                    ? null
                                    : Pressure.ofHeadM(pressureM).mpa(),
                            3);
                    return List.of(
                            Cell.of(network.nodes().get(node).id()),
                            cells.number(network.nodes().get(node).elevationM(), 1),
                            cells.number(solution.headM(node), 2),
                            pressureM != null && pressureM < -0.05 ? pressure.inBadge("warn") : pressure);
                })
                .toList();
        return new Table(
                List.of(
                        Cells.text("mains.node"),
                        Cells.figure("mains.elevation", Unit.M),
                        Cells.figure("mains.head", Unit.M),
                        Cells.figure("mains.nodePressure", Unit.MPA)),
                rows);
    }

    public boolean abridged() {
        return model.field().network().branches().size() - model.field().pumps().size() > WHOLE_UP_TO;
    }

    private Stream<Integer> few(IntStream all, ToDoubleFunction<Integer> order) {
        return abridged()
                ? all.boxed().sorted(Comparator.comparingDouble(order)).limit(MOST_ROWS)
                : all.boxed();
    }

    private List<Cell> well(int pump) {
        Cells cells = new Cells(texts);
        FlowRange zone = state.zone(pump);
        FieldState.PumpState how = state.state(pump);
        String about = model.field().pumps().get(pump).estimated() ? "≈\u00a0" : "";
        Double energy = state.specificEnergyKwhM3(pump);
        String tone = how == FieldState.PumpState.NO_DELIVERY
                ? "bad"
                : how.isAmiss() ? "warn" : zone == null ? "neutral" : "good";
        return List.of(
                linked(model, pump),
                cells.number(state.flowM3h(pump), 1),
                zone == null
                        ? Cell.EMPTY
                        : Cell.of(texts.number(zone.lowM3h(), 0) + "–" + texts.number(zone.highM3h(), 0)),
                cells.of(Message.naming(how)).inBadge(tone),
                cells.number(model.gaugeMpa(state, pump), 3),
                cells.number(state.pumpHeadM(pump), 1),
                Cell.of(about + texts.number(state.powerKw(pump), 1)),
                energy == null ? Cell.EMPTY : Cell.of(about + texts.number(energy, 3)));
    }
}
