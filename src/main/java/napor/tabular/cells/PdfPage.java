package napor.tabular.cells;

import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import napor.tabular.cells.PdfMarks.Glyph;

/** A page's phrases and rulings, turned the way that most of its letters are read, and without its number. */
record PdfPage(List<Phrase> phrases, List<Ruling> across, List<Ruling> down) {
    private static final Pattern PAGE_NUMBER = Pattern.compile(
            "(?iu)[-–—\\s]*((стр|страница|лист|с|page|p)\\.?\\s*)?\\d{1,3}(\\s*(из|of|/)\\s*\\d{1,3})?[-–—\\s]*");

    /** What a browser prints at the head and the foot of a page. Its date is not the protocol's. */
    private static final Pattern BROWSER_STAMP =
            Pattern.compile("\\d+[./]\\d+[./]\\d+, \\d+:\\d\\d(\\h[AP]M)?(\\t\\D[^\\t]*)?|(https?|file)://.*");

    /** So many lines are a drawing. */
    private static final int MOST_RULINGS = 2000;

    /** In font sizes: justification widens a space by less. */
    private static final double STRETCH = 0.45;

    /** In font sizes: several spaces in a row divide cells. */
    private static final double CELL_GAP = 0.9;

    static PdfPage of(PdfMarks marks) {
        int[] letters = new int[4];
        marks.glyphs.forEach(glyph -> letters[glyph.turns()]++);
        int turns = IntStream.range(0, 4)
                .reduce((a, b) -> letters[b] > letters[a] ? b : a)
                .orElse(0);
        List<Ruling> across = new ArrayList<>();
        List<Ruling> down = new ArrayList<>();
        for (Line2D line : marks.lines) {
            Point2D a = upright(line.getP1(), turns);
            Point2D b = upright(line.getP2(), turns);
            if (Math.abs(a.getY() - b.getY()) < 1) {
                across.add(new Ruling(a.getY(), Math.min(a.getX(), b.getX()), Math.max(a.getX(), b.getX())));
            } else if (Math.abs(a.getX() - b.getX()) < 1) {
                down.add(new Ruling(a.getX(), Math.min(a.getY(), b.getY()), Math.max(a.getY(), b.getY())));
            }
        }
        PdfPage page = new PdfPage(new ArrayList<>(), Ruling.joined(across), Ruling.joined(down));
        if (page.across.size() + page.down.size() > MOST_RULINGS) {
            page.across.clear();
            page.down.clear();
        }
        page.gather(marks.glyphs, turns);
        page.dropMargins();
        return page;
    }

    /** From the left and from the top, for text that is set at so many quarter turns. */
    private static Point2D upright(Point2D point, int turns) {
        Point2D turned = AffineTransform.getQuadrantRotateInstance(-turns).transform(point, null);
        return new Point2D.Double(turned.getX(), -turned.getY());
    }

    /** Letters come in the order of writing. Where a page prints its spaces, a gap with none divides two cells. */
    private void gather(List<Glyph> glyphs, int pageTurns) {
        boolean printsSpaces = glyphs.stream().anyMatch(PdfPage::isSpace);
        StringBuilder text = new StringBuilder();
        Glyph first = null;
        Glyph last = null;
        double inkEnd = 0;
        double end = 0;
        boolean spaced = false;
        for (Glyph glyph : glyphs) {
            Point2D at = upright(glyph.origin(), glyph.turns());
            if (isSpace(glyph)) {
                spaced = true;
                end = at.getX() + glyph.width();
                continue;
            } else if (last != null
                    && last.text().equals(glyph.text())
                    && last.origin().distance(glyph.origin()) < glyph.width() / 4) {
                continue;
            }
            boolean raised = false;
            if (first != null && last != null) {
                double size = Math.max(first.size(), glyph.size());
                double rise = (upright(first.origin(), first.turns()).getY() - at.getY()) / size;
                double gap = (at.getX() - inkEnd) / size;
                boolean smaller = glyph.size() < 0.9 * size;
                boolean near = spaced
                        ? gap < CELL_GAP && (at.getX() - end) / size < STRETCH
                        : gap < (printsSpaces ? Phrase.LETTER_GAP : Phrase.WORD_GAP);
                if (glyph.turns() != first.turns()
                        || gap < -0.3
                        || !near
                        || Math.abs(rise) > (smaller ? 0.7 : 0.3)
                        || isRuledBetween(last, glyph, pageTurns)) {
                    phrases.add(phrase(text.toString(), first, last, pageTurns));
                    text.setLength(0);
                    first = null;
                } else {
                    text.append(spaced || gap > Phrase.LETTER_GAP ? " " : "");
                    raised = smaller && rise > 0.15;
                }
            }
            text.append(raised ? Typography.raised(glyph.text()) : glyph.text());
            first = first == null ? glyph : first;
            last = glyph;
            inkEnd = at.getX() + glyph.width();
            spaced = false;
        }
        if (first != null && last != null) {
            phrases.add(phrase(text.toString(), first, last, pageTurns));
        }
    }

