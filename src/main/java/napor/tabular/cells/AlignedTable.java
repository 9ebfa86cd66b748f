package napor.tabular.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.tabular.cells.Block.Box;

/**
 * A table of a PDF with no lines between its columns. Whatever their alignment, texts that overlap from left to right
 * are of one column, and texts of different columns never do.
 */
final class AlignedTable {
    /** The room that a column's texts take. */
    private static final class Track {
        double left;
        double right;
        boolean hasValues;
        final List<String> heading = new ArrayList<>();

        Track(Phrase phrase) {
            left = phrase.left();
            right = phrase.right();
        }

        boolean overlaps(Phrase phrase) {
            return phrase.left() < right && phrase.right() > left;
        }

        void widen(double from, double to) {
            left = Math.min(left, from);
            right = Math.max(right, to);
        }
    }

    /** A row, or with {@code apart} a line that stands among the rows and not in their columns. */
    private record Entry(List<Phrase> line, boolean apart) {}

    /** In font sizes: the lines of one cell are no further apart. */
    private static final double LINE_PITCH = 1.5;

    private final List<List<Phrase>> above;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Track> tracks = new ArrayList<>();

    /** {@code above} are the lines that may be its headings. */
    AlignedTable(List<List<Phrase>> above) {
        this.above = new ArrayList<>(above);
    }

    boolean hasHeadings() {
        return !above.isEmpty();
    }

    /** Whether each phrase has a column to itself, old or new. */
    boolean fits(List<Phrase> line) {
        Set<Track> taken = new HashSet<>();
        return line.stream()
                .map(this::under)
                .allMatch(under -> under.size() < 2 && under.stream().allMatch(taken::add));
    }

    void addRow(List<Phrase> line) {
        boolean fits = fits(line);
        entries.add(new Entry(new ArrayList<>(line), !fits));
        if (fits) {
            line.forEach(phrase -> trackOf(phrase).hasValues = true);
        }
    }

    /** Joins a line to the last row if it is the rest of that row's cells: it is level with them, or reads on from them. */
    boolean takesWrapped(List<Phrase> line) {
        if (entries.isEmpty() || entries.get(entries.size() - 1).apart) {
            return false;
        }
        List<Phrase> row = entries.get(entries.size() - 1).line;
        boolean wrapped = line.stream().allMatch(phrase -> {
            List<Track> under = under(phrase);
            return isBeside(phrase, row.get(0))
                    ? under.size() < 2
                    : under.size() == 1
                            && row.stream().anyMatch(upper -> under.get(0).overlaps(upper) && readsOn(upper, phrase));
        });
        if (wrapped) {
            line.forEach(phrase -> trackOf(phrase).hasValues = true);
            row.addAll(line);
        }
        return wrapped;
    }

    /** Half a line higher or lower, as a cell of two lines is beside a cell of one. */
    static boolean isBeside(Phrase one, Phrase other) {
        return Math.abs(one.baseline() - other.baseline()) < 0.8 * one.size();
    }

    private static boolean readsOn(Phrase upper, Phrase lower) {
        double pitch = (lower.baseline() - upper.baseline()) / lower.size();
        return pitch > 0
                && pitch < LINE_PITCH
                && !Typography.isNumber(upper.text())
                && (lower.text().matches("[\\p{Ll}(].*|\\d\\d?:\\d\\d(:\\d\\d)?")
                        || upper.text().matches(".*[,-]"));
    }

    void addApart(List<Phrase> line) {
        entries.add(new Entry(line, true));
    }

    /** Numbers with no word over them or beside them, such as a chart's scale. */
    boolean isUnnamed() {
        return !hasHeadings()
                && entries.stream()
                        .allMatch(entry -> entry.apart
                                || entry.line.stream().map(Phrase::text).allMatch(Typography::isNumber));
    }

    Stream<List<Phrase>> lines() {
        return entries.stream().map(Entry::line);
    }

