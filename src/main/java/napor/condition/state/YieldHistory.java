package napor.condition.state;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import napor.calc.diagnosis.YieldReading;
import napor.calc.diagnosis.YieldReading.Source;
import napor.calc.logs.Channel;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LogPeriod;
import napor.calc.wear.SurveyWear;
import napor.condition.wear.WellWear;
import napor.measurements.LevelReading;
import org.jspecify.annotations.Nullable;

/**
 * A well's specific yield over the years, under all its pumps.
 *
 * @param referenceM3hM the passport's, or else the first reading
 */
public record YieldHistory(
        List<YieldReading> readings, @Nullable Double referenceM3hM, List<LocalDate> regenerations) {

    /** A passport's yield is of another flow and another decade. */
    private static final double REFERENCE_ERROR = 0.1;

    static YieldHistory of(WellWear wear, List<LevelReading> rounds, List<LocalDate> regenerations) {
        List<YieldReading> readings = new ArrayList<>();
        wear.installations().stream()
                .flatMap(installation -> installation.surveys().stream())
                .forEach(survey -> ofSurvey(survey).ifPresent(readings::add));
        for (LevelReading round : rounds) {
            YieldReading.of(round.date, Source.LEVEL_ROUND, round.flowM3h, round.staticLevelM, round.dynamicLevelM)
                    .ifPresent(readings::add);
        }
        wear.days().stream()
                .collect(groupingBy(day -> YearMonth.from(day.day()), TreeMap::new, toList()))
                .values()
                .forEach(month -> ofMonth(month).ifPresent(readings::add));
        readings.sort(Comparator.comparing(YieldReading::date));
        Double reference = wear.well().specificYieldM3hM;
        if (reference == null && !readings.isEmpty()) {
            reference = readings.get(0).yieldM3hM();
        }
        return new YieldHistory(readings, reference, regenerations);
    }

    /** The last reading, unless the well has been regenerated since. */
    public @Nullable YieldReading present() {
        if (readings.isEmpty()) {
            return null;
        }
        YieldReading last = readings.get(readings.size() - 1);
        return regenerations.stream().anyMatch(day -> day.isAfter(last.date())) ? null : last;
    }

    /** The last reading's; after a regeneration that nothing has measured yet, the clean well's. */
    public @Nullable Double yieldM3hM() {
        YieldReading present = present();
        return present == null ? referenceM3hM : Double.valueOf(present.yieldM3hM());
    }

    /**
     * Whether it has fallen by so many percent, and by more than its error.
     *
     * @param unmeteredShare of the pumped water, that may never have reached the meter
     */
    public boolean hasFallenBy(double limitPct, double unmeteredShare) {
        YieldReading present = present();
        if (present == null || referenceM3hM == null) {
            return false;
        }
        double keptShare = present.yieldM3hM() / (1 - unmeteredShare) / referenceM3hM;
        return 100 * (1 - keptShare) >= limitPct
                && 1 - keptShare > keptShare * Math.hypot(present.errorShare(), REFERENCE_ERROR);
    }

    public @Nullable Double fallPct() {
        YieldReading present = present();
        return present == null || referenceM3hM == null ? null : 100 * (1 - present.yieldM3hM() / referenceM3hM);
    }

    private static Optional<YieldReading> ofSurvey(SurveyWear survey) {
        return survey.widestOpen()
                .flatMap(step -> YieldReading.of(
                        survey.date(),
                        Source.SURVEY,
                        step.reading().flowM3h(),
                        survey.staticLevelM(),
                        Objects.requireNonNull(step.terms()).levelM()));
    }

    private static Optional<YieldReading> ofMonth(List<DaySummary> days) {
        LogPeriod month = LogPeriod.ofSummaries(days);
        return YieldReading.of(
                days.get(days.size() / 2).day(),
                Source.LOG,
                month.mean(Channel.FLOW),
                month.staticLevelM(),
                month.mean(Channel.LEVEL));
    }
}
