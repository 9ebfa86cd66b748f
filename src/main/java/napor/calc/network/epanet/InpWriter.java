package napor.calc.network.epanet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.calc.hydraulics.Water;
import napor.calc.network.Branch;
import napor.calc.network.CurveLaw;
import napor.calc.network.InputPower;
import napor.calc.network.Layout;
import napor.calc.network.Lift;
import napor.calc.network.Network;
import napor.calc.network.Node;
import napor.calc.network.PipeLaw;
import napor.calc.network.Polyline;
import napor.calc.network.PumpLaw;
import napor.calc.network.RegulatorLaw;
import napor.calc.network.ValveLaw;
import napor.calc.network.field.FieldPump;
import napor.calc.network.field.FieldState;
import napor.calc.network.field.WellField;

/**
 * Writes a solved field as an EPANET file in m³/h. A well becomes a reservoir at its static level, a general-purpose
 * valve for its drawdown, a pump with its worn curve, and a throttle valve for its riser and wellhead. What EPANET has
 * no law for is matched at the solved flows: Shevelev's friction, and the neighbours' drawdown.
 */
public final class InpWriter {
    private static final List<String> SECTIONS = List.of(
            "TITLE",
            "JUNCTIONS",
            "RESERVOIRS",
            "TANKS",
            "PIPES",
            "PUMPS",
            "VALVES",
            "STATUS",
            "CURVES",
            "ENERGY",
            "TIMES",
            "OPTIONS",
            "COORDINATES");
    private static final MathContext DIGITS = new MathContext(10);
    private static final int CURVE_STEPS = 40;
    /** A fitted curve is written this far past its tested flows. */
    private static final double CURVE_REACH = 1.3;

    private static final double USUAL_RISER_MM = 100;
    private static final int LONGEST_COMMENT = 70;

    private final Map<String, StringBuilder> sections = new LinkedHashMap<>();
    private final FieldState state;
    private final Network network;
    private final List<Node.Spot> spots;
    private final Set<String> wells;
    private final InpFormula formula;
    private final InpIds nodeIds;
    private final InpIds linkIds;
    private final InpIds curveIds = new InpIds(List.of());

    private InpWriter(FieldState state, Set<String> wells) {
        this.state = state;
        this.network = state.field().network();
        this.spots = Layout.of(network);
        this.wells = wells;
        this.formula = InpFormula.of(network);
        this.nodeIds = new InpIds(network.nodes().stream().map(Node::id).toList());
        this.linkIds = new InpIds(network.branches().stream().map(Branch::id).toList());
        SECTIONS.forEach(section -> sections.put(section, new StringBuilder()));
    }

    /** The pumps named among the wells are marked, so that an import finds their wells again. */
    public static String write(FieldState state, List<String> title, Set<String> wells) {
        return new InpWriter(state, wells).text(title);
    }

    private String text(List<String> title) {
        title.forEach(line -> add("TITLE", InpIds.latin(shortened(line)).replaceAll("[\\[;\"]", " ")));
        BitSet joined = joined(network);
        Set<Integer> underground = new HashSet<>();
        for (int pump = 0; pump < state.field().pumps().size(); pump++) {
            int branch = state.field().branchOf(pump);
            pump(pump, branch);
            if (WellField.isWell(network.branches().get(branch))) {
                underground.add(network.from(branch));
            }
        }
        for (int node = 0; node < network.nodes().size(); node++) {
            // EPANET refuses a node with no link, and cannot solve an island.
            if (!underground.contains(node) && joined.get(node)) {
                node(network.nodes().get(node), spots.get(node));
            }
        }
        IntStream.range(0, network.branches().size())
                .filter(k -> joined.get(network.from(k)))
                .forEach(this::pipeOrValve);
        add("TIMES", "Duration", "0:00");
        add("OPTIONS", "Units", "CMH");
        add("OPTIONS", "Headloss", formula.name());
        add("OPTIONS", "Viscosity", formula.viscosityM2s() / InpOptions.WATER_VISCOSITY_M2S);
        add("OPTIONS", "Trials", 200);
        add("OPTIONS", "Accuracy", 0.0001);
        StringBuilder text = new StringBuilder();
        sections.forEach((name, lines) ->
                text.append('[').append(name).append("]\r\n").append(lines).append("\r\n"));
        return text.append("[END]\r\n").toString();
    }

