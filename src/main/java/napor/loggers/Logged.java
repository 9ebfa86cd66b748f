package napor.loggers;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.measurements.SurveyStep;
import napor.tabular.cells.FileLimits;
import napor.tabular.table.Column;
import napor.tabular.table.Schema;

/** What an auditor's loggers may write. Each constant is named as its column of a survey. */
public enum Logged {
    FLOW_M3H(Unit.M3_H, 2),
    PRESSURE_MPA(Unit.MPA, 4),
    OUTLET_PRESSURE_MPA(Unit.MPA, 4),
    DYNAMIC_LEVEL_M(Unit.M, 2),
    AIRLINE_PRESSURE_MPA(Unit.MPA, 4),
    POWER_KW(Unit.KW, 2),
    CURRENT_A(Unit.A, 1),
    VOLTAGE_V(Unit.V, 0),
    POWER_FACTOR(Unit.NONE, 2),
    FREQUENCY_HZ(Unit.HZ, 1);

    static final String TIME = "time";
    static final Schema SCHEMA = Schema.of(
                    "telemetry",
                    Stream.concat(
                                    Stream.of(Column.time(TIME).key().labelled(Message.of("log.time"))),
                                    Arrays.stream(values())
                                            .map(each ->
                                                    Column.number(each.column()).labelled(each.label())))
                            .toList())
            .requiring(TIME)
            .requiring(Arrays.stream(values()).map(Logged::column).toArray(String[]::new))
            .withLimits(FileLimits.RECORDS);

    private final Unit unit;
    private final int decimals;

    Logged(Unit unit, int decimals) {
        this.unit = unit;
        this.decimals = decimals;
    }

    String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    Message quantity() {
        return Message.of("field." + column());
    }

    public Message label() {
        return unit.label(quantity());
    }

    Unit unit() {
        return unit;
    }

    int decimals() {
        return decimals;
    }

    void set(SurveyStep step, double reading) {
        double scale = Math.pow(10, decimals);
        double value = Math.rint(reading * scale) / scale;
        switch (this) {
            // At a shut valve an ultrasonic meter wanders on both sides of zero.
            case FLOW_M3H -> step.flowM3h = Math.max(0, value);
            case PRESSURE_MPA -> step.pressureMpa = value;
            case OUTLET_PRESSURE_MPA -> step.outletPressureMpa = value;
            case DYNAMIC_LEVEL_M -> step.dynamicLevelM = value;
            case AIRLINE_PRESSURE_MPA -> step.airlinePressureMpa = value;
            case POWER_KW -> step.powerKw = value;
            case CURRENT_A -> step.currentA = value;
            case VOLTAGE_V -> step.voltageV = value;
            case POWER_FACTOR -> step.powerFactor = value;
            case FREQUENCY_HZ -> step.frequencyHz = value;
        }
    }
}
