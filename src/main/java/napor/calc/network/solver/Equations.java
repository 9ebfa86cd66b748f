package napor.calc.network.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import napor.calc.network.Branch;
import napor.calc.network.Law;
import napor.calc.network.Network;
import napor.calc.network.Node;

/**
 * A network's equations and their present state: in each branch the loss equals the fall of head, and at each
 * junction the flows balance. One step is one iteration of the global gradient method (Todini and Pilati 1988),
 * written for the changes of head, so that rounding does not grow with the height above sea level.
 */
final class Equations {
    /** In m per m³/h. It keeps the matrix regular where nothing flows, and does not move the solution. */
    private static final double LEAST_SLOPE = 1e-6;
    /** A shut check valve leaks this many m³/h a metre, so that the heads behind it are still defined. */
    private static final double SHUT_CONDUCTANCE = 1e-6;
    /** Less than this is the leak of shut valves, not a flow. */
    static final double TRICKLE_M3H = 2e-3;

    private static final double OPENING_HEAD_M = 1e-4;
    /** A step is measured against at least this much flow, so that a network at rest can settle too. */
    private static final double LEAST_TOTAL_M3H = 100;
    /** Water circling in an idle ring of wide pipes dies away slowly, but soon loses no head to speak of. */
    private static final double SETTLED_HEAD_M = 1e-7;

    private final Network network;
    private final HeadSystem system;
    private final Law[] laws;
    private final boolean[] open;
    /** +1 or −1 where water may pass one way only, 0 where both. */
    private final int[] way;
    /** One way by its own valve and the other by a full or empty tank. */
    private final boolean[] blocked;

    private final boolean[] fixed;
    private final double[] demands;
    private final int[] lowered;
    private final int[] lowering;

    private final double[] flows;
    private final double[] heads;
    private final boolean[] shut;
    private final boolean[] live;
    private final boolean[] reached;
    private final double[] conductances;
    private final double[] unforced;
    private final double[] neighboursM;
    private final Law.Tangent tangent = new Law.Tangent();
    private int restless;
    private double worstMissM;

    Equations(Network network) {
        this.network = network;
        system = new HeadSystem(network);
        int count = network.branches().size();
        laws = network.branches().stream().map(Branch::law).toArray(Law[]::new);
        open = new boolean[count];
        way = new int[count];
        blocked = new boolean[count];
        for (int k = 0; k < count; k++) {
            Branch branch = network.branches().get(k);
            Node from = network.nodes().get(network.from(k));
            Node to = network.nodes().get(network.to(k));
            boolean forwards = from.gives() && to.takes();
            boolean backwards = !branch.isOneWay() && to.gives() && from.takes();
            open[k] = branch.isOpen();
            way[k] = (forwards ? 1 : 0) - (backwards ? 1 : 0);
            blocked[k] = !forwards && !backwards;
        }
        demands = network.nodes().stream().mapToDouble(Node::demandM3h).toArray();
        fixed = new boolean[demands.length];
        for (int node = 0; node < fixed.length; node++) {
            fixed[node] = network.nodes().get(node).isFixed();
        }
        lowered = network.interferences().stream()
                .mapToInt(each -> network.indexOfBranch(each.branch()))
                .toArray();
        lowering = network.interferences().stream()
                .mapToInt(each -> network.indexOfBranch(each.byBranch()))
                .toArray();
        flows = new double[count];
        heads = new double[demands.length];
        shut = new boolean[count];
        live = new boolean[count];
        reached = new boolean[demands.length];
        conductances = new double[count];
        unforced = new double[count];
        neighboursM = new double[count];
    }

    void setLaw(int branch, Law law) {
        laws[branch] = law;
    }

    void setOpen(int branch, boolean isOpen) {
        open[branch] = isOpen;
    }

    /** Drops the last solution. */
    void forget() {
        Arrays.fill(live, false);
        Arrays.setAll(
                heads,
                node -> Objects.requireNonNullElse(network.nodes().get(node).fixedHeadM(), 0.0));
    }

    /** Finds what is joined to a fixed head, and gives a starting flow to each branch that had none. */
    void prepare() {
        int[] hops = network.hops(node -> fixed[node], k -> open[k] && !blocked[k]);
        for (int node = 0; node < hops.length; node++) {
            reached[node] = hops[node] >= 0;
        }
        for (int k = 0; k < flows.length; k++) {
            boolean wasLive = live[k];
            live[k] = open[k] && !blocked[k] && reached[network.from(k)];
            if (!live[k] || !wasLive) {
                shut[k] = false;
                flows[k] = live[k] ? (way[k] < 0 ? -1 : 1) * laws[k].startFlowM3h() : 0;
            }
        }
    }

