package napor.calc.electrical;

import java.util.List;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/** How to start a submersible motor: the cheapest method that suits its power, its grid and its main (Grundfos, ch. 5, 20). */
public record StartChoice(
        @Given(min = 0.1, max = 2000) double motorPowerKw,
        @Given(min = 0.1, max = 10_000) double currentA,
        @Given(min = 3, max = 10, usual = 5.5) double startingCurrentRatio,
        @Given(min = 1, max = 100_000) @Nullable Double gridLimitA,
        @Given(min = 0.1, max = 120, usual = 3) double rampS,
        @Given(section = "service", max = 1000) @Nullable Double startsPerHour,
        @Given boolean speedControl,
        @Given boolean surgeRisk)
        implements Formula<StartChoice.Choice> {

    public static final double DIRECT_UP_TO_KW = 30;
    public static final int MOST_STARTS_PER_HOUR = 30;
    public static final int MOST_STARTS_PER_DAY = 300;
    private static final double LONGEST_RAMP_S = 3;

    /** On its 60 % tap an autotransformer passes 0.6² of the direct current to the grid. */
    private static final double TRANSFORMER_SHARE = 0.36;

    private static final double SOFT_START_RATIO = 3;

    /** Cheapest first. */
    public enum StartMethod {
        DIRECT,
        STAR_DELTA,
        AUTOTRANSFORMER,
        SOFT_STARTER,
        FREQUENCY_CONVERTER
    }

    public enum StartObstacle {
        TOO_POWERFUL,
        TOO_LIGHT,
        GRID,
        NO_SPEED_CONTROL,
        SURGE,
        STARTS
    }

    public record Option(
            StartMethod method,
            double startingCurrentA,
            boolean suitable,
            @Nullable StartObstacle obstacle) {}

    /** The method is null if the grid cannot carry even the running current. */
    public record Choice(
            @Nullable StartMethod method, @Nullable Double startingCurrentA, List<Option> options) {}

    @Override
    public Choice solve(Working working) {
        working.part("start");
        double direct = working.step(
                "directCurrentA", startingCurrentRatio * currentA, "I_DOL = {k}·{I}", startingCurrentRatio, currentA);
        // A light rotor stops during the changeover, and then starts again direct on line.
        double star = motorPowerKw > DIRECT_UP_TO_KW
                ? working.step("starCurrentA", direct / 3, "I_SD = {I_DOL}/3", direct)
                : direct;
        double transformer =
                working.step("transformerCurrentA", TRANSFORMER_SHARE * direct, "I_AF = 0.6²·{I_DOL}", direct);
        double soft = working.step("softCurrentA", SOFT_START_RATIO * currentA, "I_SS = 3·{I}", currentA);
        List<Option> options = List.of(
                option(StartMethod.DIRECT, direct),
                option(StartMethod.STAR_DELTA, star),
                option(StartMethod.AUTOTRANSFORMER, transformer),
                option(StartMethod.SOFT_STARTER, soft),
                option(StartMethod.FREQUENCY_CONVERTER, currentA));
        Option chosen = options.stream().filter(Option::suitable).findFirst().orElse(null);
        if (chosen == null) {
            working.fail("start.none", currentA);
            return new Choice(null, null, options);
        }
        working.pass("start.chosen", chosen.method(), chosen.startingCurrentA());
        if (chosen.method() != StartMethod.DIRECT && chosen.method() != StartMethod.FREQUENCY_CONVERTER) {
            working.judge(rampS <= LONGEST_RAMP_S, "start.ramp", rampS, LONGEST_RAMP_S);
        }
        if (surgeRisk && chosen.method() == StartMethod.SOFT_STARTER) {
            working.note("start.tankToo");
        }
        return new Choice(chosen.method(), chosen.startingCurrentA(), options);
    }

    private Option option(StartMethod method, double startingCurrentA) {
        StartObstacle obstacle = obstacleTo(method, startingCurrentA);
        return new Option(method, startingCurrentA, obstacle == null, obstacle);
    }

    private @Nullable StartObstacle obstacleTo(StartMethod method, double startingCurrentA) {
        boolean converter = method == StartMethod.FREQUENCY_CONVERTER;
        if (method == StartMethod.DIRECT && motorPowerKw > DIRECT_UP_TO_KW) {
            return StartObstacle.TOO_POWERFUL;
        } else if (method == StartMethod.STAR_DELTA && motorPowerKw <= DIRECT_UP_TO_KW) {
            return StartObstacle.TOO_LIGHT;
        } else if (gridLimitA != null && startingCurrentA > gridLimitA) {
            return StartObstacle.GRID;
        } else if (speedControl && !converter) {
            return StartObstacle.NO_SPEED_CONTROL;
        } else if (startsPerHour != null && startsPerHour > MOST_STARTS_PER_HOUR && !converter) {
            return StartObstacle.STARTS;
        }
        return surgeRisk && !converter && method != StartMethod.SOFT_STARTER ? StartObstacle.SURGE : null;
    }
}
