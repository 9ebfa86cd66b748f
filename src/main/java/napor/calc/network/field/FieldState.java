package napor.calc.network.field;

import java.util.BitSet;
import napor.calc.network.solver.NetworkSolution;
import napor.calc.pump.FlowRange;
import org.jspecify.annotations.Nullable;

/** A field with some pumps running. */
public record FieldState(WellField field, BitSet running, NetworkSolution solution) {
    public enum PumpState {
        STOPPED,
        /** It runs, but is too weak to open its check valve. */
        NO_DELIVERY,
        LEFT_OF_ZONE,
        IN_ZONE,
        RIGHT_OF_ZONE,
        /** It delivers, and its working zone is not known. */
        DELIVERING;

        public boolean isAmiss() {
            return this == NO_DELIVERY || this == LEFT_OF_ZONE || this == RIGHT_OF_ZONE;
        }
    }

    public double flowM3h(int pump) {
        return solution.flowM3h(field.branchOf(pump));
    }

    public double powerKw(int pump) {
        return running.get(pump) ? field.pumps().get(pump).powerKw(field.lawOf(pump), flowM3h(pump)) : 0;
    }

    public @Nullable Double specificEnergyKwhM3(int pump) {
        return flowM3h(pump) > 0 ? powerKw(pump) / flowM3h(pump) : null;
    }

    public double pumpHeadM(int pump) {
        return field.lawOf(pump).headM(flowM3h(pump));
    }

    /** At the node that the pump delivers to. */
    public @Nullable Double pressureHeadM(int pump) {
        return solution.pressureHeadM(field.network().to(field.branchOf(pump)));
    }

    /** Its working zone at the speed it runs at. */
    public @Nullable FlowRange zone(int pump) {
        FlowRange rated = field.pumps().get(pump).zone();
        double speed = field.lawOf(pump).speed();
        return rated == null ? null : new FlowRange(rated.lowM3h() * speed, rated.highM3h() * speed);
    }

    public PumpState state(int pump) {
        FlowRange zone = zone(pump);
        double flow = flowM3h(pump);
        if (!running.get(pump)) {
            return PumpState.STOPPED;
        } else if (flow <= 0) {
            return PumpState.NO_DELIVERY;
        } else if (zone == null) {
            return PumpState.DELIVERING;
        }
        return zone.contains(flow)
                ? PumpState.IN_ZONE
                : flow < zone.lowM3h() ? PumpState.LEFT_OF_ZONE : PumpState.RIGHT_OF_ZONE;
    }

    /** Those outside their working zone, or delivering nothing. */
    public BitSet amiss() {
        return field.those(pump -> state(pump).isAmiss());
    }

    public boolean estimated() {
        return running.stream().anyMatch(pump -> field.pumps().get(pump).estimated());
    }

    public Regime regime() {
        return new Regime(
                running,
                running.stream()
                        .filter(pump -> !field.pumps().get(pump).booster())
                        .mapToDouble(this::flowM3h)
                        .sum(),
                running.stream().mapToDouble(this::powerKw).sum());
    }
}
