package napor.checks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.calc.energy.Assessment;
import napor.calc.energy.Conclusions;
import napor.calc.hydraulics.Pressure;
import napor.calc.logs.Channel;
import napor.calc.logs.DaySummary;
import napor.calc.logs.SteadyPoint;
import napor.calc.pump.FlowRange;
import napor.calc.wear.Baseline;
import napor.condition.state.MeasuredDuty;
import napor.condition.state.WaterLevels;
import napor.condition.state.WellState;
import napor.condition.wear.InstallationWear;
import org.jspecify.annotations.Nullable;

/**
 * How a pump runs in a well. Cooling is worst at the least flow; suction, surge and upthrust at the largest.
 *
 * @param dynamicLevelM the deepest
 * @param energy null unless the head was measured
 */
record DutyFacts(
        @Nullable Fact<Double> flowM3h,
        @Nullable Fact<Double> leastFlowM3h,
        @Nullable Fact<Double> largestFlowM3h,
        @Nullable Fact<Double> dynamicLevelM,
        @Nullable Fact<Double> pressureMpa,
        @Nullable Fact<Double> startsPerHour,
        @Nullable Fact<Double> soundShutoffHeadM,
        @Nullable MeasuredEnergy energy) {

    /** Those that need a power are null without a plausible one. */
    record MeasuredEnergy(
            @Nullable Fact<Double> headM,
            @Nullable Fact<Double> staticHeadM,
            @Nullable Fact<Double> powerKw,
            @Nullable Fact<Double> efficiencyPct,
            @Nullable Fact<Double> specificEnergyKwhM3) {}

    /** The well's state. A level read since then is the newer fact; one that nobody read follows from the specific yield. */
    static DutyFacts of(InstallationWear pump, WellReadings readings, SiteFacts site) {
        WellState state = readings.condition().state();
        MeasuredDuty duty = state.duty();
        WaterLevels.Level lastLevel = state.levels().dynamic();
        Fact<Double> levelM = lastLevel == null ? null : Fact.derived(lastLevel.depthM(), lastLevel.origin());
        Baseline baseline = pump.baseline();
        Fact<Double> shutoffM =
                baseline == null ? null : Fact.derived(baseline.curve().headM(0), baseline.name());
        if (duty == null || duty.assessment().flowAssumed()) {
            return new DutyFacts(null, null, null, levelM, null, starts(readings.recentLog()), shutoffM, null);
        }
        Message origin = duty.source().origin();
        List<SteadyPoint> points = duty.source().readings().points();
        DoubleSummaryStatistics flows =
                points.stream().mapToDouble(SteadyPoint::flowM3h).summaryStatistics();
        Fact<Double> deepestM = Fact.derived(
                points.stream()
                        .map(SteadyPoint::dynamicLevelM)
                        .filter(Objects::nonNull)
                        .max(Double::compare)
                        .orElse(null),
                origin);
        boolean readSince = lastLevel != null
                && lastLevel.date() != null
                && lastLevel.date().isAfter(duty.source().to());
        return new DutyFacts(
                Fact.derived(duty.flowM3h(), origin),
                Fact.derived(flows.getMin(), origin),
                Fact.derived(flows.getMax(), origin),
                Fact.either(readSince ? levelM : Fact.either(deepestM, levelM), fromYield(flows.getMax(), site)),
                duty.source().readings().has(Channel.PRESSURE)
                        ? Fact.derived(duty.assessment().duty().pressureMpa(), origin)
                        : null,
                starts(readings.recentLog()),
                shutoffM,
                energy(duty.assessment(), origin, site));
    }

    /** Where a candidate would run. */
    static DutyFacts proposed(FlowRange flows, @Nullable Double levelM, SiteFacts site) {
        Message origin = Message.of("origin.proposed");
        return new DutyFacts(
                Fact.number(flows.at(0.5), origin),
                Fact.number(flows.lowM3h(), origin),
                Fact.number(flows.highM3h(), origin),
                Fact.either(Fact.number(levelM, origin), fromYield(flows.highM3h(), site)),
                null,
                null,
                null,
                null);
    }

    DutyFacts atLevel(Fact<Double> levelM) {
        return new DutyFacts(
                flowM3h, leastFlowM3h, largestFlowM3h, levelM, pressureMpa, startsPerHour, soundShutoffHeadM, energy);
    }

    private static @Nullable Fact<Double> fromYield(double flowM3h, SiteFacts site) {
        return site.staticLevelM() == null || site.specificYieldM3hM() == null
                ? null
                : Fact.derived(
                        site.staticLevelM().value()
                                + flowM3h / site.specificYieldM3hM().value(),
                        Message.of("origin.fromYield"));
    }

    private static @Nullable Fact<Double> starts(List<DaySummary> log) {
        List<DaySummary> days =
                log.stream().filter(day -> day.runningHours() != null).toList();
        return days.isEmpty()
                ? null
                : new Fact<>(
                        days.stream()
                                .mapToDouble(DaySummary::mostStartsInAnHour)
                                .max()
                                .orElseThrow(),
                        Message.of(
                                "origin.log",
                                days.get(0).day(),
                                days.get(days.size() - 1).day()));
    }

    private static @Nullable MeasuredEnergy energy(Assessment assessment, Message origin, SiteFacts site) {
        Figure headM = assessment.headM();
        Double mpa = assessment.duty().pressureMpa();
        if (headM == null || headM.estimated() || mpa == null) {
            return null;
        }
        Figure efficiency = assessment.efficiencyPct();
        boolean powered = assessment.powerRead()
                && efficiency != null
                && efficiency.value() <= Conclusions.IMPLAUSIBLE_EFFICIENCY_PCT;
        return new MeasuredEnergy(
                Fact.derived(headM.value(), origin),
                site.staticLevelM() == null
                        ? null
                        : Fact.derived(
                                site.staticLevelM().value() + new Pressure(mpa).asHeadM(),
                                Message.of("origin.staticHead")),
                powered ? Fact.derived(assessment.duty().powerKw(), origin) : null,
                powered && efficiency != null ? Fact.derived(efficiency.value(), origin) : null,
                powered ? Fact.derived(assessment.duty().specificEnergyKwhM3(), origin) : null);
    }
}
