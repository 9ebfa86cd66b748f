package napor.energy;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.economics.Tariff;
import napor.calc.fields.Unit;
import napor.condition.wear.WearSettings;
import napor.settings.Prices;
import napor.settings.Setting;
import napor.settings.SettingGroup;
import napor.settings.SettingValues;
import napor.web.Problem;

/** What energy costs, and what an installation is measured against. */
@Singleton
public class EnergySettings {
    public static final Setting.Words CURRENCY = Prices.CURRENCY;
    public static final Setting.Figure PRICE = Prices.TARIFF;
    static final Setting.Figure NIGHT_PCT = new Setting.Figure("tariff.nightPct", Unit.PCT, 100, 0, 1000);
    static final Setting.Figure NIGHT_FROM = hour("tariff.nightFrom", 23);
    static final Setting.Figure NIGHT_TO = hour("tariff.nightTo", 6);
    static final Setting.Figure PEAK_PCT = new Setting.Figure("tariff.peakPct", Unit.PCT, 100, 0, 1000);
    static final Setting.Figure MORNING_FROM = hour("tariff.morningPeakFrom", 8);
    static final Setting.Figure MORNING_TO = hour("tariff.morningPeakTo", 11);
    static final Setting.Figure EVENING_FROM = hour("tariff.eveningPeakFrom", 18);
    static final Setting.Figure EVENING_TO = hour("tariff.eveningPeakTo", 21);
    public static final Setting.Figure CO2 = new Setting.Figure("co2KgPerKwh", Unit.NONE, 0.4, 0, 3);

    static final Setting.Figure RISER_VELOCITY = new Setting.Figure("reference.riserVelocity", Unit.M_S, 2, 0.5, 6);
    static final Setting.Figure CABLE_LOSS = new Setting.Figure("reference.cableLossPct", Unit.PCT, 3, 0.1, 20);

    private static final List<Setting.Figure> HOURS =
            List.of(NIGHT_FROM, NIGHT_TO, MORNING_FROM, MORNING_TO, EVENING_FROM, EVENING_TO);

    @Produces
    static SettingGroup tariffs() {
        return SettingGroup.of(
                        20,
                        "tariffs",
                        CURRENCY,
                        PRICE,
                        CO2,
                        NIGHT_PCT,
                        NIGHT_FROM,
                        NIGHT_TO,
                        PEAK_PCT,
                        MORNING_FROM,
                        MORNING_TO,
                        EVENING_FROM,
                        EVENING_TO)
                .checkedBy(EnergySettings::problems);
    }

    @Produces
    static SettingGroup reference() {
        return SettingGroup.of(21, "reference", WearSettings.USUAL_EFFICIENCY, RISER_VELOCITY, CABLE_LOSS);
    }

    public static Tariff tariff(SettingValues values) {
        return new Tariff(
                values.of(PRICE),
                List.of(
                        zone(values, NIGHT_FROM, NIGHT_TO, NIGHT_PCT),
                        zone(values, MORNING_FROM, MORNING_TO, PEAK_PCT),
                        zone(values, EVENING_FROM, EVENING_TO, PEAK_PCT)));
    }

    /** The tariff in words, for documents. */
    public static Message statedTariff(SettingValues values) {
        Tariff tariff = tariff(values);
        List<Message> zones = tariff.zones().stream()
                .filter(zone -> zone.fromHour() != zone.toHour() && zone.pricePerKwh() != tariff.pricePerKwh())
                .map(zone -> Message.of("energy.terms.zone", zone.fromHour(), zone.toHour(), zone.pricePerKwh()))
                .toList();
        return Message.of(
                zones.isEmpty() ? "energy.terms.flat" : "energy.terms.zoned",
                tariff.pricePerKwh(),
                values.of(CURRENCY),
                zones,
                values.mark(PRICE));
    }

    private static Tariff.Zone zone(SettingValues values, Setting.Figure from, Setting.Figure to, Setting.Figure pct) {
        return new Tariff.Zone((int) values.of(from), (int) values.of(to), values.of(PRICE) * (values.of(pct) / 100));
    }

    private static List<Problem> problems(SettingValues values) {
        List<Problem> problems = new ArrayList<>();
        HOURS.stream()
                .filter(hour -> values.of(hour) % 1 != 0)
                .forEach(hour -> problems.add(Problem.in(hour.key(), Message.of("typed.whole", 0, 24))));
        return problems;
    }

    private static Setting.Figure hour(String key, int byDefault) {
        return new Setting.Figure(key, Unit.HOURS, byDefault, 0, 24);
    }
}
