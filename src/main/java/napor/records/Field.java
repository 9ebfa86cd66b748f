package napor.records;

import java.lang.reflect.Method;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.FieldSpec;
import napor.calc.fields.Unit;
import napor.calc.fields.ValueKind;
import napor.calc.fields.ValueRange;
import napor.web.Language;
import napor.web.Texts;
import org.jspecify.annotations.Nullable;

/** An {@link Input} of a record or of one of its rows. */
public final class Field {

    private static final int LONGEST_TEXT = 200;
    private static final int LONGEST_LONG_TEXT = 4000;
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2100;

    private final String slug;
    private final java.lang.reflect.Field declared;
    private final Input input;
    private final FieldSpec spec;
    private final boolean required;
    private final Method getter;
    private final Method setter;

    private Field(String slug, java.lang.reflect.Field declared) {
        this.slug = slug;
        this.declared = declared;
        this.input = Objects.requireNonNull(declared.getAnnotation(Input.class));
        String name = input.name().isEmpty()
                ? declared.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT)
                : input.name();
        ValueKind kind = Stored.class.isAssignableFrom(declared.getType())
                ? ValueKind.REFERENCE
                : ValueKind.of(declared.getType());
        this.spec = new FieldSpec(name, kind, input.unit(), new ValueRange(input.min(), input.max(), input.aboveMin()));
        this.required = kind != ValueKind.FLAG && !declared.getAnnotatedType().isAnnotationPresent(Nullable.class);
        // Panache generates these accessors. Only they load a lazy record and mark a changed one.
        this.getter = accessor(declared.getType() == boolean.class ? "is" : "get");
        this.setter = accessor("set", declared.getType());
    }

    /** A class's inputs in the order of their declaration, then those that it inherits. */
    static List<Field> allOf(String slug, Class<?> owner) {
        return Stream.<Class<?>>iterate(owner, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Arrays.stream(each.getDeclaredFields()))
                .filter(declared -> declared.isAnnotationPresent(Input.class))
                .map(declared -> new Field(slug, declared))
                .toList();
    }

    public FieldSpec spec() {
        return spec;
    }

    /** As forms, files and the change log spell it. */
    public String name() {
        return spec.name();
    }

    /** As HQL spells it. */
    public String property() {
        return declared.getName();
    }

    public ValueKind type() {
        return spec.kind();
    }

    public Class<?> javaType() {
        return declared.getType();
    }

    java.lang.reflect.Type genericType() {
        return declared.getGenericType();
    }

    public Input input() {
        return input;
    }

    public boolean required() {
        return required;
    }

    public boolean numeric() {
        return spec.kind().isNumeric();
    }

    public Enum<?>[] constants() {
        return Objects.requireNonNull(javaType().asSubclass(Enum.class).getEnumConstants());
    }

    /** With the unit. The text is {@code field.<kind>.<name>} if there is one, else {@code field.<name>}. */
    public Message label() {
        return labelIn(spec.unit());
    }

    public Message labelIn(Unit unit) {
        return unit.label(Objects.requireNonNullElse(text("field."), Message.of("field." + name())));
    }

    public @Nullable Message hint() {
        return text("hint.");
    }

    public @Nullable Object get(Object owner) {
        try {
            return getter.invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + declared, e);
        }
    }

    public void set(Object owner, @Nullable Object value) {
        try {
            setter.invoke(owner, value);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot write " + declared, e);
        }
    }

    /** Why the field cannot hold this value; null if it can. */
    public @Nullable Message objectionTo(@Nullable Object value) {
        if (value == null) {
            return required ? Message.of("record.required") : null;
        } else if (value instanceof Number number) {
            return spec.objectionTo(number.doubleValue());
        } else if (value instanceof String text) {
            return objectionToText(text);
        } else if (value instanceof TemporalAccessor date) {
            int year = date.get(ChronoField.YEAR);
            return year < FIRST_YEAR || year > LAST_YEAR ? Message.of("record.year", FIRST_YEAR, LAST_YEAR) : null;
        }
        return null;
    }

    private @Nullable Message objectionToText(String text) {
        int longest = input.longText() ? LONGEST_LONG_TEXT : LONGEST_TEXT;
        if (text.length() > longest) {
            return Message.of("form.tooLong", longest);
        } else if (text.chars().anyMatch(letter -> letter < ' ' && "\t\r\n".indexOf(letter) < 0)) {
            return Message.of("record.controlCharacter");
        }
        return required && text.isBlank() ? Message.of("record.required") : null;
    }

    private @Nullable Message text(String prefix) {
        return Stream.of(prefix + slug + "." + name(), prefix + name())
                .filter(Texts.in(Language.RU)::has)
                .findFirst()
                .map(Message::of)
                .orElse(null);
    }

    private Method accessor(String prefix, Class<?>... parameters) {
        String property = declared.getName();
        try {
            return declared.getDeclaringClass()
                    .getMethod(prefix + Character.toUpperCase(property.charAt(0)) + property.substring(1), parameters);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("No accessor was generated for " + declared, e);
        }
    }
}
