package napor.tabular.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.tabular.cells.Block.Box;

/** A table of a PDF page whose columns are divided by lines. Its rows may be too, or may be only lines of text. */
final class RuledTable {
    /** In points: the width given to an outer column that has no outer border. */
    private static final double OPEN_WIDTH = 100;

    /** The strip between two heights at which some line lies or ends, and the lines that cross it. */
    private record Band(double top, List<Double> edges, List<Phrase> phrases) {}

    /** A cell. The lower parts of a merged one share its phrases. */
    private record Slot(double left, double right, boolean continuesAbove, List<Phrase> phrases) {}

    private final List<Band> bands = new ArrayList<>();
    private final List<List<Slot>> rows = new ArrayList<>();

    private RuledTable() {}

    /** From the top. */
    static List<RuledTable> allOn(PdfPage page) {
        SortedSet<Double> heights = new TreeSet<>();
        page.across().forEach(ruling -> heights.add(ruling.at()));
        page.down().forEach(ruling -> heights.addAll(List.of(ruling.from(), ruling.to())));
        NavigableMap<Double, List<Phrase>> byHeight = page.phrases().stream()
                .collect(Collectors.groupingBy(Phrase::middleY, TreeMap::new, Collectors.toList()));
        List<RuledTable> tables = new ArrayList<>();
        RuledTable open = new RuledTable();
        double top = heights.isEmpty() ? 0 : heights.first();
        for (double bottom : heights) {
            if (bottom - top <= Ruling.SAME) {
                continue;
            }
            double middle = (top + bottom) / 2;
            Band band = new Band(
                    top,
                    page.down().stream()
                            .filter(ruling -> ruling.passes(middle))
                            .map(Ruling::at)
                            .toList(),
                    byHeight.subMap(top, bottom).values().stream()
                            .flatMap(List::stream)
                            .toList());
            if (open.takes(band)) {
                open.bands.add(band);
            } else if (!open.bands.isEmpty()) {
                tables.add(open);
                open = new RuledTable();
            }
            top = bottom;
        }
        tables.add(open);
        tables.forEach(table -> table.divide(page.across()));
        tables.removeIf(table -> !table.hasNeighbours());
        return tables;
    }

    double top() {
        return bands.get(0).top;
    }

    Stream<Phrase> phrases() {
        return bands.stream().flatMap(band -> band.phrases.stream());
    }

    List<List<Box>> boxes() {
        return rows.stream().flatMap(row -> boxesOf(row).stream()).toList();
    }

    /** Two lines alone are a page's frame, unless they are the sides of this table. */
    private boolean takes(Band band) {
        List<Double> above = bands.isEmpty() ? List.of() : bands.get(bands.size() - 1).edges;
        return band.edges.size() > 2
                || (!above.isEmpty()
                        && (band.edges.equals(above)
                                || band.edges.equals(List.of(above.get(0), above.get(above.size() - 1)))))
                || band.edges.stream()
                        .anyMatch(edge ->
                                band.phrases.stream().anyMatch(phrase -> phrase.middleX() < edge && !phrase.turned())
                                        && band.phrases.stream()
                                                .anyMatch(phrase -> phrase.middleX() > edge && !phrase.turned()));
    }

    private void divide(List<Ruling> across) {
        DoubleSummaryStatistics sides = bands.stream()
                .flatMap(band -> band.edges.stream())
                .mapToDouble(edge -> edge)
                .summaryStatistics();
        boolean openLeft = phrases().anyMatch(phrase -> phrase.middleX() < sides.getMin());
        boolean openRight = phrases().anyMatch(phrase -> phrase.middleX() > sides.getMax());
        List<Slot> above = List.of();
        for (Band band : bands) {
            SortedSet<Double> all = new TreeSet<>(band.edges);
            all.add(sides.getMin() - (openLeft ? OPEN_WIDTH : 0));
            all.add(sides.getMax() + (openRight ? OPEN_WIDTH : 0));
            List<Double> edges = List.copyOf(all);
            List<Ruling> lids = across.stream()
                    .filter(ruling -> Math.abs(ruling.at() - band.top) <= Ruling.SAME)
                    .toList();
            List<Slot> row = new ArrayList<>();
            for (int i = 1; i < edges.size(); i++) {
                double left = edges.get(i - 1);
                double right = edges.get(i);
                // An underlined word does not reach the cell's sides.
                double from = left < sides.getMin() ? right - Ruling.SAME : left + Ruling.SAME;
                double to = right > sides.getMax() ? left + Ruling.SAME : right - Ruling.SAME;
                boolean closed = lids.stream().anyMatch(lid -> lid.passes(from) && lid.passes(to));
                Optional<Slot> upper = above.stream()
                        .filter(slot -> !closed && slot.left == left && slot.right == right)
                        .findFirst();
                row.add(new Slot(
                        left, right, upper.isPresent(), upper.map(Slot::phrases).orElseGet(ArrayList::new)));
            }
            for (Phrase phrase : band.phrases) {
                row.stream()
                        .filter(slot -> phrase.middleX() < slot.right)
                        .findFirst()
                        .or(() -> row.stream().reduce((a, b) -> b))
                        .ifPresent(slot -> slot.phrases.add(phrase));
            }
            if (!row.stream().allMatch(Slot::continuesAbove)) {
                rows.add(row);
            }
            above = row;
        }
    }

    /** The grid of a chart has labels, but none side by side. */
    private boolean hasNeighbours() {
        return rows.stream()
                .anyMatch(row -> IntStream.range(1, row.size())
                        .anyMatch(i -> !row.get(i - 1).phrases.isEmpty()
                                && !row.get(i).phrases.isEmpty()));
    }

    /** Where a cell has a number on several lines, each line is a row that no ruling divides from the next. */
    private static List<List<Box>> boxesOf(List<Slot> row) {
        List<Slot> own = row.stream()
                .filter(slot -> !slot.continuesAbove && !slot.phrases.isEmpty())
                .toList();
        Optional<Slot> firstOfNumbers = own.stream()
                .filter(slot -> slot.phrases.stream()
                                        .filter(phrase -> Typography.isNumber(phrase.text()))
                                        .count()
                                > 1
                        && Phrase.lines(slot.phrases).size() > 1)
                .findFirst();
        if (firstOfNumbers.isEmpty() || own.size() < 2) {
            return List.of(row.stream()
                    .map(slot -> box(slot, slot.continuesAbove, slot.phrases))
                    .toList());
        }
        List<List<Box>> rows = new ArrayList<>();
        for (List<Phrase> line :
                Phrase.lines(own.stream().flatMap(slot -> slot.phrases.stream()).toList())) {
            rows.add(row.stream()
                    .map(slot -> slot.continuesAbove
                                    || (slot.left < firstOfNumbers.get().left && slot.phrases.size() == 1)
                            ? box(slot, slot.continuesAbove || !rows.isEmpty(), slot.phrases)
                            : box(
                                    slot,
                                    false,
                                    line.stream().filter(slot.phrases::contains).toList()))
                    .toList());
        }
        return rows;
    }

    private static Box box(Slot slot, boolean continuesAbove, List<Phrase> phrases) {
        Stream<String> lines = phrases.stream().anyMatch(Phrase::turned)
                ? phrases.stream()
                        .sorted(Comparator.comparingDouble(Phrase::left))
                        .map(Phrase::text)
                : Phrase.lines(phrases).stream().map(Phrase::text);
        return new Box(
                slot.left,
                slot.right,
                continuesAbove,
                lines.<Block>map(Block.Paragraph::new).toList());
    }
}
