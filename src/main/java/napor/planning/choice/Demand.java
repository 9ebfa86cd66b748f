package napor.planning.choice;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import napor.calc.Message;
import napor.calc.choice.Alternatives;
import napor.calc.choice.Limits;
import napor.calc.choice.Service;
import napor.calc.choice.WearAhead;
import napor.calc.duty.DayDemand;
import napor.calc.duty.Figure;
import napor.calc.duty.Inflow;
import napor.calc.duty.PumpUnit;
import napor.calc.duty.PumpedWell;
import napor.calc.duty.RequiredHead;
import napor.calc.economics.DayProfile;
import napor.calc.economics.Discounting;
import napor.calc.energy.Assessment;
import napor.calc.energy.MeanDuty;
import napor.calc.energy.SteadyPoints;
import napor.calc.logs.DaySummary;
import napor.calc.logs.SteadyPoint;
import napor.calc.supply.UsualPump;
import napor.calc.wear.Prognosis;
import napor.calc.wear.Use;
import napor.condition.WellCondition;
import napor.condition.state.MeasuredDuty;
import napor.condition.state.WellRecords;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WearSettings;
import napor.energy.EnergySettings;
import napor.energy.WellEnergy;
import napor.registry.Well;
import napor.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/**
 * What a well asks of its next pump.
 *
 * @param flowSource where the required flow came from
 * @param isBinding whether somebody set that flow, or a log showed it, so that missing it calls for work
 * @param energyAssumed whether today's energy rests on an assumed efficiency, for want of any power
 */
