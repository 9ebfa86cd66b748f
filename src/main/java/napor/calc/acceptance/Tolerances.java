package napor.calc.acceptance;

import napor.calc.working.Given;
import org.jspecify.annotations.Nullable;

/**
 * What a grade of ГОСТ 6134 (ISO 9906) allows around the guarantee, in per cent of it.
 *
 * @param powerAbovePct null if the grade does not limit power
 */
public record Tolerances(
        @Given(max = 100) double flowBelowPct,
        @Given(max = 100) double flowAbovePct,
        @Given(max = 100) double headBelowPct,
        @Given(max = 100) double headAbovePct,
        @Given(max = 100) double efficiencyBelowPct,
        @Given(max = 100) @Nullable Double powerAbovePct) {}
