package napor.calc.jetpump;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import napor.calc.hydraulics.Pipe;
import napor.calc.hydraulics.Water;
import napor.calc.pump.HeadCurve;
import napor.calc.working.Working;
import org.hipparchus.analysis.solvers.BrentSolver;

/** A hydro-elevator of chosen sizes, with its two lines, in its well (Ivashechkin 2016, eq. 1–14). */
public record Elevator(JetPump site, Sizes sizes) {

    /** The bends are in the pipe; the contraction and the nozzle count at their own velocities. */
    public JetLine supply() {
        double bore = sizes.supplyDiameterMm();
        double zeta = 2 * site.bendCoefficient()
                + site.contractionCoefficient() * Math.pow(bore / throatMm(), 4)
                + site.nozzleCoefficient() * Math.pow(bore / sizes.nozzleDiameterMm(), 4);
        return new JetLine(
                new Pipe(site.supplyLengthM(), bore, site.material()),
                sizes.nozzleDiameterMm(),
                zeta,
                site.waterLevelM());
    }

    public JetLine wash() {
        double bore = site.washDiameterMm();
        double zeta =
                site.cockCoefficient() + site.nozzleCoefficient() * Math.pow(bore / sizes.washNozzleDiameterMm(), 4);
        return new JetLine(
                new Pipe(site.washLengthM(), bore, site.material()),
                sizes.washNozzleDiameterMm(),
                zeta,
                site.waterLevelM());
    }

    /** The flow to the nozzle with the cock open: as given, or where the pump meets the two lines together. */
    double openFlowM3h() {
        Double given = site.workingFlowM3h();
        JetLine supply = supply();
        JetLine wash = wash();
        return given != null ? given : meeting(supply, flow -> flow + wash.flowM3h(supply.headM(flow)));
    }

    /** With the cock shut the pump feeds the nozzle alone. The mixing is worked as before, so only its result is written. */
    JetRegime shut(Working working) {
        working.part("jet.shut");
        double flow = working.step("workingFlowM3h", meeting(supply(), each -> each), "H_p(Q) = H(Q)");
        supply().show("pumpHeadM", flow, working);
        JetRegime shut = regime(flow, false, Working.scratch());
        working.step("usefulLiftM", shut.usefulLiftM(), "H_u({Q})", flow);
        return shut;
    }

    /** Writes down both lines at the open regime. */
    void showLines(double flowM3h, Working working) {
        double bore = sizes.supplyDiameterMm();
        working.part("jet.supply");
        working.step(
                "lossCoefficient",
                supply().lossCoefficient(),
                "Σζ = 2·{ζ_b} + {ζ_k}·({d}/{d_k})⁴ + {ζ_c}·({d}/{d_c})⁴",
                site.bendCoefficient(),
                site.contractionCoefficient(),
                bore,
                throatMm(),
                site.nozzleCoefficient(),
                bore,
                sizes.nozzleDiameterMm());
        if (site.workingFlowM3h() == null) {
            working.step("workingFlowM3h", flowM3h, "H_p(Q + Q_w) = H(Q) = H_w(Q_w)");
        }
        double head = supply().show("pumpHeadM", flowM3h, working);
        working.part("jet.wash");
        working.step(
                "lossCoefficient",
                wash().lossCoefficient(),
                "Σζ = {ζ_v} + {ζ_c}·({d}/{d_c})⁴",
                site.cockCoefficient(),
                site.nozzleCoefficient(),
                site.washDiameterMm(),
                sizes.washNozzleDiameterMm());
        double washFlow = working.step("washFlowM3h", wash().flowM3h(head), "H_w(Q_w) = {H}", head);
        wash().show("pumpHeadM", washFlow, working);
    }

