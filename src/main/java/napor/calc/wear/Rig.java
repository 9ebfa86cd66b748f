package napor.calc.wear;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.Require;
import napor.calc.hydraulics.Airline;
import napor.calc.hydraulics.Geometry;
import napor.calc.hydraulics.HeadTerms;
import napor.calc.hydraulics.Pressure;
import napor.calc.hydraulics.Water;
import napor.calc.logs.SteadyPoint;
import napor.calc.pump.Amperes;
import napor.calc.pump.Plausibility;
import napor.calc.pump.PowerReading;
import napor.calc.pump.TestPoint;
import org.jspecify.annotations.Nullable;

/** An installed pump with its pipes and instruments: all that is needed to turn readings into points of its curve. */
public record Rig(
        Geometry geometry,
        @Nullable Airline airline,
        @Nullable Double motorPowerKw,
        @Nullable Double motorEfficiencyPct,
        double ratedFrequencyHz,
        Plausibility plausibility,
        Converter converter) {
    private static final double USUAL_MOTOR_EFFICIENCY_PCT = 83;

    /** Below this share of rated speed the affinity laws would multiply a gauge's error more than sixfold. */
    private static final double LEAST_SPEED_SHARE = 0.4;

    /** Of the motor's rating. Against a shut valve a pump still draws a third or more; a panel alone, next to nothing. */
    private static final double IDLE_POWER_SHARE = 0.03;

    public Rig {
        Require.positive("ratedFrequencyHz", ratedFrequencyHz);
    }

    /** A survey step as a point at rated speed, or with the reason why it gives none. */
    public Step step(Reading reading) {
        List<Message> warnings = new ArrayList<>();
        Double levelM = levelM(reading, warnings);
        if (levelM == null) {
            return new Step(reading, null, null, null, warnings);
        }
        HeadTerms terms = geometry.terms(reading.flowM3h(), new Pressure(reading.pressureMpa()), levelM);
        Double powerKw = reading.power().inputKw(reading.flowM3h(), terms.totalM(), motorEfficiencyPct);
        if (powerKw == null) {
            powerKw = amperes(reading).map(Amperes::inputKw).orElse(null);
        }
        if (isStopped(reading, terms.totalM(), powerKw)) {
            return new Step(reading, terms, null, null, List.of(Step.STOPPED));
        } else if (powerKw == null && reading.power().isOfShaft()) {
            warnings.add(Message.of("step.noMotorEfficiency"));
        }
        TestPoint measured = new TestPoint(reading.flowM3h(), terms.totalM(), powerKw);
        return new Step(reading, terms, powerKw, atRatedSpeed(measured, reading.frequencyHz(), warnings), warnings);
    }

    /** The power of a step that gives a current and no other way to it. */
    public Optional<Amperes> amperes(Reading reading) {
        PowerReading power = reading.power();
        Double currentA = power.currentA();
        if (currentA == null || !power.isBareCurrent() || power.inputKw(1, 1, motorEfficiencyPct) != null) {
            return Optional.empty();
        }
        double speed = speedRatio(reading.frequencyHz());
        return Optional.of(
                converter.at(speed).converterEfficiencyPct() == null && reading.currentSide() == null
                        ? Amperes.ofMotor(power, currentA, ratedInputKw())
                        : Amperes.ofConverter(
                                power,
                                currentA,
                                reading.currentSide(),
                                speed,
                                converter.efficiencyPct(),
                                ratedInputKw()));
    }

    /** What the motor draws at its rating. */
    public @Nullable Double ratedInputKw() {
        return motorPowerKw == null ? null : inputAtRatingKw(motorPowerKw, motorEfficiencyPct);
    }

    public static double inputAtRatingKw(double motorPowerKw, @Nullable Double motorEfficiencyPct) {
        return 100 * motorPowerKw / Objects.requireNonNullElse(motorEfficiencyPct, USUAL_MOTOR_EFFICIENCY_PCT);
    }

    /** A steady sample as a point at rated speed; empty without a pressure and a level. */
    public Optional<TestPoint> point(SteadyPoint sample) {
        Double pressureMpa = sample.pressureMpa();
        Double levelM = sample.dynamicLevelM();
        if (pressureMpa == null || levelM == null) {
            return Optional.empty();
        }
        Double powerKw = sample.powerKw();
        TestPoint measured = new TestPoint(
                sample.flowM3h(),
                geometry.headM(sample.flowM3h(), new Pressure(pressureMpa), levelM),
                powerKw != null && powerKw > 0 ? powerKw : null);
        return Optional.ofNullable(atRatedSpeed(measured, sample.frequencyHz(), new ArrayList<>()));
    }

    /** The share of rated speed at a frequency; one where none was read. */
    public double speedRatio(@Nullable Double frequencyHz) {
        return frequencyHz == null ? 1 : frequencyHz / ratedFrequencyHz;
    }

    /** No water and no power. A zero power beside a real flow only means that none was read. */
    private boolean isStopped(Reading reading, double headM, @Nullable Double powerKw) {
        double idleKw = motorPowerKw == null ? 0 : IDLE_POWER_SHARE * motorPowerKw;
        boolean dry =
                reading.flowM3h() == 0 || (headM > 0 && Water.hydraulicPowerKw(reading.flowM3h(), headM) < idleKw);
        boolean idle = powerKw == null ? reading.power().isZero() : powerKw < idleKw;
        return speedRatio(reading.frequencyHz()) == 0 || (dry && idle);
    }

    private @Nullable TestPoint atRatedSpeed(TestPoint measured, @Nullable Double frequencyHz, List<Message> warnings) {
        if (measured.headM() <= 0) {
            warnings.add(Message.of("implausible.noHead", measured.headM()));
            return null;
        }
        if (frequencyHz != null && speedRatio(frequencyHz) < LEAST_SPEED_SHARE) {
            warnings.add(Message.of("implausible.frequency", frequencyHz));
            return null;
        }
        Optional<Message> doubt = plausibility.ofPower(measured, motorPowerKw);
        doubt.ifPresent(warnings::add);
        if (frequencyHz == null && converter.holdsPressure()) {
            warnings.add(Step.SPEED_UNREAD);
            return null;
        }
        double speed = speedRatio(frequencyHz);
        Double inputKw = doubt.isPresent() ? null : measured.powerKw();
        // A converter's losses are not the pump's wear.
        Double unitKw = inputKw == null
                ? null
                : converter
                        .at(speed)
                        .byAffinityKw(inputKw, Objects.requireNonNullElse(motorPowerKw, inputKw / Math.pow(speed, 3)));
        return new TestPoint(measured.flowM3h(), measured.headM(), unitKw).atSpeed(speed, 1);
    }

    private @Nullable Double levelM(Reading reading, List<Message> warnings) {
        Double airlineMpa = reading.airlinePressureMpa();
        if (reading.dynamicLevelM() != null) {
            return reading.dynamicLevelM();
        } else if (airlineMpa == null) {
            warnings.add(Message.of("step.noLevel"));
        } else if (airline == null) {
            warnings.add(Message.of("step.noAirlineLength"));
        } else if (!airline.canRead(new Pressure(airlineMpa))) {
            warnings.add(Message.of("step.airlineTooShort", airlineMpa, airline.lengthM()));
        } else {
            return airline.levelM(new Pressure(airlineMpa));
        }
        return null;
    }
}
