package napor.tabular.values;

import java.time.DateTimeException;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Months and years in their usual spellings. The names are in {@code imports/months.txt}. */
public final class Months {
    private static final Map<String, Integer> BY_NAME = names();
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})" + Dates.YEAR_WORD + "[-./ ,]*m?(\\d{1,2}|\\p{L}+)\\.?");
    private static final Pattern NUMBER_FIRST = Pattern.compile("(\\d{1,2})[-./ ](\\d{4})" + Dates.YEAR_WORD);
    private static final Pattern SHORT = Pattern.compile("(0\\d|1[0-2])[./](\\d\\d)");
    private static final Pattern NAME_FIRST = Pattern.compile("(\\p{L}+)[-./ ,'’]*(\\d{4}|\\d\\d)" + Dates.YEAR_WORD);
    private static final Pattern YEAR =
            Pattern.compile("(?:за |год:? |рік:? |year:? )?((?:19|20)\\d\\d)(?:[.,]0)?" + Dates.YEAR_WORD + ":?");

    private Months() {}

    /** A month with its year: "2019-05", "05.2019", "май 2019 г.", "May-19". */
    public static @Nullable YearMonth withYear(String cell) {
        String text = cell.toLowerCase(Locale.ROOT).replace('\n', ' ');
        try {
            for (Pattern spelling : new Pattern[] {NUMBER_FIRST, NAME_FIRST, SHORT}) {
                Matcher month = spelling.matcher(text);
                if (month.matches()) {
                    return YearMonth.of(Dates.year(month.group(2)), alone(month.group(1)));
                }
            }
            // "2019may" must not lose its m to the "2019M05" spelling, and five digits are a spreadsheet's date.
            Matcher month = YEAR_FIRST.matcher(text.replaceFirst("m(?=a)", "mm"));
            boolean found = month.matches() && !text.matches("\\d{5}");
            return found ? YearMonth.of(Dates.year(month.group(1)), alone(month.group(2))) : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** From 1 to 12 for a month's name, number or Roman numeral; else 0. */
    public static int alone(String cell) {
        return cell.matches("0?[1-9]|1[0-2]") ? Integer.parseInt(cell) : named(cell);
    }

    /** The same for a name or a Roman numeral only. */
    public static int named(String cell) {
        return cell.length() > 12 ? 0 : BY_NAME.getOrDefault(Words.key(cell), 0);
    }

    /** "2019", "2019 г."; else 0. */
    public static int year(String cell) {
        Matcher year = YEAR.matcher(cell.toLowerCase(Locale.ROOT));
        return year.matches() ? Integer.parseInt(year.group(1)) : 0;
    }

    /** Each name stands also for its abbreviations of three letters or more. */
    private static Map<String, Integer> names() {
        Map<String, Integer> names = new HashMap<>();
        WordLists.entries("months.txt")
                .forEach((number, spellings) -> spellings.forEach(spelling -> {
                    String key = Words.key(spelling);
                    names.put(key, Integer.valueOf(number));
                    for (int length = 3; length < key.length(); length++) {
                        names.putIfAbsent(key.substring(0, length), Integer.valueOf(number));
                    }
                }));
        return Map.copyOf(names);
    }
}
