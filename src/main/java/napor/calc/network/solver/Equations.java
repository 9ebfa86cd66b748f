package napor.calc.network.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import napor.calc.network.Branch;
import napor.calc.network.Law;
import napor.calc.network.Network;
import napor.calc.network.Node;
import org.jspecify.annotations.Nullable;

/**
 * A network's equations and their present state: in each branch the loss equals the fall of head, and at each
 * junction the flows balance. One step is one iteration of the global gradient method (Todini and Pilati 1988),
 * written for the changes of head, so that rounding does not grow with the height above sea level.
 */
final class Equations {
    /** Every branch loses this many metres for each m³/h more than its law says, so that none is without resistance. */
    private static final double LEAST_RESISTANCE = 1e-10;

    /**
     * The least slope, in m per m³/h, where nothing flows. It keeps the matrix well conditioned, and does not move the
     * solution. A short, wide pipe's true slope is far less, and Newton's steps would crawl if it were used there too.
     */
    private static final double STILL_SLOPE = 1e-6;

    /** Far beyond any main: only a link with no resistance between two heads carries this. */
    private static final double ENDLESS_M3H = 1e8;
    /** A shut or throttling valve leaks this many m³/h a metre, so that the heads behind it are still defined. */
    private static final double SHUT_CONDUCTANCE = 1e-6;
    /** Less than this is the leak of shut valves, not a flow. */
    static final double TRICKLE_M3H = 2e-3;

    private static final double OPENING_HEAD_M = 1e-4;

    /** A regulator that would have to add less head than this may be misled by one rough step, so it waits. */
    private static final double HOPELESS_HEAD_M = 100;

    /** In m or m³/h: an open regulator this far past its setting begins to throttle. */
    private static final double PAST_SETTING = 1e-3;
    /** A step is measured against at least this much flow, so that a network at rest can settle too. */
    private static final double LEAST_TOTAL_M3H = 100;
    /** Water circling in an idle ring of wide pipes dies away slowly, but soon loses no head to speak of. */
    private static final double SETTLED_HEAD_M = 1e-7;

    private static final double SETTLED_FLOW_M3H = 0.01;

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
    private final @Nullable Regulator[] regulatorOf;
    private final List<Regulator> regulators = new ArrayList<>();

    private final double[] flows;
    private final double[] heads;
    private final boolean[] shut;
    private final boolean[] throttling;
    private final boolean[] live;
    private final boolean[] reached;
    private final double[] byFrom;
    private final double[] byTo;
    private final double[] unforced;
    private final double[] neighboursM;
    private final Law.Tangent tangent = new Law.Tangent();
    private int restless;

    private double worstMissM;
    private double largestChangeM3h;

