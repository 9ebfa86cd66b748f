package napor.tabular.rows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.tabular.cells.Book;
import napor.tabular.cells.Sheet;
import napor.tabular.cells.TextEncoding;
import napor.tabular.cells.Unreadable;
import napor.tabular.rows.SheetReading.SheetRead;
import napor.tabular.table.Corrections;
import napor.tabular.table.HeaderValue;
import napor.tabular.table.Interpreter;
import napor.tabular.table.MappedField;
import napor.tabular.table.Schema;
import napor.tabular.table.TableRegion;
import napor.web.Problem;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file into rows of the API's columns and units. It needs no database, and its memory does not grow with the
 * file. What is wrong with cells goes to the findings; a file that cannot be read at all throws a {@link Refusal}.
 */
public final class RowReader {
    /** Told every few thousand lines; it may throw to stop the reading. */
    public interface Progress {
        void report(double share, int rows);
    }

    private static final int PROBED_LINES = 150;
    private static final int LACK_PENALTY = 15;
    /** A log may be dated by months, but a kind that has months suits such a table better. */
    private static final int MONTHS_PENALTY = 4;

    private final Schema schema;
    private final Corrections corrections;
    private final Findings findings;
    private final Map<String, HeaderValue> cover = new HashMap<>();
    private int mostLines = Integer.MAX_VALUE;

    private Progress progress = (share, rows) -> {};

    public RowReader(Schema schema, Corrections corrections, Findings findings) {
        this.schema = schema;
        this.corrections = corrections;
        this.findings = findings;
    }

    /** Reads only the top of each sheet, for a look at a long file. */
    public RowReader stoppingAfter(int lines) {
        mostLines = lines;
        return this;
    }

    public RowReader reportingTo(Progress listener) {
        progress = listener;
        return this;
    }

    public SheetReading read(Path file, Consumer<Row> sink) {
        try (Book book = Book.open(file, schema.limits(), corrections.encoding())) {
            findings.readIn(book.encoding());
            List<Sheet> chosen = choose(book.sheets());
            book.sheets().stream()
                    .filter(sheet -> sheet.hidden() && !chosen.contains(sheet))
                    .forEach(sheet -> findings.warn(Problem.of(Message.of("import.file.hiddenSheet", sheet.name()))));
            List<SheetRead> read = new ArrayList<>();

            int rows = 0;
            for (Sheet sheet : chosen) {
                int sheetsDone = read.size();
                int rowsDone = rows;
                Place place = new Place(chosen.size() > 1 ? sheet.name() : "", 0);
                Progress ofSheet =
                        (share, count) -> progress.report((sheetsDone + share) / chosen.size(), rowsDone + count);
                SheetReader.Task task =
                        new SheetReader.Task(place, corrections.headingRow(), mostLines, false, cover, sink, ofSheet);
                read.add(readSheet(sheet, task));
                sheet.notices().forEach(notice -> findings.warn(place.problem(notice.row(), null, notice.message())));

                rows += read.get(sheetsDone).rows();
                if (rows > schema.limits().rows()) {
                    throw Unreadable.tooManyRows(schema.limits());
                }
            }
            askIfHeadingsMayBeGarbled(read, book.encoding());
            if (rows == 0
                    && !findings.hasErrors()
                    && read.stream().allMatch(sheet -> sheet.top().isEmpty())) {
                findings.error(Problem.of(Message.of("import.file.empty")));
            } else if (rows == 0 && !findings.hasErrors()) {
                findings.warn(Problem.of(Message.of("import.noRows")));
            }
            return new SheetReading(
                    book.format(), book.sheets().stream().map(Sheet::name).toList(), read);
        }
    }

    /** Headings with a few Cyrillic letters are taken for Western ones, and their columns are then missed. */
    private void askIfHeadingsMayBeGarbled(List<SheetRead> read, @Nullable TextEncoding encoding) {
        if (encoding != null && findings.hasErrors()) {
            read.stream()
                    .flatMap(sheet -> sheet.tables().stream())
                    .flatMap(table -> table.fields().stream())
                    .filter(field ->
                            field.column() == null || !findings.questions().isEmpty())
                    .map(MappedField::heading)
                    .filter(heading -> heading.chars().anyMatch(letter -> letter > '~' && Character.isLetter(letter)))
                    .filter(encoding::mayHaveGarbled)
                    .findFirst()
                    .ifPresent(heading -> findings.ask(
                            TextEncoding.PARAMETER,
                            new Problem(null, TextEncoding.PARAMETER, encoding.questionAbout(heading))));
        }
    }

