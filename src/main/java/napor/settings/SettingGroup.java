package napor.settings;

import java.util.List;
import java.util.function.Function;
import napor.web.Problem;

/**
 * A section of the settings page, headed by the text {@code settings.<key>}. A feature adds its own with a
 * {@code @Produces} method.
 *
 * @param check what is wrong with the group's values taken together; a problem's column is a setting's key
 */
public record SettingGroup(
        int order, String key, List<Setting> settings, Function<SettingValues, List<Problem>> check) {
    public static SettingGroup of(int order, String key, Setting... settings) {
        return new SettingGroup(order, key, List.of(settings), values -> List.of());
    }

    public SettingGroup checkedBy(Function<SettingValues, List<Problem>> rule) {
        return new SettingGroup(order, key, settings, rule);
    }
}
