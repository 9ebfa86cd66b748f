package napor.web;

import java.util.function.Function;

/** Something worded in both languages beforehand, so that it can be kept for any visitor. */
public record Worded<T>(T russian, T english) {
    public static <T> Worded<T> by(Function<Texts, T> wording) {
        return new Worded<>(wording.apply(Texts.in(Language.RU)), wording.apply(Texts.in(Language.EN)));
    }

    public T in(Texts texts) {
        return texts.language() == Language.RU ? russian : english;
    }
}
