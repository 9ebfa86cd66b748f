package napor.overview;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import napor.calc.Message;
import napor.settings.Setting;
import napor.settings.SettingGroup;
import napor.settings.SettingValues;
import napor.web.Problem;

/** The map's ground. The portal itself never calls the tile server: the users' browsers do. */
@Singleton
class MapSettings {

    static final Setting.Words TILES = new Setting.Words("map.tiles", "");
    static final Setting.Words CREDIT = new Setting.Words("map.credit", "");

    /** Nothing but a scheme, a host and a port can reach the page's security policy. */
    private static final Pattern ADDRESS = Pattern.compile(
            "(https?://[A-Za-z0-9.-]+(?::\\d{1,5})?)/(?=.*\\{z})(?=.*\\{x})(?=.*\\{y})(?:[^\\s{}]|\\{[xyz]})+");

    @Produces
    static SettingGroup group() {
        return SettingGroup.of(90, "map", TILES, CREDIT)
                .checkedBy(values ->
                        values.of(TILES).isEmpty() || tileOrigin(values).isPresent()
                                ? List.of()
                                : List.of(Problem.in(TILES.key(), Message.of("map.badTiles"))));
    }

    static Optional<String> tileOrigin(SettingValues values) {
        return Optional.of(ADDRESS.matcher(values.of(TILES)))
                .filter(Matcher::matches)
                .map(address -> address.group(1));
    }
}
