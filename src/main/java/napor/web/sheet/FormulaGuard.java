package napor.web.sheet;

import java.util.regex.Pattern;

/** Text that a spreadsheet would run as a formula travels behind an apostrophe, and loses it on the way back. */
public final class FormulaGuard {
    private static final Pattern FORMULA = Pattern.compile("'*+[=+\\-@\\t\\r]");

    private FormulaGuard() {}

    public static boolean isNeeded(String text) {
        return FORMULA.matcher(text).lookingAt();
    }

    public static String put(String text) {
        return isNeeded(text) ? "'" + text : text;
    }

    public static String remove(String text) {
        return text.startsWith("'") && isNeeded(text) ? text.substring(1) : text;
    }
}
