package napor.decisions;

import static org.assertj.core.api.SoftAssertions.assertSoftly;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import napor.decisions.SimulatedUtility.Ailment;
import napor.decisions.SimulatedUtility.KnownWell;
import org.junit.jupiter.api.Test;

/**
 * Scores the decisions made from one reading a well against the simulator's truth. {@code -Dnapor.seeds=1,2,3} tries
 * other utilities, and {@code -Dnapor.verbose} lists the misses.
 */
@QuarkusTest
class SimulatedUtilityTest {
    private static final int WELLS = 150;
    private static final double WORTH_WORK_KWH = 8000;
    /** A sound pump whose change would save more than this may rightly be changed, so it is not scored as sound. */
    private static final double NEGLIGIBLE_KWH = 4000;
    /** A flow that is short by less than a water meter can tell meets the peak. */
    private static final double PEAK_SHARE = 0.97;

    private record ScoredWell(KnownWell well, JsonNode decision, double bestKwh) {
        String action() {
            return decision.path("action").asText();
        }

        String model() {
            return decision.path("model").asText("");
        }

        boolean isWork() {
            return WellAnswers.WORK.contains(action());
        }

        boolean isSound() {
            return well.ailment() == Ailment.SOUND && bestKwh < NEGLIGIBLE_KWH;
        }

        boolean namesPump() {
            return action().equals("replace") && !model().isEmpty();
        }

        double advisedFlowM3h() {
            return SimulatedModel.named(model())
                    .map(model -> well.truth().replacedBy(model).fullFlowM3h())
                    .orElse(Double.NaN);
        }

        OptionalDouble trueKwh() {
            return isWork() ? well.truth().savingKwhPerYear(action(), model()) : OptionalDouble.empty();
        }

        double promised(String bound) {
            return decision.path("saving" + bound + "KwhPerYear").asDouble(Double.NaN);
        }

        boolean rangeHolds() {
            double trueKwh = trueKwh().orElseThrow();
            return promised("Low") <= trueKwh && trueKwh <= promised("High");
        }

        String describe() {
            SimulatedWell truth = well.truth();
            return String.format(
                    Locale.ROOT,
                    "well %s %s %s, %s, leak %.2f, full flow %.1f, peak %.1f%s, tested %.1f, uses %.0f, best saving %.0f"
                            + " -> %s/%s %s (gives %.1f), promised %.0f (%.0f..%.0f), true %.0f; state %s",
                    well.number(),
                    well.ailment(),
                    truth.demand().feeds(),
                    truth.pump().model().name(),
                    truth.pump().leak(),
                    truth.fullFlowM3h(),
                    truth.demand().peakM3h(),
                    well.peakIsTold() ? " (told)" : "",
                    truth.hole().testedM3h(),
                    truth.kwhPerYear(),
                    bestKwh,
                    decision.path("verdict").asText(),
                    action(),
                    model(),
                    advisedFlowM3h(),
                    promised(""),
                    promised("Low"),
                    promised("High"),
                    trueKwh().orElse(Double.NaN),
                    decision.path("state"));
        }
    }

    /** {@code leastShare} is zero for a score that is only reported. */
    private record TargetScore(String name, double leastShare, int wells, List<ScoredWell> misses) {
        static TargetScore of(
                String name,
                double leastShare,
                List<ScoredWell> all,
                Predicate<ScoredWell> counts,
                Predicate<ScoredWell> hit) {
            List<ScoredWell> counted = all.stream().filter(counts).toList();
            return new TargetScore(
                    name,
                    leastShare,
                    counted.size(),
                    counted.stream().filter(hit.negate()).toList());
        }

        int hits() {
            return wells - misses.size();
        }

        String describe() {
            return name + " " + hits() + "/" + wells + (wells == 0 ? "" : " (" + 100 * hits() / wells + " %)");
        }
    }

