package napor.calculators;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.ValueRange;
import napor.calc.working.Given;
import napor.calc.working.Parameter;
import napor.web.Typed;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;

/** A calculator's records as JSON schemas. Each field is described by its label on the page. */
record Schemas(Quantities words) {
    private static final Map<Class<?>, SchemaType> PLAIN = Map.of(
            double.class, SchemaType.NUMBER,
            Double.class, SchemaType.NUMBER,
            int.class, SchemaType.INTEGER,
            Integer.class, SchemaType.INTEGER,
            boolean.class, SchemaType.BOOLEAN,
            Boolean.class, SchemaType.BOOLEAN,
            String.class, SchemaType.STRING);

    /** Closed, because an unknown input is refused. */
    Schema ofInputs(Class<?> record) {
        Schema schema = of(SchemaType.OBJECT)
                .additionalPropertiesSchema(OASFactory.createSchema().booleanSchema(false));
        for (Parameter parameter : Parameter.allOf(record)) {
            if (!parameter.given().lookedUp()) {
                schema.addProperty(parameter.name(), input(parameter).description(description(parameter.name(), true)));
                if (parameter.required()) {
                    schema.addRequired(parameter.name());
                }
            }
        }
        return schema;
    }

    /** Every field is always there; one that is unknown is null. */
    Schema ofAnswer(Class<?> record) {
        Schema schema = of(SchemaType.OBJECT);
        for (RecordComponent component : record.getRecordComponents()) {
            Schema field = answer(component.getGenericType());
            if (component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                field.addType(SchemaType.NULL);
                if (field.getEnumeration() != null) {
                    field.setEnumeration(Stream.concat(field.getEnumeration().stream(), Stream.of((Object) null))
                            .toList());
                }
            }
            schema.addProperty(component.getName(), field.description(description(component.getName(), false)))
                    .addRequired(component.getName());
        }
        return schema;
    }

    private Schema input(Parameter parameter) {
        Given given = parameter.given();
        ValueRange range = parameter.spec().range();
        Schema one =
                switch (parameter.kind()) {
                    case GROUP -> ofInputs(parameter.type());
                    case NUMBER, WHOLE ->
                        plain(parameter.type()).minimum(decimal(range.min())).maximum(decimal(range.max()));
                    default -> plain(parameter.type());
                };
        if (parameter.list()) {
            return of(SchemaType.ARRAY).items(one).minItems(given.fewest()).maxItems(given.most());
        }
        Object usual = parameter.usual();
        return one.defaultValue(
                usual instanceof Enum<?> constant
                        ? Typed.code(constant)
                        : usual instanceof Double number ? decimal(number) : usual);
    }

    private Schema answer(Type type) {
        if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            return of(SchemaType.ARRAY).items(answer(list.getActualTypeArguments()[0]));
        }
        Class<?> single = (Class<?>) type;
        return single.isRecord() ? ofAnswer(single) : plain(single);
    }

    /** Only a calculator's own fields have labels, and a hint is about what to enter. */
    private @Nullable String description(String field, boolean hinted) {
        if (words.calculator().isEmpty()) {
            return null;
        }
        Message hint = hinted ? words.hint(field) : null;
        return words.texts().of(words.label(field))
                + (hint == null ? "" : ". " + words.texts().of(hint));
    }

    private static Schema plain(Class<?> type) {
        if (type.isEnum()) {
            Schema choice = of(SchemaType.STRING);
            Stream.of(Objects.requireNonNull(type.getEnumConstants()))
                    .forEach(constant -> choice.addEnumeration(Typed.code((Enum<?>) constant)));
            return choice;
        }
        SchemaType plain = Objects.requireNonNull(PLAIN.get(type), type.getName());
        return of(plain).format(plain == SchemaType.NUMBER ? "double" : null);
    }

    private static Schema of(SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }

    /** Without an exponent, which some readers of YAML take for text. */
    private static BigDecimal decimal(double value) {
        return new BigDecimal(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }
}
