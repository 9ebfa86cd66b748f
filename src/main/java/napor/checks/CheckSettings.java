package napor.checks;

import jakarta.enterprise.inject.Produces;
import napor.calc.electrical.MotorCooling;
import napor.calc.electrical.StartChoice;
import napor.calc.fields.Unit;
import napor.calc.suction.Submergence;
import napor.settings.Setting;
import napor.settings.SettingGroup;

/** The checks' limits. The defaults are the handbook's (Grundfos), but for the forecast's reach and the plug. */
final class CheckSettings {
    static final Setting.Figure COVER = new Setting.Figure("checks.coverM", Unit.M, Submergence.LEAST_COVER_M, 0, 50);
    static final Setting.Figure MONTHS_AHEAD = new Setting.Figure("checks.monthsAhead", Unit.MONTHS, 12, 1, 120);
    static final Setting.Figure COOLING =
            new Setting.Figure("checks.coolingMs", Unit.M_S, MotorCooling.LEAST_VELOCITY_MS, 0.01, 3);
    static final Setting.Figure CONVERTER_COOLING =
            new Setting.Figure("checks.converterCoolingMs", Unit.M_S, MotorCooling.LEAST_WITH_CONVERTER_MS, 0.01, 3);
    static final Setting.Figure VOLTAGE_DROP = new Setting.Figure("checks.voltageDropPct", Unit.PCT, 3, 0.1, 15);
    static final Setting.Figure VOLTAGE_OVER = new Setting.Figure("checks.voltageOverPct", Unit.PCT, 6, 0, 30);
    static final Setting.Figure VOLTAGE_UNDER = new Setting.Figure("checks.voltageUnderPct", Unit.PCT, 10, 0, 30);
    static final Setting.Figure IMBALANCE = new Setting.Figure("checks.imbalancePct", Unit.PCT, 5, 1, 20);
    static final Setting.Figure INSULATION = new Setting.Figure("checks.insulationMohm", Unit.MOHM, 100, 0.1, 10_000);
    static final Setting.Figure STARTS_PER_HOUR =
            new Setting.Figure("checks.startsPerHour", Unit.NONE, StartChoice.MOST_STARTS_PER_HOUR, 1, 1000);
    static final Setting.Figure STARTS_PER_DAY =
            new Setting.Figure("checks.startsPerDay", Unit.NONE, StartChoice.MOST_STARTS_PER_DAY, 1, 10_000);
    static final Setting.Figure SAND = new Setting.Figure("checks.sandMgL", Unit.MG_L, 5, 0.1, 1000);
    static final Setting.Figure PLUG = new Setting.Figure("checks.plugM", Unit.M, 1, 0.1, 50);
    static final Setting.Figure SERVICE_HOURS =
            new Setting.Figure("checks.serviceHours", Unit.HOURS, 20_000, 100, 200_000);
    static final Setting.Figure SERVICE_YEARS = new Setting.Figure("checks.serviceYears", Unit.YEARS, 7, 0.5, 50);

    @Produces
    static SettingGroup group() {
        return SettingGroup.of(
                40,
                "checks",
                COVER,
                MONTHS_AHEAD,
                COOLING,
                CONVERTER_COOLING,
                VOLTAGE_DROP,
                VOLTAGE_OVER,
                VOLTAGE_UNDER,
                IMBALANCE,
                INSULATION,
                STARTS_PER_HOUR,
                STARTS_PER_DAY,
                SAND,
                PLUG,
                SERVICE_HOURS,
                SERVICE_YEARS);
    }
}
