package napor.tabular.cells;

import java.util.List;
import java.util.regex.Pattern;

/** What type says that its bare characters do not. */
final class Typography {
    private static final Pattern NUMBER = Pattern.compile("[-+−]?\\d+([.,]\\d+)?");

    private Typography() {}

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Superscript digits, so that 10⁵ Па is not 105 Па, and a footnote's mark is no part of a reading. */
    static String raised(String text) {
        StringBuilder raised = new StringBuilder();
        text.chars()
                .forEach(c ->
                        raised.append(c >= '0' && c <= '9' ? "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0') : c == '-' ? '⁻' : (char) c));
        return raised.toString();
    }

    /** The lines of a cell as one text. Two numbers stay on two lines, lest they pass for one with thousands. */
    static String unwrapped(List<String> lines) {
        StringBuilder text = new StringBuilder();
        String last = "";
        for (String line : lines) {
            if (line.isEmpty()) {
                continue;
            } else if (last.length() > 1 && last.endsWith("-")) {
                boolean hyphenated =
                        Character.isLowerCase(last.charAt(last.length() - 2)) && Character.isLowerCase(line.charAt(0));
                text.setLength(text.length() - (hyphenated ? 1 : 0));
            } else if (!last.isEmpty() && !last.endsWith("/")) {
                text.append(isNumber(last) && isNumber(line) ? '\n' : ' ');
            }
            text.append(line);
            last = line;
        }
        return text.toString();
    }
}
