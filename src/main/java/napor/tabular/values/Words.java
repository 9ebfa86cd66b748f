package napor.tabular.values;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Spells text so that letter case, Latin look-alikes and the letters in which the three languages differ do not count. */
public final class Words {
    private static final String ALIKE = "ABCEHKMOPTXYIІЇЫЙЁЄЭЎҐΦ";
    private static final String SPELT = "АВСЕНКМОРТХУИИИИИЕЕЕУГФ";
    private static final String SIGNS = "%/№#\"";
    private static final String DROPPED = "^'’ʼ`";

    private Words() {}

    public static String fold(String text) {
        // NFKC turns ³ into 3, but would also turn № into No.
        String plain = Normalizer.normalize(text.replace('№', '#'), Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT);
        StringBuilder folded = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            int alike = ALIKE.indexOf(c);
            if (DROPPED.indexOf(c) < 0) {
                folded.append(alike < 0 ? c : SPELT.charAt(alike));
            }
        }
        return folded.toString();
    }

    /** The folded words of a text. The signs that matter in a heading or a unit are words of their own. */
    public static List<String> of(String text) {
        // A narrow column breaks its heading as "Напря-\nжение".
        String folded = fold(text.replace("-\n", "")) + " ";
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < folded.length(); i++) {
            char c = folded.charAt(i);
            if (!Character.isLetterOrDigit(c)) {
                if (i > start) {
                    words.add(folded.substring(start, i));
                }
                if (SIGNS.indexOf(c) >= 0) {
                    words.add(String.valueOf(c));
                }
                start = i + 1;
            }
        }
        return words;
    }

    /** The words run together, so that "куб. м/час" and "куб.м / час" are one spelling. */
    public static String key(String text) {
        return String.join("", of(text));
    }
}
