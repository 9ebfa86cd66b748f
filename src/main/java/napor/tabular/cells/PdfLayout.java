package napor.tabular.cells;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import napor.tabular.cells.Block.Box;
import org.jspecify.annotations.Nullable;

/** Reads a PDF's pages from the top into paragraphs and tables. A table may run on from page to page. */
final class PdfLayout {
    /** A reading, a date or a number of something; not the digit in a heading's P1 or м3/ч. */
    private static final Pattern VALUE = Pattern.compile("^[-+−]?\\d|\\d\\d");

    private static final int MOST_HEADING_LINES = 8;

    /** In font sizes, from baseline to baseline. */
    private static final double HEADING_PITCH = 3;

    private final Notices notices;
    private final List<Block> blocks = new ArrayList<>();

    /** Lines of words, which the next line may show to be headings. */
    private final List<List<Phrase>> waiting = new ArrayList<>();

    private @Nullable AlignedTable aligned;

    PdfLayout(Notices notices) {
        this.notices = notices;
    }

    void add(PdfPage page) {
        List<RuledTable> tables = RuledTable.allOn(page);
        Set<Phrase> ruled = tables.stream().flatMap(RuledTable::phrases).collect(Collectors.toSet());
        Deque<List<Phrase>> lines = new ArrayDeque<>(Phrase.lines(page.phrases().stream()
                .filter(phrase -> !phrase.turned() && !ruled.contains(phrase))
                .toList()));
        for (RuledTable table : tables) {
            while (!lines.isEmpty() && lines.getFirst().get(0).middleY() < table.top()) {
                addLine(lines.removeFirst());
            }
            endAligned();
            addRuled(table.boxes(), table == tables.get(0));
        }
        lines.forEach(this::addLine);
    }

    List<Block> blocks() {
        endAligned();
        return blocks;
    }

    /** A table that runs on has no headings of its own, so it must share the columns of its beginning. */
    private void addRuled(List<List<Box>> rows, boolean firstOnPage) {
        if (firstOnPage
                && !blocks.isEmpty()
                && blocks.get(blocks.size() - 1) instanceof Block.Table last
                && Math.abs(last.rows().get(0).get(0).left()
                                - rows.get(0).get(0).left())
                        < Ruling.SAME) {
            last.rows().addAll(rows);
        } else {
            blocks.add(new Block.Table(new ArrayList<>(rows)));
        }
    }

    private void addLine(List<Phrase> line) {
        if (line.size() == 1 && Typography.isNumber(line.get(0).text())) {
            leaveOut(line);
            return;
        } else if (waiting.isEmpty() && aligned != null && aligned.takesWrapped(line)) {
            return;
        } else if (line.size() == 1
                || line.stream()
                        .noneMatch(phrase -> VALUE.matcher(phrase.text()).find())) {
            waiting.add(line);
            return;
        }
        boolean begunAbove = !waiting.isEmpty()
                && AlignedTable.isBeside(waiting.get(waiting.size() - 1).get(0), line.get(0));
        List<Phrase> upper = begunAbove ? waiting.remove(waiting.size() - 1) : List.of();
        List<List<Phrase>> headings = takeHeadings(line.get(0));
        AlignedTable table = aligned;
        boolean labelled =
                !waiting.isEmpty() && !VALUE.matcher(line.get(0).text()).find();
        if (table == null || !headings.isEmpty() || (!table.fits(line) && (!table.hasHeadings() || labelled))) {
            endAligned();
            table = new AlignedTable(headings);
            aligned = table;
        }
        waiting.forEach(table::addApart);
        waiting.clear();
        table.addRow(line);
        if (begunAbove && !table.takesWrapped(upper)) {
            table.addApart(upper);
        }
    }

    /** The last waiting lines, if they lie close together and are more than a page's head or foot amid a table. */
    private List<List<Phrase>> takeHeadings(Phrase below) {
        int start = waiting.size();
        while (start > Math.max(0, waiting.size() - MOST_HEADING_LINES)) {
            Phrase upper = waiting.get(start - 1).get(0);
            double pitch =
                    start == waiting.size() ? 0 : waiting.get(start).get(0).baseline() - upper.baseline();
            boolean detail = Phrase.text(waiting.get(start - 1)).matches(".*(:|№ ?\\S*\\d|\\d\\.\\d\\d\\.\\d).*");
            boolean underHeadings =
                    waiting.subList(start, waiting.size()).stream().allMatch(line -> line.size() == 1);
            if (pitch < 0
                    || pitch > HEADING_PITCH * upper.size()
                    || (detail && !(underHeadings && waiting.get(start - 1).size() == 1))) {
                break;
            }
            start--;
        }
        List<List<Phrase>> last = waiting.subList(start, waiting.size());
        long capitals = last.stream()
                .flatMap(List::stream)
                .filter(phrase -> Character.isUpperCase(phrase.text().charAt(0)))
                .count();
        if (last.stream().allMatch(line -> line.size() == 1)) {
            return List.of();
        }
        double pitch = (below.baseline() - last.get(last.size() - 1).get(0).baseline()) / below.size();
        if (aligned != null && aligned.hasHeadings() && capitals < (pitch > 0 && pitch <= HEADING_PITCH ? 2 : 3)) {
            return List.of();
        }
        List<List<Phrase>> headings = List.copyOf(last);
        last.clear();
        return headings;
    }

    private void endAligned() {
        if (aligned != null && aligned.isUnnamed()) {
            aligned.lines().forEach(line -> {
                if (line.stream().map(Phrase::text).allMatch(Typography::isNumber)) {
                    leaveOut(line);
                } else {
                    blocks.add(new Block.Paragraph(Phrase.text(line)));
                }
            });
        } else if (aligned != null) {
            blocks.addAll(aligned.blocks());
        }
        aligned = null;
        waiting.forEach(line -> blocks.add(new Block.Paragraph(Phrase.text(line))));
        waiting.clear();
    }

    private void leaveOut(List<Phrase> line) {
        notices.passOver(Phrase.text(line).replace('\t', ' '));
    }
}
