package napor.tabular.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import napor.web.sheet.FormulaGuard;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** What a spreadsheet's number format says that the number is, and so how it is spelled as text. */
record NumberStyle(Meaning meaning, int leastDigits, boolean keptAsText) {
    enum Meaning {
        NUMBER,
        PERCENT,
        DATE,
        CLOCK,
        ELAPSED
    }

    static final NumberStyle GENERAL = new NumberStyle(Meaning.NUMBER, 0, false);

    /** Stands for a formula that was saved with no value or with 0, by a program that cannot calculate. */
    static final String UNCALCULATED = "#FORMULA!";

    private static final Pattern ISO =
            Pattern.compile("(?:(\\d{4}-\\d\\d-\\d\\d)T|T?)(\\d\\d):(\\d\\d):(\\d\\d(?:\\.\\d+)?)");
    private static final Pattern DURATION = Pattern.compile("P(?:(\\d+)D)?T(?:(\\d+)H)?(?:(\\d+)M)?(?:([\\d.]+)S)?");

    /** In days. A longer duration is a date that is shown as a time of day. */
    private static final int LONGEST_DURATION = 20_000;

    /** A spreadsheet keeps 15 digits; the rest is binary noise, as in 75.90000000000001. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final int SECONDS_A_DAY = 86_400;
    private static final int LAST_SERIAL = 2_958_465;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");

    static NumberStyle of(int id, @Nullable String format, boolean keptAsText) {
        String lower = format == null ? "" : format.toLowerCase(Locale.ROOT);
        String bare = lower.replaceAll("\"[^\"]*\"|\\\\.|[_*].|\\[[^]]*]|general|standard|основной", "");
        Meaning meaning = Meaning.NUMBER;
        if (lower.contains("[h")) {
            meaning = Meaning.ELAPSED;
        } else if (bare.matches(".*(d|y|mmm|д|г).*") && !bare.matches(".*(#|0\\.0).*")) {
            meaning = Meaning.DATE;
        } else if (bare.matches(".*(h|ss|ч).*") && !bare.contains("#")) {
            meaning = Meaning.CLOCK;
        } else if (DateUtil.isInternalDateFormat(id)) {
            meaning = Meaning.DATE;
        } else if (bare.contains("%")) {
            meaning = Meaning.PERCENT;
        }
        return new NumberStyle(meaning, bare.matches("0{2,20}") ? bare.length() : 0, keptAsText);
    }

    String spell(double value, boolean from1904) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        boolean timeLike = value >= 0 && value < LAST_SERIAL;
        return switch (meaning) {
            case PERCENT -> digits(value * 100) + "%";
            case ELAPSED -> timeLike ? clock(value) : digits(value);
            case CLOCK -> !timeLike ? digits(value) : value <= 1 ? clock(value) : date(value, from1904);
            case DATE -> !timeLike ? digits(value) : value < 1 ? clock(value) : date(value, from1904);
            case NUMBER -> {
                String digits = digits(value);
                yield value >= 0 ? "0".repeat(Math.max(0, leastDigits - digits.length())) + digits : digits;
            }
        };
    }

    String spell(String text) {
        String tidy = Line.tidy(text);
        return keptAsText ? FormulaGuard.put(tidy) : tidy;
    }

    /** Strict OOXML and ODS write times as in ISO 8601, binary noise and all: 10:14:59.99999999999999575. */
    static String spellIso(String value) {
        Matcher time = ISO.matcher(value);
        Matcher duration = DURATION.matcher(value);
        if (time.matches()) {
            double seconds = seconds(time);
            // Days before March 1900 only carry a time of day.
            if (time.group(1) == null || time.group(1).startsWith("1899-12-3")) {
                return clock(seconds / SECONDS_A_DAY);
            }
            return date(LocalDate.parse(time.group(1)).atStartOfDay().plusSeconds(Math.round(seconds)));
        } else if (duration.matches()) {
            double days = part(duration, 1) + seconds(duration) / SECONDS_A_DAY;
            return days > LONGEST_DURATION && days < LAST_SERIAL ? date(days, false) : clock(days);
        }
        return Line.tidy(value.replaceFirst("(?<=:\\d\\d\\.\\d{3})\\d+", ""));
    }

    /** What a program that cannot calculate saves as a formula's value. */
    static boolean isZeroOrEmpty(String value) {
        return value.matches("0*(\\.0*)?");
    }

    private static double seconds(Matcher time) {
        return 3600 * part(time, 2) + 60 * part(time, 3) + part(time, 4);
    }

    private static double part(Matcher time, int group) {
        return time.group(group) == null ? 0 : Double.parseDouble(time.group(group));
    }

    private static String digits(double value) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
    }

    private static String clock(double days) {
        long seconds = Math.round(days * SECONDS_A_DAY);
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private static String date(double serial, boolean from1904) {
        return date(DateUtil.getLocalDateTime(serial, from1904, true));
    }

    private static String date(LocalDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : TIME.format(time);
    }
}
