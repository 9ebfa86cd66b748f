package napor.calc.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import napor.calc.forecast.RateModel.Example;
import napor.calc.forecast.Traits.Trait;

/** What a fleet's history teaches about any one pump: its likely rate, the shapes of wear, and the readings' errors. */
public final class FleetPrior {
    /** So vague that a pump's own readings decide its rate. */
    private static final double VAGUE_VARIANCE = 1.5 * 1.5;

    /** A pump teaches nothing unless its readings at least halve that variance. */
    private static final double USEFUL_VARIANCE = VAGUE_VARIANCE / 2;

    /** No rate is taken as known to better than 2 %. */
    private static final double LEAST_VARIANCE = 0.02 * 0.02;

    private final RateModel rates;
    private final Shares shares;
    private final Map<Long, Lesson> lessons = new HashMap<>();
    private final Map<Map.Entry<Trait, String>, Integer> pumpsByTrait = new HashMap<>();

    /** One pump's part in the prior, kept so that the pump is not taught its own readings. */
    private record Lesson(Traits traits, LogRate rate, Shares shares) {}

    public FleetPrior(List<Track> fleet) {
        List<Example> examples = new ArrayList<>();
        List<Evidence> evidence = new ArrayList<>();
        for (Track track :
                fleet.stream().sorted(Comparator.comparingLong(Track::id)).toList()) {
            Evidence own = Evidence.of(track);
            measuredRate(own).ifPresent(rate -> {
                examples.add(new Example(track, rate));
                evidence.add(own);
            });
        }
        rates = new RateModel(examples);
        List<double[][]> likelihoods = new ArrayList<>();
        for (int pump = 0; pump < examples.size(); pump++) {
            LogRate prior = rates.priorFor(
                    examples.get(pump).track(), examples.get(pump).rate());
            likelihoods.add(new Posterior(evidence.get(pump), prior::tolerantLogDensity).likelihoods());
        }
        shares = Shares.learntFrom(likelihoods);
        for (int pump = 0; pump < examples.size(); pump++) {
            Track track = examples.get(pump).track();
            lessons.put(
                    track.id(),
                    new Lesson(track.traits(), examples.get(pump).rate(), shares.split(likelihoods.get(pump))));
            track.traits()
                    .values()
                    .forEach((trait, value) -> pumpsByTrait.merge(Map.entry(trait, value), 1, Integer::sum));
        }
    }

    public Forecast forecast(Track track) {
        Lesson own = lessons.get(track.id());
        LogRate prior = rates.priorFor(track, own == null ? null : own.rate());
        Shares others = own == null ? shares : shares.without(own.shares());
        Map<Trait, Integer> alike = new EnumMap<>(Trait.class);
        track.traits().values().forEach((trait, value) -> {
            boolean counted = own != null && value.equals(own.traits().values().get(trait));
            alike.put(trait, pumpsByTrait.getOrDefault(Map.entry(trait, value), 0) - (counted ? 1 : 0));
        });
        Evidence evidence = Evidence.of(track);
        return new Forecast(
                evidence,
                new Posterior(evidence, prior::tolerantLogDensity).pieces(others),
                new Borrowed(lessons.size() - (own == null ? 0 : 1), alike, prior));
    }

    /** What an installation's own readings say of its first year's loss; empty if they say too little. */
    public Optional<LogRate> ownRate(long trackId) {
        return Optional.ofNullable(lessons.get(trackId)).map(Lesson::rate);
    }

    private static Optional<LogRate> measuredRate(Evidence evidence) {
        LogRate vague = new LogRate(RateModel.usualLogRate(evidence.track()), VAGUE_VARIANCE);
        LogRate belief = new Posterior(evidence, vague::normalLogDensity).logRate(Shares.NONE);
        return belief.variance() < USEFUL_VARIANCE
                ? Optional.of(belief.widened(LEAST_VARIANCE).without(vague))
                : Optional.empty();
    }
}
