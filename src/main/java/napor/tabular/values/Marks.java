package napor.tabular.values;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What people and programs write in a cell in place of a value. The words are in {@code imports/marks.txt}. */
public final class Marks {
    private static final Map<String, List<String>> LISTS = WordLists.entries("marks.txt");
    private static final Set<String> MISSING = keys("missing");
    private static final Set<String> IDLE = keys("idle");
    private static final Set<String> DITTO = keys("ditto");
    private static final Pattern DASHES = Pattern.compile("[-‐‑‒–—―−_.…?* ]+");
    private static final Pattern DITTO_SIGNS = Pattern.compile("[-–— ]*+(//|\"{1,2}|[«»“”„〃]{1,2}|\\|\\|)[-–— ]*+");
    private static final Pattern TOTAL = opening("total");
    private static final Pattern FOOTER = opening("footer");
    private static final Set<String> CORNER = keys("corner");
    private static final Pattern REFERENCE = opening("reference");
    private static final Pattern BELOW_DETECTION =
            Pattern.compile("(?iu)(?:<|≤|менее|меньше|менше|менш|less than) ?(\\d.{0,20})");
    private static final Pattern FORMULA_ERROR = Pattern.compile("#[\\p{L}/0 ]+[!?]");

    /** What Microsoft's C library prints for no number: 1.#QNAN, -1.#IND00, 1.#INF, and those rounded, as 1.#J. */
    private static final Pattern NOT_A_NUMBER = Pattern.compile("[-+]?1[.,]#[\\p{Alnum}$+]{0,16}");

    private Marks() {}

    /** A dash, "н/д" and the like: no value, which is not zero. */
    public static boolean isMissing(String cell) {
        return cell.isEmpty()
                || (cell.indexOf('#') > 0 && NOT_A_NUMBER.matcher(cell).matches())
                || (!Character.isDigit(cell.charAt(0))
                        && cell.length() <= 20
                        && (DASHES.matcher(cell).matches() || MISSING.contains(Words.key(cell))));
    }

    /** The same, for a name, where "Х" or "нет" may be meant. */
    public static boolean isDash(String cell) {
        return (!endsInWord(cell) && DASHES.matcher(cell).matches()) || (cell.contains("/") && isMissing(cell));
    }

    /** "ремонт", "резерв": why a pump did not run. */
    public static boolean isIdle(String cell) {
        return cell.length() <= 20 && IDLE.contains(Words.key(cell));
    }

    public static boolean isDitto(String cell) {
        return !cell.isEmpty()
                && cell.length() <= 10
                && !Character.isDigit(cell.charAt(cell.length() - 1))
                && ((!endsInWord(cell) && DITTO_SIGNS.matcher(cell).matches())
                        || (cell.indexOf(' ') > 0 && DITTO.contains(Words.key(cell))));
    }

    /** "#DIV/0!", "#ЗНАЧ!". */
    public static boolean isFormulaError(String cell) {
        return cell.startsWith("#") && FORMULA_ERROR.matcher(cell).matches();
    }

    /** The number in a laboratory's "<0,1" or "менее 0,1"; null in any other cell. */
    public static @Nullable String detectionLimit(String cell) {
        Matcher below = BELOW_DETECTION.matcher(cell);
        return below.matches() ? below.group(1) : null;
    }

    /** "Итого", "Среднее за месяц". */
    public static boolean isTotal(String cell) {
        return TOTAL.matcher(cell.toLowerCase(Locale.ROOT).replace('ё', 'е')).lookingAt();
    }

    /** The start of a signature line, a conclusion or a note. */
    public static boolean isFooter(String cell) {
        return cell.contains("___")
                || FOOTER.matcher(cell.toLowerCase(Locale.ROOT).replace('ё', 'е'))
                        .lookingAt();
    }

    /** "Параметр", "Показатель": the heading over the labels of a table that runs sideways. */
    public static boolean isCorner(String cell) {
        return cell.length() <= 40 && CORNER.contains(Words.key(cell));
    }

    /** "ПДК", "Паспорт": a heading over figures that were not measured. */
    public static boolean isReference(String cell) {
        return REFERENCE.matcher(cell.toLowerCase(Locale.ROOT)).lookingAt();
    }

    /** Spares the patterns most cells of a long file. */
    private static boolean endsInWord(String cell) {
        return !cell.isEmpty() && Character.isLetterOrDigit(cell.charAt(cell.length() - 1));
    }

    private static Set<String> keys(String list) {
        return LISTS.getOrDefault(list, List.of()).stream().map(Words::key).collect(Collectors.toUnmodifiableSet());
    }

    private static Pattern opening(String list) {
        return Pattern.compile(LISTS.getOrDefault(list, List.of()).stream()
                .map(phrase -> phrase.replace(".", "\\.?").replace(" ", " ?").replace("*", "\\p{L}*"))
                .collect(Collectors.joining("|", "(?:", ")(?![\\p{L}\\d-])")));
    }
}
