package napor.calc.working;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.fields.ValueKind;
import org.jspecify.annotations.Nullable;

/** Makes a formula from values by name, as JSON, a form or a well's records give them, and finds all that is wrong. */
public final class Inputs {
    private static final Message MISSING = Message.of("input.missing");
    private static final int LONGEST_NAME = 60;
    private static final ClassValue<Constructor<?>> CONSTRUCTORS = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> record) {
            try {
                return record.getConstructor(Arrays.stream(record.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    private final List<Objection> objections = new ArrayList<>();
    private final List<String> assumed = new ArrayList<>();

    /** What is wrong with the input at a path, such as {@code points[2].headM}. */
    public record Objection(String path, Message reason) {
        public boolean isMissing() {
            return reason.key().startsWith("input.missing");
        }
    }

    /**
     * A formula, or the objections to making one.
     *
     * @param assumed the paths of the inputs that took their usual values
     */
    public record Bound<F>(@Nullable F formula, List<Objection> objections, List<String> assumed) {}

    private Inputs() {}

    /** Values are numbers, flags, texts or constants, with maps for groups and lists for rows. */
    public static <F> Bound<F> bind(Class<F> type, Map<?, ?> values) {
        Inputs inputs = new Inputs();
        F formula = inputs.group(type, values, "");
        return new Bound<>(formula, List.copyOf(inputs.objections), List.copyOf(inputs.assumed));
    }

    /** For a formula's own check of an optional input that the others have made necessary. */
    public static <T> T needed(String name, @Nullable T value) {
        if (value == null) {
            throw new OutOfRange(name, MISSING);
        }
        return value;
    }

    private <F> @Nullable F group(Class<F> type, Map<?, ?> values, String prefix) {
        int before = objections.size();
        List<Parameter> parameters = Parameter.allOf(type);
        List<@Nullable Object> arguments = new ArrayList<>();
        int named = 0;
        for (Parameter each : parameters) {
            named += values.containsKey(each.name()) ? 1 : 0;
            arguments.add(argument(each, values.get(each.name()), prefix + each.name()));
        }
        if (named < values.size()) {
            objectToUnknown(parameters, values, prefix);
        }
        if (objections.size() > before) {
            return null;
        }
        try {
            return type.cast(CONSTRUCTORS.get(type).newInstance(arguments.toArray()));
        } catch (ReflectiveOperationException e) {
            if (e instanceof InvocationTargetException && e.getCause() instanceof OutOfRange range) {
                objections.add(new Objection(prefix + range.quantity(), range.reason()));
                return null;
            }
            throw new IllegalStateException("Cannot make a " + type, e);
        }
    }

    private void objectToUnknown(List<Parameter> parameters, Map<?, ?> values, String prefix) {
        values.keySet().stream()
                .map(String::valueOf)
                .filter(name ->
                        parameters.stream().noneMatch(each -> each.name().equals(name)))
                .limit(parameters.size())
                .forEach(name ->
                        object(prefix + name.substring(0, Math.min(name.length(), LONGEST_NAME)), "input.unknown"));
    }

    private @Nullable Object argument(Parameter parameter, @Nullable Object value, String path) {
        if (value != null) {
            return parameter.list() ? list(parameter, value, path) : single(parameter, value, path);
        }
        Object usual = parameter.usual();
        if (usual != null) {
            assumed.add(path);
            return single(parameter, usual, path);
        } else if (parameter.required()) {
            objections.add(new Objection(path, MISSING));
        }
        return null;
    }

    private @Nullable Object list(Parameter parameter, Object value, String path) {
        Given given = parameter.given();
        if (!(value instanceof List<?> items) || items.size() < given.fewest() || items.size() > given.most()) {
            return given.fewest() == given.most()
                    ? object(path, "input.exactCount", given.most())
                    : object(path, "input.count", given.fewest(), given.most());
        }
        List<Object> read = new ArrayList<>();
        for (int index = 0; index < items.size(); index++) {
            String itemPath = path + "[" + index + "]";
            Object item = items.get(index) == null
                    ? object(itemPath, MISSING.key())
                    : single(parameter, items.get(index), itemPath);
            if (item != null) {
                read.add(item);
            }
        }
        return List.copyOf(read);
    }

    private @Nullable Object single(Parameter parameter, Object value, String path) {
        return switch (parameter.kind()) {
            case NUMBER, WHOLE ->
                value instanceof Number number
                        ? number(parameter, number.doubleValue(), path)
                        : object(path, "input.number");
            case FLAG -> value instanceof Boolean ? value : object(path, "input.flag");

            case CHOICE -> choice(parameter, value, path);
            case GROUP ->
                value instanceof Map<?, ?> members
                        ? group(parameter.type(), members, path + ".")
                        : object(path, "input.group");
            default -> value instanceof String ? value : object(path, "input.text");
        };
    }

    private @Nullable Object number(Parameter parameter, double value, String path) {
        Message objection = parameter.spec().objectionTo(value);
        if (objection != null) {
            return object(path, objection);
        } else if (parameter.kind() == ValueKind.WHOLE) {
            return (int) value;
        }
        return value;
    }

    private @Nullable Object choice(Parameter parameter, Object value, String path) {
        for (Enum<?> constant : parameter.constants()) {
            if (constant.name().equalsIgnoreCase(value.toString())) {
                return constant;
            }
        }
        return object(
                path,
                "input.choice",
                Arrays.stream(parameter.constants())
                        .map(each -> each.name().toLowerCase(Locale.ROOT))
                        .toList());
    }

    private @Nullable Object object(String path, String key, Object... arguments) {
        return object(path, Message.of(key, arguments));
    }

    private @Nullable Object object(String path, Message reason) {
        objections.add(new Objection(path, reason));
        return null;
    }
}
