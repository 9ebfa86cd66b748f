package napor.imports.cells;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import napor.calc.Message;
import napor.imports.cells.Sheet.Separator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.input.ProxyReader;
import org.jspecify.annotations.Nullable;

/** Streams the lines of a text file. */
final class TextLines implements Lines {
    private static final Pattern GAP = Pattern.compile(" {2,}");
    private static final Pattern SPACE = Pattern.compile(" ");
    private static final Pattern PLAIN_WORDS =
            Pattern.compile("[\\w.,:+-]+( [\\w.,:+-]+)+", Pattern.UNICODE_CHARACTER_CLASS);

    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final DoubleSupplier progress;
    private final Separator separator;
    private final Limits limits;
    private int number = 1;
    private long charactersInLine;

    TextLines(Reader text, DoubleSupplier progress, Separator separator, Limits limits) throws IOException {
        this.progress = progress;
        this.separator = separator;
        this.limits = limits;
        this.parser = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator == Separator.SPACES ? '\t' : separator.character)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get()
                .parse(new Guarded(text));
        this.records = parser.iterator();
    }

    static Lines of(InputStream bytes, long size, Charset encoding, Separator separator, Limits limits)
            throws IOException {
        CountedStream counted = new CountedStream(bytes, Long.MAX_VALUE);
        Reader text = new InputStreamReader(counted, encoding);
        return new TextLines(text, () -> (double) counted.count() / size, separator, limits);
    }

    @Override
    public @Nullable Line next() {
        number = (int) parser.getCurrentLineNumber() + 1;
        charactersInLine = 0;
        String[] cells;
        try {
            if (!records.hasNext()) {
                return null;
            }
            cells = records.next().values();
        } catch (UncheckedIOException e) {
            throw Unreadable.at(number, Message.of("import.file.openQuote"));
        }
        if (number > limits.rows() + 1) {
            throw Unreadable.tooManyRows(limits);
        }
        if (separator == Separator.SPACES) {
            cells = splitBySpaces(String.join("  ", cells).strip());
        }
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Line.tidy(cells[i]);
            if (cells[i].indexOf('\uFFFD') >= 0 && progress.getAsDouble() > 0) {
                throw Unreadable.at(number, Message.of("import.file.encoding"));
            }
        }
        Line line = new Line(number, Arrays.asList(cells));
        if (line.width() > Limits.COLUMNS) {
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
            parser.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String[] splitBySpaces(String line) {
        boolean singleSpaced = line.length() < 500
                && !line.contains(", ")
                && PLAIN_WORDS.matcher(line).matches();
        return (singleSpaced ? SPACE : GAP).split(line, -1);
    }

    /** Drops the byte-order mark, and stops a line that never ends before it fills the memory. */
    private final class Guarded extends ProxyReader {
        private boolean started;

        Guarded(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int start, int length) throws IOException {
            int count = super.read(buffer, start, length);
            if (!started && count > 0 && buffer[start] == '\uFEFF') {
                buffer[start] = ' ';
            }
            started = true;
            charactersInLine += count;
            if (charactersInLine > Limits.LINE_CHARACTERS) {
                throw Unreadable.pastLimitAt(number, Message.of("import.file.longLine", Limits.LINE_CHARACTERS));
            }
            return count;
        }
    }
}
