package napor.tabular.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import napor.tabular.values.FileUnit;
import napor.tabular.values.Multiplier;
import napor.tabular.values.Words;
import org.jspecify.annotations.Nullable;

/** A heading or a label as words, with the units that may be among them. */
public record Caption(List<String> words, List<Mention> units) {
    private static final int LONGEST_UNIT = 7;
    /** Cells under "ч, мин" are hours, with or without their minutes. */
    private static final Pattern HOURS_AND_MINUTES =
            Pattern.compile("(?iu)(?<![\\p{L}/])(ч|час|часы|часов|h|hr|hours)[.,: ]+(?:мин|min)\\p{L}*");
    /** Anywhere but in the unit's own place, these are a preposition and a quotation mark. */
    private static final Pattern INCHES = Pattern.compile("[,(\\[] ?(?:in\\.?|[\"″])[)\\]]?$");
    /** Between the words of "DynamicLevel", but not within "kPa" or "кВт". */
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll}{3})(?=\\p{Lu})");

    /** Words {@code from} up to {@code to} spell a unit. A single letter may as well be a symbol or a preposition. */
    public record Mention(FileUnit unit, int from, int to, boolean certain) {
        boolean isFree(BitSet taken) {
            // A rule for "мин" takes the whole of that unit; a rule for "час" must not break up "м3/час".
            return taken.get(from, to).isEmpty();
        }
    }

    public static Caption of(String text) {
        List<String> words = new ArrayList<>();
        List<Mention> units = new ArrayList<>();
        // No unit runs across a comma: "P, А" is not pascals.
        String plain = INCHES.matcher(Multiplier.removedFrom(text)).replaceFirst(", inch");
        for (String clause : HUMP.matcher(HOURS_AND_MINUTES.matcher(plain).replaceFirst("$1"))
                .replaceAll(" ")
                .split("[,;]", -1)) {
            int start = words.size();
            words.addAll(Words.of(clause));
            while (start < words.size()) {
                start = findUnit(words, start, units);
            }
        }
        return new Caption(words, units);
    }

    /** Whether it is a unit and nothing more, as "м³/ч" or "(kW)". */
    boolean isUnit() {
        return units.size() == 1 && units.get(0).to - units.get(0).from == words.size();
    }

    boolean isInUnit(int word) {
        return units.stream().anyMatch(mention -> mention.from <= word && word < mention.to);
    }

    /** The last unit in it that suits the column. */
    @Nullable
    public FileUnit unitFor(Column column) {
        return units.stream()
                .filter(mention -> column.unit() != null && column.unit().accepts(mention.unit))
                .filter(Mention::certain)
                .map(Mention::unit)
                .reduce((first, last) -> last)
                .orElse(null);
    }

    private static int findUnit(List<String> words, int from, List<Mention> units) {
        for (int to = Math.min(words.size(), from + LONGEST_UNIT); to > from; to--) {
            String key = String.join("", words.subList(from, to));
            FileUnit unit = FileUnit.withKey(key);
            // The English "at" looks like «ат».
            if (unit != null && (!key.equals("АТ") || to == words.size())) {
                units.add(new Mention(
                        unit, from, to, key.length() > 1 || unit == FileUnit.M || unit == FileUnit.PERCENT));
                return to;
            }
        }
        return from + 1;
    }
}
