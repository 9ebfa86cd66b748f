package napor.calc.wear;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import napor.calc.hydraulics.Geometry;
import napor.calc.hydraulics.Pressure;
import napor.calc.logs.DaySummary;
import napor.calc.logs.SteadyPoint;
import napor.calc.pump.Plausibility;
import napor.calc.pump.PowerReading;
import napor.calc.pump.TestPoint;
import napor.calc.pump.WorkingZone;

/** A pump for sums by hand: H = 75 − 0.01·Q² and 20 kW, so it is best at 50 m³/h and 50 m. Its pipes lose nothing. */
public final class PlainPump {
    public static final LocalDate INSTALLED = LocalDate.of(2021, 1, 1);
    public static final Rig RIG = new Rig(
            Geometry.of(null, null, null, null, null, null, null),
            null,
            22.0,
            null,
            50,
            Plausibility.USUAL,
            Converter.NONE);
    public static final Baseline BASELINE = Baseline.measured(
                    BaselineSource.BENCH_TEST, test(INSTALLED), null, WorkingZone.USUAL)
            .orElseThrow();

    private PlainPump() {}

    public static double headM(double flowM3h) {
        return 75 - 0.01 * flowM3h * flowM3h;
    }

    public static TestedPoints test(LocalDate date) {
        List<TestPoint> points = DoubleStream.of(0, 25, 50)
                .mapToObj(flow -> new TestPoint(flow, headM(flow), 20.0))
                .toList();
        return new TestedPoints(date.toEpochDay(), date, points, List.of());
    }

    /** A step at which the pump gives so much less head than new, with the water 20 m down. */
    public static Reading reading(double flowM3h, double lossM, Double powerKw) {
        return new Reading(
                flowM3h,
                Pressure.ofHeadM(headM(flowM3h) - lossM - 20).mpa(),
                null,
                20.0,
                null,
                null,
                new PowerReading(powerKw, null, null, null, null, null, null),
                null);
    }

    public static SurveyWear survey(double runningHours, Reading... readings) {
        LocalDate date = INSTALLED.plusDays(Math.round(runningHours / 24));
        return SurveyWear.of(
                1,
                date,
                15.0,
                runningHours,
                List.of(readings).stream().map(RIG::step).toList(),
                BASELINE);
    }

    public static Measurement measured(double runningHours, double lossM) {
        return survey(runningHours, reading(48, lossM, null), reading(52, lossM, null))
                .measurement();
    }

    /** A day on which the pump ran for twelve hours at one point. */
    public static DaySummary day(LocalDate day, double flowM3h, double pressureM, double levelM, Double staticLevelM) {
        SteadyPoint point = new SteadyPoint(
                day.atStartOfDay().toInstant(ZoneOffset.UTC),
                12,
                flowM3h,
                Pressure.ofHeadM(pressureM).mpa(),
                null,
                levelM,
                null,
                null);
        return new DaySummary(
                day,
                24,
                24,
                12.0,
                List.of(),
                1,
                1,
                null,
                null,
                List.of(point),
                null,
                null,
                staticLevelM,
                Map.of(),
                Map.of());
    }
}
