package napor.calc.energy;

import java.util.Objects;
import napor.calc.duty.Figure;
import napor.calc.duty.NetworkPressure;
import napor.calc.hydraulics.Pressure;
import napor.calc.pump.PumpCurve;
import org.jspecify.annotations.Nullable;

/**
 * The limits of error of a duty's four inputs, and of what follows from them. An instrument's error is taken as
 * constant over the period, so more samples do not shrink it; different instruments are independent.
 *
 * @param flowShare of the flow
 * @param powerShare of the power
 * @param flowLossM the part of the head that grows as Q², which the flow's error moves too
 * @param bookShare of the kWh/m³, where a meter book gave that and the power follows from it
 */
public record Uncertainty(
        double flowShare,
        double pressureM,
        double outletPressureM,
        double levelM,
        double powerShare,
        double flowLossM,
        @Nullable Double bookShare) {
    static Uncertainty of(MeanDuty duty, Site site, SteadyRunning running, boolean levelRead, boolean powerRead) {
        boolean pressureRead = running.pressureMeasured();
        NetworkPressure network = running.throttledTo();
        Accuracy accuracy = site.accuracy();
        double flow = duty.flowM3h();
        double mpa = Objects.requireNonNullElse(duty.pressureMpa(), 0.0);
        Double power = duty.powerKw();
        return new Uncertainty(
                accuracy.flow().errorAt(flow, site.geometry().outletVelocityMs(flow)) / flow,
                pressureRead
                        ? new Pressure(accuracy.pressure().errorAt(mpa)).asHeadM()
                        : Accuracy.ESTIMATED_FROM_CURVE * Objects.requireNonNullElse(duty.headM(), 0.0),
                network == null ? new Pressure(accuracy.outletPressure().errorAt(mpa)).asHeadM() : network.errorM(),
                levelRead
                        ? accuracy.level().errorAt(Objects.requireNonNullElse(duty.levelM(), 0.0))
                        : Accuracy.ESTIMATED_LEVEL_M,
                powerRead && power != null ? accuracy.power().errorAt(power) / power : Accuracy.ESTIMATED_FROM_CURVE,
                site.geometry().flowLossM(flow),
                null);
    }

    Uncertainty byBook(double errorShare) {
        return new Uncertainty(
                flowShare,
                pressureM,
                outletPressureM,
                levelM,
                Figure.combined(flowShare, errorShare),
                flowLossM,
                errorShare);
    }

    /** δH = √(δp² + δL² + (2·h_Q·δQ/Q)²). */
    public double headM() {
        return Figure.combined(pressureM, levelM, 2 * flowLossM * flowShare);
    }

    /** δe/e = √((δP/P)² + (δQ/Q)²). */
    public double specificEnergyShare() {
        return bookShare != null ? bookShare : Figure.combined(powerShare, flowShare);
    }

    /** Of η = ρgQH/P1, where the flow's error acts on Q and, through the losses, on H. */
    public double efficiencyShare(double headM) {
        return bookShare != null
                ? Figure.combined(bookShare, headM() / headM)
                : Figure.combined(
                        flowShare * (1 + 2 * flowLossM / headM), pressureM / headM, levelM / headM, powerShare);
    }

    /** Of ΔH = H₀(Q) − H. A flow read too high lowers H₀ and raises H, so the two effects add. */
    public double headLossM(PumpCurve baseline, double flowM3h) {
        double alongCurve = Math.abs(baseline.headM(flowM3h) - baseline.headM(flowM3h * (1 + flowShare)));
        return Figure.combined(pressureM, levelM, alongCurve + 2 * flowLossM * flowShare);
    }
}
