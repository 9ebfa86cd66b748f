package napor.tabular.table;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import napor.tabular.values.Dates;
import napor.tabular.values.Months;
import napor.tabular.values.WordLists;
import org.jspecify.annotations.Nullable;

/** Finds a well, a pump, a date and the like in running text, by {@code imports/phrases.txt}. */
public final class Phrases {
    /** A value, and the text that is left without its phrase. */
    public record Found(String value, String rest) {}

    static final List<String> COLUMNS =
            List.of("intake", "well", "pump", "model", "protocol_number", "date", "month", Schema.YEAR);

    private static final int LONGEST_TEXT = 300;
    private static final Map<String, List<Pattern>> PATTERNS = WordLists.lines("phrases.txt").entrySet().stream()
            .collect(Collectors.toUnmodifiableMap(
                    Map.Entry::getKey,
                    section -> section.getValue().stream()
                            .map(line ->
                                    Pattern.compile(line, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS))
                            .toList()));

    private Phrases() {}

    public static @Nullable Found find(String column, String text) {
        if (text.length() > LONGEST_TEXT) {
            return null;
        }
        String line = text.replaceAll("[_\\s]+", " ");
        for (Pattern pattern : PATTERNS.getOrDefault(column, List.of())) {
            for (Matcher phrase = pattern.matcher(line); phrase.find(); ) {
                String value = phrase.group(1);
                if ((!column.equals("date") || Dates.isDate(value))
                        && (!column.equals("month") || Months.withYear(value) != null)) {
                    return new Found(
                            value, (line.substring(0, phrase.start()) + " " + line.substring(phrase.end())).strip());
                }
            }
        }
        return null;
    }

    /** Whether the text has a phrase of that section. */
    public static boolean occurs(String section, String text) {
        return find(section, text) != null;
    }
}
