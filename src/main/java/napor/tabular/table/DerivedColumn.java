package napor.tabular.table;

import java.util.List;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.Unit;

/** A reading that a file may give by way of other columns, its parts. */
@SuppressWarnings("ImmutableEnumChecker") // Its columns and lists never change.
public enum DerivedColumn {
    POWER(
            "power_kw",
            "import.ask.supply",
            part("current_a", "field.current_a", Unit.A),
            List.of(
                    List.of(
                            part("voltage_v", "field.voltage_v", Unit.V).shared(),
                            part("phase_voltage_v", "import.column.phaseVoltage", Unit.V)
                                    .shared()),
                    List.of(part("power_factor", "field.power_factor", Unit.NONE)
                            .shared()))),
    LEVEL(
            "dynamic_level_m",
            "import.ask.staticLevel",
            part("drawdown_m", "import.column.drawdown", Unit.M),
            List.of(List.of(
                    part("static_level_m", "field.static_level_m", Unit.M).shared()))),
    SUBMERGED(
            "dynamic_level_m",
            "import.ask.sensorDepth",
            part("water_over_sensor_m", "import.column.overSensor", Unit.M),
            List.of(List.of(part(DerivedColumn.SENSOR_DEPTH, "import.column.sensorDepth", Unit.M)
                    .shared())));

    public static final String SENSOR_DEPTH = "sensor_depth_m";

    private final String result;
    private final String question;
    private final Column lead;
    private final List<List<Column>> needs;

    DerivedColumn(String result, String question, Column lead, List<List<Column>> needs) {
        this.question = question;
        this.result = result;
        this.lead = lead;
        this.needs = needs;
    }

    public String result() {
        return result;
    }

    /** The key of the text that asks for the other parts. */
    public String question() {
        return question;
    }

    /** The part that stands in the table in place of the result. */
    public Column lead() {
        return lead;
    }

    /** The other parts: one of each list is needed. They may be given once for all the rows. */
    public List<List<Column>> needs() {
        return needs;
    }

    public List<Column> parts() {
        return Stream.concat(Stream.of(lead), needs.stream().flatMap(List::stream))
                .toList();
    }

    private static Column part(String name, String label, Unit unit) {
        return Column.number(name).labelled(unit.label(Message.of(label)));
    }
}
