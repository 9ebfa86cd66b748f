package napor.web.form;

import java.util.Arrays;
import java.util.List;
import napor.calc.Message;
import napor.web.Typed;
import org.jspecify.annotations.Nullable;

/** One field of a form as it is drawn: what was typed into it, and what is wrong with that. */
public record Control(
        String name,
        Message label,
        Type type,
        String value,
        List<Message> errors,
        boolean mandatory,
        List<Option> options,
        @Nullable Message hint) {
    public enum Type {
        TEXT,
        LONG_TEXT,
        PASSWORD,
        NUMBER,
        /** Phones' decimal keyboards have no minus, so this one gets the full keyboard. */
        SIGNED_NUMBER,
        DATE,
        MONTH,
        FLAG,
        CHOICE
    }

    public record Option(String value, Message label) {
        public static List<Option> of(Enum<?>[] constants) {
            return Arrays.stream(constants)
                    .map(constant -> new Option(Typed.code(constant), Message.naming(constant)))
                    .toList();
        }
    }

    public Control required(boolean required) {
        return new Control(name, label, type, value, errors, required, options, hint);
    }

    public Control labelled(Message text) {
        return new Control(name, text, type, value, errors, mandatory, options, hint);
    }

    public Control among(List<Option> choices) {
        return new Control(name, label, Type.CHOICE, value, errors, mandatory, choices, hint);
    }

    public Control hinted(@Nullable Message text) {
        return new Control(name, label, type, value, errors, mandatory, options, text);
    }

    public boolean is(String typeName) {
        return type == Type.valueOf(typeName);
    }

    /** The {@code type} of an HTML input. A number is text, so that it takes a comma in any browser. */
    public String inputType() {
        return switch (type) {
            case PASSWORD -> "password";
            case DATE -> "date";
            case MONTH -> "month";
            default -> "text";
        };
    }
}
