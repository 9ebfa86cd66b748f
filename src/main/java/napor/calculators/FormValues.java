package napor.calculators;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import napor.calc.fields.ValueKind;
import napor.calc.working.Parameter;
import napor.web.Texts;
import napor.web.Typed;
import napor.web.form.Form;
import org.jspecify.annotations.Nullable;

/** Turns a calculator's values into the text of its form, and back. A field is named by its path: {@code points[2].headM}. */
final class FormValues {
    private FormValues() {}

    /** The inputs that have a usual value show it. */
    static Form show(Calculator<?, ?> calculator, Map<String, Object> values, Texts texts) {
        Form form = new Form();
        for (Parameter parameter : Parameter.allOf(calculator.formula())) {
            Object value = values.getOrDefault(parameter.name(), parameter.usual());
            if (value != null) {
                flatten(parameter.name(), value, texts).forEach(form::put);
            }
        }
        return form;
    }

    /** Fills the form with what was typed, blank rows closed up, and gives the values. What is unreadable is noted in the form. */
    static Map<String, Object> read(Calculator<?, ?> calculator, Map<String, String> typed, Form form) {
        return group(Parameter.allOf(calculator.formula()), typed, "", "", form);
    }

    /** Whether two values look the same in a form. */
    static boolean alike(Object one, @Nullable Object other, Texts texts) {
        return other != null && flatten("", one, texts).equals(flatten("", other, texts));
    }

    static Map<String, String> flatten(String path, Object value, Texts texts) {
        Map<String, String> fields = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> members) {
            members.forEach((name, member) -> fields.putAll(
                    member == null
                            ? Map.of()
                            : flatten(path.isEmpty() ? name.toString() : path + "." + name, member, texts)));
        } else if (value instanceof List<?> items) {
            IntStream.range(0, items.size())
                    .forEach(index -> fields.putAll(flatten(path + "[" + index + "]", items.get(index), texts)));
        } else if (value instanceof Number number) {
            fields.put(path, texts.exact(number.doubleValue()));
        } else if (!value.equals(false)) {
            fields.put(path, value instanceof Enum<?> constant ? Typed.code(constant) : value.toString());
        }
        return fields;
    }

    private static Map<String, Object> group(
            List<Parameter> parameters, Map<String, String> typed, String from, String to, Form form) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            String name = parameter.name();
            Object value = parameter.given().lookedUp()
                    ? null
                    : parameter.list()
                            ? rows(parameter, typed, from + name, to + name, form)
                            : single(parameter, typed, from + name, to + name, form);
            if (value != null) {
                values.put(name, value);
            }
        }
        return values;
    }

    private static @Nullable Object rows(
            Parameter parameter, Map<String, String> typed, String from, String to, Form form) {
        List<Object> rows = new ArrayList<>();
        for (int index = 0; index < parameter.given().most(); index++) {
            String row = from + "[" + index + "]";
            if (typed.entrySet().stream()
                    .anyMatch(field ->
                            field.getKey().startsWith(row) && !field.getValue().isBlank())) {
                Object value = single(parameter, typed, row, to + "[" + rows.size() + "]", form);
                rows.add(value == null ? Double.NaN : value);
            }
        }
        return rows.isEmpty() ? null : rows;
    }

    private static @Nullable Object single(
            Parameter parameter, Map<String, String> typed, String from, String to, Form form) {
        if (parameter.kind() == ValueKind.GROUP) {
            return group(parameter.members(), typed, from + ".", to + ".", form);
        }
        form.put(to, typed.getOrDefault(from, ""));
        return switch (parameter.kind()) {
            case NUMBER, WHOLE -> form.read(to, Typed::number);
            case FLAG -> !form.typed(to).isEmpty();
            default -> Typed.text(form.typed(to));
        };
    }
}
