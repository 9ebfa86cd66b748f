package napor.planning.choice;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import napor.calc.Message;
import napor.calc.choice.Alternatives;
import napor.calc.choice.Limits;
import napor.calc.choice.Service;
import napor.calc.choice.Setup;
import napor.calc.choice.WearAhead;
import napor.calc.economics.Discounting;
import napor.calc.energy.Assessment;
import napor.calc.energy.Excess;
import napor.calc.energy.Inflow;
import napor.calc.energy.MeanDuty;
import napor.calc.energy.Readings;
import napor.calc.energy.RequiredHead;
import napor.calc.logs.DaySummary;
import napor.calc.logs.SteadyPoint;
import napor.calc.pump.PumpCurve;
import napor.calc.wear.Baseline;
import napor.calc.wear.Prognosis;
import napor.condition.InstallationWear;
import napor.energy.EnergySettings;
import napor.energy.FleetEnergy;
import napor.energy.WellEnergy;
import napor.registry.Well;
import napor.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/**
 * What a well asks of its next pump.
 *
 * @param flowSource where the required flow came from
 * @param energyAssumed whether today's energy rests on an assumed efficiency, for want of any power
 */
public record Demand(WellEnergy energy, Service service, Limits limits, Message flowSource, boolean energyAssumed) {
    /** A log that begins later than this after installation does not show the pump's start. */
    private static final int START_DAYS = 90;

    /** Drawdown is drawn as a straight line, which understates it far beyond the measured flow. */
    private static final double TRUSTED_FLOW_RATIO = 2;

    private record Flow(double m3h, Message source) {}

    /** Null if the required head is unknown, or the readings make no sense. */
    static @Nullable Demand of(WellEnergy energy) {
        Assessment assessment = energy.assessment();
        RequiredHead required = assessment.required();
        double flow = assessment.duty().flowM3h();
        if (required == null || required.usualM(flow) <= 0) {
            return null;
        }
        SettingValues settings = energy.condition().settings();
        Double known = assessment.duty().specificEnergyKwhM3();
        double kwhM3 = known != null ? known : assumedKwhM3(energy, required.usualM(flow));
        if (kwhM3 <= 0) {
            return null;
        }
        Double cable = assessment.powerRead() ? assessment.site().cableLossPerKw2() : null;
        Service service = new Service(
                required,
                flow,
                kwhM3,
                energy.volumeM3PerYear(),
                energy.profile(),
                cable == null ? 0 : Math.min(0.5, cable * kwhM3 * flow));
        Well well = energy.well();
        Flow needed = requiredFlow(energy, required, settings.of(ChoiceSettings.REQUIRED_SHARE));
        double hours = service.volumeM3PerDay() / flow;
        Limits limits = new Limits(
                needed.m3h(),
                well.permittedAbstractionM3Day == null || hours <= 0 ? null : well.permittedAbstractionM3Day / hours,
                well.permittedDrawdownM,
                energy.yardstick().zone(),
                settings.of(ChoiceSettings.LONGEST_DAY));
        return new Demand(energy, service, limits, needed.source(), known == null);
    }

