package napor.calc.wear;

import napor.calc.Message;

/**
 * One finding, and the least verdict that it calls for.
 *
 * @param brief the same in a few words, for lists
 */
public record Reason(Verdict verdict, Message text, Message brief) {
    public Reason(Verdict verdict, Message text) {
        this(verdict, text, text);
    }

    public static Reason of(Verdict verdict, String key, Object... arguments) {
        return new Reason(verdict, Message.of(key, arguments));
    }

    /** A remark that decides nothing. */
    public static Reason remark(Message text) {
        return new Reason(Verdict.NO_DATA, text);
    }

    public Reason inBrief(Message words) {
        return new Reason(verdict, text, words);
    }

    public boolean decides() {
        return verdict != Verdict.NO_DATA;
    }
}
