package napor.tabular.cells;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import napor.calc.Message;
import napor.tabular.cells.Sheet.Separator;
import napor.web.Refusal;
import org.apache.commons.io.IOUtils;

/** A text file as one sheet: finds what separates its cells. */
final class TextBook {
    private static final Pattern DECLARED = Pattern.compile("\\A\"?sep=(.)", Pattern.CASE_INSENSITIVE);
    private static final Pattern READING = Pattern.compile("[-+]?\\d[\\d.:/T+-]*(,\\d+| \\d+:[\\d:]+)?");
    private static final Pattern COMMA_BY_WORD = Pattern.compile("\\p{L},\\S|\\S,\\p{L}|\\d, \\d");
    private static final Pattern IN_APOSTROPHES = inQuotes('\'');
    private static final Pattern IN_QUOTES = inQuotes('"');
    private static final int HEAD_CHARACTERS = 1 << 16;
    private static final int SAMPLE_LINES = 300;

    private TextBook() {}

    static Book open(Path file, TextEncoding encoding, String head, FileLimits limits) throws IOException {
        long controls = head.chars()
                .filter(c -> c < ' ' && !Character.isWhitespace(c) && c != 0 && c != 0x1B)
                .count();
        if (controls > 2 + head.length() / 50 || head.chars().allMatch(c -> c == 0)) {
            throw Refusal.badInput(TextEncoding.PARAMETER, Message.of("import.file.binary", encoding.name()));
        } else if (head.stripLeading().matches("(?s)(\\{\\s*\"|\\[\\s*\\{).*")) {
            throw Unreadable.notATable("JSON");
        }
        refuseTooManyLines(file, limits);
        char quote = IN_APOSTROPHES.matcher(head).results().count()
                        > IN_QUOTES.matcher(head).results().count()
                ? '\''
                : '"';
        Separator separator = separator(head, quote);
        long size = Files.size(file);
        Sheet sheet = new Sheet("", false, separator, () -> {
            try {
                return TextLines.of(Files.newInputStream(file), size, encoding, separator, quote, limits);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return new Book("CSV, " + encoding.name(), encoding, List.of(sheet));
    }

    static String head(Path file, TextEncoding encoding) throws IOException {
        return start(file, encoding, HEAD_CHARACTERS);
    }

    static String start(Path file, TextEncoding encoding, int characters) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            char[] text = new char[characters];
            return new String(text, 0, IOUtils.read(encoding.reader(in), text));
        }
    }

    /** Counting takes a second where reading up to the limit would take minutes. */
    private static void refuseTooManyLines(Path file, FileLimits limits) throws IOException {
        if (Files.size(file) <= limits.rows()) {
            return;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] block = new byte[1 << 16];
            long lines = 0;
            for (int count = in.read(block); count > 0; count = in.read(block)) {
                lines += lineEnds(block, count);
                if (lines > limits.rows() + 1L) {
                    throw Unreadable.tooManyRows(limits);
                }
            }
        }
    }

    private static int lineEnds(byte[] block, int count) {
        int ends = 0;
        for (int i = 0; i < count; i++) {
            if (block[i] == '\n') {
                ends++;
            }
        }
        return ends;
    }

    /** A whole cell in such quotes. An apostrophe before a sign only keeps a spreadsheet from seeing a formula. */
    private static Pattern inQuotes(char quote) {
        return Pattern.compile("(?m)(?:^|[,;|\\t]) ?Q(?![=+@-])[^Q\\r\\n]*+Q(?= ?[,;|\\t]|$)".replace('Q', quote));
    }

    private static Separator separator(String head, char quote) throws IOException {
        Matcher declared = DECLARED.matcher(head);
        char named = declared.find() ? declared.group(1).charAt(0) : '\n';
        Separator best = Separator.SEMICOLON;
        int bestScore = 0;
        for (Separator candidate : List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA)) {
            int score = candidate.character == named ? Integer.MAX_VALUE : score(head, candidate, quote);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        boolean spacesMayDo = bestScore == 0
                || (best == Separator.COMMA && !COMMA_BY_WORD.matcher(head).find());
        return spacesMayDo && score(head, Separator.SPACES, quote) > bestScore ? Separator.SPACES : best;
    }

    /** The right separator gives lines of one width, and leaves numbers and dates whole. */
    private static int score(String head, Separator separator, char quote) throws IOException {
        Map<Integer, Integer> linesByWidth = new HashMap<>();
        int readings = 0;
        try (Lines lines = new TextLines(new StringReader(head), () -> 0, separator, quote, FileLimits.LOGS)) {
            for (Line line = lines.next(); line != null && line.number() <= SAMPLE_LINES; line = lines.next()) {
                if (line.cells().size() > 1) {
                    linesByWidth.merge(line.cells().size(), 1, Integer::sum);
                    readings += (int) line.cells().stream()
                            .filter(READING.asMatchPredicate())
                            .count();
                }
            }
        } catch (Refusal cutShort) {
            if (cutShort.status() == Refusal.TOO_LARGE) {
                throw cutShort;
            }
            // The sample may end inside a quoted cell; what came before still counts.
            readings++;
        }
        return readings + linesByWidth.values().stream().max(Integer::compare).orElse(0);
    }
}
