package napor.checks;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.logs.DaySummary;
import napor.calc.logs.SteadyPoint;
import napor.calc.pump.FlowRange;
import napor.calc.wear.Step;
import napor.calc.wear.SurveyWear;
import napor.condition.InstallationWear;
import napor.condition.WellWear;
import napor.measurements.LevelReading;
import org.jspecify.annotations.Nullable;

/**
 * How a well was seen to run on one occasion: a survey's widest step, a level round, or a stretch of its log.
 *
 * @param levelM the deepest dynamic level
 * @param staticLevelM if it was read on that occasion
 */
record Observation(
        LocalDate date,
        Message origin,
        boolean ofCurrentPump,
        @Nullable Double flowM3h,
        @Nullable FlowRange flows,
        @Nullable Double levelM,
        @Nullable Double staticLevelM,
        @Nullable Double pressureMpa,
        @Nullable Double powerKw) {

    /** Newest first. Of the log, it holds the recent weeks as one. */
    static List<Observation> of(WellReadings readings) {
        Stream<Observation> logged = readings.recentLog().isEmpty()
                ? Stream.empty()
                : Stream.ofNullable(ofLog(readings.recentLog(), readings));
        return Stream.concat(logged, visits(readings))
                .sorted(Comparator.comparing(Observation::date).reversed())
                .toList();
    }

    /** Every visit, and the log month by month. */
    static List<Observation> history(WellReadings readings) {
        Stream<Observation> months = readings.condition().days().stream()
                .collect(Collectors.groupingBy(day -> YearMonth.from(day.day()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(month -> Stream.ofNullable(ofLog(month, readings)));
        return Stream.concat(months, visits(readings))
                .sorted(Comparator.comparing(Observation::date))
                .toList();
    }

    private static Stream<Observation> visits(WellReadings readings) {
        WellWear wear = readings.condition().wear();
        InstallationWear current = wear.current();
        Stream<Observation> surveys = wear.installations().stream()
                .flatMap(each -> each.surveys().stream().map(survey -> ofSurvey(survey, each.equals(current))));
        return Stream.concat(surveys, readings.levels().stream().map(round -> ofRound(round, wear.isOfCurrent(round))));
    }

    private static Observation ofSurvey(SurveyWear survey, boolean ofCurrentPump) {
        Message origin = Message.of("origin.survey", survey.date());
        Step step = survey.widestOpen().orElse(null);
        if (step == null) {
            return new Observation(
                    survey.date(), origin, ofCurrentPump, null, null, null, survey.staticLevelM(), null, null);
        }
        double flow = step.reading().flowM3h();
        return new Observation(
                survey.date(),
                origin,
                ofCurrentPump,
                flow,
                new FlowRange(flow, flow),
                Objects.requireNonNull(step.terms()).levelM(),
                survey.staticLevelM(),
                step.reading().pressureMpa(),
                step.isPowerDoubted() ? null : step.powerKw());
    }

    private static Observation ofRound(LevelReading round, boolean ofCurrentPump) {
        Double flow = round.flowM3h != null && round.flowM3h > 0 ? round.flowM3h : null;
        return new Observation(
                round.date,
                Message.of("origin.round", round.date),
                ofCurrentPump,
                flow,
                flow == null ? null : new FlowRange(flow, flow),
                round.pumpingLevelM(),
                round.staticLevelM,
                null,
                null);
    }

    private static @Nullable Observation ofLog(List<DaySummary> days, WellReadings readings) {
        List<SteadyPoint> points =
                days.stream().flatMap(day -> day.points().stream()).toList();
        if (points.isEmpty()) {
            return null;
        }
        LocalDate last = days.get(days.size() - 1).day();
        DoubleSummaryStatistics flows =
                points.stream().mapToDouble(SteadyPoint::flowM3h).summaryStatistics();
        return new Observation(
                last,
                Message.of("origin.log", days.get(0).day(), last),
                readings.condition().wear().isOfCurrent(days.get(0)),
                mean(points, SteadyPoint::flowM3h),
                new FlowRange(Facts.derived(flows.getMin()), Facts.derived(flows.getMax())),
                points.stream()
                        .map(SteadyPoint::dynamicLevelM)
                        .filter(Objects::nonNull)
                        .max(Double::compare)
                        .map(Facts::derived)
                        .orElse(null),
                days.stream()
                        .map(DaySummary::staticLevelM)
                        .filter(Objects::nonNull)
                        .reduce((earlier, later) -> later)
                        .map(Facts::derived)
                        .orElse(null),
                mean(points, SteadyPoint::pressureMpa),
                mean(points, SteadyPoint::powerKw));
    }

    private static @Nullable Double mean(List<SteadyPoint> points, Function<SteadyPoint, @Nullable Double> channel) {
        double sum = 0;
        double hours = 0;
        for (SteadyPoint point : points) {
            Double value = channel.apply(point);
            if (value != null) {
                sum += value * point.hours();
                hours += point.hours();
            }
        }
        return hours > 0 ? Facts.derived(sum / hours) : null;
    }
}
