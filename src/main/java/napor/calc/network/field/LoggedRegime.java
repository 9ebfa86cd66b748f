package napor.calc.network.field;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import napor.calc.network.PumpLaw;
import napor.calc.network.solver.Solver;
import org.hipparchus.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/**
 * What the logs show of all the hours in which one set of pumps ran.
 *
 * @param readings the medians over those hours, by the pump's place in the field
 */
public record LoggedRegime(BitSet running, int hours, Map<Integer, Logged> readings) {
    /** The most frequent sets stand for the rest. */
    private static final int MOST_KEPT = 60;
    /** Speeds within this step make one regime. */
    private static final double SPEED_STEP = 0.02;

    /**
     * One running well.
     *
     * @param headM at its node, from the gauge
     * @param speed as a share of the rated speed
     */
    public record Logged(
            @Nullable Double flowM3h,
            @Nullable Double headM,
            @Nullable Double powerKw,
            @Nullable Double speed) {}

    /** Groups steady hours, each a map of the pumps that ran in it. Medians pass over spikes and part hours. */
    public static List<LoggedRegime> of(Collection<Map<Integer, Logged>> hours) {
        Map<Map<Integer, Long>, List<Map<Integer, Logged>>> groups = new LinkedHashMap<>();
        for (Map<Integer, Logged> hour : hours) {
            Map<Integer, Long> speeds = new HashMap<>();
            hour.forEach((pump, logged) ->
                    speeds.put(pump, Math.round(Objects.requireNonNullElse(logged.speed(), 1.0) / SPEED_STEP)));
            groups.computeIfAbsent(speeds, key -> new ArrayList<>()).add(hour);
        }
        return groups.values().stream()
                .filter(group -> !group.get(0).isEmpty())
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .limit(MOST_KEPT)
                .map(LoggedRegime::ofGroup)
                .toList();
    }

    /** Sets a solver's pumps as they were. */
    void setUp(WellField field, Solver solver) {
        for (int pump = 0; pump < field.pumps().size(); pump++) {
            solver.setOpen(field.branchOf(pump), running.get(pump));
            solver.setLaw(field.branchOf(pump), lawOf(field, pump));
        }
    }

    PumpLaw lawOf(WellField field, int pump) {
        Logged logged = readings.get(pump);
        Double speed = logged == null ? null : logged.speed();
        return speed == null || speed <= 0
                ? field.lawOf(pump)
                : field.lawOf(pump).atSpeed(speed);
    }

    private static LoggedRegime ofGroup(List<Map<Integer, Logged>> group) {
        BitSet running = new BitSet();
        Map<Integer, Logged> readings = new TreeMap<>();
        for (int pump : group.get(0).keySet()) {
            List<Logged> own = group.stream()
                    .map(hour -> Objects.requireNonNull(hour.get(pump)))
                    .toList();
            running.set(pump);
            readings.put(
                    pump,
                    new Logged(
                            median(own, Logged::flowM3h),
                            median(own, Logged::headM),
                            median(own, Logged::powerKw),
                            median(own, Logged::speed)));
        }
        return new LoggedRegime(running, group.size(), readings);
    }

    private static @Nullable Double median(List<Logged> hours, Function<Logged, @Nullable Double> figure) {
        double[] values = hours.stream()
                .map(figure)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        return values.length == 0 ? null : new Median().evaluate(values);
    }
}
