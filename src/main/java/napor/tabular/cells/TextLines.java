package napor.tabular.cells;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import napor.calc.Message;
import napor.tabular.cells.Sheet.Separator;
import napor.web.Problem;
import napor.web.Refusal;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.input.ProxyReader;
import org.apache.commons.io.input.SequenceReader;
import org.jspecify.annotations.Nullable;

/** Streams the lines of a text file. Up to its first quote the JDK reads and splits them, three times as fast as Commons CSV, which reads the rest. */
final class TextLines implements Lines {
    private static final Pattern GAP = Pattern.compile(" {2,}");
    private static final Pattern SPACE = Pattern.compile(" ");
    private static final Pattern PLAIN_WORDS =
            Pattern.compile("[\\w.,:+-]+( [\\w.,:+-]+)+", Pattern.UNICODE_CHARACTER_CLASS);

    private final BufferedReader text;
    private final char delimiter;
    private final String delimiterPattern;
    private final char quote;
    private final DoubleSupplier progress;
    private final Separator separator;
    private final FileLimits limits;
    private @Nullable Quoted quoted;
    private int number;
    private long charactersInLine;

    /** The rest of the file, after so many plain lines. */
    private record Quoted(CSVParser parser, Iterator<CSVRecord> records, int linesBefore) {}

    TextLines(Reader text, DoubleSupplier progress, Separator separator, char quote, FileLimits limits) {
        this.quote = quote;
        this.progress = progress;
        this.separator = separator;
        this.limits = limits;
        this.text = new BufferedReader(new Guarded(text));
        this.delimiter = separator == Separator.SPACES ? '\t' : separator.character;
        // String.split needs no regular expression for one character, escaped or not.
        this.delimiterPattern = "\\" + delimiter;
    }

    static Lines of(
            InputStream bytes, long size, TextEncoding encoding, Separator separator, char quote, FileLimits limits)
            throws IOException {
        CountedStream counted = new CountedStream(bytes, Long.MAX_VALUE);
        Reader text = encoding.reader(counted);
        return new TextLines(text, () -> (double) counted.count() / size, separator, quote, limits);
    }

    @Override
    public @Nullable Line next() {
        charactersInLine = 0;
        String[] cells;
        try {
            cells = quoted == null ? plainCells() : quotedCells(quoted);
        } catch (IOException | UncheckedIOException e) {
            throw Unreadable.at(number, Message.of("import.file.openQuote"));
        }
        if (cells == null) {
            return null;
        } else if (number > limits.rows() + 1) {
            throw Unreadable.tooManyRows(limits);
        }
        if (separator == Separator.SPACES) {
            cells = splitBySpaces(String.join("  ", cells).strip());
        }
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Line.tidy(cells[i]);
            if (cells[i].indexOf('\uFFFD') >= 0 && progress.getAsDouble() > 0) {
                throw Refusal.badInput(
                        List.of(new Problem(number, TextEncoding.PARAMETER, Message.of("import.file.encoding"))));
            }
        }
        Line line = new Line(number, Arrays.asList(cells));
        if (line.width() > FileLimits.COLUMNS) {
            throw Unreadable.tooManyColumns(number);
        }
        return line;
    }

    @Override
    public double progress() {
        return progress.getAsDouble();
    }

    @Override
    public void close() {
        try {
            text.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String @Nullable [] plainCells() throws IOException {
        number++;
        String line = text.readLine();
        if (line == null) {
            return null;
        } else if (line.indexOf(quote) >= 0) {
            quoted = quotedFrom(line + "\n");
            return quotedCells(quoted);
        }
        return line.split(delimiterPattern, -1);
    }

    private Quoted quotedFrom(String line) throws IOException {
        CSVParser parser = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setQuote(quote)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get()
                .parse(new SequenceReader(new StringReader(line), text));
        return new Quoted(parser, parser.iterator(), number - 1);
    }

    private String @Nullable [] quotedCells(Quoted rest) {
        number = rest.linesBefore() + (int) rest.parser().getCurrentLineNumber() + 1;
        return rest.records().hasNext() ? rest.records().next().values() : null;
    }

    private static String[] splitBySpaces(String line) {
        boolean singleSpaced = line.length() < 500
                && !line.contains(", ")
                && PLAIN_WORDS.matcher(line).matches();
        return (singleSpaced ? SPACE : GAP).split(line, -1);
    }

    /** Drops a drawn frame, and stops a line that never ends before it fills the memory. */
    private final class Guarded extends ProxyReader {

        Guarded(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int start, int length) throws IOException {
            int count = super.read(buffer, start, length);

            for (int i = start; separator == Separator.BAR && i < start + count; i++) {
                buffer[i] = Line.isUpright(buffer[i]) ? '|' : Line.isFrame(buffer[i]) ? ' ' : buffer[i];
            }
            charactersInLine += count;
            if (charactersInLine > FileLimits.LINE_CHARACTERS) {
                throw Unreadable.longLine(number);
            }
            return count;
        }
    }
}
