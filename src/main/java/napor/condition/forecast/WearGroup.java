package napor.condition.forecast;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import napor.calc.forecast.GroupRate;
import napor.calc.forecast.LogRate;
import napor.calc.forecast.Reliability;
import napor.calc.forecast.Traits.Trait;
import org.jspecify.annotations.Nullable;

/**
 * The installations that share one value of a trait.
 *
 * @param value empty for those of which the trait is not known
 * @param measured how many of them have a rate of wear
 * @param hoursEstimated whether calendar hours stand in for a noticeable part of the running hours
 */
record WearGroup(
        String value,
        int installations,
        int measured,
        @Nullable LogRate rate,
        Reliability reliability,
        boolean hoursEstimated) {

    /** The current month is seldom entered yet, and does not make the whole an estimate. */
    private static final double NOTICEABLE_SHARE = 0.05;

    /** Fastest wear first, and the unknown last. */
    static List<WearGroup> by(Trait trait, List<Stint> stints, FleetHistory fleet) {
        Map<String, List<Stint>> groups = stints.stream()
                .collect(Collectors.groupingBy(
                        stint -> stint.traits().values().getOrDefault(trait, ""), TreeMap::new, Collectors.toList()));
        return groups.entrySet().stream()
                .map(group -> of(group.getKey(), group.getValue(), fleet))
                .sorted(Comparator.comparing((WearGroup group) -> group.value.isEmpty())
                        .thenComparingDouble(group -> group.rate == null ? 0 : -group.rate.medianM()))
                .toList();
    }

    private static WearGroup of(String value, List<Stint> stints, FleetHistory fleet) {
        List<LogRate> rates =
                stints.stream().flatMap(stint -> fleet.ownRate(stint).stream()).toList();
        double hours =
                stints.stream().mapToDouble(stint -> stint.hours().total()).sum();
        double calendarHours =
                stints.stream().mapToDouble(stint -> stint.hours().calendar()).sum();
        return new WearGroup(
                value,
                stints.size(),
                rates.size(),
                GroupRate.of(rates).orElse(null),
                new Reliability(hours, stints.stream().mapToInt(Stint::failures).sum()),
                calendarHours > NOTICEABLE_SHARE * hours);
    }
}
