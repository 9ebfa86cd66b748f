package napor.tabular.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.tabular.cells.Block.Box;
import napor.tabular.cells.Block.Paragraph;

/** Lays a document out as one sheet, as if it were pasted into a spreadsheet: a line for each paragraph and row. */
final class DocumentSheet {
    private static final Pattern GAP = Pattern.compile("\\s*\\t\\s*| {3,}");

    /** The blank of a form, beside what was typed into it. */
    private static final Pattern BLANK = Pattern.compile("(?<!_)_{2,}+(?=[^\\s/])|(?<=[^\\s_])_{2,}+");

    /** A border that was dragged in some rows only, by less than this many points, is still the same border. */
    private static final double SAME_EDGE = 20;

    /** A scanner's stamp, or a title typed over a picture. */
    private static final int MOST_LINES_OF_A_SCAN = 5;

    private final FileLimits limits;
    private final List<Line> lines = new ArrayList<>();

    private DocumentSheet(FileLimits limits) {
        this.limits = limits;
    }

    static Book book(String format, List<Block> blocks, boolean hasPictures, Notices notices, FileLimits limits) {
        DocumentSheet sheet = new DocumentSheet(limits);
        sheet.blocks(blocks);
        List<Line> lines = sheet.lines;
        if (hasPictures
                && lines.stream().allMatch(line -> line.filled().size() < 2)
                && lines.stream().map(Line::filled).distinct().count() <= MOST_LINES_OF_A_SCAN) {
            throw Unreadable.scan(format);
        }
        return new Book(
                format, null, List.of(new Sheet("", false, Sheet.Separator.TAB, () -> Lines.of(lines), notices)));
    }

    private void blocks(List<Block> blocks) {
        List<String> tabbed = new ArrayList<>();
        for (Block block : blocks) {
            if (block instanceof Block.Table table) {
                tabbed(tabbed);
                table(table);
                continue;
            }
            for (String line : texts(List.of(block))) {
                if (GAP.matcher(line).find()) {
                    tabbed.add(line);
                } else {
                    tabbed(tabbed);
                    add(List.of(line), Set.of());
                }
            }
        }
        tabbed(tabbed);
    }

    /** Tabs do not show which value a short row lacks. Such a row is left as one cell, and so is reported. */
    private void tabbed(List<String> run) {
        int widest =
                run.stream().mapToInt(line -> GAP.split(line, -1).length).max().orElse(0);
        for (String line : run) {
            List<String> cells = List.of(GAP.split(line, -1));
            if (cells.size() < widest
                    && cells.stream().filter(Typography::isNumber).count() > 1) {
                List<String> atEachTab =
                        Stream.of(line.split("\t", -1)).map(String::strip).toList();
                cells = atEachTab.size() == widest ? atEachTab : List.of(String.join("; ", cells));
            }
            add(cells, Set.of());
        }
        run.clear();
    }

    private void table(Block.Table table) {
        Map<Double, Integer> columns = columnsByEdge(table);
        Line above = new Line(0, List.of());
        for (List<Box> row : table.rows()) {
            if (isLayout(row)) {
                row.forEach(box -> blocks(box.content()));
                continue;
            }
            List<String> cells = new ArrayList<>();
            Set<Integer> joined = new HashSet<>();
            boolean saysAnything = false;
            for (Box box : row) {
                int first = Math.max(columns.getOrDefault(box.left(), 0), cells.size());
                int end = Math.max(columns.getOrDefault(box.right(), 0), first + 1);
                if (end > FileLimits.COLUMNS) {
                    throw Unreadable.tooManyColumns(lines.size() + 1);
                }
                String own = Typography.unwrapped(texts(box.content())).replace('\t', ' ');
                saysAnything |= !own.isEmpty() && !box.continuesAbove();
                Merges.put(cells, end - 1, "");
                cells.set(first, box.continuesAbove() ? above.cell(first) : own);
                IntStream.range(first + 1, end).forEach(joined::add);
            }
            above = new Line(0, cells);
            if (saysAnything) {
                add(cells, joined);
            }
        }
    }

    /** A row that only arranges other things on the page: a frame, a table in a table, details side by side. */
    private static boolean isLayout(List<Box> row) {
        return (row.size() == 1 && !row.get(0).continuesAbove())
                || row.stream()
                        .anyMatch(box -> box.content().stream().anyMatch(Block.Table.class::isInstance)
                                || texts(box.content()).stream()
                                                .filter(text -> text.matches(".*(: *\\S|№ *\\S*\\d).*"))
                                                .count()
                                        > 1);
    }

    private static Map<Double, Integer> columnsByEdge(Block.Table table) {
        SortedMap<Double, Set<Integer>> rowsByEdge = new TreeMap<>();
        for (int row = 0; row < table.rows().size(); row++) {
            for (Box box : table.rows().get(row)) {
                rowsByEdge.computeIfAbsent(box.left(), edge -> new HashSet<>()).add(row);
                rowsByEdge.computeIfAbsent(box.right(), edge -> new HashSet<>()).add(row);
            }
        }
        Map<Double, Integer> columns = new HashMap<>();
        Set<Integer> rows = new HashSet<>();
        double start = Double.NEGATIVE_INFINITY;
        int column = -1;
        for (Map.Entry<Double, Set<Integer>> edge : rowsByEdge.entrySet()) {
            if (edge.getKey() - start > SAME_EDGE || edge.getValue().stream().anyMatch(rows::contains)) {
                start = edge.getKey();
                rows = new HashSet<>();
                column++;
            }
            rows.addAll(edge.getValue());
            columns.put(edge.getKey(), column);
        }
        return columns;
    }

    private static List<String> texts(List<Block> blocks) {
        return blocks.stream()
                .flatMap(block ->
                        block instanceof Paragraph paragraph ? paragraph.text().lines() : Stream.empty())
                .map(text ->
                        Line.tidy(BLANK.matcher(text.replace('\u2011', '-')).replaceAll(" ")))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private void add(List<String> cells, Set<Integer> joined) {
        if (lines.size() > limits.rows()) {
            throw Unreadable.tooManyRows(limits);
        } else if (cells.size() > FileLimits.COLUMNS) {
            throw Unreadable.tooManyColumns(lines.size() + 1);
        } else if (cells.stream().mapToLong(String::length).sum() > FileLimits.LINE_CHARACTERS) {
            throw Unreadable.longLine(lines.size() + 1);
        }
        lines.add(new Line(lines.size() + 1, cells, joined));
    }
}
