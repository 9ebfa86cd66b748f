package napor.calc.network.solver;

import java.util.List;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.network.Law;
import napor.calc.network.Network;
import napor.calc.network.Places;
import napor.calc.network.RegulatorLaw;
import org.jspecify.annotations.Nullable;

/** A network's flows and heads. They mean something only if the status is {@code SOLVED}. */
public final class NetworkSolution {
    public enum Status {
        SOLVED,
        /** Some demand has no way to a fixed head. */
        DISCONNECTED,
        /** A regulating valve cannot both keep its setting and pass the demand that only it can meet. */
        OVERDRAWN,
        NOT_CONVERGED
    }

    private final Network network;
    private final Status status;
    private final int iterations;
    private final List<String> places;
    private final double[] flowsM3h;
    private final double[] headsM;

    NetworkSolution(
            Network network, Status status, int iterations, List<String> places, double[] flowsM3h, double[] headsM) {
        this.network = network;
        this.status = status;
        this.iterations = iterations;
        this.places = places;
        this.flowsM3h = flowsM3h;
        this.headsM = headsM;
    }

    public Network network() {
        return network;
    }

    public Status status() {
        return status;
    }

    public boolean isSolved() {
        return status == Status.SOLVED;
    }

    public int iterations() {
        return iterations;
    }

    /** Itself if solved; else it throws the reason, which names the place. */
    public NetworkSolution orRefuse() {
        return switch (status) {
            case SOLVED -> this;
            case DISCONNECTED -> throw new OutOfRange("network", Message.of("network.starved", Places.few(places)));
            case OVERDRAWN -> throw new OutOfRange("network", Message.of("network.overdrawn", Places.few(places)));
            case NOT_CONVERGED ->
                throw new OutOfRange("network", Message.of("network.notConverged", iterations, places));
        };
    }

    public double flowM3h(int branch) {
        return flowsM3h[branch];
    }

    public double flowM3h(String branch) {
        return flowsM3h[network.indexOfBranch(branch)];
    }

    /** What a pipe or a valve loses, whichever way the water runs. A regulator's throttling is part of it. */
    public double lossM(int branch) {
        Law law = network.branches().get(branch).law();
        return law instanceof RegulatorLaw && flowsM3h[branch] > 0
                ? Math.max(0, headsM[network.from(branch)] - headsM[network.to(branch)])
                : law.lossM(Math.abs(flowsM3h[branch]));
    }

    /** Null at a node that is cut off from every fixed head. */
    public @Nullable Double headM(int node) {
        return Double.isNaN(headsM[node]) ? null : headsM[node];
    }

    /** The head over the node's own elevation. */
    public @Nullable Double pressureHeadM(int node) {
        return Double.isNaN(headsM[node])
                ? null
                : headsM[node] - network.nodes().get(node).elevationM();
    }

    /** How far the neighbours lower the level in a pump's well. */
    public double neighboursDrawdownM(String branch) {
        return network.interferences().stream()
                .filter(each -> each.branch().equals(branch))
                .mapToDouble(each -> each.drawdownMPerM3h() * flowM3h(each.byBranch()))
                .sum();
    }
}
