package napor.calc.supply;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import napor.calc.economics.Discounting;
import napor.calc.hydraulics.Pipe;
import napor.calc.hydraulics.PipeMaterial;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/** Friction in a raw-water main by Shevelev, and the bore that costs least over its life (Grundfos, ch. 3). */
public record MainsSizing(
        @Given(min = 0.1, max = 20_000) double flowM3h,
        @Given(min = 1, max = 200_000) double mainLengthM,
        @Given(min = 10, max = 3000) double mainDiameterMm,
        @Given PipeMaterial mainMaterial,
        @Given(max = 100, usual = 10) double localLossPct,

        @Given(section = "money", min = 10, max = 95, usual = 60)
        double efficiencyPct,

        @Given(min = 1, max = 8784, usual = 6000) double hoursPerYear,
        @Given(min = 1e-4, max = 1e6) @Nullable Double tariffPerKwh,
        @Given(min = 1e-4, max = 1e6) @Nullable Double pipeUnitPrice,
        @Given(min = 1, max = 50, usual = 25) int lifeYears,
        @Given(max = 100, usual = 0) double discountPct)
        implements Formula<MainsSizing.Friction> {

    private static final List<Integer> BORES_MM = List.of(
            15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 500, 600, 700, 800, 1000, 1200,
            1400, 1600, 2000);

    /** Bores outside these velocities are not offered: the one silts up, the other hammers. */
    private static final double SLOWEST_MS = 0.15;

    private static final double FASTEST_MS = 3;

    public record Option(
            double boreMm,
            double velocityMs,
            double lossM,
            double lossKwhPerYear,
            @Nullable Double lifeCost) {}

    public record Friction(
            double velocityMs,
            double lossM,
            double lossKwhPerYear,
            @Nullable Double economicBoreMm,
            List<Option> options) {}

    @Override
    public Friction solve(Working working) {
        Option own = option(mainDiameterMm);
        working.part("mains");
        working.step("velocityMs", own.velocityMs(), "v = 4·{Q}/(3600·π·{d}²)", flowM3h, mainDiameterMm / 1000);
        double slope = working.step(
                "slope",
                mainMaterial.slope(flowM3h, mainDiameterMm),
                "i({v}; {d})",
                own.velocityMs(),
                mainDiameterMm / 1000);
        working.step("lossM", own.lossM(), "h = {i}·{l}·(1 + {k}/100)", slope, mainLengthM, localLossPct);
        working.step(
                "lossKwhPerYear",
                own.lossKwhPerYear(),
                "W = 100·9.81·{Q}·{h}·{t}/(3600·{η})",
                flowM3h,
                own.lossM(),
                hoursPerYear,
                efficiencyPct);
        working.note("mains.wasted", own.lossM(), own.lossKwhPerYear());
        if (own.velocityMs() > FASTEST_MS) {
            working.fail("mains.tooFast", own.velocityMs(), FASTEST_MS);
        }
        List<Option> options = BORES_MM.stream()
                .map(this::option)
                .filter(each -> each.velocityMs() >= SLOWEST_MS && each.velocityMs() <= FASTEST_MS)
                .toList();
        Option cheapest = options.stream()
                .filter(each -> each.lifeCost() != null)
                .min(Comparator.comparing(each -> Objects.requireNonNull(each.lifeCost())))
                .orElse(null);
        if (cheapest != null) {
            working.note("mains.economic", cheapest.boreMm(), lifeYears, cheapest.velocityMs(), cheapest.lossM());
        }
        return new Friction(
                own.velocityMs(),
                own.lossM(),
                own.lossKwhPerYear(),
                cheapest == null ? null : cheapest.boreMm(),
                options);
    }

    private Option option(double boreMm) {
        Pipe pipe = new Pipe(mainLengthM, boreMm, mainMaterial);
        double loss = pipe.lossM(flowM3h) * (1 + localLossPct / 100);
        double yearlyKwh = UsualPump.specificEnergyKwhM3(loss, efficiencyPct) * flowM3h * hoursPerYear;
        Double cost = tariffPerKwh == null || pipeUnitPrice == null
                ? null
                : pipeUnitPrice * boreMm * mainLengthM
                        + yearlyKwh * tariffPerKwh / new Discounting(discountPct / 100, 12 * lifeYears).yearlyCharge(1);
        return new Option(boreMm, pipe.velocityMs(flowM3h), loss, yearlyKwh, cost);
    }
}