    /** How well the top of a file suits this kind: more for each heading understood, less for each column lacking. */
    public int suitability(Book book) {
        return book.sheets().stream()
                .filter(sheet -> !sheet.hidden())
                .limit(5)
                .map(sheet -> probe(sheet).read())
                .mapToInt(read -> read.tables().stream()
                                .mapToInt(table ->
                                        table.suitability() - (takesMonthsForTimes(table) ? MONTHS_PENALTY : 0))
                                .max()
                                .orElse(0)
                        - LACK_PENALTY * read.lacking())
                .max()
                .orElse(0);
    }

    private boolean takesMonthsForTimes(TableRegion table) {
        return table.read().stream()
                .filter(field -> field.reads("time"))
                .map(field -> new Interpreter(schema).meaningOf(field.heading()))
                .anyMatch(meaning -> meaning != null && meaning.concept().equals("month"));
    }

    private SheetRead readSheet(Sheet sheet, SheetReader.Task task) {
        SheetReader reader = new SheetReader(sheet, schema, corrections, findings, task);
        SheetRead read = reader.read();
        if (!read.tables().isEmpty() || read.top().isEmpty()) {
            return read;
        }
        SheetRead form = reader.readAsOneRow();
        if (form != null) {
            return form;
        }
        // Nothing convinced. The likeliest headings are read all the same, so that the user is told what they lack.
        SheetReader.Task forced = new SheetReader.Task(
                task.place(),
                reader.likeliestHeadingRow(),
                task.mostLines(),
                false,
                cover,
                task.sink(),
                task.progress());
        SheetRead again = new SheetReader(sheet, schema, corrections, findings, forced).read();
        if (again.rows() == 0 && !findings.hasErrors()) {
            List<Message> needed = schema.required().stream()
                    .map(anyOf -> schema.column(anyOf.get(0)).label())
                    .toList();
            findings.error(task.place().problem(null, null, Message.of("import.noTable", needed)));
        }
        return again;
    }

    /** Every sheet with a whole table of this kind, as when each well has its own; failing that, the nearest one. */
    private List<Sheet> choose(List<Sheet> sheets) {
        if (sheets.size() < 2) {
            return sheets;
        }
        String named = corrections.get(Corrections.SHEET);
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> !sheet.hidden() || sheet.name().equals(named))
                .toList();
        Map<Sheet, SheetRead> probed = probe(visible.isEmpty() ? sheets : visible);
        if (named != null) {
            List<String> names = sheets.stream().map(Sheet::name).toList();
            return List.of(sheets.stream()
                    .filter(sheet -> sheet.name().equals(named))
                    .findFirst()
                    .orElseThrow(() -> Refusal.badInput(
                            Corrections.SHEET, Message.of("import.option.oneOf", Corrections.SHEET, named, names))));
        }
        SheetRead best = probed.values().stream()
                .max(Comparator.comparing(SheetRead::score)
                        .thenComparing(read -> read.top().size()))
                .orElseThrow();
        boolean anyComplete = probed.values().stream().anyMatch(SheetRead::complete);
        Set<String> shapes = probed.values().stream()
                .filter(read -> anyComplete ? read.complete() : read.equals(best))
                .flatMap(read -> read.tables().stream().map(TableRegion::shape))
                .collect(Collectors.toSet());
        List<Sheet> chosen = new ArrayList<>();
        probed.forEach((sheet, read) -> {
            if (read.tables().stream().map(TableRegion::shape).anyMatch(shapes::contains)
                    || (shapes.isEmpty() && chosen.isEmpty() && read.equals(best))) {
                chosen.add(sheet);
            } else if (!read.tables().isEmpty()) {
                findings.warn(Problem.of(Message.of("import.sheetLeftOut", sheet.name())));
            }
        });
        return chosen;
    }

    private Map<Sheet, SheetRead> probe(List<Sheet> sheets) {
        Map<Sheet, SheetRead> probed = new LinkedHashMap<>();
        Map<String, HeaderValue> said = new HashMap<>();
        for (Sheet sheet : sheets) {
            SheetReader reader = probe(sheet);
            SheetRead read = reader.read();
            probed.put(sheet, read);
            if (read.tables().isEmpty()) {
                reader.facts().forEach((column, fact) -> {
                    if (fact.rank() > HeaderValue.LABELLED
                            && schema.column(column).isKey()) {
                        said.putIfAbsent(column, fact);
                    }
                });
            }
        }
        if (probed.values().stream().noneMatch(SheetRead::complete)) {
            cover.putAll(said);
        }
        return probed;
    }

    private SheetReader probe(Sheet sheet) {
        SheetReader.Task task = new SheetReader.Task(
                new Place("", 0), -1, PROBED_LINES, true, Map.of(), row -> {}, (share, rows) -> {});
        return new SheetReader(sheet, schema, corrections, new Findings(), task);
    }
}
