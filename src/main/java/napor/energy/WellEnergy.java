package napor.energy;

import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.economics.DayProfile;
import napor.calc.energy.Assessment;
import napor.calc.energy.Conclusions;
import napor.calc.energy.Figure;
import napor.calc.energy.Loss;
import napor.calc.energy.Season;
import napor.calc.energy.Yardstick;
import napor.calc.logs.LogPeriod;
import napor.calc.wear.Baseline;
import napor.calc.wear.Measurement;
import napor.calc.wear.Use;
import napor.condition.InstallationWear;
import napor.condition.WellCondition;
import napor.registry.Well;
import napor.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/** A well's energy assessment with its yearly figures: the one result behind its page, its JSON and its report. */
public record WellEnergy(
        WellCondition condition, Evidence evidence, Metering metering, Yardstick yardstick, Assessment assessment) {

    private static final int DAYS_FOR_A_YEAR = 28;

    static WellEnergy of(WellCondition condition, Evidence read, List<Instrument> instruments, Catalogue catalogue) {
        Evidence evidence = read.believed();
        SettingValues settings = condition.settings();
        InstallationWear pump = evidence.pump();
        Metering metering = Metering.on(evidence.to(), instruments);
        Yardstick yardstick = new Yardstick(
                condition.rules().zone(),
                catalogue
                        .bestEfficiencyPct(evidence.readings().flow().median(), pump == null ? null : pump.baseline())
                        .orElse(settings.of(EnergySettings.USUAL_EFFICIENCY)),
                settings.of(EnergySettings.RISER_VELOCITY),
                settings.of(EnergySettings.CABLE_LOSS));
        Assessment assessment =
                Assessment.of(evidence.readings(), Sites.of(condition.well(), pump, metering.accuracy()), yardstick);
        Measurement surveyed =
                evidence.survey() == null ? null : evidence.survey().measurement();
        return new WellEnergy(
                condition,
                evidence,
                metering,
                yardstick,
                surveyed == null ? assessment : assessment.withHeadLoss(surveyed.headLossM()));
    }

    public Well well() {
        return condition.well();
    }

    public @Nullable Baseline baseline() {
        return evidence.pump() == null ? null : evidence.pump().baseline();
    }

    public Conclusions conclusions() {
        return new Conclusions(assessment);
    }

    /** Whether the readings are of the pump that is in the well now, or of a well whose pumps are not on record. */
    public boolean isCurrent() {
        InstallationWear pump = evidence.pump();
        return pump == null ? condition.installations().isEmpty() : pump.removedOn() == null;
    }

    /** The well's use over the last twelve months; if they are unknown, over the twelve up to the readings. */
    public Use use() {
        Use recent = condition.use();
        return recent.known()
                ? recent
                : condition.wear().running().useBefore(evidence.to().plusDays(1));
    }

    /** The period's flow over the running hours of the last twelve months. */
    public double volumeM3PerYear() {
        return assessment.duty().flowM3h() * use().hoursPerYear();
    }

    /** When in the day the pump ran, stretched to its usual hours. */
    public DayProfile profile() {
        double hoursPerDay = DayProfile.HOURS * use().share();
        LogPeriod log = evidence.log();
        if (log == null || log.coveredHours() <= 0) {
            return DayProfile.even(hoursPerDay);
        }
        double days = log.coveredHours() / DayProfile.HOURS;
        return new DayProfile(log.runningByHour().stream()
                        .map(hours -> Math.min(1, hours / days))
                        .toList())
                .stretchedTo(hoursPerDay);
    }

    /** The mean price that this well pays. */
    public double pricePerKwh() {
        return EnergySettings.tariff(condition.settings()).meanPrice(profile());
    }

    public String currency() {
        return condition.settings().of(EnergySettings.CURRENCY);
    }

    /** Whether yearly figures rest on less than a recent log with power and four weeks of known running hours. */
    public boolean yearIsEstimated() {
        InstallationWear pump = evidence.pump();
        boolean fewDays = pump != null
                && pump.days().size() < DAYS_FOR_A_YEAR
                && pump.hours().reported() == 0;
        return evidence.log() == null || isOld() || fewDays || !use().known() || !assessment.powerRead();
    }

    /** A figure in kWh/m³ as kWh a year. */
    public @Nullable Figure kwhPerYear(@Nullable Figure perM3) {
        return perM3 == null
                ? null
                : new Figure(perM3.value(), perM3.error(), perM3.estimated() || yearIsEstimated())
                        .times(volumeM3PerYear());
    }

    /** A figure in kWh/m³ as money a year. */
    public @Nullable Figure moneyPerYear(@Nullable Figure perM3) {
        Figure kwh = kwhPerYear(perM3);
        return kwh == null ? null : kwh.times(pricePerKwh());
    }

    /** A figure in kWh/m³ as tonnes of CO₂ a year. */
    public @Nullable Figure co2TonnesPerYear(@Nullable Figure perM3) {
        Figure kwh = kwhPerYear(perM3);
        return kwh == null ? null : kwh.times(condition.settings().of(EnergySettings.CO2) / 1000);
    }

    public @Nullable Figure excessKwhM3() {
        return assessment.excess() == null ? null : assessment.excess().total();
    }

    public @Nullable Figure lossKwhM3(Loss loss) {
        return assessment.excess() == null ? null : assessment.excess().parts().get(loss);
    }

    public @Nullable Figure wastedKwhPerYear() {
        return kwhPerYear(excessKwhM3());
    }

    public @Nullable Figure wastedMoneyPerYear() {
        return moneyPerYear(excessKwhM3());
    }

    /** All that was missing, assumed or doubted. */
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>(evidence.notes());
        InstallationWear pump = evidence.pump();
        Baseline baseline = baseline();
        if (pump == null) {
            notes.add(Message.of("energy.note.noPump"));
        } else if (pump.removedOn() != null) {
            notes.add(Message.of("energy.note.removed", pump.installation().pump.number, pump.removedOn()));
        }
        if (evidence.log() != null && evidence.steadyDays() < Season.LEAST_DAYS) {
            notes.add(Message.of("energy.note.shortPeriod", evidence.steadyDays(), Season.LEAST_DAYS));
        }
        notes.addAll(conclusions().substitutions());
        if (baseline != null && !baseline.source().isMeasured()) {
            notes.add(Message.of("energy.note.catalogueBaseline", baseline.name()));
        }
        if (pump != null && evidence.log() != null && pump.history().disagreement() != null) {
            notes.add(pump.history().disagreement().message());
        }
        if (isOld()) {
            notes.add(Message.of("energy.note.old", evidence.to()));
        }
        if (!use().known()) {
            notes.add(Message.of("energy.note.roundTheClock"));
        }
        notes.addAll(metering.overdue(evidence.readings(), evidence.to()));
        return notes;
    }

    private boolean isOld() {
        return evidence.to().isBefore(condition.asOf().minusYears(1));
    }
}
