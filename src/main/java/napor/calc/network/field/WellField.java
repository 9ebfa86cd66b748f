package napor.calc.network.field;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.network.Branch;
import napor.calc.network.Network;
import napor.calc.network.Places;
import napor.calc.network.PumpLaw;
import napor.calc.network.solver.Solver;

/** A network and its pumps. A set of pumps is a {@link BitSet} of their places in the list, never changed once made. */
public record WellField(Network network, List<FieldPump> pumps) {
    public WellField {
        pumps = List.copyOf(pumps);
    }

    public int branchOf(int pump) {
        return network.indexOfBranch(pumps.get(pump).branch());
    }

    public PumpLaw lawOf(int pump) {
        return (PumpLaw) network.branches().get(branchOf(pump)).law();
    }

    public BitSet those(IntPredicate test) {
        BitSet set = new BitSet();
        IntStream.range(0, pumps.size()).filter(test).forEach(set::set);
        return set;
    }

    /** The pumps that run unless told otherwise. */
    public BitSet available() {
        return those(pump -> network.branches().get(branchOf(pump)).isOpen());
    }

    public List<String> names(BitSet set) {
        return set.stream().mapToObj(pump -> pumps.get(pump).name()).toList();
    }

    public WellField changing(UnaryOperator<Branch> change) {
        return new WellField(network.changing(change), pumps);
    }

    /** The same field with this law for one pump. */
    public WellField with(int pump, PumpLaw law) {
        return changing(branch -> branch.id().equals(pumps.get(pump).branch()) ? branch.with(law) : branch);
    }

    /** The pumps that have no open way to an outlet or to a demand. */
    public BitSet cutOff() {
        IntPredicate passable = k ->
                network.branches().get(k).isOpen() && !isWell(network.branches().get(k));
        int[] hops = network.hops(
                node -> network.nodes().get(node).isFixed()
                        || network.nodes().get(node).demandM3h() > 0,
                passable);
        return those(pump -> hops[network.to(branchOf(pump))] < 0);
    }

    /** Which nodes a pump is cut off with. */
    public Message cutOffWith(int pump) {
        int[] hops = network.hops(
                node -> node == network.to(branchOf(pump)),
                k -> network.branches().get(k).isOpen()
                        && !network.branches().get(k).isPump());
        List<String> island = IntStream.range(0, hops.length)
                .filter(node -> hops[node] >= 0)
                .mapToObj(node -> network.nodes().get(node).id())
                .toList();
        return Message.of("network.cutOff", pumps.get(pump).name(), Places.few(island));
    }

    /** Flows, heads and powers with these pumps running. Throws {@link OutOfRange}, naming the place, if there are none. */
    public FieldState run(BitSet running) {
        cutOff().stream().filter(running::get).findFirst().ifPresent(pump -> {
            throw new OutOfRange("network", cutOffWith(pump));
        });
        Solver solver = new Solver(network);
        for (int pump = 0; pump < pumps.size(); pump++) {
            solver.setOpen(branchOf(pump), running.get(pump));
        }
        return new FieldState(this, running, solver.solve().orRefuse());
    }

    /** Whether a branch is a whole well, from the water at rest to the wellhead. */
    public static boolean isWell(Branch branch) {
        return branch.law() instanceof PumpLaw pump && pump.borehole() != null;
    }

    /** Whether another pump delivers to this one's suction, with no reservoir or tank between them. */
    public static boolean isBooster(Network network, int branch) {
        List<Branch> branches = network.branches();
        IntPredicate passable = k -> branches.get(k).isOpen()
                && !branches.get(k).isPump()
                && !network.nodes().get(network.from(k)).isFixed()
                && !network.nodes().get(network.to(k)).isFixed();
        int[] hops = network.hops(node -> node == network.from(branch), passable);
        return !network.nodes().get(network.from(branch)).isFixed()
                && IntStream.range(0, branches.size())
                        .anyMatch(k -> k != branch && branches.get(k).isPump() && hops[network.to(k)] >= 0);
    }
}