    /**
     * Moves the flows this share of Newton's step.
     *
     * @return the whole step's size, as a share of all flows; NaN if there is none to take
     */
    double step(double share) {
        assemble();
        if (!system.solve()) {
            return Double.NaN;
        }
        double moved = 0;
        double total = LEAST_TOTAL_M3H;
        double most = -1;
        for (int k = 0; k < flows.length; k++) {
            if (live[k]) {
                double change = unforced[k]
                        - flows[k]
                        + conductances[k] * (system.changeM(network.from(k)) - system.changeM(network.to(k)));
                flows[k] += share * change;
                moved += Math.abs(change);
                total += Math.abs(flows[k]);
                if (Math.abs(change) > most) {
                    most = Math.abs(change);
                    restless = k;
                }
            }
        }
        for (int node = 0; node < heads.length; node++) {
            heads[node] += system.changeM(node);
        }
        return moved / total;
    }

    /** Shuts the check valves that water runs back through, and opens those that it presses on. True if any moved. */
    boolean moveValves(boolean oneOnly) {
        boolean moved = false;
        for (int k = 0; k < flows.length && !(moved && oneOnly); k++) {
            if (!live[k] || way[k] == 0) {
                continue;
            }
            if (shut[k]
                    ? way[k] * (fallM(k) - neighboursM[k] - laws[k].lossM(0)) > OPENING_HEAD_M
                    : way[k] * flows[k] < -TRICKLE_M3H) {
                shut[k] = !shut[k];
                flows[k] = shut[k] ? 0 : way[k] * laws[k].startFlowM3h();
                restless = k;
                moved = true;
            }
        }
        return moved;
    }

    /** Whether every branch obeyed its law already before the last step. */
    boolean wasAtRest() {
        return worstMissM < SETTLED_HEAD_M;
    }

    /** The branch that moved most in the last step. */
    int restless() {
        return restless;
    }

    /** The nodes with a demand that nothing can meet: they are cut off, or lie behind shut check valves. */
    List<String> starved() {
        boolean sucked = false;
        for (int k = 0; k < flows.length; k++) {
            sucked |= shut[k] && Math.abs(flows[k]) > TRICKLE_M3H;
        }
        int[] hops = sucked ? network.hops(node -> fixed[node], k -> live[k] && !shut[k]) : null;
        List<String> starved = new ArrayList<>();
        for (int node = 0; node < demands.length; node++) {
            if (demands[node] != 0 && (hops == null ? !reached[node] : hops[node] < 0)) {
                starved.add(network.nodes().get(node).id());
            }
        }
        return starved;
    }

    double[] flowsM3h() {
        double[] result = flows.clone();
        for (int k = 0; k < result.length; k++) {
            if (shut[k] || (way[k] != 0 && Math.abs(result[k]) <= TRICKLE_M3H)) {
                result[k] = 0;
            }
        }
        return result;
    }

    /** NaN at a node that is cut off. */
    double[] headsM() {
        double[] result = new double[heads.length];
        Arrays.setAll(result, node -> reached[node] ? heads[node] : Double.NaN);
        return result;
    }

    private void assemble() {
        // The neighbours' drawdown lags one step behind, which keeps the matrix symmetric.
        for (int branch : lowered) {
            neighboursM[branch] = 0;
        }
        for (int i = 0; i < lowered.length; i++) {
            neighboursM[lowered[i]] +=
                    network.interferences().get(i).drawdownMPerM3h() * Math.max(0, flows[lowering[i]]);
        }
        system.clear();
        worstMissM = 0;
        for (int k = 0; k < flows.length; k++) {
            if (!live[k]) {
                continue;
            }
            if (shut[k]) {
                conductances[k] = SHUT_CONDUCTANCE;
                unforced[k] = SHUT_CONDUCTANCE * fallM(k);
            } else {
                laws[k].at(flows[k], tangent);
                conductances[k] = 1 / Math.max(LEAST_SLOPE, tangent.slope());
                double missM = fallM(k) - tangent.lossM() - neighboursM[k];
                unforced[k] = flows[k] + conductances[k] * missM;
                worstMissM = Math.abs(missM) > worstMissM ? Math.abs(missM) : worstMissM;
            }
            system.addBranch(k, unforced[k], conductances[k]);
        }
        for (int node = 0; node < demands.length; node++) {
            if (reached[node]) {
                system.addDemand(node, demands[node]);
            } else {
                system.pin(node);
            }
        }
    }

    private double fallM(int branch) {
        return heads[network.from(branch)] - heads[network.to(branch)];
    }
}
