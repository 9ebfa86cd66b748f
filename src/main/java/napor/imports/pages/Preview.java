package napor.imports.pages;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.ValueKind;
import napor.imports.Conflict;
import napor.imports.Directory;
import napor.imports.ImportKinds;
import napor.imports.ImportRun;
import napor.imports.history.PastImport;
import napor.imports.history.UnseenChanges;
import napor.tabular.cells.TextEncoding;
import napor.tabular.cells.Unreadable;
import napor.tabular.rows.SheetReading;
import napor.tabular.table.Column;
import napor.tabular.table.Corrections;
import napor.tabular.table.HeaderValue;
import napor.tabular.table.Schema;
import napor.web.Link;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.Texts;
import napor.web.chart.Chart;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** All that the preview of a file shows. */
public record Preview(
        PastImport draft,
        Instant begunAt,
        ImportRun run,
        Corrections corrections,
        List<Control.Option> kinds,
        boolean inBatch,
        Texts texts) {
    /** A value for every row: what the user typed, or else what was found in the file, and where. */
    public record Given(
            String name,
            Message label,
            String typed,
            String found,
            @Nullable Message where,
            boolean asked) {}

    private static final int SHOWN_PROBLEMS = 100;
    private static final int SHOWN_CONFLICTS = 30;
    private static final int SHOWN_ROWS = 50;
    private static final int SHOWN_SHEETS = 3;
    private static final Map<String, Link> REMEDIES = Map.of(
            "import.unknown.pump", Link.of("kind.pumps.new", "/pumps/new"),
            "import.unknown.model", Link.of("kind.pump-models.new", "/pump-models/new"),
            "import.unknown.well", Link.of("kind.wells.new", "/wells/new"),
            "import.unknown.wellOf", Link.of("kind.wells.new", "/wells/new"));

    public String format() {
        return run.reading() == null ? "" : run.reading().format();
    }

    public boolean remembered() {
        return draft.corrections.containsKey(Uploads.REMEMBERED);
    }

    /** Why the last try to store it failed, if the preview does not show that: it may not have read so far. */
    public List<Problem.Worded> lastFailure() {
        boolean shown = run.hasErrors() || !run.conflicts().isEmpty();
        return shown && !wasOvertaken() ? List.of() : first(draft.problems, SHOWN_PROBLEMS);
    }

    /** Whether the last try met changes that were saved after its preview. */
    public boolean wasOvertaken() {
        return draft.refusal == UnseenChanges.STATUS;
    }

    /** How fresh the stored values on the page are. Conflicts far down a log are those that its last try found. */
    public String previewedAt() {
        boolean ofLastTry = draft.refusal == Refusal.CONFLICT && !lastFailure().isEmpty();
        return (ofLastTry ? draft.startedAt : begunAt).toString();
    }

    /** That the file is not of the kind that its upload began as. */
    public @Nullable Message surprise() {
        String expected = draft.corrections.get(Uploads.EXPECTED);
        return expected == null
                ? null
                : Message.of("imports.otherKind", ImportKinds.nameOf(draft.kind), ImportKinds.nameOf(expected));
    }

    public List<Problem> errors() {
        return PageWording.of(first(run.findings().errors(), SHOWN_PROBLEMS), texts);
    }

    public int errorCount() {
        return run.findings().errors().size();
    }

    public List<Problem> warnings() {
        return PageWording.of(first(run.findings().warnings(), SHOWN_PROBLEMS), texts);
    }

    public int warningCount() {
        return run.findings().warnings().size();
    }

    /** Forms that add what the file names and the registry lacks, or that keep a scan. */
    public List<Link> remedies() {
        if (errors().stream().anyMatch(error -> error.message().key().equals(Unreadable.SCAN))) {
            return List.of(Link.of("imports.attach", "/imports/" + draft.id + "/attach"));
        }
        return run.findings().errors().stream()
                .map(Problem::message)
                .map(message -> message.key().equals(Directory.UNKNOWN_IN_ENCODING)
                        ? (Message) message.arguments().get(0)
                        : message)
                .map(message -> REMEDIES.get(message.key()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    public List<Conflict> conflicts() {
        return first(run.conflicts(), SHOWN_CONFLICTS);
    }

    public List<Chart> charts() {
        return run.charts();
    }

    public List<SheetView> sheets() {
        return read().stream()
                .limit(SHOWN_SHEETS)
                .map(sheet -> SheetView.of(sheet, run.findings(), read().size() > 1, this::asTyped))
                .toList();
    }

    public List<ColumnChoice> columns() {
        return ColumnChoice.of(read(), run.schema(), corrections, run.findings().questions(), this::asTyped);
    }

    /** The corrections of columns that are no longer shown, so that the form does not lose them. */
    public List<Map.Entry<String, String>> unseenCorrections() {
        List<String> shown =
                columns().stream().flatMap(ColumnChoice::controlNames).toList();
        return corrections.values().entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(Corrections.COLUMN)
                        || entry.getKey().startsWith(Corrections.UNIT))
                .filter(entry -> !shown.contains(entry.getKey()))
                .toList();
    }

    /** A box for each value that no column gives and that could be, or was, given once. */
    public List<Given> given() {
        Schema schema = run.schema();
        Map<String, HeaderValue> facts =
                read().isEmpty() ? Map.of() : read().get(0).facts();
        List<String> needed = schema.formulas().stream()
                .filter(formula -> isInTable(formula.lead().name()))
                .flatMap(formula -> formula.needs().stream())
                .filter(anyOf -> anyOf.stream().map(Column::name).noneMatch(this::isInTable))
                .map(anyOf -> anyOf.get(0).name())
                .toList();
        List<Given> boxes = new ArrayList<>();
        for (Column column : schema.readable()) {
            String name = column.name();
            boolean inTable = isInTable(name);
            boolean asked = run.findings().questions().contains(name) && column.scope() != Column.Scope.POINT;
            HeaderValue fact = facts.get(name);
            if (asked
                    || fact != null
                    || needed.contains(name)
                    || corrections.get(name) != null
                    || (column.isKey() && column.type() == ValueKind.NAME && !inTable)) {
                boolean inFile = fact != null && fact.rank() != HeaderValue.GIVEN;
                boxes.add(new Given(
                        name,
                        column.label(),
                        Objects.requireNonNullElse(corrections.get(name), ""),
                        fact != null && inFile ? asTyped(fact.text()) : "",
                        fact != null && inFile
                                ? Message.of("imports.saidInFile", Objects.requireNonNullElse(fact.row(), 0))
                                : null,
                        asked));
            }
        }
        return boxes;
    }

    public List<Control> options() {
        SheetReading reading = run.reading();
        List<Control> controls = new ArrayList<>();
        if ((reading != null && reading.sheetNames().size() > 1) || corrections.get(Corrections.SHEET) != null) {
            controls.add(choice(Corrections.SHEET, verbatim(reading == null ? List.of() : reading.sheetNames())));
        }
        controls.add(
                control(Corrections.HEADING_ROW, Message.of("imports.option.headingRow"), Control.Type.NUMBER, false));
        boolean tableAsked = run.findings().questions().contains(Corrections.TABLE);
        if (tableAsked || corrections.get(Corrections.TABLE) != null) {
            controls.add(
                    control(Corrections.TABLE, Message.of("imports.option.table"), Control.Type.NUMBER, tableAsked));
        }
        controls.add(choice(Corrections.DATE_ORDER, worded("dmy", "mdy", "ymd")));
        controls.add(choice(Corrections.DECIMAL_MARK, worded("comma", "point")));
        if (run.findings().encoding() != null
                || isAsked(Corrections.ENCODING)
                || corrections.get(Corrections.ENCODING) != null) {
            controls.add(choice(Corrections.ENCODING, verbatim(TextEncoding.CHOICES)));
        }
        return controls;
    }

    public boolean optionsMatter() {
        return options().stream()
                .anyMatch(control -> isAsked(control.name()) || corrections.get(control.name()) != null);
    }

    /** The first rows in the portal's units, without the columns that are empty. */
    public Table rows() {
        List<Map<String, ? extends @Nullable Object>> rows = first(run.shown(), SHOWN_ROWS);
        List<Column> used = run.schema().columns().stream()
                .filter(column -> rows.stream().anyMatch(row -> row.get(column.name()) != null))
                .toList();
        return new Table(
                used.stream()
                        .map(column -> new Table.Column("", column.label(), column.type() == ValueKind.NUMBER))
                        .toList(),
                rows.stream()
                        .map(row -> used.stream()
                                .map(column -> cell(column, row.get(column.name())))
                                .toList())
                        .toList());
    }

    public int rowCount() {
        return run.reading() == null ? 0 : run.reading().rows();
    }

    /** A file that cannot be read without an option is refused whole, under that option's name. */
    private boolean isAsked(String option) {
        return run.findings().questions().contains(option)
                || (run.reading() == null
                        && run.findings().errors().stream().anyMatch(error -> option.equals(error.column())));
    }

    private boolean isInTable(String name) {
        return read().stream().flatMap(sheet -> sheet.tables().stream()).anyMatch(table -> table.gives(name));
    }

    private String asTyped(String cell) {
        return PageWording.cell(cell, format().matches("(X|ODS).*"), texts);
    }

    private Cell cell(Column column, @Nullable Object value) {
        if (column.type() == ValueKind.TIME && value instanceof String asInTheApi) {
            return Cell.of(texts.moment(OffsetDateTime.parse(asInTheApi).toLocalDateTime()));
        } else if (value instanceof Number number) {
            return Cell.of(texts.significant(number.doubleValue(), 7));
        } else if (value instanceof LocalDate || value instanceof YearMonth || value instanceof OffsetDateTime) {
            return Cell.of(texts.of("verbatim", value));
        } else if (value instanceof Boolean) {
            return Cell.of(texts.of("yes"));
        }
        return value == null
                ? Cell.of("—")
                : Cell.of(
                        texts.has("choice." + value)
                                ? texts.of("choice." + value)
                                : value instanceof Enum<?> ? texts.of("verbatim", value) : value.toString());
    }

    private List<SheetReading.SheetRead> read() {
        return run.reading() == null ? List.of() : run.reading().sheets();
    }

    private Control choice(String name, List<Control.Option> choices) {
        return control(name, Message.of("imports.option." + name), Control.Type.CHOICE, isAsked(name))
                .among(choices);
    }

    private Control control(String name, Message label, Control.Type type, boolean asked) {
        Form form = Form.of(Map.of(name, List.of(Objects.requireNonNullElse(corrections.get(name), ""))));
        if (asked) {
            form.refuse(name, Message.of("imports.needed"));
        }
        return form.control(name, label, type);
    }

    private static List<Control.Option> worded(String... values) {
        return Stream.of(values)
                .map(value -> new Control.Option(value, Message.of("imports.option." + value)))
                .toList();
    }

    private static List<Control.Option> verbatim(List<String> values) {
        return values.stream()
                .map(value -> new Control.Option(value, Message.verbatim(value)))
                .toList();
    }

    private static <T> List<T> first(List<T> all, int most) {
        return all.subList(0, Math.min(all.size(), most));
    }
}
