package napor.condition.wear;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import napor.calc.fields.Unit;
import napor.calc.pump.Plausibility;
import napor.calc.pump.WorkingZone;
import napor.calc.wear.Converter;
import napor.calc.wear.WearRules;
import napor.settings.Setting.Figure;
import napor.settings.SettingGroup;
import napor.settings.SettingValues;

/** The thresholds of wear, verdicts and diagnosis, as the administrator can change them. */
@Singleton
public class WearSettings {
    private static final WearRules USUAL = WearRules.USUAL;

    public static final Figure HEAD_LOSS_LIMIT =
            new Figure("headLossLimitPct", Unit.PCT, USUAL.headLossLimitPct(), 1, 90);
    public static final Figure EFFICIENCY_DROP_LIMIT =
            new Figure("efficiencyDropLimitPct", Unit.PCT, USUAL.efficiencyDropLimitPct(), 1, 90);
    public static final Figure WATCH_SHARE = new Figure("watchSharePct", Unit.PCT, 100 * USUAL.watchShare(), 10, 100);
    public static final Figure PLAN_MONTHS = new Figure("planMonths", Unit.MONTHS, USUAL.planMonths(), 1, 120);
    public static final Figure SURVEY_INTERVAL = new Figure("surveyIntervalMonths", Unit.MONTHS, 12, 1, 120);
    public static final Figure FLOW_LOSS = new Figure("noticedFlowLossPct", Unit.PCT, 3, 0.1, 50);
    public static final Figure YIELD_FALL = new Figure("yieldFallLimitPct", Unit.PCT, 25, 1, 90);

    static final Figure ZONE_LOW = new Figure("zoneLow", Unit.NONE, USUAL.zone().lowShare(), 0.1, 0.99);
    static final Figure ZONE_HIGH =
            new Figure("zoneHigh", Unit.NONE, USUAL.zone().highShare(), 1.01, 2);
    static final Figure POWER_RATIO =
            new Figure("maxPowerRatio", Unit.NONE, USUAL.plausibility().maxPowerRatio(), 1, 5);
    static final Figure LAW_FLOOR = new Figure("lawFloorM", Unit.M, USUAL.lawFloorM(), 0.01, 10);
    static final Figure EARLY_HOURS = new Figure("earlyHours", Unit.HOURS, USUAL.earlyHours(), 0, 20_000);
    static final Figure SURVEY_ERROR = new Figure("surveyErrorM", Unit.M, USUAL.surveyErrorM(), 0.05, 10);
    static final Figure LOG_ERROR = new Figure("logErrorM", Unit.M, USUAL.logErrorM(), 0.05, 20);
    public static final Figure CONVERTER_EFFICIENCY =
            new Figure("choice.converterEfficiencyPct", Unit.PCT, Converter.NONE.efficiencyPct(), 50, 100);

    /** Of a large unit with no power curve; smaller ones are taken to be less efficient. */
    public static final Figure USUAL_EFFICIENCY = new Figure("reference.efficiencyPct", Unit.PCT, 55, 20, 85);

    public static final Figure RATED_FREQUENCY = new Figure("ratedFrequencyHz", Unit.HZ, 50, 50, 60);

    /** Those that a document states. */
    public static final List<Figure> STATED =
            List.of(HEAD_LOSS_LIMIT, EFFICIENCY_DROP_LIMIT, PLAN_MONTHS, WATCH_SHARE, ZONE_LOW, ZONE_HIGH, POWER_RATIO);

    @Produces
    static SettingGroup verdicts() {
        return SettingGroup.of(
                10,
                "verdicts",
                HEAD_LOSS_LIMIT,
                EFFICIENCY_DROP_LIMIT,
                WATCH_SHARE,
                PLAN_MONTHS,
                SURVEY_INTERVAL,
                FLOW_LOSS,
                YIELD_FALL);
    }

    @Produces
    static SettingGroup wear() {
        return SettingGroup.of(
                11,
                "wear",
                ZONE_LOW,
                ZONE_HIGH,
                POWER_RATIO,
                LAW_FLOOR,
                EARLY_HOURS,
                SURVEY_ERROR,
                LOG_ERROR,
                RATED_FREQUENCY);
    }

    public static WearRules rules(SettingValues settings) {
        return new WearRules(
                settings.of(HEAD_LOSS_LIMIT),
                settings.of(EFFICIENCY_DROP_LIMIT),
                settings.of(WATCH_SHARE) / 100,
                (int) Math.round(settings.of(PLAN_MONTHS)),
                new WorkingZone(settings.of(ZONE_LOW), settings.of(ZONE_HIGH)),
                new Plausibility(settings.of(POWER_RATIO)),
                settings.of(LAW_FLOOR),
                settings.of(EARLY_HOURS),
                settings.of(SURVEY_ERROR),
                settings.of(LOG_ERROR));
    }
}
