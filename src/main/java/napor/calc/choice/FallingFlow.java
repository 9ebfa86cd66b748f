package napor.calc.choice;

import java.util.function.DoubleUnaryOperator;
import napor.calc.pump.PumpCurve;

/**
 * A pump's flow as it loses more and more head. A plan asks this of every spare in every well, so each flow is sought by
 * secants from the one before, which is far cheaper than {@link PumpCurve#flowAgainst}.
 */
final class FallingFlow {
    private static final double TOLERANCE_M = 1e-9;
    private static final int MOST_STEPS = 6;
    private static final double FIRST_STEP = 1e-4;

    private final PumpCurve pump;
    private final DoubleUnaryOperator requiredHeadM;
    private final double newFlowM3h;
    private double flowM3h;
    private double surplusM;
    private double slope;

    FallingFlow(PumpCurve pump, DoubleUnaryOperator requiredHeadM) {
        this.pump = pump;
        this.requiredHeadM = requiredHeadM;
        this.newFlowM3h = pump.flowAgainst(requiredHeadM);
        startAt(newFlowM3h);
    }

    double whenNew() {
        return newFlowM3h;
    }

    double after(double headLossM) {
        if (headLossM == 0) {
            return newFlowM3h;
        }
        for (int step = 0; step < MOST_STEPS && slope < 0; step++) {
            if (Math.abs(surplusM - headLossM) < TOLERANCE_M) {
                return flowM3h;
            }
            double next = flowM3h + (headLossM - surplusM) / slope;
            if (next <= 0 || next > newFlowM3h) {
                break;
            }
            moveTo(next);
        }
        double flow = pump.lowered(headLossM).flowAgainst(requiredHeadM);
        startAt(flow);
        return flow;
    }

    private void startAt(double flow) {
        flowM3h = flow * (1 - FIRST_STEP);
        surplusM = surplusAt(flowM3h);
        moveTo(flow);
    }

    private void moveTo(double flow) {
        double surplus = surplusAt(flow);
        slope = (surplus - surplusM) / (flow - flowM3h);
        flowM3h = flow;
        surplusM = surplus;
    }

    private double surplusAt(double flow) {
        return pump.headM(flow) - requiredHeadM.applyAsDouble(flow);
    }
}
