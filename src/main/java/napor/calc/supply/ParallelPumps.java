package napor.calc.supply;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.pump.PumpCurve;
import napor.calc.well.Drawdown;
import napor.calc.well.StepTest;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/**
 * One large pump against several like ones over a year's demand, at equal delivered volume (Grundfos, ch. 4). Either
 * choice meets the peak with all its pumps running. A power that is given is used; any other follows from a pump of the
 * usual shape whose best point is its share of the peak.
 *
 * @param frictionM in pipes and filters, at the peak flow
 * @param riserLossM the part of that friction which each of the several pumps has to itself, and so keeps when others stop
 * @param steps of a test of one well; they give the drawdown in place of the specific yield
 */
public record ParallelPumps(
        @Given(min = 1, max = 3000) double staticHeadM,
        @Given(max = 1000) double frictionM,
        @Given(min = 0.01, max = 10_000) @Nullable Double specificYieldM3hM,

        @Given(section = "onePump", min = 10, max = 95, usual = 68)
        double singleEfficiencyPct,

        @Given(min = 0.01, max = 100_000) @Nullable Double singlePowerKw,
        @Given(section = "severalPumps", min = 2, max = 20) int pumpCount,
        @Given(min = 1, max = 20, usual = 1) int wellCount,
        @Given(min = 10, max = 95, usual = 62) double efficiencyPct,
        @Given(max = 1000, usual = 0) double riserLossM,
        @Given(section = "profile", most = 24) List<Load> profile,

        @Given(section = "steps", fewest = 3, most = 200) @Nullable
        List<StepTest.PumpingStep> steps)
        implements Formula<ParallelPumps.Comparison> {

    private static final double LONGEST_YEAR_HOURS = 8784;

    /** A demand is a round figure, so pumps that give this share of it meet it. */
    private static final double NEAR_ENOUGH = 0.95;

    public record Load(
            @Given(min = 0.1, max = 100_000) double flowM3h,
            @Given(min = 1, max = LONGEST_YEAR_HOURS) double hoursPerYear,
            @Given(min = 0.01, max = 100_000) @Nullable Double powerKw) {}

    public record Served(
            double flowM3h, int pumpsRunning, double headM, double specificEnergyKwhM3, double energyKwhPerYear) {}

    public record Comparison(
            double savingPct,
            double savingKwhPerYear,
            double yearlyVolumeM3,
            double singleHeadM,
            double singleKwhPerYear,
            double severalKwhPerYear,
            double oneOutFlowM3h,
            double oneOutSharePct,
            List<Served> loads) {}

    public ParallelPumps {
        if (wellCount > pumpCount) {
            throw new OutOfRange("wellCount", Message.of("input.atMost", pumpCount));
        } else if (riserLossM > frictionM) {
            throw new OutOfRange("riserLossM", Message.of("input.atMost", frictionM));
        } else if (profile.stream().mapToDouble(Load::hoursPerYear).sum() > LONGEST_YEAR_HOURS) {
            throw new OutOfRange("profile", Message.of("parallel.yearTooLong", LONGEST_YEAR_HOURS));
        }
    }

    @Override
    public Comparison solve(Working working) {
        double peak = peakM3h();
        working.part("parallel.single");
        DoubleUnaryOperator drawdown = drawdown(working);
        double volume = working.step(
                "yearlyVolumeM3",
                profile.stream()
                        .mapToDouble(load -> load.flowM3h() * load.hoursPerYear())
                        .sum(),
                "W = ΣQ_i·t_i");
        double lowered = drawdown.applyAsDouble(peak);
        double head = working.step(
                "singleHeadM",
                staticHeadM + lowered + frictionM,
                "H = {H_st} + {s} + {h}",
                staticHeadM,
                lowered,
                frictionM);
        double power;
        if (singlePowerKw == null) {
            power = working.step(
                    "powerKw",
                    peak * UsualPump.specificEnergyKwhM3(head, singleEfficiencyPct),
                    "P1 = 100·9.81·{Q}·{H}/(3600·{η})",
                    peak,
                    head,
                    singleEfficiencyPct);
        } else {
            power = singlePowerKw;
        }
        double single =
                working.step("singleKwhPerYear", power * volume / peak, "E₁ = {P1}·{W}/{Q}", power, volume, peak);

        working.part("parallel.several");
        List<Served> loads =
                profile.stream().map(load -> served(load, drawdown)).toList();
        double several = working.step(
                "severalKwhPerYear",
                loads.stream().mapToDouble(Served::energyKwhPerYear).sum(),
                "E₂ = Σe_i·Q_i·t_i");
        double saving = working.step("savingPct", 100 * (1 - several / single), "100·(1 − {E₂}/{E₁})", several, single);
        double oneOut = working.step("oneOutFlowM3h", flowOf(pumpCount - 1, drawdown), "Q({n} − 1)", pumpCount);
        working.note(
                saving > 0 ? "parallel.saves" : "parallel.costs",
                Math.abs(saving),
                Math.abs(single - several),
                pumpCount);
        working.note("parallel.oneOut", oneOut, 100 * oneOut / peak);
        return new Comparison(
                saving, single - several, volume, head, single, several, oneOut, 100 * oneOut / peak, loads);
    }

    /** The fewest pumps that meet the load run, with pauses, at the flow where their curve meets the system's. */
    private Served served(Load load, DoubleUnaryOperator drawdown) {
        int running = IntStream.range(1, pumpCount)
                .filter(count -> flowOf(count, drawdown) >= NEAR_ENOUGH * load.flowM3h())
                .findFirst()
                .orElse(pumpCount);
        double flow = flowOf(running, drawdown);
        double head = headM(flow, running, drawdown);
        double specific = load.powerKw() != null
                ? load.powerKw() / load.flowM3h()
                : UsualPump.specificEnergyKwhM3(
                        head, UsualPump.efficiencyPct(efficiencyPct, flow / running / (peakM3h() / pumpCount)));
        return new Served(load.flowM3h(), running, head, specific, specific * load.flowM3h() * load.hoursPerYear());
    }

    private double flowOf(int running, DoubleUnaryOperator drawdown) {
        PumpCurve each = PumpCurve.estimate(peakM3h() / pumpCount, headM(peakM3h(), pumpCount, drawdown));
        return running * each.flowAgainst(flow -> headM(running * flow, running, drawdown));
    }

    private double headM(double flowM3h, int running, DoubleUnaryOperator drawdown) {
        double share = flowM3h / peakM3h();
        return staticHeadM
                + drawdown.applyAsDouble(flowM3h / Math.min(running, wellCount))
                + riserLossM * Math.pow(share * pumpCount / running, 2)
                + (frictionM - riserLossM) * share * share;
    }

    /** One well's drawdown by its flow. A fitted power runs away past the tested flows, so there the last yield is held. */
    private DoubleUnaryOperator drawdown(Working working) {
        StepTest.Laws laws = steps == null ? null : StepTest.Laws.of(steps);
        if (laws != null && laws.isSound()) {
            Drawdown law = Objects.requireNonNull(laws.preferred());
            double tested = laws.largestM3h();
            if (peakM3h() > tested) {
                working.note("parallel.beyondSteps", tested, peakM3h());
            }
            return flow -> flow <= tested ? law.at(flow) : law.at(tested) * flow / tested;
        } else if (laws != null) {
            working.note("parallel.stepsUnused");
        }
        Double specificYield = specificYieldM3hM;
        if (specificYield == null) {
            working.note("parallel.noDrawdown");
            return flow -> 0;
        }
        return flow -> flow / specificYield;
    }

    private double peakM3h() {
        return profile.stream().mapToDouble(Load::flowM3h).max().orElseThrow();
    }
}
