package napor.calc.network.epanet;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import napor.calc.Require;
import napor.calc.network.Node;

/** The junctions, reservoirs and tanks of a file, at time zero. */
final class InpNodes {
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Set<String> redeclared = new HashSet<>();
    private final InpOptions options;
    private final FlowUnits units;

    InpNodes(InpSections file, InpOptions options) {
        this.options = options;
        this.units = options.units();
        file.each(
                "JUNCTIONS",
                line -> add(
                        line, Node.junction(line.id(), units.metres(line.numberOr(1, 0)), options.demandM3h(line, 2))));
        file.each("RESERVOIRS", this::reservoir);
        file.each("TANKS", this::tank);
        file.refuseIfWrong();
        file.each("DEMANDS", this::demand);
        // A stray point of the map is no reason to refuse a network.
        file.each("COORDINATES", line -> {
            if (line.isNumber(1) && line.isNumber(2)) {
                nodes.computeIfPresent(line.id(), (id, node) -> node.at(new Node.Spot(line.number(1), line.number(2))));
            }
        });
    }

    List<Node> all() {
        return List.copyOf(nodes.values());
    }

    /** The node named at this place in a line. */
    Node named(InpLine line, int index) {
        Node node = nodes.get(line.word(index));
        if (node == null) {
            throw line.fault("inp.noNode", line.id(), line.word(index));
        }
        return node;
    }

    private void reservoir(InpLine line) {
        add(line, Node.fixed(line.id(), units.metres(line.number(1)) * options.factor(line, 2)));
    }

    private void tank(InpLine line) {
        if (!line.has(3)) {
            reservoir(line);
            return;
        }
        double elevationM = units.metres(line.number(1));
        Node.Tank tank = new Node.Tank(
                units.metres(line.number(2)),
                units.metres(line.number(3)),
                units.metres(line.number(4)),
                units.metres(Require.notNegative("diameter", line.number(5))),
                line.is(8, "YES"));
        Require.between("level", line.number(2), line.number(3), line.number(4));
        // To EPANET a tank with no diameter is a reservoir.
        add(
                line,
                new Node(
                        line.id(),
                        elevationM,
                        0,
                        elevationM + tank.levelM(),
                        tank.diameterM() == 0 ? null : tank,
                        null));
    }

    /** A junction's lines here add up, and replace the demand on its own line. */
    private void demand(InpLine line) {
        Node node = named(line, 0);
        if (!node.isFixed()) {
            double earlierM3h = redeclared.add(node.id()) ? 0 : node.demandM3h();
            nodes.put(node.id(), Node.junction(node.id(), node.elevationM(), earlierM3h + options.demandM3h(line, 1)));
        }
    }

    private void add(InpLine line, Node node) {
        if (nodes.putIfAbsent(node.id(), node) != null) {
            throw line.fault("network.twice", node.id());
        }
    }
}
