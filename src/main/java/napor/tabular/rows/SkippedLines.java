package napor.tabular.rows;

import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.tabular.cells.Line;
import napor.tabular.layouts.SheetPart;
import napor.tabular.values.Marks;
import napor.tabular.values.Numeral;
import napor.web.Problem;

/** Tells the user of the lines that give no rows, where data may be lost with them. */
final class SkippedLines {
    private static final int MOST_BETWEEN_ROWS = 400;
    private static final int SHOWN_CHARACTERS = 60;

    private final Place place;
    private final Findings findings;
    private final List<Line> stray = new ArrayList<>();
    private boolean anyTable;
    private boolean inTableAside;
    private int sinceRow;

    SkippedLines(Place place, Findings findings) {
        this.place = place;
        this.findings = findings;
    }

    void see(SheetPart part) {
        sinceRow += part.lines().size();
        switch (part.role()) {
            case ROW -> {
                warnOfStray(true);
                sinceRow = 0;
            }
            case HEADINGS, REPEATED_HEADINGS -> {
                warnOfStray(false);
                anyTable = true;
                inTableAside = false;
            }
            case NAMEPLATE_TABLE -> {
                warnOfStray(false);
                warn(part.first(), "import.tableSetAside");
                inTableAside = true;
            }
            case NAMEPLATE_ROW -> warn(part.first(), "import.rowSetAside");
            case DETAILS -> warn(part.first(), "import.detailsSetAside");
            case INTERRUPTION -> findings.error(problem(part.first(), "import.interrupted"));
            case STRAY -> stray.addAll(anyTable ? part.lines() : List.of());
            case SPARE -> sinceRow = inTableAside ? 0 : sinceRow;
            case SAID_ONCE -> {
                if (anyTable && isMostlyFigures(part.first())) {
                    stray.add(part.first());
                }
            }
        }
    }

    /** Whether so many lines have given no row that the reading is to stop at this one. After a table, that is an error. */
    boolean stopAt(Line line) {
        if (sinceRow > MOST_BETWEEN_ROWS && anyTable) {
            findings.error(place.problem(line.number(), null, Message.of("import.strayLines", MOST_BETWEEN_ROWS)));
        }
        return sinceRow > MOST_BETWEEN_ROWS;
    }

    void finish() {
        warnOfStray(false);
    }

    /** Words after the last row are a form's ending. Words among the rows, and numbers anywhere, may be lost data. */
    private void warnOfStray(boolean amongRows) {
        for (Line line : stray) {
            String text = String.join(" ", line.filled());
            if ((amongRows && text.matches("(?s).*\\p{L}.*"))
                    || (line.cells().stream().anyMatch(Numeral::isAttempt) && !Marks.isFooter(text))) {
                warn(line, "import.passedOver");
            }
        }
        stray.clear();
    }

    /** A form has a label for each value. A row that no table took may still give the header block its date. */
    private static boolean isMostlyFigures(Line line) {
        long figures = line.cells().stream().filter(Numeral::isAttempt).count();
        return figures > 2 && 2 * figures > line.filled().size();
    }

    private void warn(Line line, String key) {
        findings.warn(problem(line, key));
    }

    private Problem problem(Line line, String key) {
        String text = String.join(" ", line.filled());
        return place.problem(
                line.number(), null, Message.of(key, text.substring(0, Math.min(text.length(), SHOWN_CHARACTERS))));
    }
}
