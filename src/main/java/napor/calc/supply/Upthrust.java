package napor.calc.supply;

import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.pump.PumpCurve;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/**
 * Whether a pump's impellers float (Grundfos, ch. 17). They do past the maker's largest flow: for minutes at a start into
 * empty pipes that is harmless, and in steady running it is not.
 *
 * @param emptyVolumeM3 the pipework that a start fills before any pressure builds
 */
public record Upthrust(
        @Given(min = 0.01, max = 100_000) double largestFlowM3h,
        @Given(min = 0.01, max = 100_000) double maxFlowM3h,
        @Given(min = 0.01, max = 100_000) double ratedFlowM3h,
        @Given(min = 0.1, max = 5000) double ratedHeadM,

        @Given(section = "start", min = -100, max = 3000) @Nullable
        Double staticLevelM,

        @Given(max = 1e6, usual = 0) double emptyVolumeM3,
        @Given(min = 0.1, max = 30, usual = 3) double harmlessMinutes)
        implements Formula<Upthrust.Thrust> {

    /** The flow at a start is null without the static level. */
    public record Thrust(
            boolean safe,
            double leastHeadM,
            @Nullable Double startFlowM3h,
            @Nullable Double fillingMinutes) {}

    @Override
    public Thrust solve(Working working) {
        PumpCurve pump = PumpCurve.estimate(ratedFlowM3h, ratedHeadM);
        working.part("upthrust");
        double leastHead = working.step(
                "leastHeadM",
                pump.headM(maxFlowM3h),
                "H_min = {H_n}·(4 − ({Q_max}/{Q_n})²)/3",
                ratedHeadM,
                maxFlowM3h,
                ratedFlowM3h);
        boolean safe = working.judge(largestFlowM3h <= maxFlowM3h, "upthrust", largestFlowM3h, maxFlowM3h, leastHead);
        if (staticLevelM == null || emptyVolumeM3 == 0) {
            return new Thrust(safe, leastHead, null, null);
        }
        double lift = Math.max(1e-6, staticLevelM);
        double start = pump.flowAgainst(flow -> lift);
        if (start == 0) {
            throw new OutOfRange("staticLevelM", Message.of("input.below", pump.headM(0)));
        }
        working.step(
                "startFlowM3h",
                start,
                "Q = {Q_n}·√(4 − 3·{L}/{H_n})",
                ratedFlowM3h,
                Math.max(0, staticLevelM),
                ratedHeadM);
        double minutes =
                working.step("fillingMinutes", 60 * emptyVolumeM3 / start, "t = 60·{V}/{Q}", emptyVolumeM3, start);
        if (start > maxFlowM3h) {
            safe &= working.judge(minutes <= harmlessMinutes, "upthrust.start", start, minutes, harmlessMinutes);
        }
        return new Thrust(safe, leastHead, start, minutes);
    }
}
