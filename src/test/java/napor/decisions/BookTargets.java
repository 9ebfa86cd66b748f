package napor.decisions;

import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** What a utility with only its register, journal and books must get. {@code -Dnapor.verbose} lists the misses. */
final class BookTargets {
    private static final double WORTH_WORK_KWH = 8000;
    /** A flow that is short by less than a water meter can tell meets the peak. */
    private static final double PEAK_SHARE = 0.97;

    private final String utility;
    private final List<JudgedWell> wells;
    private final List<Reached> reached = new ArrayList<>();

    private record Reached(String name, double share, double least, double most, String of) {}

    BookTargets(String utility, List<JudgedWell> wells) {
        this.utility = utility;
        this.wells = wells;
    }

    void checkWithNoCurves() {
        Predicate<JudgedWell> keep = well -> well.action().equals("keep");
        Predicate<JudgedWell> wasteful = well -> well.bestKwh() >= WORTH_WORK_KWH;
        Predicate<JudgedWell> offered = well -> !well.namedPumps().isEmpty();
        share(
                "assessed",
                1,
                JudgedWell::hasSoundMeters,
                well -> well.energy().path("excessKwhPerYear").isNumber());
        share(
                "kWh/m3 within 10 %",
                0.9, JudgedWell::hasSoundMeters, well -> Math.abs(well.kwhM3() / well.trueKwhM3() - 1) <= 0.1);
        reached.add(new Reached(
                "top fifth's saving",
                topFifthKwh(JudgedWell::excessKwh) / topFifthKwh(JudgedWell::bestKwh),
                0.9,
                1,
                ""));
        share(
                "sound left alone",
                0.9,
                JudgedWell::sound,
                keep.or(well -> well.action().equals("measure")));
        share("sound kept", 0.6, JudgedWell::sound, keep);
        share(
                "wasteful noticed and offered a pump",
                0.85,
                wasteful,
                keep.negate().and(offered));
        share(
                "wasteful and read given work",
                0.75,
                wasteful.and(JudgedWell::hasReading),
                well -> WellAnswers.WORK.contains(well.action()));
        share(
                "pumps meet the peak",
                0.95,
                offered,
                well -> well.namedPumps().stream().allMatch(pump -> well.flowM3h(pump) >= PEAK_SHARE * well.peakM3h()));
        share(
                "advice within the tested flow",
                1,
                well -> well.action().equals("replace"),
                well -> well.namedPumps().stream()
                        .filter(pump ->
                                pump.path("model").equals(well.decision().path("model")))
                        .allMatch(pump -> well.flowM3h(pump) <= well.testedM3h()));
        share(
                "faults named",
                0.8,
                well -> !well.hasSoundMeters(),
                well -> well.doubts().contains(well.fault()));
        share("heaters named", 0, JudgedWell::heated, well -> well.doubts().contains("other_load"));
        share(
                "sound meters not doubted",
                0.95,
                JudgedWell::hasSoundMeters,
                well -> well.doubts().stream().allMatch(kind -> well.heated() && kind.equals("other_load")));
        check();
    }

    void checkWithCurves() {
        List<JudgedWell> offered =
                wells.stream().filter(well -> !well.namedPumps().isEmpty()).toList();
        double promised = offered.stream()
                .mapToDouble(well -> Math.max(0, well.promisedKwh("")))
                .sum();
        reached.add(new Reached(
                "promised over true savings",
                promised / offered.stream().mapToDouble(JudgedWell::bestKwh).sum(),
                0.8,
                1.2,
                ""));
        share(
                "ranges hold",
                0.75,
                offered::contains,
                well -> well.promisedKwh("Low") <= well.bestKwh()
                        && well.bestKwh() <= Math.max(0, well.promisedKwh("High")));
        check();
    }

    private double topFifthKwh(ToDoubleFunction<JudgedWell> rank) {
        return wells.stream()
                .sorted(Comparator.comparingDouble(rank).reversed())
                .limit(wells.size() / 5)
                .mapToDouble(JudgedWell::bestKwh)
                .sum();
    }

    private void share(String name, double least, Predicate<JudgedWell> counts, Predicate<JudgedWell> hit) {
        List<JudgedWell> counted = wells.stream().filter(counts).toList();
        List<JudgedWell> missed = counted.stream().filter(hit.negate()).toList();
        int hits = counted.size() - missed.size();
        reached.add(
                new Reached(name, (double) hits / counted.size(), least, 1, " (" + hits + "/" + counted.size() + ")"));
        if (System.getProperty("napor.verbose") != null) {
            missed.forEach(well -> System.out.println("  missed [" + name + "] " + well.describe()));
        }
    }

    private void check() {
        System.out.println("Books of " + utility + ": "
                + reached.stream()
                        .map(one -> one.name() + " " + Math.round(100 * one.share()) + " %" + one.of())
                        .collect(Collectors.joining("; ")));
        assertSoftly(softly -> reached.forEach(one -> softly.assertThat(one.share())
                .as("%s: %s%s", utility, one.name(), one.of())
                .isBetween(one.least() - 1e-9, one.most() + 1e-9)));
    }
}
