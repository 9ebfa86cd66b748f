package napor.tabular.rows;

import java.util.ArrayList;
import java.util.List;
import napor.tabular.layouts.SheetPart;
import napor.tabular.table.TableRegion;

/** The first lines of a sheet, each with the part that it played, for the preview. */
final class SheetTop {
    static final int MOST_LINES = 60;

    private final List<SheetReading.ShownLine> lines = new ArrayList<>();

    void add(SheetPart part) {
        for (int i = 0; i < part.lines().size() && !isFull(); i++) {
            lines.add(new SheetReading.ShownLine(part.lines().get(i), roleOf(part)));
        }
    }

    boolean isFull() {
        return lines.size() >= MOST_LINES;
    }

    List<SheetReading.ShownLine> lines() {
        return lines;
    }

    private static SheetReading.LineRole roleOf(SheetPart part) {
        TableRegion table = part.table();
        return switch (part.role()) {
            case HEADINGS, REPEATED_HEADINGS ->
                table == null || table.turned().isEmpty() ? SheetReading.LineRole.HEADING : SheetReading.LineRole.ROW;
            case ROW -> SheetReading.LineRole.ROW;
            case SAID_ONCE -> SheetReading.LineRole.SAID_ONCE;
            case DETAILS, NAMEPLATE_TABLE, NAMEPLATE_ROW, SPARE, INTERRUPTION, STRAY -> SheetReading.LineRole.SKIPPED;
        };
    }
}