public record Demand(
        WellEnergy energy,
        Service service,
        Limits limits,
        Message flowSource,
        boolean isBinding,
        boolean energyAssumed) {

    /** A log that begins later than this after installation does not show the pump's start. */
    private static final int START_DAYS = 90;

    /** Drawdown is drawn as a straight line, which understates it far beyond the measured flow. */
    private static final double TRUSTED_FLOW_RATIO = 2;

    /** Of an energy that rests on a usual efficiency. */
    private static final double ASSUMED_ENERGY_ERROR = 0.15;

    /** A peak that follows from one reading is met with this much to spare. */
    private static final double GUESSED_PEAK_MARGIN = 1.05;

    /** A pump that has outlived its usual service still gets this share of it. */
    private static final double LEAST_LIFE_LEFT = 0.25;

    /** A tender asks for this much more than the essential flow, since a pump may be off its curve. */
    private static final double TENDER_MARGIN = 1.1;

    private record Flow(double m3h, double essentialM3h, boolean binding, Message source) {}

    /** Null if the required head is unknown, or the readings make no sense. */
    static @Nullable Demand of(WellEnergy energy) {
        MeasuredDuty duty = energy.duty();
        Assessment assessment = duty.assessment();
        RequiredHead required = assessment.required();
        double flow = duty.flowM3h();
        if (required == null || required.usualM(flow) <= 0) {
            return null;
        }
        SettingValues settings = energy.condition().settings();
        Figure known = assessment.specificEnergyKwhM3();
        Figure kwhM3 = known != null
                ? known
                : new Figure(1, ASSUMED_ENERGY_ERROR, true)
                        .times(assumedKwhM3(assessment, required.usualM(flow), settings));
        if (kwhM3.value() <= 0) {
            return null;
        }
        Double cable = assessment.powerRead() ? assessment.site().cableLossPerKw2() : null;
        Figure volume = duty.volumeM3PerYear();
        Service service = new Service(
                required,
                assessment.requiredErrorM(),
                duty.demand(),
                settings.of(WearSettings.CONVERTER_EFFICIENCY),
                flow,
                kwhM3,
                new Figure(volume.value(), volume.error(), energy.yearIsEstimated()),
                duty.profile(),
                cable == null ? 0 : Math.min(0.5, cable * kwhM3.value() * flow));
        Well well = energy.well();
        Flow needed = requiredFlow(energy, settings);
        Limits limits = new Limits(
                needed.m3h(),
                needed.essentialM3h(),
                well.testedFlowM3h,
                well.permittedFlowM3h,
                well.permittedDrawdownM,
                assessment.site().zone(),
                settings.of(ChoiceSettings.LONGEST_DAY));
        return new Demand(energy, service, limits, needed.source(), needed.binding(), known == null);
    }

    public double flowM3h() {
        return limits.requiredFlowM3h();
    }

    public double tenderFlowM3h() {
        return Math.max(flowM3h(), TENDER_MARGIN * limits.essentialFlowM3h());
    }

    /** At the required flow and the usual pressure. */
    public double headM() {
        return service.required().usualM(flowM3h());
    }

    /** The required duty in words, enough for a tender. */
    public Message words() {
        RequiredHead required = service.required();
        boolean band = required.pressureMpa().low() < required.pressureMpa().high();
        Message duty = Message.of(
                band ? "choice.duty.band" : "choice.duty",
                flowM3h(),
                headM(),
                required.lowestM(flowM3h()),
                required.highestM(flowM3h()),
                flowSource);
        Message doubt = doubt();
        return doubt == null ? duty : Message.of("choice.duty.doubted", duty, doubt);
    }

    /** Why the well may not give the required flow; null if nothing says so. */
    public @Nullable Message doubt() {
        Well well = energy.well();
        Inflow inflow = service.required().inflow();
        double levelM = inflow.levelM(flowM3h());
        if (well.depthM != null && levelM > well.depthM) {
            return Message.of("choice.doubt.bottom", levelM, well.depthM);
        } else if (well.filterTopM != null && levelM > well.filterTopM) {
            return Message.of("choice.doubt.filter", levelM, well.filterTopM);
        }
        boolean far = service.demand() == null && flowM3h() > TRUSTED_FLOW_RATIO * service.flowM3h();
        return limits.overdrawn(flowM3h(), inflow).stream()
                .findFirst()
                .orElse(far ? Message.of("choice.doubt.far", service.flowM3h()) : null);
    }

    /** The most that the present pump gives, if that misses a binding flow by more than the error. */
    @Nullable
    Double shortFlowM3h() {
        Assessment assessment = energy.assessment();
        PumpedWell pumped = assessment.pumped();
        Figure loss = assessment.headLossM();
        if (!isBinding) {
            return null;
        } else if (service.demand() == null) {
            boolean missed = energy.source().isEveryday()
                    && !assessment.flowAssumed()
                    && service.flowM3h() * (1 + 2 * assessment.errors().flowShare()) < flowM3h();
            return missed ? service.flowM3h() : null;
        }
        return pumped != null
                        && loss != null
                        && pumped.wornBy(-loss.error()).fullDuty().flowM3h() < flowM3h()
                ? pumped.fullDuty().flowM3h()
                : null;
    }

    Alternatives alternatives() {
        SettingValues settings = energy.condition().settings();
        Discounting discounting = ChoiceSettings.discounting(settings);
        return new Alternatives(
                service,
                energy.assessment().pumped(),
                wearAhead(discounting.months()),
                EnergySettings.tariff(settings),
                discounting);
    }

    /** Until the forecast reaches the limit of head loss; empty if it does not, or the loss may be no wear at all. */
    OptionalInt monthsToLimit() {
        WellCondition condition = energy.condition();
        Prognosis prognosis = condition.prognosis();
        Figure loss = condition.state().headLossM();
        return prognosis == null || loss == null || !loss.exceedsItsError()
                ? OptionalInt.empty()
                : prognosis
                        .dayOfLoss(prognosis.baseline().lossM(condition.rules().headLossLimitPct()))
                        .stream()
                        .mapToInt(day -> (int) ChronoUnit.MONTHS.between(condition.asOf(), day))
                        .findFirst();
    }

    /** A successor works in the same water: it wears at the present pump's mean rate, or its present one if that is less. */
    private WearAhead wearAhead(int lifeMonths) {
        Prognosis prognosis = energy.condition().prognosis();
        InstallationWear pump = energy.source().pump();
        Use use = energy.duty().use();
        long age = pump == null || pump.installation().installedOnAssumed
                ? lifeMonths / 2
                : ChronoUnit.MONTHS.between(pump.since(), energy.condition().asOf());
        int byAge = (int) Math.max((double) (lifeMonths - age), LEAST_LIFE_LEFT * lifeMonths);
        int monthsLeft = Math.max(1, Math.min(byAge, monthsToLimit().orElse(byAge)));
        if (prognosis == null || pump == null || !energy.duty().isCurrent() || use.share() == 0) {
            return WearAhead.none(monthsLeft);
        }
        double hoursPerMonth = use.hoursPerYear() / Discounting.MONTHS_PER_YEAR;
        double nowM = prognosis.headLossM();
        IntToDoubleFunction further = month -> Math.max(0, prognosis.headLossInM(month * hoursPerMonth) - nowM);
        int year = Discounting.MONTHS_PER_YEAR;
        double nextYearM = further.applyAsDouble(year);
        double mean = (nowM + nextYearM) / (pump.hours().total() / hoursPerMonth + year);
        return new WearAhead(further, Math.max(0, Math.min(mean, nextYearM / year)), monthsLeft);
    }

    private static double assumedKwhM3(Assessment assessment, double requiredM, SettingValues settings) {
        PumpedWell pumped = assessment.pumped();
        MeanDuty duty = assessment.duty();
        return pumped != null
                ? pumped.usualDuty().specificEnergyKwhM3()
                : UsualPump.specificEnergyKwhM3(
                        Objects.requireNonNullElse(duty.headM(), requiredM),
                        PumpUnit.usualEfficiencyPct(duty.flowM3h(), settings.of(WearSettings.USUAL_EFFICIENCY)));
    }

    private static Flow requiredFlow(WellEnergy energy, SettingValues settings) {
        Well well = energy.well();
        DayDemand demand = energy.duty().demand();
        if (demand != null) {
            double peak = demand.peakM3h();
            return well.peakFlowM3h != null || energy.source().log() != null
                    ? new Flow(
                            peak,
                            peak,
                            true,
                            Message.of(well.peakFlowM3h != null ? "choice.flow.peak" : "choice.flow.loggedPeak"))
                    : new Flow(
                            peak,
                            GUESSED_PEAK_MARGIN * peak,
                            false,
                            Message.of("choice.flow.usualPeak", DayDemand.PEAK_FACTOR));
        } else if (well.requiredFlowM3h != null) {
            return new Flow(well.requiredFlowM3h, 0, true, Message.of("choice.flow.ofWell"));
        }
        OptionalDouble busiestM3 = energy.duty().busiestDayM3();
        if (busiestM3.isPresent()) {
            double dayM3 = busiestM3.getAsDouble();
            double hours = settings.of(ChoiceSettings.LONGEST_DAY);
            return new Flow(
                    dayM3 / hours,
                    dayM3 / DayProfile.HOURS,
                    false,
                    Message.of("choice.flow.busiestMonth", dayM3, hours));
        }
        double sharePct = settings.of(ChoiceSettings.REQUIRED_SHARE);
        Flow start = startFlow(energy);
        return new Flow(
                sharePct / 100 * start.m3h(),
                0,
                false,
                Message.of("choice.flow.share", sharePct, start.m3h(), start.source()));
    }

    private static Flow startFlow(WellEnergy energy) {
        InstallationWear pump = energy.source().pump();
        List<DaySummary> days = pump == null
                ? List.of()
                : pump.days().stream().filter(day -> !day.points().isEmpty()).toList();
        if (pump != null
                && !days.isEmpty()
                && days.get(0).day().isBefore(pump.installation().installedOn.plusDays(START_DAYS))) {
            LocalDate end = days.get(0).day().plusDays(WellRecords.RECENT_DAYS);
            List<SteadyPoint> first = days.stream()
                    .filter(day -> day.day().isBefore(end))
                    .flatMap(day -> day.points().stream())
                    .toList();
            return new Flow(
                    SteadyPoints.of(first, null).flow().median(), 0, false, Message.of("choice.flow.firstWeeks"));
        }
        PumpedWell pumped = energy.assessment().pumped();
        Double clean = energy.well().specificYieldM3hM;
        if (pumped == null) {
            return new Flow(energy.duty().flowM3h(), 0, false, Message.of("choice.flow.present"));
        }
        Inflow inflow = pumped.required().inflow();
        PumpedWell sound = pumped.with(pumped.pump().worn(0))
                .with(pumped.required()
                        .from(
                                clean != null && inflow.source() == Inflow.Source.MEASURED
                                        ? inflow.yielding(clean)
                                        : inflow));
        double soundM3h = sound.fullDuty().flowM3h();
        return soundM3h > 0
                ? new Flow(soundM3h, 0, false, Message.of("choice.flow.soundPump"))
                : new Flow(energy.duty().flowM3h(), 0, false, Message.of("choice.flow.present"));
    }
}
