package napor.calc.diagnosis;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import napor.calc.hydraulics.Geometry;
import napor.calc.hydraulics.Pressure;
import napor.calc.logs.Channel;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LogPeriod;
import napor.calc.logs.SteadyPoint;
import napor.calc.pump.PumpCurve;
import napor.calc.wear.Measurement;
import napor.calc.wear.Reading;
import napor.calc.wear.Rig;
import napor.calc.wear.SurveyWear;
import org.jspecify.annotations.Nullable;

/** A well's operating point as it was seen over some weeks of its log, or at a survey. */
public record Observed(
        LocalDate from,
        LocalDate to,
        double flowM3h,
        double pressureMpa,
        @Nullable Double outletPressureMpa,
        double dynamicLevelM,
        @Nullable Double staticLevelM,
        double speedRatio,
        double headLossM) {

    /** Means over the steady running of days for which {@link #isUsable} holds; there must be one. */
    static Observed inLog(List<DaySummary> days, Rig rig, PumpCurve baseline) {
        List<SteadyPoint> points = days.stream()
                .flatMap(day -> day.points().stream())
                .filter(point -> rig.point(point).isPresent())
                .toList();
        LogPeriod log = new LogPeriod(days, points, null, null);
        double flowM3h = Objects.requireNonNull(log.mean(Channel.FLOW));
        double pressureMpa = Objects.requireNonNull(log.mean(Channel.PRESSURE));
        double levelM = Objects.requireNonNull(log.mean(Channel.LEVEL));
        double speed = rig.speedRatio(log.mean(Channel.FREQUENCY));
        Geometry geometry = rig.geometry();
        double headM = geometry.headM(flowM3h, new Pressure(pressureMpa), levelM);
        return new Observed(
                days.get(0).day(),
                days.get(days.size() - 1).day(),
                flowM3h,
                pressureMpa,
                log.mean(Channel.OUTLET_PRESSURE),
                levelM,
                log.staticLevelM(),
                speed,
                baseline.headM(flowM3h / speed) - headM / (speed * speed));
    }

    /** The survey's step of largest flow, with the survey's head loss. */
    static Optional<Observed> atSurvey(SurveyWear survey, Rig rig) {
        Measurement measurement = survey.measurement();
        if (measurement == null) {
            return Optional.empty();
        }
        return survey.widestOpen().map(step -> {
            Reading reading = step.reading();
            return new Observed(
                    survey.date(),
                    survey.date(),
                    reading.flowM3h(),
                    reading.pressureMpa(),
                    reading.outletPressureMpa(),
                    Objects.requireNonNull(step.terms()).levelM(),
                    survey.staticLevelM(),
                    rig.speedRatio(reading.frequencyHz()),
                    measurement.headLossM());
        });
    }

    static boolean isUsable(DaySummary day, Rig rig) {
        return day.points().stream().anyMatch(point -> rig.point(point).isPresent());
    }

    WellState state(double restingLevelM, boolean withOutlet) {
        double gaugeM = new Pressure(pressureMpa).asHeadM();
        double networkM = withOutlet && outletPressureMpa != null ? new Pressure(outletPressureMpa).asHeadM() : gaugeM;
        double restingM = Math.min(restingLevelM, dynamicLevelM);
        return new WellState(
                headLossM, (dynamicLevelM - restingM) / flowM3h, restingM, networkM, gaugeM - networkM, speedRatio);
    }
}
