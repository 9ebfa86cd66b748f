package napor.calc.well;

import java.util.Arrays;
import java.util.List;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.pump.Quadratic;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/** A well's step-drawdown test: its two losses, its efficiency and the largest advisable flow (Grundfos, ch. 2). */
public record StepTest(
        @Given(min = 30, max = 99, usual = 80) double leastEfficiencyPct,
        @Given(min = 0.1, max = 3000) @Nullable Double permittedDrawdownM,
        @Given(min = 0.1, max = 10_000) @Nullable Double trialHours,
        @Given(section = "steps", fewest = 3, most = 200) List<PumpingStep> steps)
        implements Formula<StepTest.Analysis> {

    private static final double SHORTEST_TRIAL_HOURS = 48;

    /** A well loss that comes out negative by less than this share of the drawdown is the error of reading levels. */
    private static final double STRAIGHT_SHARE = 0.05;

    public record PumpingStep(
            @Given(min = 0.01, max = 100_000) double flowM3h,
            @Given(min = 0.001, max = 3000) double drawdownM) {}

    public record AnalysedStep(
            double flowM3h,
            double drawdownM,
            double specificYieldM3hM,
            @Nullable Double fittedDrawdownM,
            @Nullable Double wellEfficiencyPct) {}

    /** A law is null where it does not fit the steps; without either there is no advisable flow. */
    public record Analysis(
            @Nullable Double advisableFlowM3h,
            @Nullable Double wellEfficiencyPct,
            @Nullable Drawdown jacob,
            @Nullable Drawdown rorabaugh,
            List<AnalysedStep> analysedSteps) {}

    /** The laws that fit a test's steps, with the largest flow that it reached. */
    public record Laws(
            @Nullable Drawdown jacob,
            @Nullable Drawdown rorabaugh,
            @Nullable Drawdown preferred,
            double largestM3h) {

        public static Laws of(List<PumpingStep> steps) {
            double[] flows = steps.stream().mapToDouble(PumpingStep::flowM3h).toArray();
            double[] drawdowns =
                    steps.stream().mapToDouble(PumpingStep::drawdownM).toArray();
            if (Quadratic.distinct(flows) < 3) {
                throw new OutOfRange("steps", Message.of("input.distinctFlows", 3));
            }
            Drawdown jacob = Drawdown.jacob(flows, drawdowns);
            Drawdown rorabaugh = Drawdown.rorabaugh(flows, drawdowns);
            // Three coefficients pass through any three steps, so Rorabaugh's law needs a fourth to be preferred.
            Drawdown law = rorabaugh != null && (jacob == null || Quadratic.distinct(flows) > 3) ? rorabaugh : jacob;
            double largest = Arrays.stream(flows).max().orElseThrow();
            if (law != null && law.c() < 0 && -law.c() * largest < STRAIGHT_SHARE * law.b()) {
                law = Drawdown.straight(flows, drawdowns);
            }
            return new Laws(jacob, rorabaugh, law, largest);
        }

        /** Whether the preferred law is one that a settled well can have. */
        public boolean isSound() {
            return preferred != null && preferred.c() >= 0 && preferred.b() > 0;
        }
    }

    @Override
    public Analysis solve(Working working) {
        Laws laws = Laws.of(steps);
        Drawdown jacob = laws.jacob();
        Drawdown rorabaugh = laws.rorabaugh();
        Drawdown law = laws.preferred();
        double largest = laws.largestM3h();
        if (trialHours != null) {
            working.judge(trialHours >= SHORTEST_TRIAL_HOURS, "stepTest.trial", trialHours);
        }
        if (jacob == null) {
            working.note("stepTest.noJacob");
        }
        if (rorabaugh == null) {
            working.note("stepTest.noRorabaugh");
        }
        if (law == null || !laws.isSound()) {
            // Drawdown that grows less than the flow tells of a well still developing, or of unsettled steps.
            working.fail(law == null ? "stepTest.noLaw" : "stepTest.unsettled");
            return new Analysis(null, null, jacob, rorabaugh, analysed(null));
        }
        working.part(law.equals(rorabaugh) ? "stepTest.rorabaugh" : "stepTest.jacob");
        double fitted = working.step(
                "fittedDrawdownM",
                law.at(largest),
                "s = {B}·{Q} + {C}·{Q}^{n}",
                law.b(),
                largest,
                law.c(),
                largest,
                law.exponent());
        double efficiency = working.step(
                "wellEfficiencyPct", law.efficiencyPct(largest), "E = 100·{B}·{Q}/{s}", law.b(), largest, fitted);
        double advisable = advisable(law, largest, working);
        working.note(
                advisable < largest ? "stepTest.advisable" : "stepTest.wholeRange",
                advisable,
                law.at(advisable),
                efficiency,
                largest);
        return new Analysis(advisable, efficiency, jacob, rorabaugh, analysed(law));
    }

    /** Where drawdown stops being nearly linear, but never past the tested flows or the permitted drawdown. */
    private double advisable(Drawdown law, double largestM3h, Working working) {
        double flow = largestM3h;
        if (law.efficiencyPct(largestM3h) < leastEfficiencyPct) {
            flow = working.step(
                    "efficientFlowM3h",
                    Math.pow(law.b() / law.c() * (100 / leastEfficiencyPct - 1), 1 / (law.exponent() - 1)),
                    "Q = ({B}/{C}·(100/{E_min} − 1))^(1/({n} − 1))",
                    law.b(),
                    law.c(),
                    leastEfficiencyPct,
                    law.exponent());
        }
        if (permittedDrawdownM != null && law.at(flow) > permittedDrawdownM) {
            double permitted = permittedDrawdownM;
            flow = working.step(
                    "permittedFlowM3h",
                    new BrentSolver(1e-9).solve(200, each -> law.at(each) - permitted, 0, flow),
                    "s(Q) = {s_max}",
                    permitted);
        }
        return flow;
    }

    private List<AnalysedStep> analysed(@Nullable Drawdown law) {
        return steps.stream().map(step -> analysed(step, law)).toList();
    }

    private static AnalysedStep analysed(PumpingStep step, @Nullable Drawdown law) {
        double flow = step.flowM3h();
        return new AnalysedStep(
                flow,
                step.drawdownM(),
                flow / step.drawdownM(),
                law == null ? null : law.at(flow),
                law == null ? null : law.efficiencyPct(flow));
    }
}
