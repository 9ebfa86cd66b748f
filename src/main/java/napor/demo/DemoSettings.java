package napor.demo;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.Map;
import napor.settings.Prices;
import napor.settings.SettingValues;
import napor.settings.Settings;

/** The demo's utility has been through the first-run page, and left the costs typical. What is set already stays. */
@Singleton
class DemoSettings implements DemoPart {
    private final Settings settings;

    DemoSettings(Settings settings) {
        this.settings = settings;
    }

    @Override
    public int order() {
        return 0;
    }

    @Override
    public void fill() {
        QuarkusTransaction.requiringNew().run(() -> {
            SettingValues values = settings.current();
            settings.set(Map.of(
                    Settings.ZONE, values.valueOf(Settings.ZONE),
                    Prices.CURRENCY, values.of(Prices.CURRENCY),
                    Prices.TARIFF, values.of(Prices.TARIFF),
                    Prices.CONFIRMED, values.of(Prices.CURRENCY)));
        });
    }
}
