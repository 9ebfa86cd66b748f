package napor.calc.electrical;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import napor.calc.economics.Discounting;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/** A motor cable's section by voltage drop, by ampacity and by its cost over its life (Grundfos, ch. 9). */
public record CableSizing(
        @Given(min = 0.1, max = 2000) double currentA,
        @Given(min = 100, max = 20_000) double voltageV,
        @Given(min = 0.3, max = 1) double powerFactor,
        @Given(min = 1, max = 10_000) double lengthM,
        @Given(min = 0.1, max = 15, usual = 3) double voltageDropPct,
        @Given Wiring wiring,
        @Given Conductor conductor,
        @Given(min = 0.01, max = 0.1) @Nullable Double resistivityOhmMm2M,
        @Given(min = 0.5, max = 2000) @Nullable Double installedSectionMm2,

        @Given(section = "money", min = 1, max = 8784, usual = 4000)
        double hoursPerYear,

        @Given(min = 1e-4, max = 1e6) @Nullable Double tariffPerKwh,
        @Given(min = 1e-4, max = 1e6) @Nullable Double cableUnitPrice,
        @Given(min = 1, max = 50, usual = 10) int lifeYears,
        @Given(max = 100, usual = 0) double discountPct)
        implements Formula<CableSizing.Sizing> {

    private static final double REACTANCE_OHM_M = 0.078e-3;
    private static final int OPTIONS_SHOWN = 8;

    /** Standard sections, with the current that a copper core carries at up to 40 °C (DIN VDE 0298-4). */
    private static final List<Core> CORES = List.of(
            new Core(1.5, 18.5),
            new Core(2.5, 25),
            new Core(4, 34),
            new Core(6, 43),
            new Core(10, 60),
            new Core(16, 80),
            new Core(25, 101),
            new Core(35, 126),
            new Core(50, 153),
            new Core(70, 196),
            new Core(95, 238),
            new Core(120, 276),
            new Core(150, 319),
            new Core(185, 364),
            new Core(240, 430),
            new Core(300, 497));

    private record Core(double sectionMm2, double copperAmpacityA) {}

    public record Option(
            double sectionMm2,
            double voltageDropPct,
            double lossKw,
            double lossKwhPerYear,
            @Nullable Double lifeCost) {}

    /** A section is null where none of the standard ones will do. */
    public record Sizing(
            @Nullable Double sectionMm2,
            @Nullable Double requiredSectionMm2,
            @Nullable Double ampacitySectionMm2,
            @Nullable Double lossKw,
            @Nullable Double longestM,
            @Nullable Double economicSectionMm2,
            @Nullable Double installedDropPct,
            List<Option> options) {}

    @Override
    public Sizing solve(Working working) {
        working.part("cable.section");
        double coreCurrent = working.step(
                "coreCurrentA", currentA * wiring.coreShare, "I_c = {k_I}·{I}", wiring.coreShare, currentA);
        Double byAmpacity = CORES.stream()
                .filter(core -> ampacityA(core.sectionMm2()) >= coreCurrent)
                .map(Core::sectionMm2)
                .findFirst()
                .orElse(null);
        Double byDrop = sectionByDrop(working);
        List<Option> options = byAmpacity == null || byDrop == null
                ? List.of()
                : CORES.stream()
                        .filter(core -> core.sectionMm2() >= Math.max(byAmpacity, byDrop))
                        .map(core -> option(core.sectionMm2()))
                        .toList();
        Double installedDrop =
                installedSectionMm2 == null ? null : judgeInstalled(installedSectionMm2, coreCurrent, working);
        if (options.isEmpty()) {
            working.fail("cable.none");
            return new Sizing(null, byDrop, byAmpacity, null, null, null, installedDrop, options);
        }
        Option least = options.get(0);
        double section = least.sectionMm2();
        working.step(
                "lossKw",
                least.lossKw(),
                "ΔP = {k_P}·{I}²·{ρ}·{L}/(1000·{q})",
                wiring.lossFactor,
                currentA,
                resistivity(),
                lengthM,
                section);
        double longest = working.step(
                "longestM",
                lengthM * voltageDropPct / least.voltageDropPct(),
                "L_max = {L}·{ΔU}/{ΔU(q)}",
                lengthM,
                voltageDropPct,
                least.voltageDropPct());
        working.note("cable.least", section, least.voltageDropPct(), least.lossKw());
        Option cheapest = least.lifeCost() == null
                ? null
                : Collections.min(options, Comparator.comparing(option -> Objects.requireNonNull(option.lifeCost())));
        if (cheapest != null) {
            working.note(
                    "cable.economic",
                    cheapest.sectionMm2(),
                    lifeYears,
                    least.lossKwhPerYear() - cheapest.lossKwhPerYear());
        }
        int shown =
                Math.min(options.size(), Math.max(OPTIONS_SHOWN, cheapest == null ? 0 : options.indexOf(cheapest) + 2));
        return new Sizing(
                section,
                byDrop,
                byAmpacity,
                least.lossKw(),
                longest,
                cheapest == null ? null : cheapest.sectionMm2(),
                installedDrop,
                options.subList(0, shown));
    }

    /** The least standard section of a three-core copper cable; null if none will do, or the figures are beyond any cable's. */
    public static @Nullable Double copperSectionMm2(
            double currentA, double voltageV, double powerFactor, double lengthM, double dropPct) {
        CableSizing cable = new CableSizing(
                currentA,
                voltageV,
                powerFactor,
                lengthM,
                dropPct,
                Wiring.THREE_CORE,
                Conductor.COPPER,
                null,
                null,
                1,
                null,
                null,
                1,
                0);
        return CORES.stream()
                .map(Core::sectionMm2)
                .filter(section -> cable.dropPct(section) <= dropPct && cable.ampacityA(section) >= currentA)
                .findFirst()
                .orElse(null);
    }

    /** Null where the cable's reactance alone takes the whole allowed drop. */
    private @Nullable Double sectionByDrop(Working working) {
        double reach = working.step(
                "cableMoment",
                wiring.dropFactor * 100 * currentA * lengthM,
                "M = 100·{k_U}·{I}·{L}",
                wiring.dropFactor,
                currentA,
                lengthM);
        double room = voltageV * voltageDropPct - reach * REACTANCE_OHM_M * sine();
        if (room <= 0) {
            return null;
        }
        return working.step(
                "requiredSectionMm2",
                reach * resistivity() * powerFactor / room,
                "q = {M}·{ρ}·{cos φ}/({U}·{ΔU} − {M}·{X_L}·{sin φ})",
                reach,
                resistivity(),
                powerFactor,
                voltageV,
                voltageDropPct,
                reach,
                REACTANCE_OHM_M,
                sine());
    }

    private double judgeInstalled(double sectionMm2, double coreCurrentA, Working working) {
        double drop = working.step(
                "installedDropPct",
                dropPct(sectionMm2),
                "ΔU = 100·{k_U}·{I}·{L}·({ρ}·{cos φ}/{q} + {X_L}·{sin φ})/{U}",
                wiring.dropFactor,
                currentA,
                lengthM,
                resistivity(),
                powerFactor,
                sectionMm2,
                REACTANCE_OHM_M,
                sine(),
                voltageV);
        working.judge(drop <= voltageDropPct, "cable.drop", sectionMm2, drop, voltageDropPct);
        working.judge(coreCurrentA <= ampacityA(sectionMm2), "cable.ampacity", coreCurrentA, ampacityA(sectionMm2));
        return drop;
    }

    private Option option(double sectionMm2) {
        double lossKw = wiring.lossKw(currentA, lengthM, sectionMm2, resistivity());
        double yearlyKwh = lossKw * hoursPerYear;
        Double cost = tariffPerKwh == null || cableUnitPrice == null
                ? null
                : cableUnitPrice * sectionMm2 * lengthM
                        + yearlyKwh * tariffPerKwh / new Discounting(discountPct / 100, 12 * lifeYears).yearlyCharge(1);
        return new Option(sectionMm2, dropPct(sectionMm2), lossKw, yearlyKwh, cost);
    }

    private double dropPct(double sectionMm2) {
        return wiring.dropFactor
                * 100
                * currentA
                * lengthM
                * (resistivity() * powerFactor / sectionMm2 + REACTANCE_OHM_M * sine())
                / voltageV;
    }

    /** Of the largest standard section that is no larger; zero under the smallest. */
    private double ampacityA(double sectionMm2) {
        return conductor.ampacityShare()
                * CORES.stream()
                        .filter(core -> core.sectionMm2() <= sectionMm2)
                        .mapToDouble(Core::copperAmpacityA)
                        .max()
                        .orElse(0);
    }

    private double resistivity() {
        return Objects.requireNonNullElse(resistivityOhmMm2M, conductor.resistivityOhmMm2M());
    }

    private double sine() {
        return Math.sqrt(1 - powerFactor * powerFactor);
    }
}
