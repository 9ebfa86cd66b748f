package napor.tabular.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import napor.tabular.cells.Line;
import napor.tabular.values.FileUnit;
import org.jspecify.annotations.Nullable;

/**
 * All that stands over one column.
 *
 * @param groups headings that it shares with its neighbours, from the top
 * @param own its own cells, from the top
 */
public record Label(
        int index,
        List<String> groups,
        List<String> own,
        @Nullable Integer sheetRow) {
    /** Reads headings of one or more rows. A heading with empty cells to its right spans the columns under them. */
    public static List<Label> under(List<Line> lines) {
        int width = lines.stream().mapToInt(Line::width).max().orElse(0);
        List<Label> labels = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            List<String> groups = new ArrayList<>();
            List<String> own = new ArrayList<>();
            for (int row = 0; row < lines.size(); row++) {
                String text = lines.get(row).cell(column);
                String shared = text.isEmpty() ? spanning(lines, row, column) : "";
                if (!text.isEmpty() && !own.contains(text)) {
                    own.add(text);
                } else if (!shared.isEmpty() && !groups.contains(shared)) {
                    groups.add(shared);
                }
            }
            labels.add(new Label(column, own.isEmpty() ? List.of() : groups, own, null));
        }
        return labels;
    }

    List<String> parts() {
        return Stream.concat(groups.stream(), own.stream()).toList();
    }

    /** Whether its last cell is a unit, under a name. */
    boolean endsInUnit() {
        return own.size() > 1 && FileUnit.spelt(own.get(own.size() - 1)) != null;
    }

    /** As the user wrote it. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (String part : parts()) {
            text.append(text.isEmpty() ? "" : FileUnit.spelt(part) != null ? ", " : " ")
                    .append(part.replaceAll("\\s+", " "));
        }
        return text.toString();
    }

    private static String spanning(List<Line> lines, int row, int column) {
        Line line = lines.get(row);
        boolean merged = lines.stream().anyMatch(each -> !each.joined().isEmpty());
        if (merged ? !line.joined().contains(column) : !hasTextBelow(lines, row, column)) {
            return "";
        }
        for (int left = column; left >= 0; left--) {
            if (!line.cell(left).isEmpty()) {
                return merged || hasTextBelow(lines, row, left) ? line.cell(left) : "";
            }
            for (int above = 0; above < row && !merged; above++) {
                // A group ends where a heading over it begins.
                if (!lines.get(above).cell(left).isEmpty()) {
                    return "";
                }
            }
        }
        return "";
    }

    private static boolean hasTextBelow(List<Line> lines, int row, int column) {
        String own = lines.get(row).cell(column);
        return lines.stream()
                .skip(row + 1L)
                .map(line -> line.cell(column))
                .anyMatch(text -> !text.isEmpty() && !text.equals(own));
    }
}
