package napor.tabular.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One row of a sheet. Every cell is text: a spreadsheet's numbers are spelled with a point and its dates as in ISO 8601.
 *
 * @param number as the user sees it, from 1
 * @param joined the cells that a merge joins to their left neighbour
 */
public record Line(int number, List<String> cells, Set<Integer> joined) {
    private static final Pattern INVISIBLE =
            Pattern.compile("\\e\\[[0-9;]*m|[\\p{Cc}&&[^\\n\\t]]|[\\u200B\\uFEFF\\u00AD\\u200E\\u200F]");
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");

    public Line(int number, List<String> cells) {
        this(number, cells, Set.of());
    }

    public String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** The index after the last cell that holds anything. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Whether the cell holds anything, or is part of a merged one. */
    public boolean covers(int index) {
        return !cell(index).isEmpty() || joined.contains(index);
    }

    public boolean isBlank() {
        return width() == 0;
    }

    public List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** One of the characters with which a printout draws a table's frame. */
    static boolean isFrame(char c) {
        return c >= '─' && c <= '╿';
    }

    static boolean isUpright(char c) {
        return c == '│' || c == '║';
    }

    /** A cell without what cannot be seen in it: control characters, odd spaces, accents stored apart. */
    static String tidy(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < ' ' || c > '~') && (c < 'А' || c > 'я')) {
                String visible = INVISIBLE.matcher(text).replaceAll("");
                return Normalizer.normalize(SPACE.matcher(visible).replaceAll(" "), Normalizer.Form.NFC)
                        .strip();
            }
        }
        return text.strip();
    }
}
