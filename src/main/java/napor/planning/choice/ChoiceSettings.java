package napor.planning.choice;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.duty.PumpUnit;
import napor.calc.economics.Discounting;
import napor.calc.fields.Unit;
import napor.calc.supply.UsualPump;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WearSettings;
import napor.energy.EnergySettings;
import napor.registry.Pump;
import napor.registry.PumpModel;
import napor.settings.PriceBasis;
import napor.settings.Setting;
import napor.settings.SettingGroup;
import napor.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/** What work costs, how money is discounted, and what a candidate pump must keep to. */
@Singleton
public class ChoiceSettings {
    static final Setting.Figure DISCOUNT = new Setting.Figure("money.discountPct", Unit.PCT, 10, 0, 100);
    static final Setting.Figure HORIZON = new Setting.Figure("money.horizonYears", Unit.YEARS, 8, 1, 30);
    static final Setting.Cost CRANE = new Setting.Cost("cost.crane", 400);
    static final Setting.Cost CREW = new Setting.Cost("cost.crew", 600);
    static final Setting.Cost DISINFECTION = new Setting.Cost("cost.disinfection", 150);
    static final Setting.Cost DOWNTIME = new Setting.Cost("cost.downtime", 200);
    static final Setting.Cost PUMP_PER_KW = new Setting.Cost("cost.pumpPerKw", 160);
    static final Setting.Figure REPAIR_SHARE = new Setting.Figure("cost.repairPct", Unit.PCT, 50, 0, 200);
    static final Setting.Cost CONVERTER_PER_KW = new Setting.Cost("cost.converterPerKw", 300);
    static final Setting.Cost REGENERATION = new Setting.Cost("cost.regeneration", 5000);

    static final Setting.Cost SHROUD = new Setting.Cost("cost.shroud", 300);
    static final Setting.Cost CABLE_PER_M = new Setting.Cost("cost.cablePerM", 15);
    static final Setting.Cost RISER_PER_M = new Setting.Cost("cost.riserPerM", 40);
    static final Setting.Cost VISIT = new Setting.Cost("cost.visit", 150);

    static final Setting.Figure REQUIRED_SHARE = new Setting.Figure("choice.requiredPct", Unit.PCT, 90, 10, 100);
    static final Setting.Figure LONGEST_DAY = new Setting.Figure("choice.longestDay", Unit.HOURS, 20, 1, 24);
    public static final Setting.Figure CLEARANCE = new Setting.Figure("choice.clearance", Unit.MM, 10, 0, 200);
    static final Setting.Figure LOSS_AFTER_REPAIR = new Setting.Figure("choice.lossAfterRepairPct", Unit.PCT, 3, 0, 30);
    static final Setting.Figure PAY_PROBABILITY = new Setting.Figure("choice.payProbabilityPct", Unit.PCT, 80, 50, 99);
    public static final Setting.Figure JOBS_PER_MONTH = new Setting.Figure("plan.jobsPerMonth", Unit.NONE, 4, 1, 1000);

    public static final Setting.Figure LEAD_DAYS = new Setting.Figure("plan.leadDays", Unit.NONE, 60, 1, 365);

    @Produces
    static SettingGroup costs() {
        return SettingGroup.of(
                22,
                "costs",
                DISCOUNT,
                HORIZON,
                CRANE,
                CREW,
                DISINFECTION,
                DOWNTIME,
                PUMP_PER_KW,
                REPAIR_SHARE,
                CONVERTER_PER_KW,
                REGENERATION,
                SHROUD,
                CABLE_PER_M,
                RISER_PER_M,
                VISIT);
    }

    @Produces
    static SettingGroup choice() {
        return SettingGroup.of(
                23,
                "choice",
                REQUIRED_SHARE,
                LONGEST_DAY,
                CLEARANCE,
                LOSS_AFTER_REPAIR,
                WearSettings.CONVERTER_EFFICIENCY,
                PAY_PROBABILITY,
                JOBS_PER_MONTH,
                LEAD_DAYS);
    }

    static Discounting discounting(SettingValues values) {
        return new Discounting(
                values.of(DISCOUNT) / 100, (int) Math.round(Discounting.MONTHS_PER_YEAR * values.of(HORIZON)));
    }

    public static double visitCost(SettingValues values) {
        return values.of(VISIT);
    }

