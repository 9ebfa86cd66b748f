package napor.calc.network.solver;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import napor.calc.Message;
import napor.calc.OutOfRange;

/** An order of elimination that keeps a sparse factor sparse (Tinney and Walker 1967). EJML has none of its own. */
final class MinimumDegree {
    /** A pipe network's factor has a few entries a node. Far more is no pipe network, and would take minutes. */
    private static final long MOST_WORK = 30_000_000;

    private MinimumDegree() {}

    /** Each vertex's place in the order. The sets of neighbours are used up. */
    static int[] places(List<Set<Integer>> neighbours) {
        int count = neighbours.size();
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int vertex = 0; vertex < count; vertex++) {
            queue.add((long) neighbours.get(vertex).size() * count + vertex);
        }
        int[] places = new int[count];
        Arrays.fill(places, -1);
        long work = 0;
        for (int placed = 0; placed < count; ) {
            long entry = queue.remove();
            int vertex = (int) (entry % count);
            Set<Integer> around = neighbours.get(vertex);
            if (places[vertex] >= 0 || entry / count != around.size()) {
                continue;
            }
            places[vertex] = placed++;
            work += (long) around.size() * around.size();
            if (work > MOST_WORK) {
                throw new OutOfRange("network", Message.of("network.tooMeshed"));
            }
            for (Integer other : around) {
                Set<Integer> theirs = neighbours.get(other);
                theirs.addAll(around);
                theirs.remove(other);
                theirs.remove(vertex);
                queue.add((long) theirs.size() * count + other);
            }
        }
        return places;
    }
}
