package napor.calc.network.field;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import napor.calc.network.Epanet;
import napor.calc.network.SimulatedFields;
import napor.calc.network.epanet.InpModel;
import napor.calc.network.solver.Solver;
import napor.testing.Prerequisites;

/** Prints ratios measured in one run. It is no test: see docs/performance.md for the command. */
public final class FieldBenchmark {
    private FieldBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        byte[] file = Files.readAllBytes(Prerequisites.shared("public/epanet/well-field.inp"));
        Solver real = new Solver(
                InpModel.read(new String(file, StandardCharsets.UTF_8)).network());
        double ours = medianMillis(300, real::solve);
        double oursAgain = medianMillis(300, real::solveAgain);
        Epanet.Answer theirs = Epanet.solve(List.of(new String(file, StandardCharsets.UTF_8)), 300)
                .get(0);
        System.out.printf(
                Locale.ROOT,
                "Real field: %.2f ms in %d iterations; epanet-js %.2f ms in %d; ratio %.2f (at most 2)%n",
                ours,
                real.solve().iterations(),
                theirs.millis(),
                theirs.iterations(),
                ours / theirs.millis());

        System.out.printf(
                Locale.ROOT,
                "The same from the last solution: %.2f ms; epanet-js %.2f ms; ratio %.2f%n",
                oursAgain,
                theirs.againMillis(),
                oursAgain / theirs.againMillis());

        WellField field = SimulatedFields.of(40, 1);
        Solver forty = new Solver(field.network());
        double single = medianMillis(10_000, forty::solve);
        double capacityM3h = field.run(field.available()).regime().flowM3h();
        for (double share : List.of(0.25, 0.5, 0.85)) {
            double dispatch = medianMillis(
                    7,
                    () -> Dispatch.of(field, new BitSet(), field.available())
                            .best(share * capacityM3h)
                            .orElseThrow());
            System.out.printf(
                    Locale.ROOT,
                    "40 wells, %.0f %% of capacity: dispatch %.0f ms; one solve %.3f ms; ratio %.0f (at most 5000)%n",
                    100 * share,
                    dispatch,
                    single,
                    dispatch / single);
        }

        DoubleSummaryStatistics excess = DispatchTest.searchExcessesPct(100);
        System.out.printf(
                Locale.ROOT,
                "Search against exact, %d cases of 8 to 12 wells: worst %.3f %%, mean %.4f %% (at most 0.5 %%)%n",
                excess.getCount(),
                excess.getMax(),
                excess.getAverage());
    }

    /** As many runs again go first, to warm the code up. */
    private static double medianMillis(int runs, Supplier<?> work) {
        double[] millis = new double[runs];
        for (int run = -runs; run < runs; run++) {
            long start = System.nanoTime();
            Objects.requireNonNull(work.get());
            millis[Math.max(0, run)] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        return millis[runs / 2];
    }
}
