package napor.condition.wear;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import napor.calc.Message;
import napor.calc.hydraulics.Geometry;
import napor.calc.hydraulics.Pressure;
import napor.calc.hydraulics.Water;
import napor.calc.pump.Plausibility;
import napor.calc.pump.TestPoint;
import napor.calc.wear.TestedPoints;
import napor.measurements.BenchPoint;
import napor.measurements.BenchTest;
import org.jspecify.annotations.Nullable;

/** A bench protocol's rows as points of a curve. */
public final class BenchPoints {
    /** Two-pole and four-pole motors on 50 Hz mains, under load. */
    private static final List<Double> MAINS_SPEEDS_RPM = List.of(2900.0, 1450.0);
    /** Slip puts a motor on the mains within this share of those speeds. */
    private static final double SLIP_SHARE = 0.035;

    private BenchPoints() {}

    /** At rated speed, without implausible powers, and with all that was assumed. */
    public static TestedPoints of(BenchTest test, Plausibility plausibility) {
        List<Message> notes = new ArrayList<>();
        Double ratedRpm = ratedRpm(test, notes);
        List<TestPoint> points = new ArrayList<>();
        for (BenchPoint row : test.points) {
            measured(test, row, notes).ifPresent(measured -> {
                Optional<Message> doubt = plausibility.ofPower(measured, test.pump.ratedMotorKw());
                doubt.ifPresent(notes::add);
                TestPoint point = doubt.isPresent() ? measured.withoutPower() : measured;
                points.add(row.speedRpm == null || ratedRpm == null ? point : point.atSpeed(row.speedRpm, ratedRpm));
            });
        }
        List<Message> dated = notes.stream()
                .distinct()
                .map(note -> Message.of("benchNote.of", test.date, note))
                .toList();
        return new TestedPoints(test.id, test.date, points, dated);
    }

    /** One row at the speed it was read at; empty if it has neither head nor pressure. What is assumed joins the notes. */
    public static Optional<TestPoint> measured(BenchTest test, BenchPoint row, List<Message> notes) {
        Double headM = row.headM != null ? row.headM : headFromPressure(test, row, notes);
        if (headM == null) {
            return Optional.empty();
        }
        Double powerKw = row.power().inputKw(row.flowM3h, headM, test.pump.ratedMotorEfficiencyPct());
        if (powerKw == null && row.power().isOfShaft() && test.pump.ratedMotorEfficiencyPct() == null) {
            notes.add(Message.of("step.noMotorEfficiency"));
        } else if (powerKw == null && row.power().isBareCurrent()) {
            notes.add(Message.of("step.bareCurrent"));
        }
        return Optional.of(new TestPoint(row.flowM3h, headM, powerKw));
    }

    private static @Nullable Double headFromPressure(BenchTest test, BenchPoint row, List<Message> notes) {
        if (row.pressureMpa == null) {
            return null;
        }
        Geometry bench = Geometry.of(
                test.riserLengthM,
                test.riserDiameterMm,
                null,
                null,
                test.gaugeHeightM,
                test.outletDiameterMm,
                test.localLossCoefficient);
        notes.addAll(bench.assumed());
        double levelM = 0;
        if (row.inletPressureMpa != null) {
            // A suction gauge stands for the level: the water reaches the pump with that pressure and velocity.
            double inletMs = test.inletDiameterMm == null
                    ? bench.outletVelocityMs(row.flowM3h)
                    : Water.velocityMs(row.flowM3h, test.inletDiameterMm);
            levelM = -new Pressure(row.inletPressureMpa).asHeadM() - Water.velocityHeadM(inletMs);
        } else if (row.dynamicLevelM != null) {
            levelM = row.dynamicLevelM;
        } else {
            notes.add(Message.of("benchNote.noLevel"));
        }
        return bench.headM(row.flowM3h, new Pressure(row.pressureMpa), levelM);
    }

    /** Null leaves the points as they were read. */
    private static @Nullable Double ratedRpm(BenchTest test, List<Message> notes) {
        Double given = test.pump.model.ratedSpeedRpm != null ? test.pump.model.ratedSpeedRpm : test.guaranteedSpeedRpm;
        OptionalDouble mean = test.points.stream()
                .map(row -> row.speedRpm)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .average();
        if (given != null || mean.isEmpty()) {
            return given;
        }
        if (MAINS_SPEEDS_RPM.stream().anyMatch(rpm -> Math.abs(mean.getAsDouble() / rpm - 1) <= SLIP_SHARE)) {
            notes.add(Message.of("benchNote.speedAsRead", mean.getAsDouble()));
            return null;
        }
        notes.add(Message.of("benchNote.speedAssumed", MAINS_SPEEDS_RPM.get(0)));
        return MAINS_SPEEDS_RPM.get(0);
    }
}
