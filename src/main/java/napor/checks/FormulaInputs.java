package napor.checks;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import napor.calc.electrical.CableSizing;
import napor.calc.electrical.MotorChoice;
import napor.calc.electrical.MotorCooling;
import napor.calc.electrical.StartChoice;
import napor.calc.pump.Power;
import napor.calc.suction.SuctionLevel;
import napor.calc.supply.RiserCheck;
import napor.calc.supply.StartOrder;
import napor.calc.supply.WaterHammer;
import napor.calc.working.Inputs;
import napor.calc.working.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Hands an installation's facts to a formula, whose inputs go by name, as they do in its form and its JSON. An input
 * takes the fact of its own name, but for the few that mean something else in one formula.
 */
final class FormulaInputs {
    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> record) {
            return Arrays.stream(record.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
        }
    };

    private final InstallationFacts facts;
    private final Map<String, Fact<?>> byName;

    FormulaInputs(InstallationFacts facts) {
        this.facts = facts;
        this.byName = new HashMap<>();
        gather(facts);
    }

    /** In the formula's order, as {@link Inputs#bind} takes them. */
    Map<String, Fact<Object>> of(Class<?> formula) {
        Map<String, @Nullable Fact<?>> own = new HashMap<>();
        if (facts.setting() != null && facts.pump() != null && facts.duty() != null) {
            putOwn(formula, facts.setting(), facts.pump(), facts.duty(), own);
        }
        Map<String, Fact<Object>> taken = new LinkedHashMap<>();
        for (Parameter parameter : Parameter.allOf(formula)) {
            Fact<?> fact = own.getOrDefault(parameter.name(), byName.get(parameter.name()));
            if (fact != null) {
                taken.put(parameter.name(), plain(fact));
            }
        }
        return taken;
    }

    <F> Inputs.Bound<F> bind(Class<F> formula) {
        Map<String, Object> values = new HashMap<>();
        of(formula).forEach((name, fact) -> values.put(name, fact.value()));
        return Inputs.bind(formula, values);
    }

    /** With a list's records as rows by name. */
    static Fact<Object> plain(Fact<?> fact) {
        return new Fact<>(
                fact.value() instanceof List<?> rows
                        ? rows.stream()
                                .map(row -> row instanceof Record record ? components(record) : row)
                                .toList()
                        : fact.value(),
                fact.origin());
    }

    private void putOwn(
            Class<?> formula,
            SettingFacts setting,
            PumpFacts pump,
            DutyFacts duty,
            Map<String, @Nullable Fact<?>> own) {
        DutyFacts.MeasuredEnergy energy = duty.energy();
        Fact<Double> inputKw = energy == null ? null : energy.powerKw();
        if (formula == MotorCooling.class) {
            own.put("flowM3h", duty.leastFlowM3h());
        } else if (formula == WaterHammer.class) {
            own.put("flowM3h", duty.largestFlowM3h());
        } else if (formula == CableSizing.class || formula == StartChoice.class) {
            // These are ratings. The specific energy has inputs of the same names, and needs readings.
            own.put("currentA", pump.ratedCurrentA());
            own.put("voltageV", pump.ratedVoltageV());
            own.put("powerFactor", pump.ratedPowerFactor());
            own.put("lengthM", setting.cableLengthM());
        } else if (formula == RiserCheck.class) {
            own.put("shutoffHeadM", duty.soundShutoffHeadM());
        } else if (formula == SuctionLevel.class) {
            Fact<Double> levelM = duty.dynamicLevelM();
            Fact<Double> inletM = setting.inletDepthM();
            own.put(
                    "impellerElevationM",
                    inletM == null ? null : facts.site().elevationOf(inletM.value(), SiteFacts.WELL));
            own.put(
                    "waterElevationM",
                    levelM == null ? null : facts.site().elevationOf(levelM.value(), levelM.origin()));
        } else if (formula == MotorChoice.class) {
            // What a better motor saves follows from the load that was measured, which is less than the rating.
            Fact<Double> motorPct = pump.motorEfficiencyPct();
            own.put(
                    "shaftPowerKw",
                    inputKw == null || motorPct == null
                            ? pump.motorPowerKw()
                            : Fact.derived(Power.shaftKw(inputKw.value(), motorPct.value()), inputKw.origin()));
        } else if (formula == StartOrder.class
                && energy != null
                && energy.headM() != null
                && inputKw != null
                && duty.flowM3h() != null) {
            own.put(
                    "pumps",
                    new Fact<>(
                            List.of(Map.of(
                                    "flowM3h",
                                    duty.flowM3h().value(),
                                    "headM",
                                    energy.headM().value(),
                                    "powerKw",
                                    inputKw.value())),
                            inputKw.origin()));
        }
    }

    private void gather(Record group) {
        components(group).forEach((name, value) -> {
            if (value instanceof Fact<?> fact) {
                byName.put(name, fact);
            } else {
                gather((Record) value);
            }
        });
    }

    /** Without those that are null. */
    private static Map<String, Object> components(Record record) {
        Map<String, Object> values = new HashMap<>();
        for (Method accessor : ACCESSORS.get(record.getClass())) {
            try {
                Optional.ofNullable(accessor.invoke(record)).ifPresent(value -> values.put(accessor.getName(), value));
            } catch (ReflectiveOperationException impossible) {
                throw new LinkageError(accessor.toString(), impossible);
            }
        }
        return values;
    }
}