    @Test
    void oneReadingAWellIsEnoughToDecide() {
        assertSoftly(softly -> {
            for (String seed : System.getProperty("napor.seeds", "1").split(",", -1)) {
                List<ScoredWell> wells = decided(Long.parseLong(seed.strip()));
                List<TargetScore> scores = scores(wells);
                report(seed, wells, scores);
                softly.assertThat(wells.stream().filter(ScoredWell::isSound).count())
                        .as("sound wells")
                        .isGreaterThan(20);
                softly.assertThat(wells.stream().filter(ScoredWell::namesPump).count())
                        .as("pumps advised")
                        .isGreaterThan(20);
                for (TargetScore score : scores) {
                    softly.assertThat((double) score.hits())
                            .as("seed %s: %s", seed, score.describe())
                            .isGreaterThanOrEqualTo(score.leastShare() * score.wells() - 1e-9);
                }
            }
        });
    }

    private static List<ScoredWell> decided(long seed) {
        SimulatedUtility utility = new SimulatedUtility(seed, WELLS);
        utility.files().importAll();
        return utility.wells().stream()
                .map(well -> new ScoredWell(
                        well,
                        utility.files()
                                .answers(well.number(), SimulatedUtility.AS_OF)
                                .decision(),
                        well.truth().bestSavingKwhPerYear()))
                .toList();
    }

    private static List<TargetScore> scores(List<ScoredWell> all) {
        Predicate<ScoredWell> keep = well -> well.action().equals("keep");
        Predicate<ScoredWell> measure = well -> well.action().equals("measure");
        Predicate<ScoredWell> wasteful = well -> well.bestKwh() >= WORTH_WORK_KWH;
        return List.of(
                TargetScore.of("sound left alone", 0.9, all, ScoredWell::isSound, keep.or(measure)),
                TargetScore.of("sound kept", 0.6, all, ScoredWell::isSound, keep),
                TargetScore.of("wasteful noticed", 0.9, all, wasteful, measure.or(ScoredWell::isWork)),
                TargetScore.of("wasteful given work", 0.75, all, wasteful, ScoredWell::isWork),
                TargetScore.of(
                        "pumps meet the peak",
                        0.95,
                        all,
                        ScoredWell::namesPump,
                        well -> well.advisedFlowM3h()
                                >= PEAK_SHARE * well.well().truth().demand().peakM3h()),
                TargetScore.of(
                        "opened valves safe",
                        1,
                        all,
                        well -> well.action().equals("open_valve"),
                        well -> !well.well().truth().opened().overpumps()),
                TargetScore.of(
                        "pumps within the tested flow",
                        0,
                        all,
                        ScoredWell::namesPump,
                        well -> SimulatedModel.named(well.model())
                                .filter(model ->
                                        !well.well().truth().replacedBy(model).overpumps())
                                .isPresent()),
                TargetScore.of(
                        "ranges hold the truth", 0, all, well -> well.trueKwh().isPresent(), ScoredWell::rangeHolds));
    }

    private static void report(String seed, List<ScoredWell> all, List<TargetScore> scores) {
        List<ScoredWell> priced = all.stream()
                .filter(well -> well.trueKwh().isPresent() && !Double.isNaN(well.promised("")))
                .toList();
        System.out.printf(
                Locale.ROOT,
                "Simulated utility %s: %s; MWh a year promised %.0f, true %.0f, possible %.0f%n",
                seed,
                scores.stream().map(TargetScore::describe).collect(Collectors.joining("; ")),
                megawattHours(priced, well -> well.promised("")),
                megawattHours(priced, well -> well.trueKwh().orElseThrow()),
                megawattHours(all, ScoredWell::bestKwh));
        if (System.getProperty("napor.verbose") != null) {
            scores.forEach(score -> score.misses()
                    .forEach(miss -> System.out.println("  missed [" + score.name() + "] " + miss.describe())));
        }
    }

    private static double megawattHours(List<ScoredWell> wells, ToDoubleFunction<ScoredWell> kwh) {
        return wells.stream().mapToDouble(kwh).sum() / 1000;
    }
}
