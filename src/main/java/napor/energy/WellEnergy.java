package napor.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.duty.DayDemand;
import napor.calc.duty.Figure;
import napor.calc.duty.PumpUnit;
import napor.calc.energy.Assessment;
import napor.calc.energy.Conclusions;
import napor.calc.energy.Excess;
import napor.calc.energy.Loss;
import napor.calc.energy.Reference;
import napor.calc.energy.Season;
import napor.calc.wear.Baseline;
import napor.condition.WellCondition;
import napor.condition.state.DutyReadings;
import napor.condition.state.MeasuredDuty;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WearSettings;
import napor.registry.Well;
import napor.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/**
 * A well's duty held against a well-made installation, with its yearly figures: the one result behind its energy tab,
 * its JSON and its report.
 *
 * @param excess null unless both the head and the power are known
 */
public record WellEnergy(
        WellCondition condition,
        MeasuredDuty duty,
        Reference reference,
        @Nullable Excess excess) {
    private static final int DAYS_FOR_A_YEAR = 28;

    static WellEnergy of(WellCondition condition, MeasuredDuty duty, List<PumpCatalogue.Entry> catalogue) {
        SettingValues settings = condition.settings();
        InstallationWear pump = duty.source().pump();
        DayDemand demand = duty.demand();
        double sizeM3h = demand == null ? duty.source().readings().flow().median() : demand.peakM3h();
        Reference reference = new Reference(
                        PumpCatalogue.bestEfficiencyPct(catalogue, sizeM3h, pump == null ? null : pump.baseline())
                                .orElse(PumpUnit.usualEfficiencyPct(
                                        sizeM3h, settings.of(WearSettings.USUAL_EFFICIENCY))),
                        settings.of(EnergySettings.RISER_VELOCITY),
                        settings.of(EnergySettings.CABLE_LOSS))
                .runAs(duty.assessment());
        return new WellEnergy(condition, duty, reference, Excess.of(duty.assessment(), reference));
    }

    public Well well() {
        return condition.well();
    }

    public DutyReadings source() {
        return duty.source();
    }

    public Assessment assessment() {
        return duty.assessment();
    }

    public @Nullable Baseline baseline() {
        return source().pump() == null ? null : source().pump().baseline();
    }

    public Conclusions conclusions() {
        return new Conclusions(assessment(), excess);
    }

    public double volumeM3PerYear() {
        return duty.volumeM3PerYear().value();
    }

    /** The mean price that this well pays. */
    public double pricePerKwh() {
        return EnergySettings.tariff(condition.settings()).meanPrice(duty.profile());
    }

    public String currency() {
        return condition.settings().of(EnergySettings.CURRENCY);
    }

    /** Whether yearly figures rest on less than a recent log with power and four weeks of known running hours. */
    public boolean yearIsEstimated() {
        InstallationWear pump = source().pump();
        boolean fewDays = pump != null
                && pump.days().size() < DAYS_FOR_A_YEAR
                && pump.hours().reported() == 0
                && duty.book() == null;
        return duty.volumeM3PerYear().estimated()
                || duty.isOld()
                || fewDays
                || !assessment().powerRead();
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
        return excess == null ? null : excess.total();
    }

    public @Nullable Figure lossKwhM3(Loss loss) {
        return excess == null ? null : excess.parts().get(loss);
    }

    public @Nullable Figure wastedKwhPerYear() {
        return kwhPerYear(excessKwhM3());
    }

    public @Nullable Figure wastedMoneyPerYear() {
        return moneyPerYear(excessKwhM3());
    }

    /** All that was missing, assumed or doubted. */
    public List<Message> notes() {
        DutyReadings source = source();
        List<Message> notes = new ArrayList<>(source.notes());
        InstallationWear pump = source.pump();
        Baseline baseline = baseline();
        if (pump == null) {
            notes.add(Message.of("energy.note.noPump"));
        } else if (pump.removedOn() != null) {
            notes.add(Message.of("energy.note.removed", pump.installation().pump.number, pump.removedOn()));
        }
        if (source.log() != null && source.steadyDays() < Season.LEAST_DAYS) {
            notes.add(Message.of("energy.note.shortPeriod", source.steadyDays(), Season.LEAST_DAYS));
        }
        notes.addAll(conclusions().substitutions());
        Optional.ofNullable(duty.inferredFeed()).ifPresent(notes::add);
        DayDemand demand = duty.demand();
        if (demand != null && source.log() == null) {
            notes.add(Message.of("energy.note.usualDay", demand.meanM3h()));
        }
        if (pump != null) {
            notes.addAll(pump.installation().assumed());
        }
        if (baseline != null && !baseline.source().isMeasured() && !source.isBookAlone()) {
            notes.add(Message.of("energy.note.catalogueBaseline", baseline.name()));
        }
        if (pump != null && source.log() != null && pump.history().disagreement() != null) {
            notes.add(pump.history().disagreement().message());
        }
        if (duty.isOld()) {
            notes.add(Message.of("energy.note.old", source.to()));
        }
        if (!duty.areHoursKnown()) {
            notes.add(Message.of("energy.note.roundTheClock"));
        }
        notes.addAll(duty.metering().overdue(source.readings(), source.to()));
        return notes;
    }
}
