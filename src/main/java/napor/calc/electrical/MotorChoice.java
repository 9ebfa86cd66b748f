package napor.calc.electrical;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/** Whether a motor of industrial duty, with more cooling surface and a better efficiency, is worth its price (Grundfos, ch. 6). */
public record MotorChoice(
        @Given(min = 0.1, max = 2000) double shaftPowerKw,
        @Given(min = 10, max = 99) double motorEfficiencyPct,
        @Given(min = 10, max = 99) double industrialEfficiencyPct,
        @Given(section = "money", min = 1, max = 8784) double hoursPerYear,
        @Given(min = 1e-4, max = 1e6) double tariffPerKwh,
        @Given(min = 0.01, max = 1e9) double extraPrice,
        @Given(min = 1, max = 50, usual = 8) int lifeYears,
        @Given(section = "service", max = 99) @Nullable Double waterTemperatureC,
        @Given boolean unstableSupply,
        @Given boolean frequencyConverter,
        @Given boolean deposits,
        @Given boolean brackishWater,
        @Given boolean generatorSupply)
        implements Formula<MotorChoice.Comparison> {

    private static final double SMALLEST_KW = 2.2;
    private static final double LARGEST_KW = 22;
    private static final double STANDARD_UP_TO_C = 40;
    private static final double INDUSTRIAL_UP_TO_C = 60;

    /** The payback is null where nothing is saved. */
    public record Comparison(
            boolean industrialAdvised,
            double savingKwhPerYear,
            double yearlySaving,
            @Nullable Double paybackYears) {}

    @Override
    public Comparison solve(Working working) {
        working.part("motor");
        double savedKwh = working.step(
                "savingKwhPerYear",
                100 * shaftPowerKw * (1 / motorEfficiencyPct - 1 / industrialEfficiencyPct) * hoursPerYear,
                "ΔW = 100·{P₂}·(1/{η₁} − 1/{η₂})·{t}",
                shaftPowerKw,
                motorEfficiencyPct,
                industrialEfficiencyPct,
                hoursPerYear);
        double saving = working.step("yearlySaving", savedKwh * tariffPerKwh, "S = {ΔW}·{T}", savedKwh, tariffPerKwh);
        Double payback = saving > 0
                ? working.step("paybackYears", extraPrice / saving, "t_p = {ΔC}/{S}", extraPrice, saving)
                : null;
        boolean pays = payback != null && payback <= lifeYears;
        List<Message> hardships = hardships();
        if (!hardships.isEmpty()) {
            working.pass("motor.forReliability", hardships);
        }
        if (pays) {
            working.pass("motor.pays", Objects.requireNonNull(payback), lifeYears);
        } else {
            working.note(hardships.isEmpty() ? "motor.standardServes" : "motor.doesNotPay", lifeYears);
        }
        if (waterTemperatureC != null && waterTemperatureC > INDUSTRIAL_UP_TO_C) {
            working.fail("motor.tooHot", INDUSTRIAL_UP_TO_C);
        }
        if (shaftPowerKw < SMALLEST_KW || shaftPowerKw > LARGEST_KW) {
            working.note("motor.outsideSeries", SMALLEST_KW, LARGEST_KW);
        }
        return new Comparison(pays || !hardships.isEmpty(), savedKwh, saving, payback);
    }

    private List<Message> hardships() {
        Map<String, Boolean> present = new LinkedHashMap<>();
        present.put("motor.hardship.supply", unstableSupply);
        present.put("motor.hardship.converter", frequencyConverter);
        present.put("motor.hardship.deposits", deposits);
        present.put("motor.hardship.chlorides", brackishWater);
        present.put("motor.hardship.generator", generatorSupply);
        present.put("motor.hardship.heat", waterTemperatureC != null && waterTemperatureC > STANDARD_UP_TO_C);
        return present.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(each -> Message.of(each.getKey()))
                .toList();
    }
}
