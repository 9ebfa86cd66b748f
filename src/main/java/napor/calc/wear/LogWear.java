package napor.calc.wear;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import napor.calc.logs.DaySummary;
import napor.calc.logs.Quantiles;
import napor.calc.logs.SteadyPoint;
import napor.calc.pump.TestPoint;
import org.jspecify.annotations.Nullable;

/** Wear with no site visit: each steady point of a log is a survey step, and a month's median is a measurement. */
public final class LogWear {
    /** Less steady running than this tells too little of a month. */
    private static final double LEAST_HOURS = 6;

    private record Logged(LocalDate day, double hours, TestPoint point) {}

    private LogWear() {}

    /** One measurement for each month with enough steady samples of flow, pressure and level, in order. */
    public static List<Measurement> monthly(
            List<DaySummary> days, Rig rig, Baseline baseline, ToDoubleFunction<LocalDate> runningHoursAt) {
        Map<YearMonth, List<Logged>> months = new TreeMap<>();
        for (DaySummary day : days) {
            for (SteadyPoint sample : day.points()) {
                rig.point(sample)
                        .filter(point ->
                                SurveyWear.doubt(point, baseline.curve()).isEmpty())
                        .ifPresent(point -> months.computeIfAbsent(YearMonth.from(day.day()), m -> new ArrayList<>())
                                .add(new Logged(day.day(), sample.hours(), point)));
            }
        }
        return months.values().stream()
                .filter(month -> hours(month) >= LEAST_HOURS)
                .map(month -> measure(month, rig, baseline, runningHoursAt))
                .toList();
    }

    private static Measurement measure(
            List<Logged> month, Rig rig, Baseline baseline, ToDoubleFunction<LocalDate> runningHoursAt) {
        List<Logged> inside = month.stream()
                .filter(logged -> baseline.zone().contains(logged.point().flowM3h()))
                .toList();
        boolean outsideZone = hours(inside) < LEAST_HOURS;
        List<Logged> counted = outsideZone ? month : inside;
        double lossM = median(
                counted,
                logged -> baseline.curve().headM(logged.point().flowM3h())
                        - logged.point().headM());
        LocalDate middle = LocalDate.ofEpochDay(
                Math.round(median(counted, logged -> (double) logged.day().toEpochDay())));
        return new Measurement(
                Measurement.Method.LOG,
                middle,
                runningHoursAt.applyAsDouble(middle),
                lossM,
                baseline.lossPct(lossM),
                outsideZone,
                outsideZone && rig.converter().fitted() ? null : efficiency(counted, baseline));
    }

    private static @Nullable EfficiencyDrop efficiency(List<Logged> counted, Baseline baseline) {
        List<Logged> powered = counted.stream()
                .filter(logged ->
                        EfficiencyDrop.at(logged.point(), baseline.curve()).isPresent())
                .toList();
        if (hours(powered) < LEAST_HOURS) {
            return null;
        }
        double flowM3h = median(powered, logged -> logged.point().flowM3h());
        double dropPct = median(
                powered,
                logged -> EfficiencyDrop.at(logged.point(), baseline.curve())
                        .orElseThrow()
                        .dropPct());
        Double thenPct = baseline.curve().efficiencyPct(flowM3h);
        return thenPct == null || thenPct <= 0
                ? null
                : new EfficiencyDrop(flowM3h, thenPct, thenPct * (1 - dropPct / 100), powered.size());
    }

    private static double hours(List<Logged> points) {
        return points.stream().mapToDouble(Logged::hours).sum();
    }

    private static double median(List<Logged> points, ToDoubleFunction<Logged> value) {
        return new Quantiles(
                        points.stream().mapToDouble(value).toArray(),
                        points.stream().mapToDouble(Logged::hours).toArray())
                .at(0.5);
    }
}
