package napor.calc.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import napor.calc.duty.PumpedWell;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * The flow lost between two states of a well, shared among the causes.
 *
 * @param shares largest first; they add up to the lost flow, and a cause that helped has a negative one
 */
public record FlowSplit(PumpedWell then, PumpedWell now, double thenFlowM3h, double nowFlowM3h, List<Share> shares) {

    public record Share(Cause cause, double lostFlowM3h) {}

    public FlowSplit {
        shares = List.copyOf(shares);
    }

    /**
     * The pump's curve is not straight, so what a cause costs depends on which came before it. Each share is the mean
     * over all orders (Shapley's value), which favours none and leaves no remainder.
     */
    public static FlowSplit of(PumpedWell then, PumpedWell now) {
        List<Cause> causes = new ArrayList<>(EnumSet.range(Cause.PUMP_WEAR, Cause.NETWORK_PRESSURE));
        for (Cause rare : EnumSet.of(Cause.THROTTLING, Cause.SPEED)) {
            if (rare.figure(then, 1) != rare.figure(now, 1)) {
                causes.add(rare);
            }
        }
        int count = causes.size();
        double[] flows = new double[1 << count];
        for (int subset = 0; subset < flows.length; subset++) {
            PumpedWell mixed = then;
            for (int i = 0; i < count; i++) {
                mixed = (subset & (1 << i)) == 0 ? mixed : causes.get(i).taken(mixed, now);
            }
            flows[subset] = mixed.fullDuty().flowM3h();
        }
        List<Share> shares = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double lost = 0;
            for (int subset = 0; subset < flows.length; subset++) {
                if ((subset & (1 << i)) == 0) {
                    double orders =
                            count * CombinatoricsUtils.binomialCoefficientDouble(count - 1, Integer.bitCount(subset));
                    lost += (flows[subset] - flows[subset | (1 << i)]) / orders;
                }
            }
            shares.add(new Share(causes.get(i), lost));
        }
        shares.sort(Comparator.comparingDouble(Share::lostFlowM3h).reversed());
        return new FlowSplit(then, now, flows[0], flows[flows.length - 1], shares);
    }

    public double lostFlowM3h() {
        return thenFlowM3h - nowFlowM3h;
    }

    public double lostPct() {
        return thenFlowM3h > 0 ? 100 * lostFlowM3h() / thenFlowM3h : 0;
    }

    /**
     * The largest of the shares whose causes moved by more than their errors; empty if the flow fell by less than so many
     * percent, or those causes explain less than half of that.
     */
    public Optional<Share> mainShare(double leastLossPct, ToDoubleFunction<Cause> errorOf) {
        double flowM3h = Math.max(thenFlowM3h, nowFlowM3h);
        List<Share> clear = shares.stream()
                .filter(share -> share.lostFlowM3h() > 0)
                .filter(share -> Math.abs(share.cause().figure(now, flowM3h)
                                - share.cause().figure(then, flowM3h))
                        > errorOf.applyAsDouble(share.cause()))
                .toList();
        double clearM3h = clear.stream().mapToDouble(Share::lostFlowM3h).sum();
        return lostPct() < leastLossPct || 100 * clearM3h < leastLossPct * thenFlowM3h / 2
                ? Optional.empty()
                : clear.stream().findFirst();
    }
}
