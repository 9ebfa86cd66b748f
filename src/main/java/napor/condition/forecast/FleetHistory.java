package napor.condition.forecast;

import java.util.Comparator;
import java.util.HashMap;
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

/** Every stint of the fleet up to a day, and what is learnt from them. Real pumps never learn from simulated ones. */
final class FleetHistory {
    private final List<Stint> stints;
    private final Map<Long, Stint> byId;
    private final WearRules rules;
    private final Map<Boolean, FleetPrior> priors = new HashMap<>();
    /** The latest priors of earlier histories, which spare the next ones most of their work. */
    private final Map<Boolean, FleetPrior> earlier = new HashMap<>();

    private final Map<Long, Prior> byInstallation = new ConcurrentHashMap<>();
    private final Object replaying = new Object();
    private @Nullable Replay replay;

    FleetHistory(List<Stint> stints, WearRules rules) {
        this.stints =
                stints.stream().sorted(Comparator.comparingLong(Stint::id)).toList();
        this.byId = stints.stream().collect(Collectors.toMap(Stint::id, Function.identity()));
        this.rules = rules;
    }

    /** This history with other stints. */
    synchronized FleetHistory with(List<Stint> changed) {
        FleetHistory next = new FleetHistory(changed, rules);
        next.earlier.putAll(earlier);
        next.earlier.putAll(priors);
        return next;
    }

    /** Fits now the priors that were in use, so that no reader of this history waits for them. */
    synchronized void fitPriors() {
        List.copyOf(earlier.keySet()).forEach(this::prior);
    }

    List<Stint> stints() {
        return stints;
    }

    Optional<Stint> stint(long id) {
        return Optional.ofNullable(byId.get(id));
    }

    synchronized FleetPrior prior(boolean simulated) {
        return priors.computeIfAbsent(simulated, kind -> new FleetPrior(tracks(kind), earlier.remove(kind)));
    }

    @Nullable
    Prior priorOf(long id) {
        Stint stint = byId.get(id);
        Track track = stint == null ? null : stint.track();
        if (stint == null || track == null) {
            return null;
        }
        return byInstallation.computeIfAbsent(
                id, any -> prior(stint.place().simulated()).priorFor(track));
    }

    Optional<LogRate> ownRate(Stint stint) {
        return prior(stint.place().simulated()).ownRate(stint.id());
    }

    /** Against the paper's law. */
    Replay replay() {
        synchronized (replaying) {
            if (replay == null) {
                replay = new Replay(Stream.of(false, true)
                        .flatMap(simulated -> Replay.of(tracks(simulated), this::paperLaw).trials().stream())
                        .toList());
            }
            return replay;
        }
    }

    private List<Track> tracks(boolean simulated) {
        return stints.stream()
                .filter(stint -> stint.place().simulated() == simulated)
                .map(Stint::track)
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
        return PaperLaw.of(history, stint(track.id()).map(Stint::baseline).orElseThrow(), rules)
                .orElseThrow();
    }
}
