package napor.tabular.rows;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import napor.calc.Message;
import napor.calc.fields.ValueKind;
import napor.tabular.cells.Line;
import napor.tabular.table.Column;
import napor.tabular.table.Corrections;
import napor.tabular.table.DateParts;
import napor.tabular.table.DerivedColumn;
import napor.tabular.table.HeaderValue;
import napor.tabular.table.MappedField;
import napor.tabular.table.Schema;
import napor.tabular.table.TableRegion;
import napor.tabular.values.FileUnit;
import napor.tabular.values.Marks;
import napor.tabular.values.Multiplier;
import napor.tabular.values.Numeral;
import napor.tabular.values.StatedZone;
import napor.web.sheet.FormulaGuard;
import org.jspecify.annotations.Nullable;

/** Makes rows of a table's lines: fills in what was given once, reads each cell, and checks that none is missing. */
final class RowMaker {
    private final Schema schema;
    private final Corrections corrections;
    private final TableRegion table;
    private final Place place;
    private final CellReader cells;
    private final Findings findings;
    private final CarriedCells carried;
    private final SplitTimes times;
    private final Derivations derivations;
    private final Overruled overruled;
    private final DateParts dateParts;
    private final boolean needsReadings;
    private final boolean monthsAcross;
    private final boolean alternates;
    private final String[] unitKeys;
    private final double[] factors;
    private final boolean[] asTheyStand;
    private final int[][] required;
    private final Map<List<Object>, Optional<Object>> constants = new HashMap<>();
    private Map<String, HeaderValue> facts = Map.of();
    private List<Binding> bindings = List.of();
    private final Map<String, List<Binding>> byIndicator = new HashMap<>();
    private boolean constantWrong;

    RowMaker(
            Schema schema,
            Corrections corrections,
            TableRegion table,
            Place place,
            CellReader cells,
            Findings findings) {
        this.schema = schema;
        this.corrections = corrections;
        this.table = table;
        this.place = place;
        this.cells = cells;
        this.findings = findings;
        this.carried = new CarriedCells(schema, table, place, findings);
        this.times = new SplitTimes(schema, table, place, findings);
        this.derivations = new Derivations(schema, place, findings);
        this.overruled = new Overruled(place, findings);
        this.dateParts = new DateParts(table.read());
        this.needsReadings = schema.needsReadings()
                && table.read().stream()
                        .anyMatch(
                                field -> Objects.requireNonNull(field.column()).scope() == Column.Scope.POINT);
        this.monthsAcross =
                table.fields().stream().anyMatch(field -> field.spread().containsKey("month"));
        this.alternates = table.alternates();
        this.unitKeys = table.fields().stream()
                .map(field -> Corrections.UNIT + field.id())
                .toArray(String[]::new);
        this.factors = table.fields().stream().mapToDouble(this::factorOf).toArray();
        this.asTheyStand = new boolean[factors.length];
        table.read().forEach(field -> asTheyStand[field.index()] = needsNoConverting(field));
        this.required = schema.required().stream()
                .map(anyOf -> anyOf.stream().mapToInt(schema::indexOf).toArray())
                .toArray(int[][]::new);
    }

    /** A unit that the user chose is that of the cells as they stand, unless it only repeats the heading's. */
    private double factorOf(MappedField field) {
        Column column = field.column();
        FileUnit chosen = column == null ? null : corrections.unitOf(field.id(), column);
        double factor = Multiplier.in(field.heading(), field.unit());
        return chosen != null && (Double.isNaN(factor) || chosen != field.unitInHeading()) ? 1 : factor;
    }

    /** Whether its numbers are in the API's unit on every line. */
    private boolean needsNoConverting(MappedField field) {
        Column column = Objects.requireNonNull(field.column());
        return column.type() == ValueKind.NUMBER
                && column.unit() != null
                && column.unit() == field.unit()
                && field.unitIndex() < 0
                && factors[field.index()] == 1
                && !alternates;
    }

    /** Takes what the header block says by now. */
    void bind(Map<String, HeaderValue> said) {
        said.forEach((column, fact) -> {
            if (!fact.equals(facts.get(column))) {
                carried.forget(column);
            }
        });
        facts = Map.copyOf(said);
        bindings = Binding.of(table, facts, schema, corrections);
        byIndicator.clear();
        facts.forEach((column, fact) -> overruled.check(schema.column(column), corrections.get(column), fact));
    }

    /** The zone that the header block gives to the times. */
    void takeZone(StatedZone zone) {
        times.takeZone(zone);
    }

    List<List<String>> lacking() {
        return bindings.get(0).lacking(schema);
    }

