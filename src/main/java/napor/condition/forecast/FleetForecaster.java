package napor.condition.forecast;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.forecast.Track;
import napor.calc.forecast.Traits;
import napor.calc.wear.ExpectedWear;
import napor.condition.Forecaster;
import napor.condition.wear.InstallationWear;

/** The expected forecast: each installation's own readings, under what the rest of the fleet teaches. */
@Singleton
class FleetForecaster implements Forecaster {
    private final FleetHistories histories;

    FleetForecaster(FleetHistories histories) {
        this.histories = histories;
    }

    @Override
    public Map<Long, ExpectedWear> expected(List<InstallationWear> wanted, LocalDate asOf) {
        FleetHistory fleet = histories.on(asOf).history();
        Map<Long, ExpectedWear> forecasts = new HashMap<>();
        for (InstallationWear wear : wanted) {
            long id = wear.installation().id;
            Traits traits = fleet.installation(id)
                    .map(InstallationHistory::traits)
                    .orElseGet(() -> InstallationHistories.traits(wear));
            Track track = Track.of(id, traits, Objects.requireNonNull(wear.baseline()), wear.history());
            forecasts.put(
                    id,
                    fleet.prior(InstallationHistories.isSimulated(wear.installation()))
                            .forecast(track));
        }
        return forecasts;
    }

    @Override
    public Priors priors(LocalDate asOf) {
        FleetHistories.Fitted fitted = histories.on(asOf);
        return new Priors(fitted.fingerprint(), fitted.history()::priorOf);
    }

    @Override
    public long fingerprint(LocalDate asOf) {
        return histories.fingerprint(asOf);
    }
}
