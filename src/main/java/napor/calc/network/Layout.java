package napor.calc.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Where to draw a network's nodes: on their coordinates if they have them, and else so that distances on paper follow
 * the number of pipes between them (stress majorisation: Gansner, Koren and North 2004).
 */
public final class Layout {
    /** Larger networks are placed by their distances from a few nodes alone. */
    private static final int REFINED_UP_TO = 250;

    private static final int ROUNDS = 150;
    private static final double PIPE_LENGTH = 100;

    private Layout() {}

    /** In the order of the nodes. The water in a well is put a little below its wellhead. */
    public static List<Node.Spot> of(Network network) {
        List<Node> nodes = network.nodes();
        Map<Integer, Integer> wellheads = wellheads(network);
        int[] drawn = IntStream.range(0, nodes.size())
                .filter(node -> !wellheads.containsKey(node))
                .toArray();
        double[][] places = new double[nodes.size()][2];
        if (2
                        * Arrays.stream(drawn)
                                .filter(node -> nodes.get(node).spot() != null)
                                .count()
                > drawn.length) {
            fromMap(network, drawn, places);
        } else if (drawn.length > 1) {
            spread(network, drawn, places);
        }
        DoubleSummaryStatistics across =
                Arrays.stream(drawn).mapToDouble(node -> places[node][0]).summaryStatistics();
        double depth = Math.max(1, (across.getMax() - across.getMin()) / 25);
        wellheads.forEach((water, head) -> places[water] = new double[] {places[head][0], places[head][1] - depth});
        return Arrays.stream(places)
                .map(place -> new Node.Spot(place[0], place[1]))
                .toList();
    }

    /** For the node of each well's water, the node that the well delivers to. */
    public static Map<Integer, Integer> wellheads(Network network) {
        Map<Integer, Integer> wellheads = new HashMap<>();
        for (int k = 0; k < network.branches().size(); k++) {
            if (network.branches().get(k).law() instanceof PumpLaw pump && pump.borehole() != null) {
                wellheads.put(network.from(k), network.to(k));
            }
        }
        return wellheads;
    }

    /** A node without coordinates lies amid its neighbours. */
    private static void fromMap(Network network, int[] drawn, double[][] places) {
        List<Node.Spot> known = network.nodes().stream()
                .map(Node::spot)
                .filter(Objects::nonNull)
                .toList();
        Node.Spot centre = new Node.Spot(
                known.stream().mapToDouble(Node.Spot::x).average().orElse(0),
                known.stream().mapToDouble(Node.Spot::y).average().orElse(0));
        for (int node : drawn) {
            Node.Spot spot =
                    Objects.requireNonNullElse(network.nodes().get(node).spot(), centre);
            places[node] = new double[] {spot.x(), spot.y()};
        }
        for (int round = 0; round < 20; round++) {
            double[][] sums = new double[places.length][3];
            for (int k = 0; k < network.branches().size(); k++) {
                if (!(network.branches().get(k).law() instanceof PumpLaw pump && pump.borehole() != null)) {
                    gather(sums[network.from(k)], places[network.to(k)]);
                    gather(sums[network.to(k)], places[network.from(k)]);
                }
            }
            Arrays.stream(drawn)
                    .filter(node -> network.nodes().get(node).spot() == null && sums[node][2] > 0)
                    .forEach(node ->
                            places[node] = new double[] {sums[node][0] / sums[node][2], sums[node][1] / sums[node][2]});
        }
    }

    private static void gather(double[] sum, double[] place) {
        sum[0] += place[0];
        sum[1] += place[1];
        sum[2]++;
    }

    /** One axis runs between the two nodes farthest apart, the other between the two farthest from them. */
    private static void spread(Network network, int[] drawn, double[][] places) {
        int[] west = distances(network, farthest(drawn, List.of(distances(network, drawn[0]))));
        int[] east = distances(network, farthest(drawn, List.of(west)));
        int[] north = distances(network, farthest(drawn, List.of(west, east)));
        int[] south = distances(network, farthest(drawn, List.of(west, east, north)));
        for (int node : drawn) {
            // The sine parts nodes that would start on one spot.
            places[node] = new double[] {
                PIPE_LENGTH * (west[node] - east[node]) / 2,
                PIPE_LENGTH * ((south[node] - north[node]) / 2.0 + Math.sin(node) / 10)
            };
        }
        if (drawn.length <= REFINED_UP_TO) {
            int[][] apart = Arrays.stream(drawn)
                    .mapToObj(node -> distances(network, node))
                    .toArray(int[][]::new);
            for (int round = 0; round < ROUNDS; round++) {
                for (int i = 0; i < drawn.length; i++) {
                    places[drawn[i]] = relaxed(drawn[i], apart[i], drawn, places);
                }
            }
        }
    }

    private static double[] relaxed(int node, int[] apart, int[] drawn, double[][] places) {
        double[] sum = new double[2];
        double weights = 0;
        for (int other : drawn) {
            if (other != node) {
                double dx = places[node][0] - places[other][0];
                double dy = places[node][1] - places[other][1];
                double stretch = PIPE_LENGTH * apart[other] / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
                double weight = 1.0 / ((double) apart[other] * apart[other]);
                sum[0] += weight * (places[other][0] + stretch * dx);
                sum[1] += weight * (places[other][1] + stretch * dy);
                weights += weight;
            }
        }
        return new double[] {sum[0] / weights, sum[1] / weights};
    }

    /** What is out of reach is put just beyond the farthest that is not. */
    private static int[] distances(Network network, int from) {
        int[] hops = network.hops(node -> node == from, branch -> true);
        int beyond = Math.max(3, Arrays.stream(hops).max().orElse(0) + 1);
        return Arrays.stream(hops).map(hop -> hop < 0 ? beyond : hop).toArray();
    }

    private static int farthest(int[] drawn, List<int[]> from) {
        return Arrays.stream(drawn)
                .boxed()
                .max(Comparator.comparingInt(
                        node -> from.stream().mapToInt(hops -> hops[node]).min().orElse(0)))
                .orElseThrow();
    }
}