    public double flowM3h() {
        return limits.requiredFlowM3h();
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
    @Nullable
    Message doubt() {
        Well well = energy.well();
        Inflow inflow = service.required().inflow();
        double levelM = inflow.levelM(flowM3h());
        if (well.depthM != null && levelM > well.depthM) {
            return Message.of("choice.doubt.bottom", levelM, well.depthM);
        } else if (well.filterTopM != null && levelM > well.filterTopM) {
            return Message.of("choice.doubt.filter", levelM, well.filterTopM);
        } else if (well.permittedDrawdownM != null && inflow.drawdownM(flowM3h()) > well.permittedDrawdownM) {
            return Message.of("choice.reject.drawdown", inflow.drawdownM(flowM3h()), well.permittedDrawdownM);
        }
        return flowM3h() > TRUSTED_FLOW_RATIO * service.flowM3h()
                ? Message.of("choice.doubt.far", service.flowM3h())
                : null;
    }

    Alternatives alternatives() {
        SettingValues settings = energy.condition().settings();
        return new Alternatives(
                service,
                runningCurve(),
                Objects.requireNonNullElse(energy.assessment().duty().throttledM(), 0.0),
                wearAhead(),
                EnergySettings.tariff(settings),
                ChoiceSettings.discounting(settings));
    }

    /** The present pump's baseline at the speed it runs at. */
    @Nullable
    PumpCurve runningCurve() {
        PumpCurve baseline = energy.assessment().site().baseline();
        return baseline == null
                ? null
                : baseline.atSpeedRatio(energy.assessment().duty().speedRatio());
    }

    /** A successor works in the same water: it wears at the present pump's mean rate, or its present one if that is less. */
    private WearAhead wearAhead() {
        Prognosis prognosis = energy.condition().prognosis();
        InstallationWear pump = energy.evidence().pump();
        if (prognosis == null
                || pump == null
                || !energy.isCurrent()
                || energy.use().share() == 0) {
            return WearAhead.NO_WEAR;
        }
        double hoursPerMonth = energy.use().hoursPerYear() / Discounting.MONTHS_PER_YEAR;
        IntToDoubleFunction further =
                month -> Math.max(0, prognosis.headLossInM(month * hoursPerMonth) - prognosis.headLossM());
        int year = Discounting.MONTHS_PER_YEAR;
        double mean =
                prognosis.headLossInM(year * hoursPerMonth) / (pump.hours().total() / hoursPerMonth + year);
        return new WearAhead(further, Math.max(0, Math.min(mean, further.applyAsDouble(year) / year)));
    }

    private static double assumedKwhM3(WellEnergy energy, double requiredM) {
        MeanDuty duty = energy.assessment().duty();
        PumpCurve baseline = energy.assessment().site().baseline();
        double efficiencyPct = energy.condition().settings().of(EnergySettings.USUAL_EFFICIENCY);
        return baseline == null
                ? 100 * Excess.KWH_PER_M3_M * Objects.requireNonNullElse(duty.headM(), requiredM) / efficiencyPct
                : Setup.motorKw(baseline.atSpeedRatio(duty.speedRatio()), duty.flowM3h(), efficiencyPct)
                        / duty.flowM3h();
    }

    private static Flow requiredFlow(WellEnergy energy, RequiredHead required, double sharePct) {
        Double set = energy.well().requiredFlowM3h;
        if (set != null) {
            return new Flow(set, Message.of("choice.flow.ofWell"));
        }
        Flow start = startFlow(energy, required);
        return new Flow(
                sharePct / 100 * start.m3h(), Message.of("choice.flow.share", sharePct, start.m3h(), start.source()));
    }

    private static Flow startFlow(WellEnergy energy, RequiredHead required) {
        InstallationWear pump = energy.evidence().pump();
        MeanDuty duty = energy.assessment().duty();
        Flow present = new Flow(duty.flowM3h(), Message.of("choice.flow.present"));
        if (pump == null) {
            return present;
        }
        List<DaySummary> days =
                pump.days().stream().filter(day -> !day.points().isEmpty()).toList();
        if (!days.isEmpty()
                && days.get(0).day().isBefore(pump.installation().installedOn.plusDays(START_DAYS))) {
            LocalDate end = days.get(0).day().plusDays(FleetEnergy.USUAL_DAYS);
            List<SteadyPoint> first = days.stream()
                    .filter(day -> day.day().isBefore(end))
                    .flatMap(day -> day.points().stream())
                    .toList();
            return new Flow(Readings.of(first, null).flow().median(), Message.of("choice.flow.firstWeeks"));
        }
        Baseline baseline = pump.baseline();
        if (baseline == null) {
            return present;
        }
        RequiredHead then = required.raisedBy(Math.max(0, Objects.requireNonNullElse(duty.throttledM(), 0.0)));
        Double clean = energy.well().specificYieldM3hM;
        if (clean != null && then.inflow().source() == Inflow.Source.MEASURED) {
            then = then.from(then.inflow().yielding(clean));
        }
        double sound = baseline.curve().atSpeedRatio(duty.speedRatio()).flowAgainst(then::usualM);
        return sound > 0 ? new Flow(sound, Message.of("choice.flow.soundPump")) : present;
    }
}
