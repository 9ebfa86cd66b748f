package napor.calc.energy;

import java.util.List;
import napor.calc.duty.Drive;
import napor.calc.duty.Duty;
import napor.calc.duty.Figure;
import napor.calc.duty.Inflow;
import napor.calc.duty.NetworkPressure;
import napor.calc.duty.PumpUnit;
import napor.calc.duty.PumpedWell;
import napor.calc.duty.RequiredHead;
import napor.calc.hydraulics.Geometry;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * A well assessed from its meter book alone: the kWh/m³ against the lift that its papers give.
 *
 * @param inflow null if nothing tells the water's level
 */
public record BookAssessment(Figure kwhM3, @Nullable Inflow inflow, double levelErrorM, NetworkPressure network) {
    private static final double ESTIMATED_FLOW_ERROR = 0.25;
    private static final double TIMED_FLOW_ERROR = 0.06;

    /** Of the best flow. No pump is throttled or worn further and left at work. */
    private static final double LEAST_SHARE = 0.2;

    /**
     * The flow at which this pump would take the book's kWh/m³. A valve and wear both leave its power curve as it was,
     * and neither lets it give more than a sound pump with the valve open.
     */
    public double estimatedFlowM3h(PumpUnit pump, Geometry geometry) {
        double bestM3h = pump.baseline().bestFlowM3h();
        RequiredHead required = required(geometry);
        double openM3h = required == null
                ? 0
                : new PumpedWell(pump, Drive.MAINS, required, 0, null)
                        .fullDuty()
                        .flowM3h();
        double least = LEAST_SHARE * bestM3h;
        double most = openM3h > least ? openM3h : bestM3h;
        UnivariateFunction over = flow -> pump.inputKw(flow, Drive.MAINS) / flow - kwhM3.value();
        return over.value(most) >= 0
                ? most
                : over.value(least) <= 0 ? least : new BrentSolver(1e-6).solve(100, over, least, most);
    }

    /** The readings are one point: a flow, with the power that the book's kWh/m³ makes of it. */
    public Assessment of(SteadyPoints readings, boolean flowAssumed, Site site, @Nullable Figure knownLoss) {
        double flowM3h = readings.flow().median();
        RequiredHead required = required(site.geometry());
        Double headM = required == null || required.usualM(flowM3h) <= 0 ? null : required.usualM(flowM3h);
        MeanDuty duty = new MeanDuty(
                flowM3h,
                1,
                network.mpa(),
                inflow == null ? null : inflow.levelM(flowM3h),
                headM,
                kwhM3.value() * flowM3h,
                null,
                null,
                null);
        Uncertainty errors = new Uncertainty(
                        flowAssumed ? ESTIMATED_FLOW_ERROR : TIMED_FLOW_ERROR,
                        network.errorM(),
                        network.errorM(),
                        levelErrorM,
                        0,
                        site.geometry().flowLossM(flowM3h),
                        null)
                .byBook(kwhM3.error() / kwhM3.value());
        return new Assessment(
                readings,
                site,
                duty,
                errors,
                kwhM3,
                Assessment.perMetreOfLift(duty, errors, true),
                headM == null ? null : new Figure(headM, errors.headM(), true),
                headM == null
                        ? null
                        : new Figure(1, errors.efficiencyShare(headM), true)
                                .times(100 * Excess.KWH_PER_M3_M * headM / kwhM3.value()),
                knownLoss,
                flowAssumed ? null : position(readings, site, required),
                inflow,
                required,
                network,
                null,
                List.of(),
                true,
                flowAssumed);
    }

    private @Nullable RequiredHead required(Geometry geometry) {
        return inflow == null ? null : new RequiredHead(geometry, inflow, network.band());
    }

    private static @Nullable Position position(SteadyPoints readings, Site site, @Nullable RequiredHead required) {
        PumpUnit pump = site.pump();
        if (pump == null || (site.demand() != null && required == null)) {
            return null;
        }
        double bestM3h = pump.baseline().bestFlowM3h();
        if (site.demand() == null || required == null) {
            return Position.of(readings, point -> 1.0, bestM3h, site.zone(), site.makersRange());
        }
        Duty peak = new PumpedWell(pump, site.drive(1), required, 0, site.demand()).hardestDuty();
        return peak.flowM3h() <= 0 ? null : Position.atPeak(peak, bestM3h, site.zone(), site.makersRange());
    }
}
