package napor.web;

import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.MessageFormat;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Format;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.fields.Unit;
import org.jspecify.annotations.Nullable;

/** Words, numbers and dates in one language. Patterns are ICU's MessageFormat, so plurals work. */
public final class Texts {
    private static final Pattern ISO_IN_LABEL =
            Pattern.compile("(?<=^|, |– )((?:19|20)\\d\\d)-(0\\d|1[0-2])(?:-([0-3]\\d))?(?=$|,| )");

    private static final Texts RUSSIAN = new Texts(Language.RU, "dd.MM.uuuu", "MM.uuuu");
    private static final Texts ENGLISH = new Texts(Language.EN, "uuuu-MM-dd", "uuuu-MM");

    private final Language language;
    private final Map<String, String> patterns;
    private final DateTimeFormatter dates;
    private final DateTimeFormatter months;
    // Costly to make and not safe to share, so each is used under its own lock.
    private final Map<String, MessageFormat> messages = new ConcurrentHashMap<>();
    private final Map<Integer, NumberFormat> numbers = new ConcurrentHashMap<>();

    private Texts(Language language, String datePattern, String monthPattern) {
        this.language = language;
        this.patterns = TextCatalogue.patterns(language);
        this.dates = DateTimeFormatter.ofPattern(datePattern);
        this.months = DateTimeFormatter.ofPattern(monthPattern);
    }

    public static Texts in(Language language) {
        return language == Language.RU ? RUSSIAN : ENGLISH;
    }

    public Language language() {
        return language;
    }

    public boolean has(String key) {
        return patterns.containsKey(key);
    }

    public String of(String key, Object... arguments) {
        return of(Message.of(key, arguments));
    }

    public String of(Message message) {
        String pattern = patterns.get(message.key());
        if (pattern == null) {
            throw new IllegalArgumentException("No text for " + message.key() + " in " + language);
        }
        if (pattern.indexOf('{') < 0) {
            return pattern;
        }
        Object[] arguments = message.arguments().stream().map(this::argument).toArray();
        if (pattern.equals("{0}") && arguments.length == 1 && arguments[0] instanceof String text) {
            return text;
        }
        MessageFormat format =
                messages.computeIfAbsent(message.key(), key -> new MessageFormat(pattern, language.locale()));
        synchronized (format) {
            if (Arrays.stream(arguments).anyMatch(Double.class::isInstance)) {
                roundAsTablesDo(format.getFormatsByArgumentIndex(), arguments);
            }
            return format.format(arguments);
        }
    }

    /** ICU by itself rounds 54.05 to 54.0, and −0.04 to −0.0. */
    private static void roundAsTablesDo(Format[] formats, Object[] arguments) {
        for (int i = 0; i < Math.min(formats.length, arguments.length); i++) {
            if (formats[i] instanceof DecimalFormat decimal && arguments[i] instanceof Double value) {
                if (decimal.getRoundingMode() != com.ibm.icu.math.BigDecimal.ROUND_HALF_UP) {
                    decimal.setRoundingMode(com.ibm.icu.math.BigDecimal.ROUND_HALF_UP);
                }
                if (value <= 0 && decimal.format(Math.abs(value)).equals(decimal.format(0.0))) {
                    arguments[i] = 0.0;
                }
            }
        }
    }

    /** A figure with a fixed number of decimals, or "no data". */
    public String number(@Nullable Number value, int decimals) {
        if (value == null || !Double.isFinite(value.doubleValue())) {
            return of("noData");
        }
        NumberFormat format = numbers.computeIfAbsent(decimals, this::numberFormat);
        // BigDecimal has no negative zero, so −0.04 prints as 0.0.
        BigDecimal rounded = BigDecimal.valueOf(value.doubleValue()).setScale(decimals, RoundingMode.HALF_UP);
        synchronized (format) {
            return format.format(rounded).replace('-', '−');
        }
    }

    /** A figure and its unit, kept on one line; or "no data". */
    public String quantity(@Nullable Number value, int decimals, Unit unit) {
        boolean bare = value == null || !Double.isFinite(value.doubleValue()) || unit == Unit.NONE;
        return number(value, decimals) + (bare ? "" : "\u00a0" + of(Message.naming(unit)));
    }

    /** A figure to so many significant digits, never with an exponent. */
    public String significant(double value, int digits) {
        return plain(BigDecimal.valueOf(value).round(new MathContext(digits))).replace('-', '−');
    }

    /** Every digit of a reading, ungrouped, so that a form gives back what it was shown. */
    public String exact(double value) {
        return plain(BigDecimal.valueOf(value));
    }

    public String date(@Nullable LocalDate date) {
        return date == null ? of("noData") : dates.format(date);
    }

    /** A record's label is stored in no language, with its dates as in ISO 8601. */
    public String label(String stored) {
        return ISO_IN_LABEL
                .matcher(stored)
                .replaceAll(date -> language == Language.EN ? "$0" : date.group(3) == null ? "$2.$1" : "$3.$2.$1");
    }

    public String month(YearMonth month) {
        return months.format(month);
    }

    public String time(OffsetDateTime time) {
        return dates.format(time) + DateTimeFormatter.ofPattern(" HH:mm").format(time);
    }

    /** A log's time, with its seconds if it has any. */
    public String moment(LocalDateTime time) {
        return dates.format(time)
                + DateTimeFormatter.ofPattern(time.getSecond() == 0 ? " HH:mm" : " HH:mm:ss")
                        .format(time);
    }

    private NumberFormat numberFormat(int decimals) {
        NumberFormat format = NumberFormat.getNumberInstance(language.locale());
        format.setMinimumFractionDigits(decimals);
        format.setMaximumFractionDigits(decimals);
        return format;
    }

    private String plain(BigDecimal value) {
        String digits = value.stripTrailingZeros().toPlainString();
        return language == Language.RU ? digits.replace('.', ',') : digits;
    }

    private Object argument(Object value) {
        if (value instanceof Message nested) {
            return of(nested);
        } else if (value instanceof Enum<?> constant) {
            return of(Message.naming(constant));
        } else if (value instanceof LocalDate date) {
            return date(date);
        } else if (value instanceof YearMonth month) {
            return month(month);
        } else if (value instanceof OffsetDateTime time) {
            return time(time);
        } else if (value instanceof Instant time) {
            return time(Today.local(time));
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(item -> of("verbatim", item)).collect(Collectors.joining(", "));
        }
        return value;
    }
}
