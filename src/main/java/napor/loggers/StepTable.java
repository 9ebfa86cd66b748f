package napor.loggers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.hydraulics.Pressure;
import napor.calc.pump.Plausibility;
import napor.calc.pump.TestPoint;
import napor.web.Texts;
import napor.web.form.Control;
import napor.web.form.Form;
import org.jspecify.annotations.Nullable;

/** The steps as rows of the form: the inputs, then the loggers' medians. The last row is spare. */
public record StepTable(
        List<Message> inputHeadings, List<Message> readHeadings, List<StepRow> rows, List<Message> warnings) {
    public record StepRow(int number, boolean spare, Control use, List<Control> inputs, List<String> readings) {}

    static StepTable of(Audit audit, Steps steps, List<Steps.Step> read, Form form, Texts texts) {
        List<Logged> logged = List.copyOf(audit.traces().keySet());
        List<StepRow> rows = new ArrayList<>();
        List<Message> warnings = new ArrayList<>();
        for (int number = 1; number <= Math.min(Steps.MOST, read.size() + 1); number++) {
            boolean spare = number > read.size();
            Map<Logged, Double> readings =
                    spare ? Map.of() : read.get(number - 1).readings();
            List<Control> inputs = new ArrayList<>();
            inputs.add(control(form, number, "from", Message.of("log.from"), Control.Type.TEXT));
            inputs.add(control(form, number, "to", Message.of("log.to"), Control.Type.TEXT));
            for (Logged quantity : steps.typedQuantities()) {
                inputs.add(control(form, number, quantity.column(), quantity.label(), Control.Type.NUMBER));
            }
            rows.add(new StepRow(
                    number,
                    spare,
                    control(form, number, "use", Message.of("loggers.use"), Control.Type.FLAG),
                    inputs,
                    logged.stream()
                            .map(quantity -> spare ? "" : shown(readings.get(quantity), quantity, texts))
                            .toList()));
            if (!spare && read.get(number - 1).used()) {
                warnOfPower(number, readings, warnings);
            }
        }
        return new StepTable(
                Stream.concat(
                                Stream.of(Message.of("log.from"), Message.of("log.to")),
                                steps.typedQuantities().stream().map(Logged::label))
                        .toList(),
                logged.stream().map(Logged::label).toList(),
                rows,
                warnings);
    }

    private static Control control(Form form, int number, String field, Message label, Control.Type type) {
        return form.control(Steps.name(number, field), Message.of("loggers.ofStep", number, label), type);
    }

    private static String shown(@Nullable Double reading, Logged quantity, Texts texts) {
        return reading == null ? "—" : texts.number(reading, quantity.decimals());
    }

    /** The head is at least the level and the pressure together, whatever the riser loses. */
    private static void warnOfPower(int number, Map<Logged, Double> readings, List<Message> warnings) {
        double flow = readings.getOrDefault(Logged.FLOW_M3H, 0.0);
        double head = new Pressure(readings.getOrDefault(Logged.PRESSURE_MPA, 0.0)).asHeadM()
                + readings.getOrDefault(Logged.DYNAMIC_LEVEL_M, 0.0);
        double power = readings.getOrDefault(Logged.POWER_KW, 0.0);
        if (flow > 0 && head > 0 && power > 0) {
            Plausibility.USUAL
                    .ofPower(new TestPoint(flow, head, power), null)
                    .ifPresent(why -> warnings.add(Message.of("loggers.ofStep", number, why)));
        }
    }
}
