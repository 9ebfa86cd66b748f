package napor.web;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/**
 * Reads what was typed into a form field or a query parameter. A blank gives null; anything unreadable is a
 * {@link Refusal} that names the field.
 */
public final class Typed {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");
    private static final List<Pattern> DATES = List.of(
            Pattern.compile("(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d)"),
            Pattern.compile("(?<day>\\d\\d?)\\.(?<month>\\d\\d?)\\.(?<year>\\d{4})"));
    private static final List<Pattern> MONTHS = List.of(
            Pattern.compile("(?<year>\\d{4})-(?<month>\\d\\d)"),
            Pattern.compile("(?<month>\\d\\d?)\\.(?<year>\\d{4})"));
    private static final int LONGEST_QUOTE = 40;

    private Typed() {}

    /** Trimmed, and without the zero character, which PostgreSQL cannot store. */
    public static @Nullable String text(@Nullable String typed) {
        String text = typed == null
                ? ""
                : typed.replace("\0", "").replace("\r\n", "\n").strip();
        return text.isEmpty() ? null : text;
    }

    /** With a decimal comma or point, and spaces between the thousands. */
    public static @Nullable Double number(String name, @Nullable String typed) {
        String text = text(typed);
        if (text == null) {
            return null;
        }
        String plain = text.replaceAll("\\h", "").replace(',', '.').replace('−', '-');
        if (plain.length() > LONGEST_QUOTE || !NUMBER.matcher(plain).matches()) {
            throw unreadable(name, "typed.number", text);
        }
        return Double.valueOf(plain);
    }

    public static @Nullable Long whole(String name, @Nullable String typed, long min, long max) {
        Double number = number(name, typed);
        if (number == null) {
            return null;
        }
        if (number != Math.rint(number) || number < min || number > max) {
            throw Refusal.badInput(name, Message.of("typed.whole", min, max));
        }
        return number.longValue();
    }

    public static @Nullable LocalDate date(String name, @Nullable String typed) {
        String text = text(typed);
        if (text == null) {
            return null;
        }
        try {
            Matcher parts = match(DATES, text);
            return yearAndMonth(parts).atDay(Integer.parseInt(parts.group("day")));
        } catch (DateTimeException e) {
            throw unreadable(name, "typed.date", text);
        }
    }

    public static @Nullable YearMonth month(String name, @Nullable String typed) {
        String text = text(typed);
        if (text == null) {
            return null;
        }
        try {
            return yearAndMonth(match(MONTHS, text));
        } catch (DateTimeException e) {
            throw unreadable(name, "typed.month", text);
        }
    }

    /** One of the constants, by its {@link #code}. */
    public static <T> @Nullable T choice(String name, @Nullable String typed, T[] constants) {
        String text = text(typed);
        if (text == null) {
            return null;
        }
        return Arrays.stream(constants)
                .filter(constant -> ((Enum<?>) constant).name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> unreadable(name, "typed.choice", text));
    }

    /** How an enum constant is spelt in addresses, forms and files. */
    public static String code(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static Matcher match(List<Pattern> spellings, String text) {
        return spellings.stream()
                .map(spelling -> spelling.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .orElseThrow(() -> new DateTimeException(text));
    }

    private static YearMonth yearAndMonth(Matcher parts) {
        return YearMonth.of(Integer.parseInt(parts.group("year")), Integer.parseInt(parts.group("month")));
    }

    private static Refusal unreadable(String name, String key, String text) {
        String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return Refusal.badInput(name, Message.of(key, quote));
    }
}
