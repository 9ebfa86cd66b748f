package napor.settings;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import napor.access.LandingPage;
import napor.access.Role;

/** Offers the first-run page to administrators until the time zone is set and the prices are confirmed. */
@Named
@Singleton
public class FirstRun implements LandingPage {
    static final String PATH = "/setup";

    private final Settings settings;

    FirstRun(Settings settings) {
        this.settings = settings;
    }

    public boolean pending() {
        SettingValues values = settings.current();
        return !values.isSet(Settings.ZONE) || !Prices.areConfirmed(values);
    }

    @Override
    public String pageFor(Role role) {
        return role == Role.ADMIN && pending() ? PATH : "/";
    }
}
