package napor.settings;

import java.util.Map;

/** The settings at one moment. Only those that differ from their defaults are held. */
public record SettingValues(Map<String, String> changed) {
    public static final SettingValues DEFAULTS = new SettingValues(Map.of());

    public SettingValues {
        changed = Map.copyOf(changed);
    }

    public double of(Setting.Figure setting) {
        String value = changed.get(setting.key());
        return value == null ? setting.byDefault() : Double.parseDouble(value);
    }

    public String of(Setting.Words setting) {
        return changed.getOrDefault(setting.key(), setting.byDefault());
    }

    Object valueOf(Setting setting) {
        return setting instanceof Setting.Figure figure ? (Object) of(figure) : of((Setting.Words) setting);
    }
}
