package napor.calc.well;

import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/** What sand and gas in a well's water mean for its use, the well and the pump (Grundfos, ch. 18 and 19). */
public record SandAndGas(
        @Given(max = 100_000) double sandMgL,
        @Given WaterUse waterUse,
        @Given(min = 0.1, max = 1000) @Nullable Double sandLimitMgL,
        @Given GasSign gas,
        @Given(min = 0.01, max = 100_000) @Nullable Double flowM3h,
        @Given(min = 1, max = 8784) @Nullable Double hoursPerYear)
        implements Formula<SandAndGas.Burden> {

    /** With more, a well loses so much ground that it caves in. */
    private static final double WELL_LIMIT_MG_L = 15;

    private static final double PUMP_LIMIT_MG_L = 50;

    /** With the limits of the National Ground Water Association (1975). */
    public enum WaterUse {
        SUPPLY(5),
        FOOD(1),
        SPRINKLERS(10),
        FLOODING(15);

        private final double limitMgL;

        WaterUse(double limitMgL) {
            this.limitMgL = limitMgL;
        }
    }

    public enum GasSign {
        NONE,
        PRESENT,
        DESPITE_BYPASS
    }

    /** The class is the least of 1, 5, 10, 15 and 50 mg/L that holds the sand; null over the last. */
    public record Burden(
            boolean acceptable,
            @Nullable Double sandClassMgL,
            double sandLimitMgL,
            @Nullable Double yearlySandKg,
            @Nullable Double trialFlowM3h) {}

    @Override
    public Burden solve(Working working) {
        double limit = Objects.requireNonNullElse(sandLimitMgL, waterUse.limitMgL);
        working.part("sand");
        Double sandClass = Stream.of(1.0, 5.0, 10.0, WELL_LIMIT_MG_L, PUMP_LIMIT_MG_L)
                .filter(bound -> sandMgL <= bound)
                .findFirst()
                .orElse(null);
        working.step("limitShare", sandMgL / limit, "k = {c}/{c_max}", sandMgL, limit);
        boolean acceptable = working.judge(sandMgL <= limit, "sand", sandMgL, limit);
        if (sandMgL > WELL_LIMIT_MG_L) {
            working.fail("sand.well", WELL_LIMIT_MG_L);
        }
        if (sandMgL > PUMP_LIMIT_MG_L) {
            working.fail("sand.pump", PUMP_LIMIT_MG_L);
        }
        if (gas != GasSign.NONE) {
            working.fail(gas == GasSign.PRESENT ? "gas.bypass" : "gas.vacuum");
        }
        Double yearly = flowM3h == null || hoursPerYear == null
                ? null
                : working.step(
                        "yearlySandKg",
                        sandMgL * flowM3h * hoursPerYear / 1000,
                        "m = {c}·{Q}·{t}/1000",
                        sandMgL,
                        flowM3h,
                        hoursPerYear);
        Double trial = flowM3h == null ? null : working.step("trialFlowM3h", 2 * flowM3h, "Q_t = 2·{Q}", flowM3h);
        return new Burden(acceptable && gas == GasSign.NONE, sandClass, limit, yearly, trial);
    }
}
