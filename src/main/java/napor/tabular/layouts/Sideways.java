package napor.tabular.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import napor.tabular.cells.Line;
import napor.tabular.table.Interpreter;
import napor.tabular.table.Label;
import napor.tabular.table.Meaning;
import napor.tabular.values.FileUnit;
import napor.tabular.values.Marks;
import napor.tabular.values.Months;
import napor.tabular.values.Numeral;
import org.jspecify.annotations.Nullable;

/** A table whose headings run down the side and whose points run across, and the same turned upright. */
record Sideways(List<Line> lines, List<Label> labels, List<Line> turned) {
    private static final int MOST_LINES = 60;

    /** A line as a label and the values after it. */
    private record Split(Line line, List<String> label, int firstValue, int values, int numbers) {}

    static @Nullable Sideways at(Window window, Interpreter interpreter) {
        List<Line> lines = window.peek(0, MOST_LINES);
        Set<Integer> aside = lines.isEmpty() ? Set.of() : columnsAside(lines.get(0));
        // A laboratory's protocol has one column of results, beside that of the norms.
        int fewestPoints = aside.isEmpty() ? 2 : 1;
        List<Split> block = new ArrayList<>();
        int taken = 0;
        int lastFull = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = without(aside, lines.get(i));
            Split split = line.isBlank() ? null : split(line, interpreter);
            if (i == 0 && !aside.isEmpty() && (split == null || split.values == 0)) {
                continue;
            } else if (split == null
                    || (block.isEmpty() && split.values < fewestPoints)
                    || (!block.isEmpty() && (ends(split) || repeats(split, block)))) {
                break;
            }
            block.add(split);
            if (split.values > 1 || split.numbers > 0) {
                lastFull = block.size();
                taken = i + 1;
            }
        }
        block = block.subList(0, lastFull);
        List<Split> series = block.stream()
                .filter(split ->
                        split.numbers >= fewestPoints && interpreter.meaningOf(String.join(", ", split.label)) != null)
                .toList();
        if (series.isEmpty()
                || block.stream().filter(split -> split.values >= fewestPoints).count() < 2) {
            return null;
        }
        List<Label> labels = new ArrayList<>();
        for (Split split : block) {
            labels.add(new Label(labels.size(), List.of(), split.label, split.line.number()));
        }
        // As labels with no values, the columns that were put aside are named in a warning.
        Line top = lines.get(0);
        aside.stream()
                .map(top::cell)
                .filter(heading -> !Marks.isTotal(heading))
                .forEach(heading -> labels.add(new Label(labels.size(), List.of(), List.of(heading), top.number())));
        int firstNumber = series.stream().mapToInt(Split::firstValue).min().orElseThrow();
        return new Sideways(List.copyOf(lines.subList(0, taken)), labels, turn(block, firstNumber));
    }

    /** Under "Параметр | Паспорт | Точка 1 | … | Среднее", the columns that hold no point. */
    private static Set<Integer> columnsAside(Line top) {
        Set<Integer> aside = new TreeSet<>();
        boolean pastCorner = false;
        for (int column = 0; column < top.width(); column++) {
            String cell = top.cell(column);
            if (pastCorner && (Marks.isTotal(cell) || Marks.isReference(cell))) {
                aside.add(column);
            }
            pastCorner |= column < 4 && Marks.isCorner(cell);
        }
        return aside;
    }

    private static Line without(Set<Integer> columns, Line line) {
        if (columns.isEmpty()) {
            return line;
        }
        List<String> cells = IntStream.range(0, line.width())
                .mapToObj(column -> columns.contains(column) ? "" : line.cell(column))
                .toList();
        return new Line(line.number(), cells, line.joined());
    }

    private static @Nullable Split split(Line line, Interpreter interpreter) {
        int at = 0;
        // Parameters may be numbered.
        while (at < line.width() && (line.cell(at).isEmpty() || line.cell(at).matches("\\d{1,2}\\.?"))) {
            at++;
        }
        if (at > 3 + line.cells().indexOf(line.filled().get(0))
                || at == line.width()
                || TableFinder.isValue(line.cell(at))) {
            return null;
        }
        List<String> label = new ArrayList<>(List.of(line.cell(at++)));
        Meaning meaning = interpreter.meaningOf(label.get(0));
        boolean ofNames = meaning != null
                && List.of("intake", "well", "pump", "model", "month").contains(meaning.concept());
        for (; at < line.width() && label.size() < 4 && isLabelPart(line.cell(at), ofNames); at++) {
            if (!line.cell(at).isEmpty()) {
                label.add(line.cell(at));
            }
        }
        List<String> values = line.cells().subList(at, line.width()).stream()
                .filter(cell -> !cell.isEmpty())
                .toList();
        // "Скважина | 2020-05 | 2020-06" heads a table of months.
        if (meaning != null
                && meaning.concept().equals("well")
                && values.stream().anyMatch(cell -> cell.matches("\\d{4}-\\d\\d.*"))) {
            return null;
        }
        // "Скважина | Дата | Подача" is a heading, and "Насос | Н-101 | Дата | …" a line of a form.
        if (values.stream()
                .anyMatch(cell -> !cell.matches(".*\\d.*")
                        && !Marks.isMissing(cell)
                        && !Marks.isTotal(cell)
                        && Months.named(cell) == 0
                        && (!ofNames || interpreter.meaningOf(cell) != null))) {
            return null;
        }
        return new Split(line, label, at, values.size(), (int)
                values.stream().filter(Sideways::isReading).count());
    }

    private static boolean isReading(String cell) {
        return Numeral.isAttempt(cell) || Marks.detectionLimit(cell) != null;
    }

    private static boolean isLabelPart(String cell, boolean ofNames) {
        if (cell.isEmpty() || FileUnit.spelt(cell) != null) {
            return true;
        }
        return !ofNames && !isReading(cell) && !Marks.isMissing(cell) && Months.named(cell) == 0;
    }

    private static boolean ends(Split split) {
        return split.values == 0 ? split.label.size() == 1 : Marks.isFooter(split.label.get(0)) && split.numbers < 2;
    }

    private static boolean repeats(Split split, List<Split> block) {
        return block.stream().anyMatch(earlier -> earlier.label.equals(split.label));
    }

    private static List<Line> turn(List<Split> block, int firstNumber) {
        // A dash in the column of units is no point.
        int first = IntStream.range(firstNumber, firstNumber + 3)
                .filter(column -> block.stream()
                        .anyMatch(split -> column >= split.firstValue && !Marks.isMissing(split.line.cell(column))))
                .findFirst()
                .orElse(firstNumber);
        List<Line> turned = new ArrayList<>();
        int width = block.stream().mapToInt(split -> split.line.width()).max().orElse(0);
        for (int column = first; column < width; column++) {
            List<String> cells = new ArrayList<>();
            boolean own = false;
            for (Split split : block) {
                own |= !split.line.cell(column).isEmpty();
                cells.add(cell(split, column, first));
            }
            if (own && cells.stream().noneMatch(Marks::isTotal)) {
                turned.add(new Line(block.get(0).line.number(), cells));
            }
        }
        return turned;
    }

    private static String cell(Split split, int column, int first) {
        if (column == first && split.values == 1 && split.firstValue < first) {
            return split.line.cell(split.firstValue);
        }
        int source = column;
        while (split.line.joined().contains(source) && source > split.firstValue) {
            source--;
        }
        return source < split.firstValue ? "" : split.line.cell(source);
    }
}
