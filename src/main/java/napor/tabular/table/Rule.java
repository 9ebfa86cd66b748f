package napor.tabular.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.tabular.values.Words;
import org.jspecify.annotations.Nullable;

/** One rule of the vocabulary: words that must all occur. {@code imports/headings.txt} gives the notation. */
record Rule(List<Word> words, boolean whole, boolean weak, boolean own) {
    /** Any of several spellings; one that ends in * stands for every word that begins so. */
    record Word(List<String> spellings, Map<Character, List<String>> byInitial) {
        /** Each cell above a table is tried against every rule, so most must fail at a glance. */
        Word(List<String> spellings) {
            this(spellings, spellings.stream().collect(Collectors.groupingBy(spelling -> spelling.charAt(0))));
        }

        static Word parse(String text, Map<String, String> groups) {
            return new Word(Arrays.stream(text.split("\\|", -1))
                    .flatMap(one -> one.startsWith("$")
                            ? parse(Objects.requireNonNull(groups.get(one.substring(1)), one), groups)
                                    .spellings
                                    .stream()
                            : Stream.of(Words.fold(one)))
                    .toList());
        }

        boolean matches(String word) {
            List<String> alike = word.isEmpty() ? null : byInitial.get(word.charAt(0));
            if (alike == null) {
                return false;
            }
            for (String spelling : alike) {
                int stem = spelling.length() - 1;
                if (spelling.charAt(stem) == '*' ? word.regionMatches(0, spelling, 0, stem) : word.equals(spelling)) {
                    return true;
                }
            }
            return false;
        }
    }

    static Rule parse(String text, Map<String, String> groups) {
        List<Word> words = Arrays.stream(text.replaceFirst("^[=~?]+", "").split(" +", -1))
                .map(word -> Word.parse(word, groups))
                .toList();
        return new Rule(words, text.contains("="), text.contains("~"), text.startsWith("?"));
    }

    /** Which of a heading's words the rule takes; null if one of its own is not there. */
    @Nullable
    BitSet find(List<String> heading) {
        BitSet taken = new BitSet();
        for (Word word : words) {
            int at = 0;
            while (at < heading.size() && (taken.get(at) || !word.matches(heading.get(at)))) {
                at++;
            }
            if (at == heading.size()) {
                return null;
            }
            taken.set(at);
        }
        return taken;
    }
}
