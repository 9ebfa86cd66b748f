package napor.calc.network.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import napor.calc.network.Network;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** The sparse, symmetric system for the changes of head at the junctions. Its pattern is worked out once. */
final class HeadSystem {
    private static final int FIXED = -1;

    private final Network network;
    private final int[] rowOfNode;
    private final int[] diagonal;
    private final int[] offDiagonal;
    private final DMatrixSparseCSC upper;
    private final double[] side;
    private final CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();

    HeadSystem(Network network) {
        this.network = network;
        rowOfNode = rows(network);
        int size = Arrays.stream(rowOfNode).max().orElse(FIXED) + 1;
        int branches = network.branches().size();
        DMatrixSparseTriplet pattern = new DMatrixSparseTriplet(size, size, size + branches);
        for (int row = 0; row < size; row++) {
            pattern.addItem(row, row, 1);
        }
        Set<Long> joined = new HashSet<>();
        for (int k = 0; k < branches; k++) {
            if (lowRow(k) != FIXED && joined.add((long) lowRow(k) * size + highRow(k))) {
                pattern.addItem(lowRow(k), highRow(k), 1);
            }
        }
        upper = DConvertMatrixStruct.convert(pattern, new DMatrixSparseCSC(size, size, pattern.nz_length));
        upper.sortIndices(null);
        diagonal = IntStream.range(0, size).map(row -> upper.nz_index(row, row)).toArray();
        offDiagonal = IntStream.range(0, branches)
                .map(k -> lowRow(k) == FIXED ? FIXED : upper.nz_index(lowRow(k), highRow(k)))
                .toArray();
        side = new double[size];
    }

    void clear() {
        Arrays.fill(upper.nz_values, 0);
        Arrays.fill(side, 0);
    }

    /** A branch that carries this flow at the present heads, and so much more for each metre of head across it. */
    void addBranch(int branch, double flowM3h, double conductance) {
        int from = rowOfNode[network.from(branch)];
        int to = rowOfNode[network.to(branch)];
        if (from != FIXED) {
            upper.nz_values[diagonal[from]] += conductance;
            side[from] -= flowM3h;
        }
        if (to != FIXED) {
            upper.nz_values[diagonal[to]] += conductance;
            side[to] += flowM3h;
        }
        if (offDiagonal[branch] != FIXED) {
            upper.nz_values[offDiagonal[branch]] -= conductance;
        }
    }

    void addDemand(int node, double demandM3h) {
        if (rowOfNode[node] != FIXED) {
            side[rowOfNode[node]] -= demandM3h;
        }
    }

    /** Holds the head of a junction that is cut off, which would otherwise make the matrix singular. */
    void pin(int node) {
        upper.nz_values[diagonal[rowOfNode[node]]] = 1;
    }

    /** False if the matrix is singular. */
    boolean solve() {
        if (side.length == 0) {
            return true;
        }
        if (!cholesky.decompose(upper)) {
            return false;
        }
        cholesky.setStructureLocked(true);
        TriangularSolver_DSCC.solveL(cholesky.getL(), side);
        TriangularSolver_DSCC.solveTranL(cholesky.getL(), side);
        return true;
    }

    /** After {@link #solve}. */
    double changeM(int node) {
        return rowOfNode[node] == FIXED ? 0 : side[rowOfNode[node]];
    }

    private int lowRow(int branch) {
        return Math.min(rowOfNode[network.from(branch)], rowOfNode[network.to(branch)]);
    }

    private int highRow(int branch) {
        return Math.max(rowOfNode[network.from(branch)], rowOfNode[network.to(branch)]);
    }

    private static int[] rows(Network network) {
        List<Set<Integer>> neighbours = new ArrayList<>();
        int[] vertex = new int[network.nodes().size()];
        for (int node = 0; node < vertex.length; node++) {
            vertex[node] = network.nodes().get(node).isFixed() ? FIXED : neighbours.size();
            if (vertex[node] != FIXED) {
                neighbours.add(new HashSet<>());
            }
        }
        for (int k = 0; k < network.branches().size(); k++) {
            int from = vertex[network.from(k)];
            int to = vertex[network.to(k)];
            if (from != FIXED && to != FIXED) {
                neighbours.get(from).add(to);
                neighbours.get(to).add(from);
            }
        }
        int[] places = MinimumDegree.places(neighbours);
        return Arrays.stream(vertex)
                .map(each -> each == FIXED ? FIXED : places[each])
                .toArray();
    }
}
