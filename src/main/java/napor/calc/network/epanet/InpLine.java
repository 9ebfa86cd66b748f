package napor.calc.network.epanet;

import java.util.List;
import java.util.regex.Pattern;
import napor.calc.Message;

/** A line of an EPANET file, as words, and the comment after them. */
record InpLine(int number, String section, List<String> words, String comment) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
    private static final int LONGEST_QUOTE = 60;

    String id() {
        return words.get(0);
    }

    boolean has(int index) {
        return index < words.size();
    }

    String word(int index) {
        if (!has(index)) {
            throw fault("inp.short", id(), index + 1);
        }
        return words.get(index);
    }

    /** EPANET knows a keyword by its first letters, in any case. */
    boolean is(int index, String keyword) {
        return has(index) && words.get(index).regionMatches(true, 0, keyword, 0, keyword.length());
    }

    boolean isNumber(int index) {
        return has(index) && NUMBER.matcher(words.get(index)).matches();
    }

    double number(int index) {
        String word = word(index);
        if (!isNumber(index) || !Double.isFinite(Double.parseDouble(word))) {
            throw fault(
                    word.contains(",") ? "inp.comma" : "inp.notNumber",
                    id(),
                    word.substring(0, Math.min(word.length(), LONGEST_QUOTE)));
        }
        return Double.parseDouble(word);
    }

    double numberOr(int index, double otherwise) {
        return has(index) ? number(index) : otherwise;
    }

    InpNote note(String key, Object... arguments) {
        return new InpNote(number, "[" + section + "]", Message.of(key, arguments));
    }

    InpFault fault(String key, Object... arguments) {
        return new InpFault(note(key, arguments));
    }
}
