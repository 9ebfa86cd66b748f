package napor.calc.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import napor.calc.forecast.RateModel.Example;
import napor.calc.forecast.Traits.Trait;
import org.jspecify.annotations.Nullable;

/** What a fleet's history teaches about any one pump: its likely rate, the shapes of wear, and the readings' errors. */
public final class FleetPrior {
    private final RateModel rates;
    private final Shares shares;
    private final Map<Long, Lesson> lessons = new HashMap<>();
    /** Of the pumps that teach. With these a pump's own part is taken out, so that it is not taught its own readings. */
    private final Map<Long, Lesson.Fit> fits = new HashMap<>();

    private final Map<Map.Entry<Trait, String>, Integer> pumpsByTrait = new HashMap<>();

    public FleetPrior(List<Track> fleet) {
        this(fleet, null);
    }

    /** The same prior, made sooner from an earlier one that shares most of its tracks. */
    public FleetPrior(List<Track> fleet, @Nullable FleetPrior earlier) {
        List<Example> examples = new ArrayList<>();
        for (Track track :
                fleet.stream().sorted(Comparator.comparingLong(Track::id)).toList()) {
            Lesson lesson = earlier == null ? Lesson.of(track) : earlier.lessonOf(track);
            lessons.put(track.id(), lesson);
            if (lesson.rate() != null) {
                examples.add(new Example(track, lesson.rate()));
            }
        }
        rates = new RateModel(examples);
        List<double[]> likelihoods = new ArrayList<>();
        for (Example example : examples) {
            Track track = example.track();
            Lesson lesson = Objects.requireNonNull(lessons.get(track.id()));
            Lesson.Fit fit = lesson.fit(
                    rates.priorFor(track, example.rate()),
                    Optional.ofNullable(earlier)
                            .filter(old -> Objects.equals(lesson, old.lessons.get(track.id())))
                            .map(old -> old.fits.get(track.id())));
            fits.put(track.id(), fit);
            likelihoods.add(fit.likelihoods);
            track.traits()
                    .values()
                    .forEach((trait, value) -> pumpsByTrait.merge(Map.entry(trait, value), 1, Integer::sum));
        }
        shares = Shares.learntFrom(likelihoods);
    }

    public Forecast forecast(Track track) {
        Prior prior = priorFor(track);
        Lesson own = fits.containsKey(track.id()) ? lessons.get(track.id()) : null;
        Map<Trait, Integer> alike = new EnumMap<>(Trait.class);
        track.traits().values().forEach((trait, value) -> {
            boolean counted =
                    own != null && value.equals(own.track().traits().values().get(trait));
            alike.put(trait, pumpsByTrait.getOrDefault(Map.entry(trait, value), 0) - (counted ? 1 : 0));
        });
        Evidence evidence = Evidence.of(track);
        return new Forecast(evidence, prior, new Borrowed(fits.size() - (own == null ? 0 : 1), alike, prior.rate()));
    }

    /** From the other pumps alone. */
    public Prior priorFor(Track track) {
        Lesson.Fit own = fits.get(track.id());
        return new Prior(
                rates.priorFor(track, ownRate(track.id()).orElse(null)),
                own == null ? shares : shares.without(shares.split(own.likelihoods)));
    }

    /** What an installation's own readings say of its first year's loss; empty if they say too little. */
    public Optional<LogRate> ownRate(long trackId) {
        return Optional.ofNullable(lessons.get(trackId)).map(Lesson::rate);
    }

    private Lesson lessonOf(Track track) {
        Lesson known = lessons.get(track.id());
        return known != null && Objects.equals(known.track(), track) ? known : Lesson.of(track);
    }
}
