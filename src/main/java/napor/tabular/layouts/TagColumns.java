package napor.tabular.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import napor.tabular.cells.Line;
import napor.tabular.table.Meaning;
import napor.tabular.table.Schema;
import napor.tabular.table.Vocabulary;
import napor.tabular.values.WordLists;
import napor.tabular.values.Words;
import org.jspecify.annotations.Nullable;

/**
 * The headings of a log that has a line for each value: time, tag, value. Columns are counted from 0; −1 is none.
 *
 * @param keys those that say when and in which well
 * @param owners the places among the keys of those that say in which well
 * @param tags those that together name the quantity, such as a code and its description
 * @param others those that are left out
 */
public record TagColumns(
        Line line,
        List<Integer> keys,
        List<Integer> owners,
        List<Integer> tags,
        int value,
        int unit,
        int quality,
        List<Integer> others) {
    private static final Map<String, Set<String>> WORDS = WordLists.entries("tags.txt").entrySet().stream()
            .collect(Collectors.toUnmodifiableMap(
                    Map.Entry::getKey,
                    list -> list.getValue().stream().map(Words::key).collect(Collectors.toUnmodifiableSet())));
    private static final List<String> TIMES = List.of("time", Schema.DATE, Meaning.START, Meaning.START_DATE);
    private static final List<String> OWNERS = List.of("intake", "well", "name");

    /** Null unless the line is such headings. */
    public static @Nullable TagColumns of(Line line, Schema schema) {
        List<Integer> values = columns("value", line);
        List<Integer> tags = columns("tag", line);
        if (values.size() != 1 || tags.isEmpty()) {
            return null;
        }
        int quality = columns("quality", line).stream().findFirst().orElse(-1);
        int unit = -1;
        boolean timed = false;
        List<Integer> keys = new ArrayList<>();
        List<Integer> owners = new ArrayList<>();
        List<Integer> others = new ArrayList<>();
        for (int i = 0; i < line.width(); i++) {
            if (tags.contains(i)
                    || values.contains(i)
                    || i == quality
                    || line.cell(i).isEmpty()) {
                continue;
            }
            Meaning meaning = Vocabulary.meaningOf(line.cell(i), schema);
            String concept = meaning == null ? "" : meaning.concept();
            timed |= TIMES.contains(concept);
            if (TIMES.contains(concept) || OWNERS.contains(concept)) {
                if (OWNERS.contains(concept)) {
                    owners.add(keys.size());
                }
                keys.add(i);
            } else if (concept.equals(Meaning.UNIT)) {
                unit = i;
            } else if (!concept.equals(Meaning.ROW_NUMBER) && !concept.equals(Meaning.NUMBER)) {
                others.add(i);
            }
        }
        return timed ? new TagColumns(line, keys, owners, tags, values.get(0), unit, quality, others) : null;
    }

    /** Whether a quality says in words that its value is not to be trusted. */
    public static boolean isBad(String quality) {
        return is("bad", quality) || quality.regionMatches(true, 0, "bad", 0, 3);
    }

    private static List<Integer> columns(String list, Line line) {
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i < line.width(); i++) {
            if (is(list, line.cell(i))) {
                found.add(i);
            }
        }
        return found;
    }

    private static boolean is(String list, String cell) {
        return cell.length() < 40 && WORDS.getOrDefault(list, Set.of()).contains(Words.key(cell));
    }
}
