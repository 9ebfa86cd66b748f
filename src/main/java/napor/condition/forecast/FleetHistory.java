package napor.condition.forecast;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.forecast.FleetPrior;
import napor.calc.forecast.LogRate;
import napor.calc.forecast.Prior;
import napor.calc.forecast.Replay;
import napor.calc.forecast.Track;
import napor.calc.wear.Measurement;
import napor.calc.wear.Outlook;
import napor.calc.wear.PaperLaw;
import napor.calc.wear.WearHistory;
import napor.calc.wear.WearRules;
import org.jspecify.annotations.Nullable;

/** Every installation of the fleet up to a day, and what is learnt from them. Real pumps never learn from simulated ones. */
final class FleetHistory {
    private final List<InstallationHistory> installations;
    private final Map<Long, InstallationHistory> byId;
    private final WearRules rules;
    private final FleetPrior ofReal;
    private final FleetPrior ofSimulated;
    private final Map<Long, Prior> byInstallation = new ConcurrentHashMap<>();
    private @Nullable Replay replay;

    /** An earlier history that shares most of its tracks spares this one most of its work. */
    FleetHistory(List<InstallationHistory> installations, WearRules rules, @Nullable FleetHistory earlier) {
        this.installations = installations.stream()
                .sorted(Comparator.comparingLong(InstallationHistory::id))
                .toList();
        // A moved installation is under both its wells until each has been refreshed.
        this.byId = installations.stream()
                .collect(Collectors.toMap(InstallationHistory::id, Function.identity(), (one, other) -> one));
        this.rules = rules;
        this.ofReal = fit(false, earlier);
        this.ofSimulated = fit(true, earlier);
    }

    List<InstallationHistory> installations() {
        return installations;
    }

    Optional<InstallationHistory> installation(long id) {
        return Optional.ofNullable(byId.get(id));
    }

    FleetPrior prior(boolean simulated) {
        return simulated ? ofSimulated : ofReal;
    }

    @Nullable
    Prior priorOf(long id) {
        InstallationHistory installation = byId.get(id);
        Track track = installation == null ? null : installation.track();
        if (installation == null || track == null) {
            return null;
        }
        return byInstallation.computeIfAbsent(
                id, any -> prior(installation.place().simulated()).priorFor(track));
    }

    Optional<LogRate> ownRate(InstallationHistory installation) {
        return prior(installation.place().simulated()).ownRate(installation.id());
    }

    /** Against the paper's law. */
    synchronized Replay replay() {
        if (replay == null) {
            replay = new Replay(Stream.of(false, true)
                    .flatMap(simulated -> Replay.of(tracks(simulated), this::paperLaw).trials().stream())
                    .toList());
        }
        return replay;
    }

    private FleetPrior fit(boolean simulated, @Nullable FleetHistory earlier) {
        List<Track> tracks = tracks(simulated);
        if (earlier == null) {
            return new FleetPrior(tracks);
        }
        return tracks.equals(earlier.tracks(simulated))
                ? earlier.prior(simulated)
                : new FleetPrior(tracks, earlier.prior(simulated));
    }

    private List<Track> tracks(boolean simulated) {
        return installations.stream()
                .filter(installation -> installation.place().simulated() == simulated)
                .map(InstallationHistory::track)
                .filter(Objects::nonNull)
                .toList();
    }

    private Outlook paperLaw(Track track) {
        List<Measurement> readings = track.readings();
        WearHistory history = new WearHistory(
                readings.stream().filter(Measurement::isSurvey).toList(),
                readings.stream().filter(reading -> !reading.isSurvey()).toList(),
                null,
                readings);
        return PaperLaw.of(
                        history,
                        installation(track.id())
                                .map(InstallationHistory::baseline)
                                .orElseThrow(),
                        rules)
                .orElseThrow();
    }
}
