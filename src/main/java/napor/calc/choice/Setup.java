package napor.calc.choice;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import napor.calc.economics.Tariff;
import napor.calc.energy.RequiredHead;
import napor.calc.hydraulics.Water;
import napor.calc.pump.FlowRange;
import napor.calc.pump.PumpCurve;

/**
 * A pump in a well, which can be aged.
 *
 * @param inputKw the power drawn at the panel, by flow
 */
public record Setup(PumpCurve pump, RequiredHead required, DoubleUnaryOperator inputKw) {
    /** Nobody runs a pump on past half its flow, so its bills are not projected further. */
    private static final double LEAST_FLOW_SHARE = 0.5;

    /** The peak of η = η_best·x(2 − x) is trusted this far; beyond, the power is held. */
    private static final FlowRange ESTIMATE_HOLDS = new FlowRange(0.3, 1.4);

    /** A new or spare pump. With no power curve, its efficiency is the usual parabola with the given peak. */
    public static Setup of(PumpCurve pump, Service service, double assumedEfficiencyPct) {
        return new Setup(
                pump,
                service.required(),
                flow -> motorKw(pump, flow, assumedEfficiencyPct) / (1 - service.cableShare()));
    }

    public double flowM3h() {
        return pump.flowAgainst(required::usualM);
    }

    /** How the year's water is delivered. The pump must lift water. */
    Operation firstDay(Service service, Tariff tariff) {
        return at(flowM3h(), service, tariff);
    }

    /** The same, by how much more head it has lost. */
    DoubleFunction<Operation> ageing(Service service, Tariff tariff) {
        FallingFlow flow = new FallingFlow(pump, required::usualM);
        return lossM -> at(Math.max(flow.after(lossM), LEAST_FLOW_SHARE * flow.whenNew()), service, tariff);
    }

    private Operation at(double flow, Service service, Tariff tariff) {
        return service.deliveredAt(flow, inputKw.applyAsDouble(flow) / flow, tariff);
    }

    /** P1 by the curve, or by the usual parabola of efficiency where the curve has no power. */
    public static double motorKw(PumpCurve pump, double flowM3h, double assumedEfficiencyPct) {
        Double known = pump.powerKw(flowM3h);
        if (known != null) {
            return known;
        }
        double share = ESTIMATE_HOLDS.nearest(flowM3h / pump.bestFlowM3h());
        double flow = share * pump.bestFlowM3h();
        return Water.hydraulicPowerKw(flow, pump.headM(flow)) / (assumedEfficiencyPct / 100 * share * (2 - share));
    }
}
