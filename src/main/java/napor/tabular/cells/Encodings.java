package napor.tabular.cells;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/**
 * Tells a text file's encoding. ICU's detector knows no CP866 and needs whole sentences, while a table of readings
 * may hold one Cyrillic word; so each candidate is scored by how much its reading looks like words.
 */
public final class Encodings {
    /** Likeliest first. Windows-1252 is Latin-1 with more punctuation, and KOI8-U is KOI8-R with more letters. */
    private static final List<Charset> SINGLE_BYTE = List.of(
            Charset.forName("windows-1251"),
            Charset.forName("IBM866"),
            Charset.forName("KOI8-R"),
            Charset.forName("KOI8-U"),
            Charset.forName("windows-1252"));

    public static final List<String> CHOICES =
            List.of("UTF-8", "windows-1251", "IBM866", "KOI8-R", "KOI8-U", "windows-1252", "UTF-16LE", "UTF-16BE");

    private static final String BY_FREQUENCY = "оаеинтрсвлкмдпуяіызбгьчйхжцшюэщфёўєїъґ";
    private static final String USUAL_SIGNS = "№°²³«»–—·…“”„’±µ×\u00A0";
    private static final Pattern CELL_BOUNDARY = Pattern.compile("[;,\\t|\\r\\n\"<>]+");
    private static final int SAMPLE_BYTES = 1 << 16;

    private Encodings() {}

    static Charset detect(Path file, FileLimits limits, KnownNames known) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(4096);
        }
        Charset wide = utf16(head);
        if (wide != null) {
            return wide;
        }
        byte[] sample = linesBeyondAscii(file, limits);
        boolean marked = head.length > 2 && head[0] == (byte) 0xEF && head[1] == (byte) 0xBB && head[2] == (byte) 0xBF;
        // A file that is only mostly UTF-8 is refused later, at the line that is not.
        if (marked || isUtf8(sample) || isMostlyUtf8(sample)) {
            return StandardCharsets.UTF_8;
        }
        Charset best = SINGLE_BYTE.get(0);
        double bestScore = score(new String(sample, best), known) + 1.5;
        for (Charset candidate : SINGLE_BYTE.subList(1, SINGLE_BYTE.size())) {
            double score = score(new String(sample, candidate), known);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private static @Nullable Charset utf16(byte[] head) {
        if (head.length >= 2 && head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) {
            return StandardCharsets.UTF_16LE;
        } else if (head.length >= 2 && head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) {
            return StandardCharsets.UTF_16BE;
        }
        // With no mark: the high byte of a Latin letter is 0, and of a Cyrillic one 4.
        int[] highBytes = new int[2];
        for (int i = 0; i < head.length; i++) {
            highBytes[i % 2] += head[i] == 0 || head[i] == 4 ? 1 : 0;
        }
        int most = head.length * 2 / 5;
        if (highBytes[1] > most && highBytes[0] < most / 4) {
            return StandardCharsets.UTF_16LE;
        }
        return highBytes[0] > most && highBytes[1] < most / 4 ? StandardCharsets.UTF_16BE : null;
    }

    /** Passes over the whole file, since its first Cyrillic may come late; too many lines are refused on the way. */
    private static byte[] linesBeyondAscii(Path file, FileLimits limits) throws IOException {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        long lines = 0;
        try (InputStream in = Files.newInputStream(file)) {
            for (byte[] block = in.readNBytes(SAMPLE_BYTES); block.length > 0; block = in.readNBytes(SAMPLE_BYTES)) {
                boolean beyondAscii = false;
                for (byte b : block) {
                    lines += b == '\n' ? 1 : 0;
                    beyondAscii |= b < 0;
                }
                if (beyondAscii && sample.size() == 0) {
                    sample.writeBytes(block);
                }
                // Markup spends several lines on a row.
                if (lines > limits.rows() + 1L && !isMarkup(file)) {
                    throw Unreadable.tooManyRows(limits);
                } else if (lines > limits.rows() + 1L) {
                    break;
                }
            }
        }
        return sample.toByteArray();
    }

    private static boolean isMarkup(Path file) throws IOException {
        return MarkupBook.isMarkup(TextBook.head(file, StandardCharsets.UTF_8));
    }

    private static boolean isUtf8(byte[] sample) {
        boolean whole = sample.length < SAMPLE_BYTES;
        return !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), whole)
                .isError();
    }

    private static boolean isMostlyUtf8(byte[] sample) {
        String text = new String(sample, StandardCharsets.UTF_8);
        long cyrillic = text.chars().filter(c -> c >= 'А' && c <= 'я').count();
        return cyrillic >= 8
                && cyrillic > text.chars().filter(c -> c == '\uFFFD').count();
    }

    private static double score(String text, KnownNames known) {
        return Arrays.stream(CELL_BOUNDARY.split(text))
                .filter(cell -> cell.chars().anyMatch(c -> c > '~'))
                .distinct()
                .limit(300)
                .mapToDouble(cell -> likeness(cell) + (known.has(cell.strip()) ? 20 : 0))
                .sum();
    }

    private static double likeness(String cell) {
        double score = 0;
        String padded = " " + cell + " ";
        for (int i = 1; i < padded.length() - 1; i++) {
            if (padded.charAt(i) > '~') {
                score += likeness(padded.charAt(i - 1), padded.charAt(i), padded.charAt(i + 1));
            }
        }
        return score;
    }

    private static double likeness(char before, char c, char after) {
        if (USUAL_SIGNS.indexOf(c) >= 0) {
            return Character.isLetter(before) && Character.isLetter(after) ? -1 : 1;
        }
        if ((isRule(before) || isRule(after)) ? Line.isFrame(c) : Line.isUpright(c)) {
            return isRule(before) && isRule(after) ? 2.5 : 0;
        }
        boolean besideLatin = isLatin(before) || isLatin(after);
        int rank = BY_FREQUENCY.indexOf(Character.toLowerCase(c));
        if (rank < 0) {
            return c >= 'À' && c <= 'ÿ' && besideLatin ? 1 : -3;
        }
        double score = 2 - rank / 12.0 - (besideLatin ? 3 : 0);
        if (Character.isUpperCase(c)) {
            // Windows-1251 and KOI8-R read each other with the cases swapped: "пЕТРОВЩИНА".
            score += Character.isLowerCase(before) ? -3 : !Character.isLetterOrDigit(before) ? 0.6 : -0.3;
        }
        return score;
    }

    private static boolean isRule(char c) {
        return c == '─' || c == '═';
    }

    private static boolean isLatin(char c) {
        return c <= 'z' && Character.isLetter(c);
    }

    /** One of {@link #CHOICES}. */
    public static Charset named(String name) {
        return CHOICES.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(Charset::forName)
                .orElseThrow(() -> Unreadable.because(Message.of("import.option.oneOf", "encoding", name, CHOICES)));
    }
}