    /** Momentum is conserved as the jet mixes with the pulp that it draws in. */
    JetRegime regime(double flowM3h, boolean cockOpen, Working working) {
        double suction = site.suctionM();
        double ratio = site.injectionRatio();
        double v1 = Water.velocityMs(flowM3h, sizes.nozzleDiameterMm());
        double v2 = working.step(
                "drawnVelocityMs",
                Math.sqrt(2 * Water.GRAVITY_M_S2 * suction / (1 + site.inletCoefficient())),
                "v₂ = √(2·9.81·{h_s}/(1 + {ζ₂}))",
                suction,
                site.inletCoefficient());
        double beta = working.step(
                "massRatio",
                ratio * site.pulpDensityKgM3() / Water.DENSITY_KG_M3,
                "β = {β′}·{ρ_p}/1000",
                ratio,
                site.pulpDensityKgM3());
        double v3 = working.step(
                "mixedVelocityMs",
                (v1 + beta * v2) / (1 + beta),
                "v₃ = ({v_c} + {β}·{v₂})/(1 + {β})",
                v1,
                beta,
                v2,
                beta);
        double total = working.step("mixedFlowM3h", flowM3h * (1 + ratio), "Q₃ = {Q}·(1 + {β′})", flowM3h, ratio);
        double chamber = working.step(
                "chamberDiameterMm",
                1000 * Math.sqrt(4 * Water.cubicMetresPerSecond(total) / (Math.PI * v3)),
                "d₃ = 1000·√(4·{Q₃}/(3600·π·{v₃}))",
                total,
                v3);
        Pipe delivery = new Pipe(site.deliveryLengthM(), sizes.deliveryDiameterMm(), site.material());
        double v4 = working.step(
                "deliveryVelocityMs",
                delivery.velocityMs(total),
                "v₄ = 4·{Q₃}/(3600·π·{d₄}²)",
                total,
                delivery.boreMm() / 1000);
        double loss = working.step(
                "deliveryLossM",
                site.deliveryBendCoefficient() * Water.velocityHeadM(v4) + delivery.lossM(total),
                "h₄ = {ζ}·{v₄}²/(2·9.81) + {i}·{l}",
                site.deliveryBendCoefficient(),
                v4,
                site.material().slope(total, delivery.boreMm()),
                delivery.lengthM());
        double raised = working.step(
                "raisedHeadM",
                (1 - site.chamberCoefficient()) * Water.velocityHeadM(v3) - suction,
                "p = (1 − {ζ₃})·{v₃}²/(2·9.81) − {h_s}",
                site.chamberCoefficient(),
                v3,
                suction);
        double lift = working.step("usefulLiftM", raised - loss, "H_u = {p} − {h₄}", raised, loss);
        double spent = Water.velocityHeadM(v1) - suction;
        Double efficiency = raised <= 0 || spent <= 0
                ? null
                : working.step(
                        "efficiencyPct",
                        100 * ratio * raised / spent,
                        "η = 100·{β′}·{p}/({v_c}²/(2·9.81) − {h_s})",
                        ratio,
                        raised,
                        v1,
                        suction);
        double minutes = removalMinutes(ratio * flowM3h, working);
        double head = supply().headM(flowM3h);
        return new JetRegime(
                lift >= site.requiredLiftM(),
                lift,
                head,
                flowM3h,
                cockOpen ? wash().flowM3h(head) : 0,
                chamber,
                v4,
                efficiency,
                minutes);
    }

    private double removalMinutes(double drawnM3h, Working working) {
        double filter = site.filterDiameterMm() / 1000;
        double solid = site.grainDensityKgM3();
        double mass = working.step(
                "sandMassKg",
                site.bulkDensityKgM3() * Math.PI * filter * filter / 4 * site.plugThicknessM(),
                "M = {ρ_b}·π·{d_f}²/4·{h}",
                site.bulkDensityKgM3(),
                filter,
                site.plugThicknessM());
        double carried = working.step(
                "carriedSandKgM3",
                solid * (site.pulpDensityKgM3() - Water.DENSITY_KG_M3) / (solid - Water.DENSITY_KG_M3),
                "m = {ρ_s}·({ρ_p} − 1000)/({ρ_s} − 1000)",
                solid,
                site.pulpDensityKgM3(),
                solid);
        return working.step(
                "removalMinutes", 60 * mass / (carried * drawnM3h), "t = 60·{M}/({m}·{Q₂})", mass, carried, drawnM3h);
    }

    /** The pipe narrows to this before the nozzle. */
    private double throatMm() {
        return Math.min(sizes.supplyDiameterMm(), Math.max(site.contractionDiameterMm(), sizes.nozzleDiameterMm()));
    }

    /** The supply line's flow at which the pump, giving its whole flow, has just that line's head. */
    private double meeting(JetLine supply, DoubleUnaryOperator wholeFlowM3h) {
        HeadCurve pump = Objects.requireNonNull(site.pump()).head();
        // A convex fit turns upwards past its lowest point, which no pump does.
        double reach = pump.a() < 0 ? -pump.b() / (2 * pump.a()) : Double.MAX_VALUE;
        DoubleUnaryOperator surplus =
                flow -> pump.headM(Math.min(reach, wholeFlowM3h.applyAsDouble(flow))) - supply.headM(flow);
        double beyond = 1;
        while (surplus.applyAsDouble(beyond) > 0) {
            beyond *= 2;
        }
        return new BrentSolver(1e-9).solve(500, surplus::applyAsDouble, 0, beyond);
    }
}
