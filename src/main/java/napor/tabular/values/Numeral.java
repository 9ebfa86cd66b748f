package napor.tabular.values;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it was typed: "1 234,5", "−0.4", "2,5E-3", "4,5 атм".
 *
 * @param value with a lone comma or point taken as the decimal mark
 * @param doubtfulMark the comma or point of "1,234", which may divide thousands instead; else a space
 * @param unit the unit typed beside it
 */
public record Numeral(
        double value, char doubtfulMark, @Nullable FileUnit unit) {
    private static final Pattern NUMBER = Pattern.compile(
            "[$€₽₴]?(?<sign>[-+]?) ?(?<digits>\\d{1,3}(?:[ '’]\\d{3})+(?:[.,]\\d+)?|\\d[\\d.,]*|[.,]\\d+)"
                    + "(?<exponent>[eEеЕ][-+]?\\d{1,3})? ?(?<unit>[^\\d\\s.,:+-].{0,24})?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
    private static final Pattern MONEY = Pattern.compile("(?iu)(р|руб|грн|byn|rub|uah|usd|eur|[₽₴$€])\\.?");
    private static final int EXACT_DIGITS = 15;

    public static @Nullable Numeral parse(String cell) {
        Numeral plain = plain(cell);
        return plain != null || cell.isEmpty() || cell.length() > 60 ? plain : spelt(cell);
    }

    /** The value of unsigned digits whose mark can only be the decimal one; NaN of any other cell. */
    public static double beyondDoubt(String cell) {
        Numeral plain = cell.startsWith("-") ? null : plain(cell);
        return plain == null || plain.doubtfulMark != ' ' ? Double.NaN : plain.value;
    }

    /** Whether a cell sets out to be a number, even if it then goes wrong, like "5S". */
    public static boolean isAttempt(String cell) {
        return !cell.isEmpty()
                && switch (cell.charAt(0)) {
                    case '-', '+', '−', '.', ',' -> cell.length() > 1 && Character.isDigit(cell.charAt(1));
                    default -> Character.isDigit(cell.charAt(0));
                };
    }

    /** Digits with at most one mark: nearly every cell of a log, so no pattern is run on it. */
    private static @Nullable Numeral plain(String cell) {
        int start = cell.startsWith("-") ? 1 : 0;
        if (cell.length() == start || cell.length() > EXACT_DIGITS) {
            return null;
        }
        long digits = 0;
        long scale = 1;
        int mark = -1;
        for (int i = start; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
                scale *= mark < 0 ? 1 : 10;
            } else if ((c == '.' || c == ',') && mark < 0 && i > start) {
                mark = i;
            } else {
                return null;
            }
        }
        boolean doubtful = scale == 1000 && mark - start <= 3 && cell.charAt(start) != '0';
        return new Numeral((double) (start == 0 ? digits : -digits) / scale, doubtful ? cell.charAt(mark) : ' ', null);
    }

    private static @Nullable Numeral spelt(String cell) {
        String text = Normalizer.normalize(cell.replace('²', '2').replace('³', '3'), Normalizer.Form.NFKC);
        Matcher number = NUMBER.matcher(text.replace('−', '-').replace('–', '-'));
        if (!number.matches() || cell.matches(".*\\d[²³].*")) {
            return null;
        }
        String suffix = number.group("unit");
        FileUnit unit = suffix == null ? null : FileUnit.spelt(suffix);
        if (suffix != null && unit == null && !MONEY.matcher(suffix).matches()) {
            return null;
        }
        String digits = number.group("digits");
        Numeral simple = plain(digits);
        if (simple == null && COMMA_GROUPS.matcher(digits).matches()) {
            digits = digits.replace(",", "");
        } else if (simple == null && POINT_GROUPS.matcher(digits).matches()) {
            digits = digits.replace(".", "");
        }
        digits = digits.replaceAll("[ '’]", "").replace(',', '.');
        if (digits.indexOf('.') != digits.lastIndexOf('.')) {
            return null;
        }
        String exponent = number.group("exponent") == null
                ? ""
                : "e" + number.group("exponent").substring(1);
        double value = Double.parseDouble(number.group("sign") + digits + exponent) + 0.0;
        char doubtful = simple != null && exponent.isEmpty() ? simple.doubtfulMark : ' ';
        return Double.isFinite(value) ? new Numeral(value, doubtful, unit) : null;
    }
}