    /** The formulas that lack a part, each with a heading of its lead. */
    Map<DerivedColumn, MappedField> unfinished() {
        Map<DerivedColumn, MappedField> leads = new EnumMap<>(DerivedColumn.class);
        for (Binding binding : bindings) {
            binding.unfinished()
                    .forEach(formula -> table.read().stream()
                            .filter(field -> field.reads(formula.lead().name()))
                            .forEach(field -> leads.putIfAbsent(formula, field)));
        }
        return leads;
    }

    /** What was said once and is used. */
    Map<String, HeaderValue> factsUsed() {
        Map<String, HeaderValue> used = new HashMap<>();
        for (Column column : schema.readable()) {
            Source source = bindings.get(0).sources().get(schema.indexOf(column.name()));
            HeaderValue fact = source.fact();
            if (fact != null && fact.rank() > 0 && (source.fields().isEmpty() || source.isGiven())) {
                used.put(column.name(), fact);
            }
        }
        return used;
    }

    /** Returns how many rows the line gave. */
    int make(Line written, Consumer<Row> sink) {
        Line line = carried.fill(written);
        times.startLine(monthsAcross);
        int made = 0;
        for (Binding binding : alternates ? bindingsOf(line) : bindings) {
            if (needsReadings && hasNoReading(binding, line)) {
                warnOfEmptyRow(binding, written);
                times.pass(binding.sources());
            } else {
                sink.accept(row(binding, line, written));
                made++;
            }
        }
        return made;
    }

    private List<Binding> bindingsOf(Line line) {
        return byIndicator.computeIfAbsent(table.indicatorOf(line), indicator -> {
            TableRegion named = table.reading(indicator, schema);
            if (named == null) {
                findings.warn(place.problem(line.number(), null, Message.of("book.import.otherLines", indicator)));
            }
            return named == null ? List.of() : Binding.of(named, facts, schema, corrections);
        });
    }

    /** A register's cells under the headings that were not understood. */
    private Map<String, String> others(Line line) {
        Map<String, String> others = new LinkedHashMap<>();
        for (MappedField field : table.fields()) {
            String cell = line.cell(field.index());
            if (field.use() == MappedField.Use.LEFT_OUT
                    && !field.heading().isEmpty()
                    && !cell.isEmpty()
                    && !Marks.isDash(cell)) {
                others.merge(field.heading(), FormulaGuard.remove(cell), (one, other) -> one + "; " + other);
            }
        }
        return others;
    }

    private Row row(Binding binding, Line line, Line written) {
        int errorsBefore = findings.errorCount();
        List<Source> sources = binding.sources();
        @Nullable Object[] values = new Object[sources.size()];
        long wrong = 0;
        for (int i = 0; i < values.length; i++) {
            if ((binding.read() & 1L << i) != 0) {
                int before = findings.errorCount();
                constantWrong = false;
                values[i] = value(schema.readable().get(i), sources.get(i), line);
                wrong |= findings.errorCount() > before || constantWrong ? 1L << i : 0;
            }
        }
        wrong |= times.join(values, sources, written, wrong);
        long explained = wrong | derivations.complete(values, sources, line.number(), wrong);
        boolean lacking = false;
        for (int[] anyOf : required) {
            lacking |= !checkGiven(anyOf, sources, values, explained, line);
        }
        return new Row(
                schema,
                sources,
                place,
                line.number(),
                values,
                lacking || wrong != 0 || findings.errorCount() > errorsBefore,
                schema.isRegister() ? others(line) : Map.of());
    }

    /** A record's own required values are checked with the record, since any of its rows may give them. */
    private boolean checkGiven(int[] anyOf, List<Source> sources, @Nullable Object[] values, long wrong, Line line) {
        int first = -1;
        for (int index : anyOf) {
            if (values[index] != null || (wrong & 1L << index) != 0) {
                return true;
            }
            first = first < 0 && !sources.get(index).isAbsent() ? index : first;
        }
        if (first < 0) {
            return false;
        }
        Column column = schema.readable().get(first);
        if (column.scope() == Column.Scope.SHARED && schema.grouped()) {
            return true;
        }
        findings.error(Row.problem(
                sources.get(first), column.name(), place, line.number(), Message.of("import.cell.missing")));
        return false;
    }

