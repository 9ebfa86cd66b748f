package napor.tabular.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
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
        LocalDateTime time = DateUtil.getLocalDateTime(serial, from1904, true);
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : TIME.format(time);
    }
}
