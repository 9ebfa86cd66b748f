package napor.tabular.layouts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.tabular.cells.Line;
import napor.tabular.cells.Lines;
import napor.tabular.cells.Sheet;
import napor.tabular.table.Caption;
import napor.tabular.table.Column;
import napor.tabular.values.FileUnit;
import napor.tabular.values.Marks;
import napor.tabular.values.Numeral;
import org.jspecify.annotations.Nullable;

/** A maker's table with flows across the top and a line of heads for each model, seen as one line for each point. */
public final class FlowsAcross {
    private static final int LINES_TO_THE_FLOWS = 30;
    private static final int FEWEST_FLOWS = 3;
    private static final int DEEPEST_HEADING = 3;

    private final Line flows;
    private final int first;
    private final FileUnit unit;
    private final List<Line> headings;

    private FlowsAcross(Line flows, int first, FileUnit unit, List<Line> headings) {
        this.flows = flows;
        this.first = first;
        this.unit = unit;
        this.headings = headings;
    }

    /** Any other sheet stays as it is. Each series of a catalogue may have its own line of flows. */
    public static Sheet turned(Sheet sheet) {
        try (Lines lines = sheet.open()) {
            Window top = new Window(lines);
            if (IntStream.range(0, LINES_TO_THE_FLOWS)
                    .noneMatch(offset -> at(top.peek(offset, 2 * DEEPEST_HEADING)) != null)) {
                return sheet;
            }
        }
        return new Sheet(sheet.name(), sheet.hidden(), sheet.separator(), () -> turn(sheet.open()));
    }

    private static Lines turn(Lines source) {
        Window window = new Window(source);
        Deque<Line> ready = new ArrayDeque<>();
        return new Lines() {
            private @Nullable FlowsAcross table;

            @Override
            public @Nullable Line next() {
                for (Line line = window.peek(0); ready.isEmpty() && line != null; line = window.peek(0)) {
                    FlowsAcross begun = at(window.peek(0, 2 * DEEPEST_HEADING));
                    if (begun != null) {
                        table = begun;
                        ready.add(begun.heading());
                        begun.headings.forEach(taken -> window.skip());
                    } else {
                        ready.addAll(table == null ? List.of(line) : table.points(line));
                        window.skip();
                    }
                }
                return ready.poll();
            }

            @Override
            public void close() {
                source.close();
            }
        };
    }

    /** The table whose headings begin at the first of these lines. */
    private static @Nullable FlowsAcross at(List<Line> lines) {
        List<Line> headings = lines.stream().takeWhile(line -> !isOfModel(line)).toList();
        if (headings.isEmpty()
                || headings.size() == lines.size()
                || (headings.get(0).filled().size() == 1 && headings.get(0).width() == 1)) {
            return null;
        }
        for (int row = 0; row < headings.size(); row++) {
            Line line = headings.get(row);
            int first = firstOfRisingNumbers(line);
            for (int above = row; above >= 0 && first > 0; above--) {
                FileUnit unit = headings.get(above).cells().stream()
                        .skip(first - 1L)
                        .map(FlowsAcross::flowUnitIn)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
                if (unit != null) {
                    return new FlowsAcross(line, first, unit, headings);
                }
            }
        }
        return null;
    }

    /** A name such as "ЭЦВ 6-10-80", and numbers. */
    private static boolean isOfModel(Line line) {
        return line.cells().stream()
                        .anyMatch(cell -> Numeral.parse(cell) == null
                                && cell.matches("(?s).*\\p{L}.*\\d.*\\d.*")
                                && Caption.of(cell).units().stream().noneMatch(Caption.Mention::certain))
                && line.cells().stream()
                                .filter(cell -> Numeral.parse(cell) != null)
                                .count()
                        >= 2;
    }

    /** −1 unless the line is words and then only rising numbers. */
    private static int firstOfRisingNumbers(Line line) {
        int first = line.width();
        double next = Double.MAX_VALUE;
        for (Numeral number = Numeral.parse(line.cell(first - 1));
                number != null && number.value() < next;
                number = Numeral.parse(line.cell(first - 1))) {
            next = number.value();
            first--;
        }
        boolean onlyWordsBefore = line.cells().stream().limit(first).allMatch(cell -> Numeral.parse(cell) == null);
        return onlyWordsBefore && line.width() - first >= FEWEST_FLOWS && !TableFinder.isNumbering(line) ? first : -1;
    }

    private static @Nullable FileUnit flowUnitIn(String cell) {
        return Caption.of(cell).unitFor(Column.number("flow_m3h"));
    }

    private Line heading() {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < first; column++) {
            int index = column;
            cells.add(headings.stream()
                    .map(line -> line.cell(index))
                    .filter(cell -> !cell.isEmpty() && (index < first - 1 || flowUnitIn(cell) == null))
                    .distinct()
                    .collect(Collectors.joining(", ")));
        }
        cells.set(0, cells.get(0).isEmpty() ? "model" : cells.get(0));
        cells.addAll(List.of("flow_m3h", "head_m"));
        return new Line(flows.number(), cells);
    }

    private List<Line> points(Line model) {
        List<Line> points = new ArrayList<>();
        for (int column = first; column < flows.width(); column++) {
            if (!Marks.isMissing(model.cell(column))) {
                List<String> cells = new ArrayList<>(
                        IntStream.range(0, first).mapToObj(model::cell).toList());
                String flow = flows.cell(column);
                cells.add(
                        unit == FileUnit.M3_H
                                ? flow
                                : String.format(
                                        Locale.ROOT,
                                        "%.5f",
                                        FileUnit.M3_H.from(
                                                Objects.requireNonNull(Numeral.parse(flow))
                                                        .value(),
                                                unit)));
                cells.add(model.cell(column));
                points.add(new Line(model.number(), cells));
            }
        }
        return points.isEmpty() ? List.of(model) : points;
    }
}
