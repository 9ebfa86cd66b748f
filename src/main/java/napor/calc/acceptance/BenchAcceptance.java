package napor.calc.acceptance;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.hydraulics.Geometry;
import napor.calc.hydraulics.Pressure;
import napor.calc.hydraulics.Water;
import napor.calc.pump.FlowRange;
import napor.calc.pump.HeadCurve;
import napor.calc.pump.Power;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.Quadratic;
import napor.calc.pump.TestPoint;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/** A bench test judged against the pump's guarantee, by ГОСТ 6134 (ISO 9906). */
public record BenchAcceptance(
        @Given String grade,
        @Given(lookedUp = true) Tolerances tolerances,
        @Given(section = "guarantee") Guarantee guarantee,
        @Given(section = "points", fewest = 3, most = 200) List<BenchReading> points,

        @Given(section = "bench", min = -20, max = 50) @Nullable
        Double gaugeHeightM,

        @Given(min = 10, max = 2000) @Nullable Double outletDiameterMm,
        @Given(min = 10, max = 2000) @Nullable Double inletDiameterMm)
        implements Formula<BenchAcceptance.Acceptance> {

    /** The guaranteed flow may lie this share of itself outside the tested flows. */
    private static final double REACH = 0.05;

    /** The affinity laws are trusted within this share of the guaranteed speed. */
    private static final double TRUSTED_SPEED_CHANGE = 0.2;

    /** A deviation that equals its tolerance passes, whatever the rounding of the fit. */
    private static final double ROUNDING_PCT = 1e-6;

    /** Efficiency and power are the whole unit's if the points give P1, and the pump's if they give shaft power. */
    public record Guarantee(
            @Given(min = 0.01, max = 100_000) double flowM3h,
            @Given(min = 0.1, max = 5000) double headM,
            @Given(min = 100, max = 20_000) @Nullable Double speedRpm,
            @Given(min = 1, max = 100) @Nullable Double efficiencyPct,
            @Given(min = 0.001, max = 100_000) @Nullable Double powerKw) {}

    public enum PowerBasis {
        INPUT,
        SHAFT
    }

    public record RatedPoint(
            double flowM3h,
            double headM,
            @Nullable Double powerKw,
            @Nullable Double efficiencyPct) {}

    /**
     * The verdict and its figures.
     *
     * @param accepted null if all that was measured passes, but a guaranteed efficiency or power was not measured
     * @param flowDeviationPct null if the curve never reaches the guaranteed head
     * @param ratedPoints the points at the guaranteed speed
     */
    public record Acceptance(
            @Nullable Boolean accepted,
            double headDeviationPct,
            @Nullable Double flowDeviationPct,
            @Nullable Double efficiencyDeviationPct,
            @Nullable Double powerDeviationPct,
            @Nullable PowerBasis powerBasis,
            List<RatedPoint> ratedPoints) {

        /** Its power is on the {@link #powerBasis}. */
        public PumpCurve curve() {
            List<TestPoint> tested = ratedPoints.stream()
                    .map(point -> new TestPoint(point.flowM3h(), point.headM(), point.powerKw()))
                    .toList();
            return PumpCurve.fit(tested, null).orElseThrow();
        }
    }

    /** What efficiency and power come to; a deviation is null where nothing was guaranteed, and all is where unmeasured. */
    private record Economy(
            @Nullable Double efficiencyDeviationPct,
            @Nullable Double powerDeviationPct,
            @Nullable Boolean met) {}

    @Override
    public Acceptance solve(Working working) {
        PowerBasis basis = powerBasis();
        List<TestPoint> rated = atGuaranteedSpeed(basis, working);
        PumpCurve curve = fit(rated);
        double flow = guarantee.flowM3h();
        double head = guarantee.headM();
        HeadCurve fit = curve.head();

        working.part("acceptance.cross");
        double headThere = working.step(
                "headAtGuaranteeM",
                curve.headM(flow),
                "H(Q_G) = {c} − {b}·{Q_G} − {a}·{Q_G}²",
                fit.c(),
                fit.b(),
                flow,
                fit.a(),
                flow);
        double headDeviation = deviation(working, "headDeviationPct", "δH", "H(Q_G)", headThere, "H_G", head);
        double flowThere = curve.flowAgainst(any -> head);
        Double flowDeviation = null;
        if (flowThere > 0 && Math.abs(curve.headM(flowThere) - head) < head * 1e-4) {
            working.step("flowAtGuaranteeM3h", flowThere, "H(Q) = {H_G}", head);
            flowDeviation = deviation(working, "flowDeviationPct", "δQ", "Q(H_G)", flowThere, "Q_G", flow);
        }
        boolean headMet = isWithin(headDeviation, tolerances.headBelowPct(), tolerances.headAbovePct());
        boolean flowMet =
                flowDeviation != null && isWithin(flowDeviation, tolerances.flowBelowPct(), tolerances.flowAbovePct());
        working.judge(
                headMet || flowMet,
                "acceptance.cross",
                Message.of("acceptance.deviation", headDeviation, tolerances.headBelowPct(), tolerances.headAbovePct()),
                flowDeviation == null
                        ? Message.of("acceptance.headUnreached")
                        : Message.of(
                                "acceptance.deviation",
                                flowDeviation,
                                tolerances.flowBelowPct(),
                                tolerances.flowAbovePct()));
        Economy economy = economy(curve, rated, working);
        return new Acceptance(
                (headMet || flowMet) ? economy.met() : Boolean.FALSE,
                headDeviation,
                flowDeviation,
                economy.efficiencyDeviationPct(),
                economy.powerDeviationPct(),
                basis,
                rated.stream()
                        .map(point ->
                                new RatedPoint(point.flowM3h(), point.headM(), point.powerKw(), point.efficiencyPct()))
                        .toList());
    }

    /** Efficiency and power are read where the line from the origin through the guarantee point meets the curve. */
    private Economy economy(PumpCurve curve, List<TestPoint> rated, Working working) {
        double flow = curve.flowAgainst(each -> guarantee.headM() * each / guarantee.flowM3h());
        Double power = curve.powerKw(flow);
        DoubleSummaryStatistics powered = rated.stream()
                .filter(point -> point.powerKw() != null)
                .mapToDouble(TestPoint::flowM3h)
                .summaryStatistics();
        double reach = REACH * guarantee.flowM3h();
        if (power == null
                || guarantee.flowM3h() < powered.getMin() - reach
                || guarantee.flowM3h() > powered.getMax() + reach) {
            if (guarantee.efficiencyPct() == null && guarantee.powerKw() == null) {
                return new Economy(null, null, true);
            }
            working.fail(powered.getCount() == 0 ? "acceptance.powerUnmeasured" : "acceptance.powerUnfitted");
            return new Economy(null, null, null);
        }
        working.part("acceptance.efficiency");
        working.step("meetingFlowM3h", flow, "H(Q) = Q·{H_G}/{Q_G}", guarantee.headM(), guarantee.flowM3h());
        working.step("powerKw", power, "P({Q})", flow);
        double head = curve.headM(flow);
        double efficiency = working.step(
                "efficiencyPct",
                Power.efficiencyPct(flow, head, power),
                "η = 100·9.81·{Q}·{H}/(3600·{P})",
                flow,
                head,
                power);
        boolean met = true;
        Double efficiencyDeviation = null;
        Double powerDeviation = null;
        if (guarantee.efficiencyPct() != null) {
            efficiencyDeviation = deviation(
                    working, "efficiencyDeviationPct", "δη", "η", efficiency, "η_G", guarantee.efficiencyPct());
            double allowed = tolerances.efficiencyBelowPct();
            met = working.judge(
                    efficiencyDeviation >= -allowed - ROUNDING_PCT,
                    "acceptance.efficiency",
                    efficiencyDeviation,
                    allowed);
        }
        if (guarantee.powerKw() != null) {
            powerDeviation = deviation(working, "powerDeviationPct", "δP", "P", power, "P_G", guarantee.powerKw());
            Double allowed = tolerances.powerAbovePct();
            met &= allowed == null
                    || working.judge(
                            powerDeviation <= allowed + ROUNDING_PCT, "acceptance.power", powerDeviation, allowed);
        }
        return new Economy(efficiencyDeviation, powerDeviation, met);
    }

    private PumpCurve fit(List<TestPoint> rated) {
        if (Quadratic.distinct(rated.stream().mapToDouble(TestPoint::flowM3h).toArray()) < 3) {
            throw new OutOfRange("points", Message.of("input.distinctFlows", 3));
        }
        PumpCurve curve =
                PumpCurve.fit(rated, null).orElseThrow(() -> new OutOfRange("points", Message.of("input.curveRises")));
        FlowRange tested = curve.tested();
        if (tested.distanceM3h(guarantee.flowM3h()) > REACH * guarantee.flowM3h()) {
            throw new OutOfRange(
                    "guarantee.flowM3h",
                    Message.of("acceptance.untested", guarantee.flowM3h(), tested.lowM3h(), tested.highM3h()));
        }
        return curve;
    }

    private List<TestPoint> atGuaranteedSpeed(@Nullable PowerBasis basis, Working working) {
        Geometry bench = Geometry.of(null, null, null, null, gaugeHeightM, outletDiameterMm, null);
        Set<Message> notes = new LinkedHashSet<>();
        List<TestPoint> rated = new ArrayList<>();
        Double wanted = guarantee.speedRpm();
        for (BenchReading reading : points) {
            Double power = basis == PowerBasis.SHAFT ? reading.shaftPowerKw() : reading.powerKw();
            TestPoint point = new TestPoint(reading.flowM3h(), headOf(reading, bench, notes), power);
            Double efficiency = point.efficiencyPct();
            if (efficiency != null && efficiency > 100) {
                String field = basis == PowerBasis.SHAFT ? "shaftPowerKw" : "powerKw";
                throw new OutOfRange(
                        "points[" + rated.size() + "]." + field, Message.of("input.overUnity", efficiency));
            }
            Double speed = reading.speedRpm();
            if (speed == null || wanted == null) {
                notes.add(Message.of(speed == null ? "acceptance.speedUnread" : "acceptance.speedUnguaranteed"));
            } else if (Math.abs(speed / wanted - 1) > TRUSTED_SPEED_CHANGE) {
                notes.add(Message.of("acceptance.speedFar", 100 * TRUSTED_SPEED_CHANGE));
            }
            rated.add(speed == null || wanted == null ? point : point.atSpeed(speed, wanted));
        }
        notes.forEach(note -> working.note("verbatim", note));
        return rated;
    }

    /** With a suction gauge, H = (p₂ − p₁)/ρg + Δz + (v₂² − v₁²)/2g; without, the head equation of a survey. */
    private double headOf(BenchReading reading, Geometry bench, Set<Message> notes) {
        if (reading.headM() != null) {
            return reading.headM();
        }
        double flow = reading.flowM3h();
        double outlet = Objects.requireNonNull(reading.pressureMpa());
        Double inlet = reading.inletPressureMpa();
        if (gaugeHeightM == null
                || outletDiameterMm == null
                || (inlet == null ? reading.dynamicLevelM() : inletDiameterMm) == null) {
            notes.add(Message.of("acceptance.benchUnknown"));
        }
        if (inlet == null) {
            return bench.headM(flow, new Pressure(outlet), Objects.requireNonNullElse(reading.dynamicLevelM(), 0.0));
        }
        double inletVelocity = inletDiameterMm == null || outletDiameterMm == null
                ? bench.outletVelocityMs(flow)
                : Water.velocityMs(flow, inletDiameterMm);
        return bench.headM(flow, new Pressure(outlet - inlet), 0) - Water.velocityHeadM(inletVelocity);
    }

    private @Nullable PowerBasis powerBasis() {
        if (points.stream().anyMatch(point -> point.powerKw() != null)) {
            return PowerBasis.INPUT;
        }
        return points.stream().anyMatch(point -> point.shaftPowerKw() != null) ? PowerBasis.SHAFT : null;
    }

    private static double deviation(
            Working working, String name, String symbol, String of, double value, String from, double guaranteed) {
        return working.step(
                name,
                100 * (value / guaranteed - 1),
                symbol + " = 100·({" + of + "}/{" + from + "} − 1)",
                value,
                guaranteed);
    }

    private static boolean isWithin(double deviationPct, double belowPct, double abovePct) {
        return deviationPct >= -belowPct - ROUNDING_PCT && deviationPct <= abovePct + ROUNDING_PCT;
    }
}
