package napor.calc.working;

import napor.calc.Message;

/** What a calculation concludes, in words with its numbers. */
public record Finding(Tone tone, Message message) {
    public enum Tone {
        FAIL,
        PASS,
        NOTE
    }

    /** With the text {@code <key>.pass} or {@code <key>.fail}. */
    public static Finding judged(boolean met, String key, Object... arguments) {
        return new Finding(met ? Tone.PASS : Tone.FAIL, Message.of(key + (met ? ".pass" : ".fail"), arguments));
    }

    public static Finding note(String key, Object... arguments) {
        return new Finding(Tone.NOTE, Message.of(key, arguments));
    }

    public boolean failed() {
        return tone == Tone.FAIL;
    }
}
