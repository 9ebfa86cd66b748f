package napor.calc.jetpump;

import org.jspecify.annotations.Nullable;

/**
 * How a hydro-elevator works at one setting of the wash cock.
 *
 * @param efficiencyPct null where the jet is too weak to raise any pressure
 */
public record JetRegime(
        boolean liftsSand,
        double usefulLiftM,
        double pumpHeadM,
        double workingFlowM3h,
        double washFlowM3h,
        double chamberDiameterMm,
        double deliveryVelocityMs,
        @Nullable Double efficiencyPct,
        double removalMinutes) {}