    /** The nodes that have a branch, and a way to a fixed head through open branches or closed. */
    private static BitSet joined(Network network) {
        int[] hops = network.hops(node -> network.nodes().get(node).isFixed(), branch -> true);
        BitSet joined = new BitSet();
        IntStream.range(0, network.branches().size())
                .filter(k -> hops[network.from(k)] >= 0)
                .forEach(k -> {
                    joined.set(network.from(k));
                    joined.set(network.to(k));
                });
        return joined;
    }

    private void node(Node node, Node.Spot spot) {
        String id = nodeIds.of(node.id());
        Node.Tank tank = node.tank();
        if (tank != null) {
            // Overflow came with EPANET 2.2, so it is written only where it is needed.
            add(
                    "TANKS",
                    id,
                    node.elevationM(),
                    tank.levelM(),
                    tank.lowestM(),
                    tank.highestM(),
                    tank.diameterM(),
                    tank.overflows() ? "0 * YES" : "0");
        } else if (node.fixedHeadM() != null) {
            add("RESERVOIRS", id, node.fixedHeadM());
        } else {
            add("JUNCTIONS", id, node.elevationM(), node.demandM3h());
        }
        add("COORDINATES", id, spot.x(), spot.y());
    }

    private void pipeOrValve(int k) {
        Branch branch = network.branches().get(k);
        String id = linkIds.of(branch.id());
        String from = nodeIds.of(branch.from());
        String to = nodeIds.of(branch.to());
        if (branch.law() instanceof PipeLaw pipe) {
            add(
                    "PIPES",
                    id,
                    from,
                    to,
                    formula.lengthM(pipe),
                    pipe.boreMm(),
                    formula.roughness(pipe, state.solution().flowM3h(k)),
                    pipe.localLossCoefficient(),
                    !branch.isOpen() ? "Closed" : branch.isOneWay() ? "CV" : "Open");
            return;
        } else if (branch.law() instanceof ValveLaw valve) {
            add("VALVES", id, from, to, valve.boreMm(), "TCV", valve.lossCoefficient(), 0);
        } else if (branch.law() instanceof RegulatorLaw valve) {
            ValveLaw open = valve.wideOpen();
            add("VALVES", id, from, to, open.boreMm(), valve.type(), valve.setting(), open.lossCoefficient());
        } else if (branch.law() instanceof CurveLaw valve) {
            add("VALVES", id, from, to, valve.boreMm(), "GPV", curve("Loss_" + id, "HEADLOSS", valve.curve()), 0);
        }
        if (!branch.isOpen() && !branch.isPump()) {
            add("STATUS", id, "Closed");
        }
    }

