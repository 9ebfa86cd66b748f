package napor.calculators;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import napor.calc.Message;
import napor.calc.fields.ValueKind;
import napor.calc.working.Finding;
import napor.calc.working.Parameter;
import napor.calc.working.Solution;
import napor.calc.working.Working;
import napor.web.chart.Chart;
import napor.web.chart.Sketch;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** A calculation in words and figures, for its page and its document. */
public record Report(
        Calculator<?, ?> calculator,
        List<Finding> findings,
        Sheet results,
        List<Chart> charts,
        List<Sketch> sketches,
        List<Part> parts,
        Sheet inputs,
        boolean priced) {

    /** A record laid out: its own figures, those of each record inside it, and a table for each list of records. */
    public record Sheet(List<Figures> figures, List<Rows> tables) {}

    public record Figures(Message heading, List<Line> lines) {}

    public record Line(Message name, String value, @Nullable Message origin) {}

    public record Rows(Message heading, Table table) {}

    public record Part(Message heading, List<Step> steps) {}

    public record Step(Message name, List<Run> symbols, List<Run> numbers, String value) {}

    /** A piece of a formula, with what stands after it under the line ({@code H_st}) or over it ({@code Q^n}). */
    public record Run(String text, String below, String above) {
        private static final Pattern PIECE =
                Pattern.compile("([^_^]*)(?:_([\\p{L}\\d]+)|\\^(\\((?:[^()]|\\([^()]*\\))*\\)|[\\p{L}\\d.,]+)|$)");

        static List<Run> of(String formula) {
            return PIECE.matcher(formula)
                    .results()
                    .filter(piece -> !piece.group().isEmpty())
                    .map(piece -> new Run(
                            piece.group(1),
                            Objects.requireNonNullElse(piece.group(2), ""),
                            Objects.requireNonNullElse(piece.group(3), "").replaceFirst("^\\((.*)\\)$", "$1")))
                    .toList();
        }
    }

    /**
     * Words a calculation.
     *
     * @param origins where each input that was filled in came from
     */
    public static Report of(Calculation<?, ?> calculation, Quantities words, Map<String, Message> origins) {
        Solution<?> solution = calculation.solution();
        Map<String, Message> known = new HashMap<>(origins);
        Map<String, @Nullable Object> given = Components.of(calculation.given());
        for (Parameter parameter : Parameter.allOf(calculation.calculator().formula())) {
            if (parameter.kind() == ValueKind.FLAG && Objects.equals(given.get(parameter.name()), false)) {
                given.remove(parameter.name());
            } else if (parameter.usual() != null
                    && words.given("", Objects.requireNonNull(parameter.usual()))
                            .equals(words.given("", Objects.requireNonNull(given.get(parameter.name()))))) {
                known.putIfAbsent(parameter.name(), Message.of("origin.usual"));
            }
        }
        return new Report(
                calculation.calculator(),
                solution.findings().stream()
                        .sorted(Comparator.comparing(finding -> finding.tone() == Finding.Tone.NOTE))
                        .toList(),
                sheet(Message.of("calculator.results"), Components.of(solution.result()), words, words::word, Map.of()),
                calculation.charts(),
                calculation.sketches(),
                solution.parts().stream().map(part -> part(part, words)).toList(),
                sheet(Message.of("calculator.inputs"), given, words, words::given, known),
                given.get("tariffPerKwh") != null);
    }

    public Report withCharts(List<Chart> others) {
        return new Report(calculator, findings, results, others, sketches, parts, inputs, priced);
    }

    /** The style of a finding's note. */
    public String toneOf(Finding finding) {
        return switch (finding.tone()) {
            case FAIL -> "bad";
            case PASS -> "good";
            case NOTE -> "neutral";
        };
    }

    private static Part part(Working.Part part, Quantities words) {
        return new Part(
                part.heading(),
                part.steps().stream()
                        .map(step -> new Step(
                                words.name(step.name()),
                                Run.of(words.symbols(step)),
                                Run.of(words.numbers(step)),
                                words.wordWithUnit(step.name(), step.value())))
                        .toList());
    }

    private static Sheet sheet(
            Message heading,
            Map<String, @Nullable Object> values,
            Quantities words,
            BiFunction<String, Object, String> wording,
            Map<String, Message> origins) {
        List<Line> lines = new ArrayList<>();
        List<Figures> figures = new ArrayList<>(List.of(new Figures(heading, lines)));
        List<Rows> tables = new ArrayList<>();
        values.forEach((name, value) -> {
            if (value instanceof Record group) {
                figures.addAll(sheet(words.name(name), Components.of(group), words, wording, Map.of())
                        .figures());
            } else if (value instanceof List<?> rows && rows.stream().allMatch(Record.class::isInstance)) {
                if (!rows.isEmpty()) {
                    Message origin = origins.get(name);
                    tables.add(new Rows(
                            origin == null ? words.name(name) : Message.of("check.summary", words.name(name), origin),
                            table(rows, words, wording)));
                }
            } else if (value != null) {
                lines.add(new Line(
                        words.name(name),
                        (wording.apply(name, value) + "\u00a0" + words.unit(name)).replaceFirst("\u00a0$", ""),
                        origins.get(name)));
            }
        });
        figures.removeIf(each -> each.lines().isEmpty());
        return new Sheet(figures, tables);
    }

    /** A column that no row fills is left out. */
    private static Table table(List<?> records, Quantities words, BiFunction<String, Object, String> wording) {
        List<Map<String, @Nullable Object>> rows =
                records.stream().map(Components::of).toList();
        List<Table.Column> columns = new ArrayList<>();
        List<List<Cell>> cells =
                rows.stream().<List<Cell>>map(row -> new ArrayList<>()).toList();
        for (String name : rows.get(0).keySet()) {
            List<Object> filled = rows.stream()
                    .map(row -> row.get(name))
                    .filter(Objects::nonNull)
                    .toList();
            if (filled.isEmpty()) {
                continue;
            }
            columns.add(new Table.Column("", words.label(name), filled.get(0) instanceof Number));
            Function<Object, String> word = words.inColumn(filled, value -> wording.apply(name, value));
            for (int row = 0; row < rows.size(); row++) {
                Object value = rows.get(row).get(name);
                cells.get(row).add(value == null ? Cell.EMPTY : Cell.of(word.apply(value)));
            }
        }
        return new Table(columns, cells);
    }
}