    private static boolean isSpace(Glyph glyph) {
        return glyph.text().chars().allMatch(c -> Character.isSpaceChar(c) || Character.isWhitespace(c));
    }

    private boolean isRuledBetween(Glyph last, Glyph next, int pageTurns) {
        Point2D from = upright(last.origin(), pageTurns);
        double left = from.getX() + last.width() / 2;
        double right = upright(next.origin(), pageTurns).getX() + next.width() / 2;
        for (Ruling ruling : down) {
            if (ruling.at() > left && ruling.at() < right && ruling.passes(from.getY() - last.size() / 3)) {
                return last.turns() == pageTurns;
            }
        }
        return false;
    }

    private static Phrase phrase(String text, Glyph first, Glyph last, int pageTurns) {
        Point2D start = upright(first.origin(), pageTurns);
        Point2D end = upright(last.origin(), pageTurns);
        return first.turns() == pageTurns
                ? new Phrase(text, start.getX(), end.getX() + last.width(), start.getY(), first.size(), false)
                : new Phrase(text, start.getX(), end.getX(), (start.getY() + end.getY()) / 2, first.size(), true);
    }

    /** Words that neighbouring pages repeat at their head or foot would break a table that runs on. The first head stays. */
    static void dropRunningLines(List<PdfPage> pages) {
        List<List<Phrase>> heads =
                pages.stream().map(page -> page.marginLine(true)).toList();
        List<List<Phrase>> feet =
                pages.stream().map(page -> page.marginLine(false)).toList();
        for (int i = 1; i < pages.size(); i++) {
            if (heads.get(i).equals(heads.get(i - 1))) {
                pages.get(i).phrases.removeAll(heads.get(i));
            }
            if (feet.get(i).equals(feet.get(i - 1))) {
                pages.get(i).phrases.removeAll(feet.get(i));
                pages.get(i - 1).phrases.removeAll(feet.get(i));
            }
        }
    }

    /** The first or the last line, unless it may be a table's: in its rules, with a digit, or of several cells. */
    private List<Phrase> marginLine(boolean head) {
        List<List<Phrase>> lines = Phrase.lines(phrases);
        List<Phrase> line = lines.size() < 2 ? List.of() : lines.get(head ? 0 : lines.size() - 1);
        return line.isEmpty()
                        || line.size() > 2
                        || isRuled(line)
                        || Phrase.text(line).matches(".*\\d.*")
                ? List.of()
                : line;
    }

    private boolean isRuled(List<Phrase> line) {
        return down.stream()
                        .filter(ruling -> ruling.passes(line.get(0).middleY()))
                        .count()
                > 2;
    }

    /** A page's number would pass for a reading in a table that runs on. */
    private void dropMargins() {
        List<List<Phrase>> lines = Phrase.lines(phrases);
        if (lines.size() < 2) {
            return;
        }
        for (List<Phrase> line : List.of(lines.get(0), lines.get(lines.size() - 1))) {
            String text = Phrase.text(line);
            boolean inTable = isRuled(line);
            String end = line.get(line.size() - 1).text();
            if (!inTable
                    && ((PAGE_NUMBER.matcher(text).matches() && line.size() == 1)
                            || BROWSER_STAMP.matcher(text).matches())) {
                phrases.removeAll(line);
            } else if (!inTable
                    && end.matches(".*\\p{L}.*")
                    && PAGE_NUMBER.matcher(end).matches()) {
                phrases.remove(line.get(line.size() - 1));
            }
        }
    }
}