    Equations(Network network) {
        this.network = network;
        system = new HeadSystem(network);
        int count = network.branches().size();
        laws = network.branches().stream().map(Branch::law).toArray(Law[]::new);
        open = new boolean[count];
        way = new int[count];
        blocked = new boolean[count];
        regulatorOf = new Regulator[count];
        for (int k = 0; k < count; k++) {
            Branch branch = network.branches().get(k);
            Node from = network.nodes().get(network.from(k));
            Node to = network.nodes().get(network.to(k));
            boolean forwards = from.gives() && to.takes();
            boolean backwards = !branch.isOneWay() && to.gives() && from.takes();
            open[k] = branch.isOpen();
            way[k] = (forwards ? 1 : 0) - (backwards ? 1 : 0);
            blocked[k] = !forwards && !backwards;
            Regulator regulator = Regulator.of(network, k);
            if (regulator != null && forwards) {
                regulatorOf[k] = regulator;
                regulators.add(regulator);
            }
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
        throttling = new boolean[count];
        byFrom = new double[count];
        byTo = new double[count];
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
                throttling[k] = live[k] && regulatorOf[k] != null;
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
        do {
            if (!solveForHeads(LEAST_RESISTANCE) && !solveForHeads(STILL_SLOPE)) {
                // A regulator with no water behind it has no say over the head that it watches.
                Arrays.fill(throttling, false);
                if (!solveForHeads(STILL_SLOPE)) {
                    return Double.NaN;
                }
            }
        } while (releaseRegulators());
        double moved = 0;
        double total = LEAST_TOTAL_M3H;
        largestChangeM3h = -1;
        for (int k = 0; k < flows.length; k++) {
            if (live[k]) {
                double change = nextFlowM3h(k) - flows[k];
                flows[k] += share * change;
                moved += Math.abs(change);
                total += Math.abs(flows[k]);
                if (Math.abs(change) > largestChangeM3h) {
                    largestChangeM3h = Math.abs(change);
                    restless = k;
                }
            }
        }
        for (int node = 0; node < heads.length; node++) {
            heads[node] += system.changeM(node);
        }
        return moved / total;
    }

    /**
     * Shuts the check valves that water runs back through, opens those that it presses on, sets a regulator that is
     * past its setting to throttle, and opens wide one that has no head to spare. It looks from the first branch given, and gives how many moved.
     */
    int moveValves(int first, int most) {
        int moved = 0;
        for (int i = 0; i < flows.length && moved < most; i++) {
            int k = (first + i) % flows.length;
            if (live[k] && (way[k] != 0 || regulatorOf[k] != null) && moveValve(k)) {
                restless = k;
                moved++;
            }
        }
        return moved;
    }

    private boolean moveValve(int k) {
        Regulator regulator = regulatorOf[k];
        double excess = regulator == null
                ? Double.NEGATIVE_INFINITY
                : regulator.excess(flows[k], heads[network.from(k)], heads[network.to(k)]);
        if (shut[k]) {
            if (way[k] * (fallM(k) - neighboursM[k] - laws[k].lossM(0)) <= OPENING_HEAD_M || excess > -OPENING_HEAD_M) {
                return false;
            }
            shut[k] = false;
            throttling[k] = regulator != null;
            flows[k] = way[k] * laws[k].startFlowM3h();
        } else if (throttling[k]) {
            if (fallM(k) >= laws[k].lossM(flows[k]) - OPENING_HEAD_M) {
                return false;
            }
            throttling[k] = false;
        } else if (way[k] * flows[k] < -TRICKLE_M3H
                || (way[k] != 0 && excess > PAST_SETTING && flows[k] < TRICKLE_M3H)) {
            shut[k] = true;
            flows[k] = 0;
        } else if (excess > PAST_SETTING) {
            throttling[k] = true;
        } else {
            return false;
        }
        return true;
    }

    /**
     * Shuts the regulators that the step would drive backwards, and opens wide those far short of head. It is done
     * before the step is taken, since a setting that cannot be kept gives flows from which there is no way back.
     */
    private boolean releaseRegulators() {
        boolean released = false;
        for (Regulator regulator : regulators) {
            int k = regulator.branch();
            if (throttling[k]) {
                double beforeM = heads[network.from(k)] + system.changeM(network.from(k));
                double afterM = heads[network.to(k)] + system.changeM(network.to(k));
                double flowM3h = regulator.flowM3h(beforeM, afterM);
                if (flowM3h < -TRICKLE_M3H) {
                    shut[k] = true;
                    throttling[k] = false;
                    flows[k] = 0;
                    released = true;
                } else if (beforeM - afterM < laws[k].lossM(nextFlowM3h(k)) - HOPELESS_HEAD_M) {
                    throttling[k] = false;
                    released = true;
                }
            }
        }
        return released;
    }

    /** Whether every branch obeyed its law already before the last step. */
    boolean wasAtRest() {
        return worstMissM < SETTLED_HEAD_M && largestChangeM3h < SETTLED_FLOW_M3H;
    }

    /** The branches that nothing holds back. */
    List<String> endless() {
        return ids(k -> Math.abs(flows[k]) > ENDLESS_M3H);
    }

    /** The regulators that could keep their setting only if the demand beyond them were not met. */
    List<String> overdrawn() {
        return ids(
                k -> regulatorOf[k] != null && (throttling[k] || shut[k]) && SHUT_CONDUCTANCE * fallM(k) > TRICKLE_M3H);
    }

    private List<String> ids(IntPredicate test) {
        List<String> ids = new ArrayList<>();
        for (int k = 0; k < flows.length; k++) {
            if (test.test(k)) {
                ids.add(network.branches().get(k).id());
            }
        }
        return ids;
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

    private double nextFlowM3h(int k) {
        return unforced[k] + (byFrom[k] * system.changeM(network.from(k)) - byTo[k] * system.changeM(network.to(k)));
    }

    /** False if the matrix is singular, as rounding can make it when slopes lie too far apart. */
    private boolean solveForHeads(double leastSlope) {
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
            if (shut[k] || throttling[k]) {
                byFrom[k] = SHUT_CONDUCTANCE;
                byTo[k] = SHUT_CONDUCTANCE;
                unforced[k] = SHUT_CONDUCTANCE * fallM(k);
                Regulator regulator = regulatorOf[k];
                if (regulator != null && throttling[k]) {
                    byFrom[k] += regulator.byHeadBefore();
                    byTo[k] += regulator.byHeadAfter();
                    unforced[k] += regulator.flowM3h(heads[network.from(k)], heads[network.to(k)]);
                }
            } else {
                laws[k].at(flows[k], tangent);
                double least = Math.abs(flows[k]) > TRICKLE_M3H ? leastSlope : STILL_SLOPE;
                byFrom[k] = 1 / Math.max(least, tangent.slope() + LEAST_RESISTANCE);
                byTo[k] = byFrom[k];
                double missM = fallM(k) - tangent.lossM() - LEAST_RESISTANCE * flows[k] - neighboursM[k];
                unforced[k] = flows[k] + byFrom[k] * missM;
                worstMissM = Math.abs(missM) > worstMissM ? Math.abs(missM) : worstMissM;
            }
            system.addBranch(k, unforced[k], byFrom[k], byTo[k]);
        }
        for (int node = 0; node < demands.length; node++) {
            if (reached[node]) {
                system.addDemand(node, demands[node]);
            } else {
                system.pin(node);
            }
        }
        return system.solve();
    }

    private double fallM(int branch) {
        return heads[network.from(branch)] - heads[network.to(branch)];
    }
}