    /** The lines above it that are no headings, and the table. */
    List<Block> blocks() {
        while (!above.isEmpty() && isSection(above.get(above.size() - 1))) {
            entries.add(0, new Entry(above.remove(above.size() - 1), true));
        }
        while (!above.isEmpty() && isHeading(above.get(above.size() - 1))) {
            for (Phrase phrase : above.remove(above.size() - 1)) {
                List<Track> under = under(phrase);
                (under.size() > 1 ? under : List.of(trackOf(phrase)))
                        .forEach(track -> track.heading.add(0, phrase.text()));
            }
        }
        pairHeadingsWithValues();
        List<List<Box>> rows = new ArrayList<>();
        rows.add(row(track -> Typography.unwrapped(track.heading)));
        for (Entry entry : entries) {
            rows.add(
                    entry.apart
                            ? List.of(box(0, Phrase.text(entry.line).replace('\t', ' ')))
                            : row(track -> Typography.unwrapped(
                                    Phrase.lines(entry.line.stream()
                                                    .filter(track::overlaps)
                                                    .toList())
                                            .stream()
                                            .map(Phrase::text)
                                            .toList())));
        }
        List<Block> blocks = new ArrayList<>();
        above.forEach(line -> blocks.add(new Block.Paragraph(Phrase.text(line))));
        blocks.add(new Block.Table(rows));
        return blocks;
    }

    /** «Скважина 4» between the headings and the first row. */
    private boolean isSection(List<Phrase> line) {
        return line.size() == 1 && !continuesHeading(line.get(0).text());
    }

    /** Going up, a line belongs to the headings as long as what stands under it reads on from it. */
    private boolean isHeading(List<Phrase> line) {
        return line.stream().allMatch(phrase -> {
            List<Track> under = under(phrase);
            boolean titleLike = line.size() == 1 && (under.contains(tracks.get(0)) || under.isEmpty());
            if (under.size() > 1 || (under.isEmpty() && titleLike)) {
                return !titleLike;
            }
            String below = under.isEmpty() ? "" : String.join(" ", under.get(0).heading);
            return below.isEmpty() || (titleLike ? !Character.isUpperCase(below.charAt(0)) : continuesHeading(below));
        });
    }

    /** A small letter, a bracket, or a word as short as a unit or a symbol. */
    private static boolean continuesHeading(String text) {
        return !text.matches("\\p{Lu}\\p{L}{3}.*");
    }

    /** A heading at the left of a wide column and numbers at its right do not overlap. They pair off if all can. */
    private void pairHeadingsWithValues() {
        for (int start = 0; start < tracks.size(); start++) {
            int end = start;
            while (end < tracks.size()
                    && tracks.get(end).hasValues == tracks.get(end).heading.isEmpty()) {
                end++;
            }
            List<Track> run = List.copyOf(tracks.subList(start, end));
            if (run.size() % 2 == 0
                    && IntStream.range(0, run.size() / 2)
                            .allMatch(i -> run.get(2 * i).hasValues != run.get(2 * i + 1).hasValues)) {
                for (int i = 0; i < run.size(); i += 2) {
                    run.get(i).widen(run.get(i + 1).left, run.get(i + 1).right);
                    run.get(i).heading.addAll(run.get(i + 1).heading);
                    tracks.remove(run.get(i + 1));
                }
                end -= run.size() / 2;
            }
            start = end;
        }
    }

    private List<Box> row(Function<Track, String> text) {
        return IntStream.range(0, tracks.size())
                .mapToObj(column -> box(column, text.apply(tracks.get(column))))
                .toList();
    }

    private static Box box(int column, String text) {
        return Box.inColumns(column, 1, false, List.of(new Block.Paragraph(text)));
    }

    private List<Track> under(Phrase phrase) {
        return tracks.stream().filter(track -> track.overlaps(phrase)).toList();
    }

    private Track trackOf(Phrase phrase) {
        List<Track> under = under(phrase);
        if (!under.isEmpty()) {
            under.get(0).widen(phrase.left(), phrase.right());
            return under.get(0);
        } else if (tracks.size() == FileLimits.COLUMNS) {
            throw Unreadable.tooManyColumns(null);
        }
        Track track = new Track(phrase);
        tracks.add(track);
        tracks.sort(Comparator.comparingDouble(each -> each.left));
        return track;
    }
}
