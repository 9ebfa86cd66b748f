package napor.tabular.cells;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * Words that a PDF page sets side by side, in points from the left and from the top.
 *
 * @param turned whether they run up or down the page; then the place is that of their middle
 */
record Phrase(String text, double left, double right, double baseline, double size, boolean turned) {
    /** In font sizes: any wider gap divides words. */
    static final double LETTER_GAP = 0.15;

    /** In font sizes: a space is no wider. */
    static final double WORD_GAP = 0.65;

    double middleX() {
        return (left + right) / 2;
    }

    double middleY() {
        return turned ? baseline : baseline - size / 3;
    }

    /** From the top, and each from the left. Bold that is made by printing twice is read once. */
    static List<List<Phrase>> lines(Collection<Phrase> phrases) {
        List<List<Phrase>> lines = new ArrayList<>();
        Phrase first = null;
        for (Phrase phrase : phrases.stream()
                .sorted(Comparator.comparingDouble(Phrase::baseline))
                .toList()) {
            if (first == null || phrase.baseline - first.baseline > 0.35 * Math.max(first.size, phrase.size)) {
                first = phrase;
                lines.add(new ArrayList<>());
            }
            lines.get(lines.size() - 1).add(phrase);
        }
        for (List<Phrase> line : lines) {
            line.sort(Comparator.comparingDouble(Phrase::left));
            for (int i = line.size() - 1; i > 0; i--) {
                if (line.get(i).text.equals(line.get(i - 1).text) && line.get(i).left - line.get(i - 1).left < 1) {
                    line.remove(i);
                }
            }
        }
        return lines;
    }

    /** One line as text, with a tab for each wide gap. */
    static String text(List<Phrase> line) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < line.size(); i++) {
            Phrase phrase = line.get(i);
            double gap = i == 0 ? 0 : (phrase.left - line.get(i - 1).right) / phrase.size;
            text.append(gap > WORD_GAP ? "\t" : Math.abs(gap) > LETTER_GAP ? " " : "")
                    .append(phrase.text);
        }
        return text.toString();
    }
}