    /** Lifting a pump and putting one back. */
    static double liftCost(SettingValues values) {
        return values.of(CRANE) + values.of(CREW) + values.of(DISINFECTION) + values.of(DOWNTIME);
    }

    /** Of work on the pump that is in the well; a replacement is priced as another of its model. */
    static double costOf(Action action, @Nullable InstallationWear present, SettingValues values) {
        Pump pump = present == null ? null : present.installation().pump;
        double price = pump == null ? 0 : priceOf(pump.model, values);
        double motorKw = pump == null ? 0 : Objects.requireNonNullElse(pump.motorPowerKw, motorKw(pump.model, values));
        return switch (action) {
            case KEEP, MEASURE, OPEN_VALVE -> 0;
            case REPAIR -> liftCost(values) + Math.rint(values.of(REPAIR_SHARE) / 100 * price);
            case REPLACE -> liftCost(values) + price;
            case SPEED_CONTROL -> Math.rint(values.of(CONVERTER_PER_KW) * motorKw);
            case REGENERATE -> liftCost(values) + values.of(REGENERATION);
        };
    }

    /** Of putting a new pump of this model in place of one that has failed. */
    public static double changeCost(PumpModel model, SettingValues values) {
        return liftCost(values) + priceOf(model, values);
    }

    /** The catalogue's price, or else an estimate from the motor's power. */
    static double priceOf(PumpModel model, SettingValues values) {
        return model.price != null ? model.price : Math.rint(values.of(PUMP_PER_KW) * motorKw(model, values));
    }

    /** Of a pump that is yet to be tendered for. */
    static double priceByDuty(double flowM3h, double headM, SettingValues values) {
        return Math.rint(values.of(PUMP_PER_KW) * usualInputKw(flowM3h, headM, values));
    }

    /** Its rating, or else the input at the rated point. */
    static double motorKw(PumpModel model, SettingValues values) {
        return model.motorPowerKw != null
                ? model.motorPowerKw
                : usualInputKw(model.ratedFlowM3h, model.ratedHeadM, values);
    }

    private static double usualInputKw(double flowM3h, double headM, SettingValues values) {
        return flowM3h
                * UsualPump.specificEnergyKwhM3(
                        headM, PumpUnit.usualEfficiencyPct(flowM3h, values.of(WearSettings.USUAL_EFFICIENCY)));
    }

    /** The settings behind the money, in words, for documents. */
    public static List<Message> stated(SettingValues values) {
        return List.of(
                EnergySettings.statedTariff(values),
                Message.of("choice.terms.money", values.of(DISCOUNT), values.of(HORIZON), values.mark(DISCOUNT)),
                Message.of(
                        "choice.terms.lift",
                        liftCost(values),
                        values.of(EnergySettings.CURRENCY),
                        values.of(CRANE),
                        values.of(CREW),
                        values.of(DISINFECTION),
                        values.of(DOWNTIME),
                        values.mark(CRANE),
                        values.mark(CREW),
                        values.mark(DISINFECTION),
                        values.mark(DOWNTIME)),
                Message.of(
                        "choice.terms.works",
                        values.of(REPAIR_SHARE),
                        values.of(LOSS_AFTER_REPAIR),
                        values.of(CONVERTER_PER_KW),
                        values.of(WearSettings.CONVERTER_EFFICIENCY),
                        values.of(REGENERATION),
                        values.of(EnergySettings.CURRENCY),
                        values.mark(REPAIR_SHARE),
                        values.mark(CONVERTER_PER_KW),
                        values.mark(REGENERATION)),
                Message.of(
                        "choice.terms.pump",
                        values.of(PUMP_PER_KW),
                        values.of(EnergySettings.CURRENCY),
                        values.mark(PUMP_PER_KW)),
                Message.of(
                        "choice.terms.fittings",
                        values.of(SHROUD),
                        values.of(EnergySettings.CURRENCY),
                        values.of(CABLE_PER_M),
                        values.of(RISER_PER_M),
                        values.of(VISIT),
                        values.mark(SHROUD),
                        values.mark(CABLE_PER_M),
                        values.mark(RISER_PER_M),
                        values.mark(VISIT),
                        values.of(PAY_PROBABILITY)));
    }

    /** What of the money is only typical, for programs. */
    public static PriceBasis basis(SettingValues values) {
        return PriceBasis.of(values, costs().settings());
    }
}
