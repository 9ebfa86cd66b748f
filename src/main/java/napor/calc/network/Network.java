package napor.calc.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.Require;

/** Nodes and the branches between them. A node or a branch is known by its id, or by its place in the list. */
public final class Network {
    /** The level in one well falls by so many metres for each m³/h that another gives. Both are pumps' branches. */
    public record Interference(String branch, String byBranch, double drawdownMPerM3h) {
        public Interference {
            Require.notNegative("drawdown_m", drawdownMPerM3h);
        }
    }

    private final List<Node> nodes;
    private final List<Branch> branches;
    private final List<Interference> interferences;
    private final Map<String, Integer> nodeIndex = new HashMap<>();
    private final Map<String, Integer> branchIndex = new HashMap<>();
    private final int[] from;
    private final int[] to;
    private final int[][] branchesAt;

    public Network(List<Node> nodes, List<Branch> branches) {
        this(nodes, branches, List.of());
    }

    public Network(List<Node> nodes, List<Branch> branches, List<Interference> interferences) {
        this.nodes = List.copyOf(nodes);
        this.branches = List.copyOf(branches);
        this.interferences = List.copyOf(interferences);
        nodes.forEach(node -> enter(nodeIndex, node.id()));
        branches.forEach(branch -> enter(branchIndex, branch.id()));
        from = branches.stream().mapToInt(branch -> indexOfNode(branch.from())).toArray();
        to = branches.stream().mapToInt(branch -> indexOfNode(branch.to())).toArray();
        int[] degree = new int[nodes.size()];
        for (int k = 0; k < from.length; k++) {
            if (from[k] == to[k]) {
                throw new OutOfRange(
                        "to", Message.of("network.loop", branches.get(k).id()));
            }
            degree[from[k]]++;
            degree[to[k]]++;
        }
        branchesAt = Arrays.stream(degree).mapToObj(int[]::new).toArray(int[][]::new);
        for (int k = 0; k < from.length; k++) {
            branchesAt[from[k]][--degree[from[k]]] = k;
            branchesAt[to[k]][--degree[to[k]]] = k;
        }
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Branch> branches() {
        return branches;
    }

    public List<Interference> interferences() {
        return interferences;
    }

    public int indexOfNode(String id) {
        return find(nodeIndex, id, "network.noNode");
    }

    public int indexOfBranch(String id) {
        return find(branchIndex, id, "network.noBranch");
    }

    public Branch branch(String id) {
        return branches.get(indexOfBranch(id));
    }

    public int from(int branch) {
        return from[branch];
    }

    public int to(int branch) {
        return to[branch];
    }

    public Network changing(UnaryOperator<Branch> change) {
        return new Network(nodes, branches.stream().map(change).toList(), interferences);
    }

    /** How many branches away each node is from the nearest start, over those that may be passed; −1 if out of reach. */
    public int[] hops(IntPredicate start, IntPredicate passable) {
        int[] hops = new int[nodes.size()];
        int[] queue = new int[hops.length];
        int last = 0;
        for (int node = 0; node < hops.length; node++) {
            hops[node] = start.test(node) ? 0 : -1;
            if (hops[node] == 0) {
                queue[last++] = node;
            }
        }
        for (int next = 0; next < last; next++) {
            int node = queue[next];
            for (int branch : branchesAt[node]) {
                int other = from[branch] + to[branch] - node;
                if (hops[other] < 0 && passable.test(branch)) {
                    hops[other] = hops[node] + 1;
                    queue[last++] = other;
                }
            }
        }
        return hops;
    }

    private static void enter(Map<String, Integer> index, String id) {
        if (index.putIfAbsent(id, index.size()) != null) {
            throw new OutOfRange("id", Message.of("network.twice", id));
        }
    }

    private static int find(Map<String, Integer> index, String id, String otherwise) {
        Integer found = index.get(id);
        if (found == null) {
            throw new OutOfRange("id", Message.of(otherwise, id));
        }
        return found;
    }
}
