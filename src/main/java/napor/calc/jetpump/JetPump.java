package napor.calc.jetpump;

import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.hydraulics.PipeMaterial;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/**
 * The design of a hydro-elevator that clears a sand plug (Ivashechkin 2016). One pump feeds the elevator's nozzle and a
 * wash jet in parallel. It is sized with the wash cock open, which is the worse case.
 *
 * @param workingFlowM3h the flow to the nozzle with the cock open, if it is known; otherwise it follows from the curve
 */
public record JetPump(
        @Given(section = "well", min = 0.1, max = 500) double waterLevelM,
        @Given(min = 0.1, max = 500) double requiredLiftM,
        @Given(min = 50, max = 1000) double filterDiameterMm,
        @Given(min = 0.01, max = 200) double plugThicknessM,
        @Given(section = "lines", min = 8, max = 200) double supplyDiameterMm,
        @Given(min = 1, max = 1000) double supplyLengthM,
        @Given(min = 1, max = 50) double nozzleDiameterMm,
        @Given(min = 5, max = 200) double washDiameterMm,
        @Given(min = 1, max = 1000) double washLengthM,
        @Given(min = 1, max = 50) double washNozzleDiameterMm,
        @Given(min = 10, max = 300) double deliveryDiameterMm,
        @Given(min = 1, max = 1000) double deliveryLengthM,
        @Given @Nullable PipeMaterial pipeMaterial,

        @Given(section = "drivingPump", min = 0.1, max = 500) @Nullable
        Double workingFlowM3h,

        @Given(fewest = 2) @Nullable List<CurvePoint> pumpCurve,

        @Given(section = "coefficients", max = 10, usual = 0.28)
        double bendCoefficient,

        @Given(max = 10, usual = 0.098) double contractionCoefficient,
        @Given(min = 1, max = 200, usual = 10) double contractionDiameterMm,
        @Given(max = 10, usual = 0.09) double nozzleCoefficient,
        @Given(max = 1000, usual = 0.05) double cockCoefficient,
        @Given(max = 10, usual = 0.55) double deliveryBendCoefficient,
        @Given(min = 0.05, max = 5, usual = 0.6) double injectionRatio,
        @Given(min = 0.1, max = 9, usual = 2) double suctionM,
        @Given(max = 10, usual = 0.1) double inletCoefficient,
        @Given(max = 0.9, usual = 0.3) double chamberCoefficient,
        @Given(min = 1001, max = 1500, usual = 1040) double pulpDensityKgM3,
        @Given(min = 1000, max = 2500, usual = 1600) double bulkDensityKgM3,
        @Given(min = 1600, max = 5000, usual = 2650) double grainDensityKgM3)
        implements Formula<JetPump.Design> {

    /** A real curve may rise a little from shut-off, but to no more than this share of an earlier head. */
    private static final double GREATEST_HUMP = 1.15;

    public record CurvePoint(
            @Given(max = 1000) double flowM3h,
            @Given(max = 2000) double headM) {}

    /**
     * The figures with the wash cock open, and the elevator's sizes.
     *
     * @param cockShut null without the pump's curve
     * @param redesigns empty if this design lifts the sand
     */
    public record Design(
            boolean liftsSand,
            double usefulLiftM,
            double pumpHeadM,
            double workingFlowM3h,
            double washFlowM3h,
            @Nullable Double efficiencyPct,
            double removalMinutes,
            double chamberDiameterMm,
            double chamberLengthMm,
            double gapMm,
            double diffuserLengthMm,
            @Nullable JetRegime cockShut,
            List<Redesign> redesigns) {}

    public JetPump {
        if (nozzleDiameterMm >= supplyDiameterMm) {
            throw new OutOfRange("nozzleDiameterMm", Message.of("input.below", supplyDiameterMm));
        } else if (washNozzleDiameterMm >= washDiameterMm) {
            throw new OutOfRange("washNozzleDiameterMm", Message.of("input.below", washDiameterMm));
        } else if (supplyDiameterMm + deliveryDiameterMm >= filterDiameterMm) {
            throw new OutOfRange(
                    "filterDiameterMm", Message.of("jet.pipesTooWide", supplyDiameterMm + deliveryDiameterMm));
        } else if (workingFlowM3h == null && pumpCurve == null) {
            throw new OutOfRange("workingFlowM3h", Message.of("input.missingFlowOrCurve"));
        }
        // A parabola fits any three points, a mistyped one too.
        List<CurvePoint> points = Objects.requireNonNullElse(pumpCurve, List.of());
        for (int row = 0; row < points.size(); row++) {
            CurvePoint point = points.get(row);
            if (points.stream()
                    .anyMatch(later ->
                            later.flowM3h() > point.flowM3h() && later.headM() > GREATEST_HUMP * point.headM())) {
                throw new OutOfRange("pumpCurve[" + row + "].headM", Message.of("input.curveRises"));
            }
        }
    }

    public Sizes sizes() {
        return new Sizes(nozzleDiameterMm, washNozzleDiameterMm, supplyDiameterMm, deliveryDiameterMm);
    }

    /** The driving pump, if its curve is given. */
    public @Nullable PumpCurve pump() {
        return pumpCurve == null
                ? null
                : PumpCurve.fit(
                                pumpCurve.stream()
                                        .map(point -> new TestPoint(point.flowM3h(), point.headM(), null))
                                        .toList(),
                                null)
                        .orElseThrow(() -> new OutOfRange("pumpCurve", Message.of("input.curveRises")));
    }

    PipeMaterial material() {
        return Objects.requireNonNullElse(pipeMaterial, PipeMaterial.PLASTIC);
    }

    @Override
    public Design solve(Working working) {
        Elevator elevator = new Elevator(this, sizes());
        PumpCurve pump = pump();
        double flow = elevator.openFlowM3h();
        elevator.showLines(flow, working);
        working.part("jet.open");
        JetRegime open = elevator.regime(flow, true, working);
        double chamber = open.chamberDiameterMm();
        if (chamber >= deliveryDiameterMm) {
            throw new OutOfRange("deliveryDiameterMm", Message.of("jet.deliveryTooNarrow", chamber));
        }
        working.part("jet.sizes");
        double chamberLength = working.step("chamberLengthMm", 8 * chamber, "l_k = 8·{d₃}", chamber);
        double gap = working.step("gapMm", 1.5 * nozzleDiameterMm, "l′ = 1.5·{d_c}", nozzleDiameterMm);
        double diffuser = working.step(
                "diffuserLengthMm",
                7 * (deliveryDiameterMm - chamber),
                "l_d = 7·({d₄} − {d₃})",
                deliveryDiameterMm,
                chamber);

        working.judge(open.liftsSand(), "jet.open", open.usefulLiftM(), requiredLiftM, open.removalMinutes());
        JetRegime shut = pump == null ? null : elevator.shut(working);
        if (shut != null) {
            working.judge(shut.liftsSand(), "jet.shut", shut.usefulLiftM(), requiredLiftM);
        }
        double whole = flow + open.washFlowM3h();
        if (workingFlowM3h != null) {
            working.note("jet.pumpDuty", whole, open.pumpHeadM());
        }
        if (pump != null && !pump.tested().contains(whole)) {
            working.note("jet.beyondCurve", whole);
        }
        if (open.deliveryVelocityMs() < Redesign.LEAST_DELIVERY_MS) {
            working.note("jet.slowPulp", open.deliveryVelocityMs(), Redesign.LEAST_DELIVERY_MS);
        }
        double width = Redesign.widthMm(supplyDiameterMm, deliveryDiameterMm);
        if (width > filterDiameterMm) {
            working.note("jet.tightFit", width, filterDiameterMm);
        }
        List<Redesign> redesigns = open.liftsSand() ? List.of() : Redesign.search(this);
        if (!open.liftsSand()) {
            working.note("jet.timeIdle");
            working.note(redesigns.isEmpty() ? "jet.noRedesign" : "jet.redesigned");
        }
        return new Design(
                open.liftsSand(),
                open.usefulLiftM(),
                open.pumpHeadM(),
                flow,
                open.washFlowM3h(),
                open.efficiencyPct(),
                open.removalMinutes(),
                chamber,
                chamberLength,
                gap,
                diffuser,
                shut,
                redesigns);
    }
}
