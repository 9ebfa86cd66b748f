package napor.tabular.cells;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import napor.calc.Message;
import napor.web.Refusal;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UnicodeBOMInputStream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * The one place where an upload's bytes become text.
 *
 * @param guessed whether the library told it, and not the user
 */
public record TextEncoding(Charset charset, boolean guessed) {
    /** The name of the parameter by which the user overrules the library. */
    public static final String PARAMETER = "encoding";

    public static final List<String> CHOICES =
            List.of("UTF-8", "windows-1251", "IBM866", "KOI8-R", "KOI8-U", "windows-1252", "UTF-16LE", "UTF-16BE");

    /** The library weighs a code page at some 30 MB a second, and a log may have a thousand. */
    private static final long SAMPLE_BYTES = 4 * FileLimits.MEGABYTE;

    /** Asks for the encoding if the user has chosen none and the library's answer is not among the choices. */
    public static TextEncoding of(InputStream bytes, @Nullable Charset chosen) throws IOException {
        if (chosen != null) {
            return new TextEncoding(chosen, false);
        }
        String answer = UniversalDetector.detectCharset(BoundedInputStream.builder()
                .setInputStream(bytes)
                .setMaxCount(SAMPLE_BYTES)
                .get());
        // ASCII is a part of UTF-8.
        return listed("US-ASCII".equals(answer) ? "UTF-8" : answer)
                .map(charset -> new TextEncoding(charset, true))
                .orElseThrow(() -> Refusal.badInput(PARAMETER, Message.of("import.ask.encoding", CHOICES)));
    }

    /** One of {@link #CHOICES}. */
    public static Charset named(String name) {
        return listed(name)
                .orElseThrow(
                        () -> Refusal.badInput(PARAMETER, Message.of("import.option.oneOf", PARAMETER, name, CHOICES)));
    }

    /** The text, without its byte-order mark. */
    public Reader reader(InputStream bytes) throws IOException {
        return new InputStreamReader(new UnicodeBOMInputStream(bytes), charset);
    }

    public String name() {
        return charset.name();
    }

    public boolean isUnicode() {
        return name().startsWith("UTF");
    }

    /** The library takes a word or two of Cyrillic for Western letters, so that well 4в would be stored as "4â". */
    public boolean mayHaveGarbled(String text) {
        return isGuessedWestern() && text.chars().anyMatch(c -> c > '~');
    }

    public boolean isGuessedWestern() {
        return guessed && name().equals("windows-1252");
    }

    /** The question to put before such a text is stored. */
    public Message questionAbout(String text) {
        return Message.of("import.ask.westernName", text, name(), CHOICES);
    }

    private static Optional<Charset> listed(@Nullable String name) {
        return CHOICES.stream()
                .filter(choice -> choice.equalsIgnoreCase(name))
                .findFirst()
                .map(Charset::forName);
    }
}
