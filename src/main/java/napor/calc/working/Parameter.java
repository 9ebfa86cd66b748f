package napor.calc.working;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import napor.calc.fields.FieldSpec;
import napor.calc.fields.Unit;
import napor.calc.fields.ValueKind;
import napor.calc.fields.ValueRange;
import org.jspecify.annotations.Nullable;

/**
 * One input of a formula, as its record declares it.
 *
 * @param type of the value, or of each item of a list
 */
public record Parameter(FieldSpec spec, boolean list, Class<?> type, boolean optional, Given given) {
    private static final ClassValue<List<Parameter>> OF_RECORD = new ClassValue<>() {
        @Override
        protected List<Parameter> computeValue(Class<?> owner) {
            return Arrays.stream(owner.getRecordComponents()).map(Parameter::of).toList();
        }
    };

    public String name() {
        return spec.name();
    }

    public ValueKind kind() {
        return spec.kind();
    }

    public static List<Parameter> allOf(Class<?> record) {
        return OF_RECORD.get(record);
    }

    /** The inputs of a group, or of each row. */
    public List<Parameter> members() {
        return kind() == ValueKind.GROUP ? allOf(type) : List.of();
    }

    public Enum<?>[] constants() {
        return Objects.requireNonNull(type.asSubclass(Enum.class).getEnumConstants());
    }

    /** What is taken when nothing is given; null if nothing is. */
    public @Nullable Object usual() {
        if (optional || list) {
            return null;
        }
        return switch (kind()) {
            case FLAG -> false;
            case CHOICE -> constants()[0];
            case NUMBER, WHOLE -> Double.isNaN(given.usual()) ? null : given.usual();
            default -> null;
        };
    }

    public boolean required() {
        return !optional && usual() == null;
    }

    private static Parameter of(RecordComponent component) {
        boolean list = component.getType() == List.class;
        Class<?> type = list
                ? (Class<?>) ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0]
                : component.getType();
        String name = component.getName();
        Given given = Objects.requireNonNull(component.getAnnotation(Given.class), name);
        return new Parameter(
                new FieldSpec(
                        name, ValueKind.of(type), Unit.ofName(name), new ValueRange(given.min(), given.max(), false)),
                list,
                type,
                component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                given);
    }
}
