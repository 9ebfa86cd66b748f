package napor.calc.network.solver;

import java.util.List;
import java.util.SplittableRandom;
import napor.calc.network.Law;
import napor.calc.network.Network;

/** Solves one network again and again, with branches opened, closed or changed in between. For one thread. */
public final class Solver {
    /** The last step, as a share of all flows. EPANET's usual figure is a hundred times this. */
    private static final double ACCURACY = 1e-5;

    private static final int MOST_ITERATIONS = 300;
    /** Until then valves move at every step. Later they wait for the flows to settle, so that they cannot chatter. */
    private static final int EAGER_ITERATIONS = 8;
    /** Newton's steps can circle round a corner of a tabulated curve; shorter ones from here on cannot. */
    private static final int FULL_STEPS = 20;
    /** Valves that move together so many times, and get no fewer, are undoing each other. They then take turns. */
    private static final int JOINT_MOVES = 4;

    private final Network network;
    private final Equations equations;
    private boolean settled;

    public Solver(Network network) {
        this.network = network;
        this.equations = new Equations(network);
    }

    public void setOpen(int branch, boolean open) {
        equations.setOpen(branch, open);
    }

    public void setLaw(int branch, Law law) {
        equations.setLaw(branch, law);
    }

    /** From the usual starting flows. */
    public NetworkSolution solve() {
        equations.forget();
        return iterate();
    }

    /** From the last solution, which is quicker after a small change. */
    public NetworkSolution solveAgain() {
        if (settled) {
            NetworkSolution solution = iterate();
            if (settled) {
                return solution;
            }
        }
        return solve();
    }

    private NetworkSolution iterate() {
        equations.prepare();
        settled = false;
        int iterations = 0;
        int sinceMove = 0;
        // Turns in a fixed order can circle for ever. The seed keeps the result the same each time.
        SplittableRandom turns = new SplittableRandom(1);
        int vainMoves = 0;
        int fewestMoved = Integer.MAX_VALUE;
        while (!settled && iterations < MOST_ITERATIONS) {
            iterations++;
            sinceMove++;
            double change = equations.step(sinceMove <= FULL_STEPS ? 1 : Math.max(0.1, 0.5 * FULL_STEPS / sinceMove));
            if (!Double.isFinite(change)) {
                break;
            }
            settled = change < ACCURACY || (sinceMove > 1 && equations.wasAtRest());
            boolean eager = iterations > 1 && iterations <= EAGER_ITERATIONS;
            int moved = 0;
            if (settled || eager) {
                moved = vainMoves < JOINT_MOVES
                        ? equations.moveValves(0, Integer.MAX_VALUE)
                        : equations.moveValves(turns.nextInt(network.branches().size()), 1);
            }
            if (moved > 0) {
                settled = false;
                sinceMove = 0;
                if (!eager) {
                    vainMoves += moved < fewestMoved ? 0 : 1;
                    fewestMoved = Math.min(fewestMoved, moved);
                }
            }
        }
        List<String> overdrawn = settled ? equations.overdrawn() : List.of();
        if (!overdrawn.isEmpty()) {
            return failure(NetworkSolution.Status.OVERDRAWN, iterations, overdrawn);
        }
        List<String> starved = equations.starved();
        if (!starved.isEmpty()) {
            return failure(NetworkSolution.Status.DISCONNECTED, iterations, starved);
        }
        List<String> unsettled = settled
                ? equations.endless()
                : List.of(network.branches().get(equations.restless()).id());
        return unsettled.isEmpty()
                ? result(NetworkSolution.Status.SOLVED, iterations, List.of())
                : failure(NetworkSolution.Status.NOT_CONVERGED, iterations, unsettled.subList(0, 1));
    }

    private NetworkSolution failure(NetworkSolution.Status status, int iterations, List<String> places) {
        settled = false;
        return result(status, iterations, places);
    }

    private NetworkSolution result(NetworkSolution.Status status, int iterations, List<String> places) {
        return new NetworkSolution(network, status, iterations, places, equations.flowsM3h(), equations.headsM());
    }
}