    private @Nullable Object value(Column column, Source source, Line line) {
        HeaderValue fact = source.fact();
        if (source.fields().isEmpty() || source.isGiven()) {
            for (MappedField field : isInParts(column, source) ? List.<MappedField>of() : source.fields()) {
                overruled.check(column, Objects.requireNonNull(fact).text(), field, line);
            }
            return constant(column, Objects.requireNonNull(fact));
        }
        MappedField first = source.fields().get(0);
        if (fact != null && line.cell(first.index()).isEmpty()) {
            return constant(column, fact);
        } else if (source.fields().size() == 1) {
            return cell(column, first, line);
        } else if (isInParts(column, source)) {
            return cell(column, first, line, dateParts.joined(column, line));
        }
        List<Double> phases = new ArrayList<>();
        for (MappedField field : source.fields()) {
            if (cell(column, field, line) instanceof Double phase) {
                phases.add(phase);
            }
        }
        if (phases.size() == 1) {
            return phases.get(0);
        }
        return phases.isEmpty()
                ? null
                : (Object) (Math.rint(phases.stream()
                                        .mapToDouble(phase -> phase)
                                        .average()
                                        .orElseThrow()
                                * 1e4)
                        / 1e4);
    }

    private static boolean isInParts(Column column, Source source) {
        return source.fields().size() > 1 && (column.type() == ValueKind.DATE || column.type() == ValueKind.TIME);
    }

    private @Nullable Object cell(Column column, MappedField field, Line line) {
        String text = line.cell(field.index());
        double number = asTheyStand[field.index()] ? Numeral.beyondDoubt(text) : Double.NaN;
        return Double.isNaN(number) ? cell(column, field, line, text) : (Object) number;
    }

    private @Nullable Object cell(Column column, MappedField field, Line line, String text) {
        FileUnit beside = field.unitIndex() < 0 || corrections.unitOf(field.id(), column) != null
                ? null
                : FileUnit.spelt(line.cell(field.unitIndex()));
        Integer sheetRow = field.sheetRow();
        return cells.read(
                column,
                new CellReader.Cell(
                        text,
                        beside != null ? beside : field.unit(),
                        alternates && column.scope() == Column.Scope.POINT
                                ? Multiplier.in(table.indicatorOf(line), field.unit())
                                : factors[field.index()],
                        unitKeys[field.index()],
                        place,
                        sheetRow == null ? line.number() : sheetRow,
                        sheetRow == null ? table.firstRow() : sheetRow,
                        field.heading()));
    }

    private @Nullable Object constant(Column column, HeaderValue fact) {
        Optional<Object> value = constants.computeIfAbsent(List.of(column.name(), fact), key -> {
            if (fact.rival() != null) {
                findings.ask(
                        column.name(),
                        place.problem(
                                fact.row(),
                                fact.label(),
                                Message.of("import.ask.rival", column.label(), fact.text(), fact.rival())));
                return Optional.empty();
            } else if (fact.rank() == HeaderValue.OF_REPORT) {
                findings.warn(
                        place.problem(fact.row(), fact.label(), Message.of("import.fromReportDate", fact.text())));
            } else if (fact.rank() == HeaderValue.SHEET_NAME) {
                findings.warn(
                        place.problem(null, null, Message.of("import.fromSheetName", column.label(), fact.text())));
            }
            FileUnit chosen = corrections.unitOf("", column);
            FileUnit unit = fact.rank() == HeaderValue.GIVEN ? column.unit() : chosen != null ? chosen : fact.unit();
            return Optional.ofNullable(cells.read(
                    column,
                    new CellReader.Cell(
                            fact.text(),
                            unit,
                            chosen != null ? 1 : Multiplier.in(fact.label(), unit),
                            column.name(),
                            place,
                            fact.row(),
                            fact.row(),
                            fact.label())));
        });
        constantWrong = value.isEmpty() && !CellReader.isMissing(column, fact.text());
        return value.orElse(null);
    }

    private boolean hasNoReading(Binding binding, Line line) {
        for (int i = 0; i < binding.sources().size(); i++) {
            Source source = binding.sources().get(i);
            if (schema.readable().get(i).scope() == Column.Scope.POINT) {
                for (MappedField field : source.fields()) {
                    if (!Marks.isMissing(line.cell(field.index()))) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Gaps in a log or a grid are usual, and so are a form's spare rows; a named row with no reading is not. */
    private void warnOfEmptyRow(Binding binding, Line written) {
        boolean log = schema.columns().stream().anyMatch(column -> column.type() == ValueKind.TIME);
        if (!log
                && !binding.spread()
                && written.filled().size() > 1
                && table.read().stream()
                        .anyMatch(
                                field -> Objects.requireNonNull(field.column()).isKey()
                                        && !written.cell(field.index()).isEmpty())) {
            findings.warn(place.problem(written.number(), null, Message.of("import.emptyRow")));
        }
    }
}
