package napor.settings;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What an answer's money rests on. */
public record PriceBasis(
        String currency,

        @Schema(description = "Whether the administrator has confirmed the tariff and costs")
        boolean confirmed,

        @Schema(description = "The settings used that nobody has set, and whose values are only typical")
        List<String> typical) {

    /** Of money that rests on the tariff alone. */
    public static PriceBasis of(SettingValues values) {
        return of(values, List.of());
    }

    public static PriceBasis of(SettingValues values, List<? extends Setting> costs) {
        return new PriceBasis(
                values.of(Prices.CURRENCY),
                Prices.areConfirmed(values),
                Stream.<Setting>concat(Stream.of(Prices.TARIFF), costs.stream())
                        .filter(setting -> !values.isSet(setting))
                        .map(Setting::key)
                        .toList());
    }
}
