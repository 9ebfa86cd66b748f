package napor.calc;

import java.util.List;

/**
 * Words for the user as a key and arguments, translated at the edge.
 *
 * <p>An argument may be a number, a date, a month, users' own text, another message, or a list of those.
 */
public record Message(String key, List<Object> arguments) {
    public Message {
        arguments = List.copyOf(arguments);
    }

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** Users' own text, for a place that takes a message. */
    public static Message verbatim(String text) {
        return of("verbatim", text);
    }

    /** The name of an enum constant: the text under {@code SimpleName.CONSTANT}. */
    public static Message naming(Enum<?> constant) {
        return of(constant.getDeclaringClass().getSimpleName() + "." + constant.name());
    }
}