    private void pump(int pump, int k) {
        Branch branch = network.branches().get(k);
        FieldPump described = state.field().pumps().get(pump);
        PumpLaw law = state.field().lawOf(pump);
        double flowM3h = state.flowM3h(pump);
        String id = linkIds.of(branch.id());
        String from = nodeIds.of(branch.from());
        String to = nodeIds.of(branch.to());
        PumpLaw.Borehole borehole = law.borehole();
        if (borehole != null) {
            double levelM =
                    Objects.requireNonNull(network.nodes().get(network.from(k)).fixedHeadM())
                            - state.solution().neighboursDrawdownM(branch.id());
            String suction = nodeIds.fresh("In_" + id);
            String discharge = nodeIds.fresh("Out_" + id);
            double boreMm = Objects.requireNonNullElse(borehole.geometry().outletBoreMm(), USUAL_RISER_MM);
            double matched = flowM3h > 0 ? flowM3h : law.startFlowM3h();
            Polyline drawdown = Polyline.of(
                    new double[] {0, 4 * law.startFlowM3h()},
                    flow -> Math.max(1e-6, borehole.drawdownMPerM3h()) * flow);
            add("RESERVOIRS", from, levelM);
            add("JUNCTIONS", suction, levelM - borehole.drawdownMPerM3h() * drawdown.lastX(), 0);
            add("JUNCTIONS", discharge, levelM - borehole.drawdownMPerM3h() * drawdown.lastX(), 0);
            add(
                    "VALVES",
                    linkIds.fresh("Drawdown_" + id),
                    from,
                    suction,
                    boreMm,
                    "GPV",
                    curve("Drawdown_" + id, "HEADLOSS", drawdown),
                    0);
            add(
                    "VALVES",
                    linkIds.fresh("Riser_" + id),
                    discharge,
                    to,
                    boreMm,
                    "TCV",
                    borehole.pipeworkLossM(matched) / new ValveLaw(boreMm, 1).lossM(matched),
                    0);
            alongWell(List.of(from, suction, discharge), spots.get(network.from(k)), spots.get(network.to(k)));
            from = suction;
            to = discharge;
        }
        String drive = "HEAD " + curve("Head_" + id, "PUMP", points(law.lift(), flowM3h / law.speed()));
        add(
                "PUMPS",
                id,
                from,
                to,
                drive,
                "SPEED",
                law.speed(),
                wells.contains(described.name()) ? ";" + InpModel.wellMark(shortened(described.name())) : "");
        add("ENERGY", "Pump", id, "Efficiency", curve("Eff_" + id, "EFFICIENCY", efficiency(described, law.lift())));
        if (!state.running().get(pump)) {
            add("STATUS", id, "Closed");
        }
    }

    private void alongWell(List<String> ids, Node.Spot bottom, Node.Spot top) {
        for (int i = 0; i < ids.size(); i++) {
            double share = (double) i / ids.size();
            add(
                    "COORDINATES",
                    ids.get(i),
                    bottom.x() + share * (top.x() - bottom.x()),
                    bottom.y() + share * (top.y() - bottom.y()));
        }
    }

    /** A curve that EPANET has no formula for is written as many points, one of them at the flow that it runs at. */
    private static Polyline points(Lift lift, double dutyM3h) {
        if (lift instanceof Lift.Tabulated table) {
            return table.points();
        } else if (lift instanceof Lift.PowerFunction) {
            return Polyline.of(
                    new double[] {0, lift.usualFlowM3h(), (lift.usualFlowM3h() + lift.lastFlowM3h()) / 2}, lift::headM);
        }
        double step = Math.max(CURVE_REACH * lift.lastFlowM3h(), dutyM3h) / CURVE_STEPS;
        double[] flows = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(i -> i > 0 && i == Math.round(dutyM3h / step) ? dutyM3h : i * step)
                .toArray();
        return Polyline.of(flows, lift::headM);
    }

    private static Polyline efficiency(FieldPump pump, Lift lift) {
        if (pump.power() instanceof InputPower.Efficiency given) {
            return given.percent();
        }
        double[] flows = IntStream.rangeClosed(1, CURVE_STEPS)
                .mapToDouble(i -> i * lift.lastFlowM3h() / CURVE_STEPS)
                .toArray();
        return Polyline.of(
                flows,
                flow -> Math.max(
                        1,
                        100
                                * Water.hydraulicPowerKw(flow, lift.headM(flow))
                                / pump.power().kw(flow, lift.headM(flow))));
    }

    private String curve(String name, String type, Polyline points) {
        String id = curveIds.fresh(name);
        add("CURVES", ";" + type + ":");
        IntStream.range(0, points.size()).forEach(i -> add("CURVES", id, points.x(i), points.y(i)));
        return id;
    }

    private void add(String section, Object... words) {
        Objects.requireNonNull(sections.get(section))
                .append(Arrays.stream(words)
                        .map(word -> word instanceof Double number ? plain(number) : word.toString())
                        .collect(Collectors.joining("\t", " ", ""))
                        .stripTrailing())
                .append("\r\n");
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
    }

    private static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_COMMENT));
    }
}
