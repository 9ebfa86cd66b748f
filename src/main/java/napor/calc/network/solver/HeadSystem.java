package napor.calc.network.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import napor.calc.network.Branch;
import napor.calc.network.Network;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/**
 * The sparse system for the changes of head at the junctions. Its pattern is worked out once. It is symmetric, and only
 * its upper half is kept, unless a valve keeps a pressure: that one's flow answers to the head on one side alone.
 */
final class HeadSystem {
    private static final int FIXED = -1;

    private final Network network;
    private final int[] rowOfNode;
    private final int[] diagonal;
    /** Where a branch enters the row of its first node, and of its second. */
    private final int[] inFromRow;

    private final int[] inToRow;
    private final boolean symmetric;
    private final DMatrixSparseCSC matrix;
    private final double[] side;
    private final CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> lu = LinearSolverFactory_DSCC.lu(FillReducing.NONE);

    HeadSystem(Network network) {
        this.network = network;
        rowOfNode = rows(network);
        symmetric = network.branches().stream().noneMatch(Branch::keepsPressure);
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
                if (!symmetric) {
                    pattern.addItem(highRow(k), lowRow(k), 1);
                }
            }
        }
        matrix = DConvertMatrixStruct.convert(pattern, new DMatrixSparseCSC(size, size, pattern.nz_length));
        matrix.sortIndices(null);
        diagonal =
                IntStream.range(0, size).map(row -> matrix.nz_index(row, row)).toArray();
        inFromRow = IntStream.range(0, branches)
                .map(k -> entry(network.from(k), network.to(k)))
                .toArray();
        inToRow = IntStream.range(0, branches)
                .map(k -> entry(network.to(k), network.from(k)))
                .toArray();
        side = new double[size];
    }

    void clear() {
        Arrays.fill(matrix.nz_values, 0);
        Arrays.fill(side, 0);
    }

    /**
     * A branch that carries this flow at the present heads, so much more for each metre that the head at its first node
     * rises, and so much less for each at its second.
     */
    void addBranch(int branch, double flowM3h, double byFrom, double byTo) {
        int from = rowOfNode[network.from(branch)];
        int to = rowOfNode[network.to(branch)];
        if (from != FIXED) {
            matrix.nz_values[diagonal[from]] += byFrom;
            side[from] -= flowM3h;
        }
        if (to != FIXED) {
            matrix.nz_values[diagonal[to]] += byTo;
            side[to] += flowM3h;
        }
        if (inFromRow[branch] != FIXED) {
            matrix.nz_values[inFromRow[branch]] -= byTo;
        }
        if (inToRow[branch] != FIXED) {
            matrix.nz_values[inToRow[branch]] -= byFrom;
        }
    }

    void addDemand(int node, double demandM3h) {
        if (rowOfNode[node] != FIXED) {
            side[rowOfNode[node]] -= demandM3h;
        }
    }

    /** Holds the head of a junction that is cut off, which would otherwise make the matrix singular. */
    void pin(int node) {
        matrix.nz_values[diagonal[rowOfNode[node]]] = 1;
    }

    /** False if the matrix is singular. */
    boolean solve() {
        if (side.length == 0) {
            return true;
        }
        if (!symmetric) {
            if (!lu.setA(matrix)) {
                return false;
            }
            lu.solve(new DMatrixRMaj(side), DMatrixRMaj.wrap(side.length, 1, side));
            return true;
        }
        if (!cholesky.decompose(matrix)) {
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

    private int entry(int rowNode, int columnNode) {
        int row = rowOfNode[rowNode];
        int column = rowOfNode[columnNode];
        return row == FIXED || column == FIXED || (symmetric && row > column) ? FIXED : matrix.nz_index(row, column);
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
