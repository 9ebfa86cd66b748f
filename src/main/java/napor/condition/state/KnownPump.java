package napor.condition.state;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.duty.Drive;
import napor.calc.duty.PumpUnit;
import napor.calc.pump.TestPoint;
import napor.calc.wear.Baseline;
import napor.calc.wear.Measurement;
import napor.calc.wear.SurveyWear;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WearSettings;
import napor.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/**
 * An installed pump as it was last measured.
 *
 * @param powerKnown whether its power rests on a curve or a reading, and not on usual figures alone
 */
record KnownPump(PumpUnit unit, boolean powerKnown) {
    /** A smaller difference from the baseline's power is within the error of reading it. */
    private static final double POWER_TOLERANCE = 0.03;

    /** Null if nothing tells its curve. */
    static @Nullable KnownPump of(@Nullable InstallationWear pump, SettingValues settings) {
        Baseline baseline = pump == null ? null : pump.baseline();
        if (pump == null || baseline == null) {
            return null;
        }
        Measurement last = pump.history().last();
        PumpUnit worn = PumpUnit.sound(baseline.curve(), settings.of(WearSettings.USUAL_EFFICIENCY))
                .worn(last == null ? 0 : last.headLossM());
        List<TestPoint> powered = lastPowered(pump);
        double readKw = powered.stream()
                .mapToDouble(point -> Objects.requireNonNull(point.powerKw()))
                .sum();
        double soundKw = powered.stream()
                .mapToDouble(point -> worn.inputKw(point.flowM3h(), Drive.MAINS))
                .sum();
        double ratio = soundKw > 0 ? readKw / soundKw : 1;
        return new KnownPump(
                Math.abs(ratio - 1) > POWER_TOLERANCE ? worn.drawing(ratio) : worn,
                !worn.isPowerAssumed() || !powered.isEmpty());
    }

    /** The points, at rated speed, of the newest survey or day of the log that has a power. */
    private static List<TestPoint> lastPowered(InstallationWear pump) {
        LocalDate newest = pump.since();
        List<TestPoint> found = List.of();
        for (SurveyWear survey : pump.surveys()) {
            List<TestPoint> points = powered(survey.points().stream());
            if (!points.isEmpty() && !survey.date().isBefore(newest)) {
                newest = survey.date();
                found = points;
            }
        }
        for (int index = pump.days().size() - 1;
                index >= 0 && pump.days().get(index).day().isAfter(newest);
                index--) {
            List<TestPoint> points = powered(
                    pump.days().get(index).points().stream().flatMap(point -> pump.rig().point(point).stream()));
            if (!points.isEmpty()) {
                return points;
            }
        }
        return found;
    }

    private static List<TestPoint> powered(Stream<TestPoint> points) {
        return points.filter(point -> point.powerKw() != null).toList();
    }
}
