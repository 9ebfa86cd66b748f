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
    static List<WearGroup> by(Trait trait, List<InstallationHistory> installations, FleetHistory fleet) {
        Map<String, List<InstallationHistory>> groups = installations.stream()
                .collect(Collectors.groupingBy(
                        installation -> installation.traits().values().getOrDefault(trait, ""),
                        TreeMap::new,
                        Collectors.toList()));
        return groups.entrySet().stream()
                .map(group -> of(group.getKey(), group.getValue(), fleet))
                .sorted(Comparator.comparing((WearGroup group) -> group.value.isEmpty())
                        .thenComparingDouble(group -> group.rate == null ? 0 : -group.rate.medianM()))
                .toList();
    }

    private static WearGroup of(String value, List<InstallationHistory> installations, FleetHistory fleet) {
        List<LogRate> rates = installations.stream()
                .flatMap(installation -> fleet.ownRate(installation).stream())
                .toList();
        double hours = installations.stream()
                .mapToDouble(installation -> installation.hours().total())
                .sum();
        double calendarHours = installations.stream()
                .mapToDouble(installation -> installation.hours().calendar())
                .sum();
        return new WearGroup(
                value,
                installations.size(),
                rates.size(),
                GroupRate.of(rates).orElse(null),
                new Reliability(
                        hours,
                        installations.stream()
                                .mapToInt(InstallationHistory::failures)
                                .sum()),
                calendarHours > NOTICEABLE_SHARE * hours);
    }
}
