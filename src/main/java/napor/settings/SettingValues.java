package napor.settings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.calc.Message;
import napor.web.Today;

/** The settings at one moment. Only those that somebody has set are held. */
public record SettingValues(Map<String, String> stored) {
    public static final SettingValues DEFAULTS = new SettingValues(Map.of());

    private static final MathContext TYPICAL_DIGITS = new MathContext(3);

    public SettingValues {
        stored = Map.copyOf(stored);
    }

    public double of(Setting.Figure setting) {
        String value = stored.get(setting.key());
        return value == null ? setting.byDefault() : Double.parseDouble(value);
    }

    public double of(Setting.Cost setting) {
        String value = stored.get(setting.key());
        return value == null ? typical(setting) : Double.parseDouble(value);
    }

    public String of(Setting.Words setting) {
        return stored.getOrDefault(setting.key(), setting.byDefault());
    }

    public ZoneId of(Setting.TimeZone setting) {
        String value = stored.get(setting.key());
        return value == null ? Today.DEFAULT_ZONE : ZoneId.of(value);
    }

    /** A {@code Double} or a {@code String}. */
    public Object valueOf(Setting setting) {
        if (setting instanceof Setting.Figure figure) {
            return of(figure);
        } else if (setting instanceof Setting.Cost cost) {
            return of(cost);
        }
        return setting instanceof Setting.TimeZone zone ? of(zone).getId() : of((Setting.Words) setting);
    }

    public boolean isSet(Setting setting) {
        return stored.containsKey(setting.key());
    }

    /** What follows a setting's figure and unit in a sentence: nothing, or that nobody has set it. */
    public Message mark(Setting setting) {
        return isSet(setting) ? Message.verbatim("") : Message.of("settings.typical");
    }

    /** The heading of a column of money, which may leave its page in a spreadsheet. */
    public Message byTariff(Message heading) {
        return isSet(Prices.TARIFF) ? heading : Message.of("prices.byTypicalTariff", heading);
    }

    /** A sentence on whose these thresholds are. */
    public Message whose(List<? extends Setting> thresholds) {
        List<Message> own = thresholds.stream()
                .filter(this::isSet)
                .map(setting -> Message.of("settings.quoted", Message.of("setting." + setting.key())))
                .toList();
        if (own.isEmpty()) {
            return Message.of("settings.whose.typical");
        }
        return own.size() == thresholds.size()
                ? Message.of("settings.whose.own")
                : Message.of("settings.whose.some", own);
    }

    double typical(Setting.Cost cost) {
        return BigDecimal.valueOf(cost.atTypicalTariff() * of(Prices.TARIFF) / Prices.TARIFF.byDefault())
                .round(TYPICAL_DIGITS)
                .doubleValue();
    }

    /** As {@link Settings#set} would leave them. */
    SettingValues with(Map<Setting, Object> wanted) {
        Map<String, String> values = new HashMap<>(stored);
        wanted.forEach((setting, value) -> values.put(setting.key(), value.toString()));
        values.values().removeIf(Settings.UNSET::equals);
        return new SettingValues(values);
    }
}
