package napor.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.electrical.MotorChoice;
import napor.calc.electrical.MotorCooling;
import napor.calc.electrical.SpecificEnergy;
import napor.calc.electrical.SpeedControl;
import napor.calc.hydraulics.HeadTerms;
import napor.calc.hydraulics.Pressure;
import napor.calc.logs.DaySummary;
import napor.calc.pump.FlowRange;
import napor.calc.pump.Power;
import napor.calc.suction.SuctionLevel;
import napor.calc.supply.RiserCheck;
import napor.calc.supply.WaterHammer;
import napor.calc.wear.Baseline;
import napor.calc.wear.SurveyWear;
import napor.condition.InstallationWear;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/** The facts of how a pump runs in a well: its flows, its level, its head and its power. */
final class DutyFacts {
    private static final double GREATEST_EFFICIENCY_PCT = 90;

    private DutyFacts() {}

    /** From the newest observation that has each figure. A level that nobody read follows from the specific yield. */
    static Facts of(WellReadings readings, List<Observation> seen, Facts site) {
        Facts facts = new Facts();
        InstallationWear current = readings.condition().current();
        if (current == null) {
            return facts;
        }
        for (Observation each : seen) {
            if (each.ofCurrentPump()) {
                facts.put("flowM3h", each.flowM3h(), each.origin())
                        .put("dynamicLevelM", each.levelM(), each.origin())
                        .put("pressureMpa", each.pressureMpa(), each.origin());
                if (each.flows() != null) {
                    flows(facts, each.flows(), each.origin());
                }
                energy(facts, each, current, site.number("staticLevelM"));
            }
        }
        level(facts, site);
        starts(facts, readings.recentLog());
        Facts.Fact level = facts.get("dynamicLevelM");
        Well well = readings.condition().well();
        if (level != null) {
            facts.put(
                    SuctionLevel.class,
                    "waterElevationM",
                    Objects.requireNonNullElse(well.groundElevationM, 0.0) - (Double) level.value(),
                    level.origin());
        }
        Baseline baseline = current.baseline();
        if (baseline != null) {
            facts.put(
                    RiserCheck.class,
                    "shutoffHeadM",
                    Facts.derived(baseline.curve().headM(0)),
                    baseline.name());
        }
        return facts;
    }

    /** What a better motor saves follows from the load that was measured, which is less than the rating. */
    static Facts shaft(Facts duty, Facts pump) {
        Facts.Fact input = duty.get("powerKw");
        Double efficiency = pump.number("motorEfficiencyPct");
        return input == null || efficiency == null
                ? new Facts()
                : new Facts()
                        .put(
                                MotorChoice.class,
                                "shaftPowerKw",
                                Facts.derived((Double) input.value() * efficiency / 100),
                                input.origin());
    }

    /** Where a candidate would run. */
    static Facts proposed(FlowRange flows, @Nullable Double levelM, Facts site) {
        Message origin = Message.of("origin.proposed");
        Facts facts = new Facts().put("flowM3h", flows.at(0.5), origin).put("dynamicLevelM", levelM, origin);
        flows(facts, flows, origin);
        level(facts, site);
        return facts;
    }

    /** Each step's drawdown is counted from the survey's own static level, or else from the one given. */
    static Facts steps(SurveyWear survey, @Nullable Double staticLevelM) {
        Double rest = survey.staticLevelM() == null ? staticLevelM : survey.staticLevelM();
        List<Map<String, Double>> steps = new ArrayList<>();
        for (SurveyWear.Compared compared : survey.steps()) {
            HeadTerms terms = compared.step().terms();
            double flow = compared.step().reading().flowM3h();
            if (rest != null && terms != null && flow > 0 && terms.levelM() > rest) {
                steps.add(Map.of("flowM3h", flow, "drawdownM", Facts.rounded(terms.levelM() - rest)));
            }
        }
        return new Facts().put("steps", steps.size() < 3 ? null : steps, Message.of("origin.survey", survey.date()));
    }

    /** Cooling is worst at the least flow; suction, surge and upthrust at the largest. */
    private static void flows(Facts facts, FlowRange flows, Message origin) {
        facts.put("largestFlowM3h", flows.highM3h(), origin)
                .put(MotorCooling.class, "flowM3h", flows.lowM3h(), origin)
                .put(WaterHammer.class, "flowM3h", flows.highM3h(), origin);
    }

    private static void starts(Facts facts, List<DaySummary> log) {
        List<DaySummary> days =
                log.stream().filter(day -> day.runningHours() != null).toList();
        days.stream()
                .mapToDouble(DaySummary::mostStartsInAnHour)
                .max()
                .ifPresent(most -> facts.put(
                        "startsPerHour",
                        most,
                        Message.of(
                                "origin.log",
                                days.get(0).day(),
                                days.get(days.size() - 1).day())));
    }

    private static void level(Facts facts, Facts site) {
        Double flow = facts.number("largestFlowM3h");
        Double rest = site.number("staticLevelM");
        Double specificYield = site.number("specificYieldM3hM");
        if (flow != null && rest != null && specificYield != null) {
            facts.put("dynamicLevelM", Facts.derived(rest + flow / specificYield), Message.of("origin.fromYield"));
        }
    }

    /** Flow, head and power must be of one occasion. */
    private static void energy(Facts facts, Observation seen, InstallationWear current, @Nullable Double staticLevelM) {
        Double flow = seen.flowM3h();
        Double level = seen.levelM();
        Double pressure = seen.pressureMpa();
        if (flow == null || level == null || pressure == null || facts.get("headM") != null) {
            return;
        }
        double head = Facts.derived(current.rig().geometry().headM(flow, new Pressure(pressure), level));
        facts.put("headM", head, seen.origin())
                .put(SpecificEnergy.class, "flowM3h", flow, seen.origin())
                .put(SpeedControl.class, "flowM3h", flow, seen.origin());
        if (staticLevelM != null) {
            facts.put(
                    "staticHeadM",
                    Facts.derived(staticLevelM + new Pressure(pressure).asHeadM()),
                    Message.of("origin.staticHead"));
        }
        Double power = seen.powerKw();
        if (power != null && power > 0 && Power.efficiencyPct(flow, head, power) <= GREATEST_EFFICIENCY_PCT) {
            Map<String, Double> duty =
                    Map.of("flowM3h", Facts.rounded(flow), "headM", head, "powerKw", Facts.rounded(power));
            facts.put("powerKw", power, seen.origin())
                    .put("pumps", List.of(duty), seen.origin())
                    .put("efficiencyPct", Facts.derived(Power.efficiencyPct(flow, head, power)), seen.origin())
                    .put("specificEnergyKwhM3", Facts.derived(power / flow), seen.origin());
        }
    }
}
