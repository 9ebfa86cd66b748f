package napor.calc.electrical;

import java.util.Arrays;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;

/** The generator and diesel engine that start a submersible motor direct on line (Grundfos, ch. 11). */
public record GeneratorSizing(
        @Given(min = 0.1, max = 220) double motorPowerKw,
        @Given(min = -500, max = 5000, usual = 150) double altitudeM,
        @Given(min = -60, max = 60, usual = 30) double airTemperatureC,
        @Given boolean turbocharged,
        @Given boolean externallyRegulated)
        implements Formula<GeneratorSizing.GeneratingSet> {

    private static final double LOW_M = 150;
    private static final double HIGH_M = 750;
    private static final double COOL_C = 30;
    private static final double HOT_C = 40;
    private static final double GENERATOR_FULL_UP_TO_M = 1000;
    private static final double EXTERNAL_REGULATION = 1.5;

    /** Motor kW; generator kVA and kW; engine kW at 150 m (30 and 40 °C) and at 750 m (30 and 40 °C). */
    private static final double[][] TABLE = {
        {0.25, 1.5, 1.0, 1.25, 1.3, 1.4, 1.43},
        {0.37, 2.0, 1.5, 2.0, 2.1, 2.3, 2.3},
        // The handbook prints 3.1 at 150 m and 40 °C, which is the next row's figure and more than at 750 m.
        {0.55, 2.5, 2.0, 2.5, 2.6, 2.8, 2.86},
        {0.75, 3.0, 2.5, 3.0, 3.1, 3.4, 3.44},
        {1.1, 4.0, 3.0, 4.0, 4.2, 4.5, 4.58},
        {1.5, 5.0, 4.0, 5.0, 5.2, 5.6, 5.73},
        {2.2, 7.0, 6.0, 7.0, 7.3, 7.8, 8.0},
        {3.7, 11, 9.0, 10, 10.4, 11.1, 11.5},
        {5.5, 16, 12.5, 14, 14.6, 15.6, 16},
        {7.5, 19, 15, 17, 17.7, 19, 20},
        {11, 28, 22, 25, 26, 28, 29},
        {15, 38, 30, 35, 36, 39, 40},
        {18.5, 50, 40, 45, 47, 50, 52},
        {22, 55, 45, 50, 52, 56, 57},
        {30, 75, 60, 65, 68, 72, 75},
        {37, 95, 75, 83, 86, 92, 95},
        {45, 110, 90, 100, 104, 111, 115},
        {55, 135, 110, 120, 125, 133, 137},
        {75, 185, 150, 165, 172, 183, 189},
        {90, 220, 175, 192, 200, 215, 220},
        {110, 250, 200, 220, 230, 244, 250},
        {132, 313, 250, 275, 290, 305, 315},
        {150, 344, 275, 305, 315, 335, 345},
        {185, 396, 330, 365, 405, 405, 415},
        {220, 478, 396, 444, 478, 502, 524},
    };

    public record GeneratingSet(double generatorKva, double generatorKw, double engineKw, double tableMotorKw) {}

    @Override
    public GeneratingSet solve(Working working) {
        double[] row = Arrays.stream(TABLE)
                .filter(each -> each[0] >= motorPowerKw)
                .findFirst()
                .orElseThrow();
        boolean high = altitudeM >= HIGH_M;
        boolean hot = airTemperatureC >= HOT_C;
        double tabled = row[3 + (high ? 2 : 0) + (hot ? 1 : 0)];
        double overM = Math.max(0, altitudeM - (high ? HIGH_M : LOW_M));
        double overC = Math.max(0, airTemperatureC - (hot ? HOT_C : COOL_C));
        double per300M = turbocharged ? 0.025 : 0.035;
        double perStepC = turbocharged ? 0.03 : 0.02;

        working.part("generator.engine");
        double left = working.step(
                "engineFactor",
                (1 - per300M * overM / 300) * (1 - perStepC * overC / 5.5),
                "k = (1 − {a}·{Δh}/300)·(1 − {b}·{Δt}/5.5)",
                per300M,
                overM,
                perStepC,
                overC);
        double engine = working.step("engineKw", tabled / left, "N = {N₀}/{k}", tabled, left);

        working.part("generator.generator");
        double thinM = Math.max(0, altitudeM - GENERATOR_FULL_UP_TO_M);
        double warmC = Math.max(0, airTemperatureC - HOT_C);
        double kept = working.step(
                "generatorFactor",
                (1 - 0.025 * thinM / 300) * (1 - 0.05 * warmC / 5),
                "k = (1 − 0.025·{Δh}/300)·(1 − 0.05·{Δt}/5)",
                thinM,
                warmC);
        double reserve = externallyRegulated ? EXTERNAL_REGULATION : 1;
        double kva = working.step("generatorKva", reserve * row[1] / kept, "S = {r}·{S₀}/{k}", reserve, row[1], kept);
        double kw = working.step("generatorKw", reserve * row[2] / kept, "P = {r}·{P₀}/{k}", reserve, row[2], kept);
        working.note("generator.set", kva, kw, engine, row[0]);
        working.note("generator.order");
        return new GeneratingSet(kva, kw, engine, row[0]);
    }
}
