package napor.tabular.rows;

import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import napor.tabular.cells.Line;
import napor.tabular.cells.Lines;
import napor.tabular.cells.Sheet;
import napor.tabular.table.Corrections;
import napor.tabular.values.Dates;
import napor.tabular.values.ShortDate;
import org.jspecify.annotations.Nullable;

/** How a sheet writes 03/04/2020, 19/05/14, 1,234 and 10-11. Its other cells are searched for proof only when such a cell is met. */
final class Conventions {
    private static final Pattern COMMA_DECIMAL = Pattern.compile("-?(\\d[\\d .]*,(\\d{1,2}|\\d{4,})|(0|\\d{4,}),\\d+)");
    private static final Pattern POINT_DECIMAL =
            Pattern.compile("-?(\\d[\\d ,]*\\.(\\d{1,2}|\\d{5,})|(0|\\d{4,})\\.\\d+)");
    private static final Pattern TWO_NUMBERS = Pattern.compile("(\\d\\d?) ?[-–—] ?(\\d\\d?)");
    private static final int LINES_FOR_MARKS = 5000;

    private static final int STEPS_FOR_YEARS = 9;

    /** One reading of two dates speaks against the other if it puts them so many times closer. */
    private static final int CLOSER = 4;

    private final Sheet sheet;
    private final boolean ofLog;
    private final Dates.@Nullable Order chosenOrder;

    /** Above zero if the short dates end in their years, below if they seem to begin with them; null until sought. */
    private @Nullable Integer yearsLast;

    private Dates.@Nullable Order order;
    private boolean orderSought;
    private final char chosenMark;
    private boolean marksSought;
    private boolean commas;
    private boolean points;
    private int spans;
    private boolean dashedClocks;

    Conventions(Sheet sheet, Corrections corrections, boolean ofLog) {
        this.ofLog = ofLog;
        this.chosenOrder = corrections.dateOrder();
        this.sheet = sheet;
        this.order = chosenOrder == Dates.Order.YEAR_FIRST ? null : chosenOrder;
        this.chosenMark = corrections.decimalMark();
    }

    /** Only the user's word puts the year first. */
    boolean isYearFirst() {
        return chosenOrder == Dates.Order.YEAR_FIRST;
    }

    /** With dots people put the year last, so it is doubted only in a log that would jump a year at midnight. */
    boolean leavesYearOpen(ShortDate date) {
        if (chosenOrder != null
                || date.yearFirst() == null
                || (date.dotted() && !ofLog)
                || date.first() == date.last()) {
            return false;
        }
        yearsLast = yearsLast == null ? seekYears() : yearsLast;
        return date.dotted() ? yearsLast < 0 : yearsLast <= 0;
    }

    private int seekYears() {
        int votes = 0;
        int steps = 0;
        Map<Integer, ShortDate> above = new HashMap<>();
        try (Lines lines = sheet.open()) {
            for (Line line = lines.next(); line != null && steps < STEPS_FOR_YEARS; line = lines.next()) {
                ShortDate left = null;
                for (int i = 0; i < line.width(); i++) {
                    ShortDate date = ShortDate.in(line.cell(i));
                    if (date == null
                            || (!Dates.isDate(ShortDate.withYearFirst(line.cell(i))) && !Dates.isDate(line.cell(i)))) {
                        continue;
                    } else if (date.yearFirst() == null) {
                        return 1;
                    }
                    // Dates run down a column, or across the top.
                    ShortDate before = above.getOrDefault(i, left);
                    int vote = before == null ? 0 : vote(before, date);
                    votes += vote;
                    steps += Math.abs(vote);
                    above.put(i, date);
                    left = date;
                }
            }
        }
        return votes;
    }

    private static int vote(ShortDate one, ShortDate next) {
        long ifFirst = Math.abs(ChronoUnit.DAYS.between(
                Objects.requireNonNull(one.yearFirst()), Objects.requireNonNull(next.yearFirst())));
        long ifLast = one.yearLast().stream()
                .flatMap(from -> next.yearLast().stream().map(to -> Math.abs(ChronoUnit.DAYS.between(from, to))))
                .min(Comparator.naturalOrder())
                .orElse((long) Integer.MAX_VALUE);
        return ifFirst > CLOSER * ifLast ? 1 : ifLast > CLOSER * ifFirst ? -1 : 0;
    }

    /** Null if nothing settles it. */
    Dates.@Nullable Order order() {
        if (order == null && !orderSought) {
            orderSought = true;
            try (Lines lines = sheet.open()) {
                for (Line line = lines.next(); line != null && order == null; line = lines.next()) {
                    for (String cell : line.cells()) {
                        order = order != null || cell.length() < 6 ? order : Dates.orderProvedBy(cell);
                    }
                }
            }
        }
        return order;
    }

    /** What the mark in "1,234" or "1.234" is: itself if decimal, the other mark if not, a space if nothing says. */
    char decimalMark(char written) {
        if (chosenMark != ' ') {
            // A spreadsheet's own numbers come with a point, whatever its text cells have.
            return written == '.' && sheet.separator() == Sheet.Separator.NONE ? '.' : chosenMark;
        } else if (sheet.separator() == Sheet.Separator.NONE) {
            return written;
        }
        seekMarks();
        if (written == '.') {
            return commas && !points ? ' ' : '.';
        }
        boolean englishFile = points || sheet.separator() == Sheet.Separator.COMMA;
        return commas || !englishFile ? ',' : ' ';
    }

    /** Whether the user, the format or the sheet's other numbers say that the mark is the decimal one. */
    boolean provesDecimal(char mark) {
        if (chosenMark != ' ' || sheet.separator() == Sheet.Separator.NONE) {
            return decimalMark(mark) == mark;
        }
        seekMarks();
        return mark == ',' ? commas : points;
    }

    /** Whether "10-11" is an hour and not a time: it is, if every such cell runs from one hour to the next. */
    boolean hasSpansOfHours() {
        seekMarks();
        return spans > 1 && !dashedClocks;
    }

    private void seekMarks() {
        if (marksSought) {
            return;
        }
        marksSought = true;
        try (Lines lines = sheet.open()) {
            for (Line line = lines.next(); line != null && line.number() < LINES_FOR_MARKS; line = lines.next()) {
                for (String cell : line.cells()) {
                    commas |= cell.length() < 25 && COMMA_DECIMAL.matcher(cell).matches();
                    Matcher span = TWO_NUMBERS.matcher(cell);
                    if (span.matches()) {
                        spans++;
                        dashedClocks |=
                                (Integer.parseInt(span.group(1)) + 1) % 24 != Integer.parseInt(span.group(2)) % 24;
                    }
                    points |= cell.length() < 25 && POINT_DECIMAL.matcher(cell).matches();
                }
            }
        }
    }
}
