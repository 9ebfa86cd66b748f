package napor.imports.pages;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import napor.tabular.rows.Findings;
import napor.tabular.rows.SheetReading;
import napor.tabular.table.MappedField;
import napor.web.Problem;
import org.apache.poi.ss.util.CellReference;

/** The top of a sheet as it was read, with the part that each line played and the cells that are in question. */
public record SheetView(String name, List<String> letters, List<ShownLine> lines) {
    public record ShownCell(String text, int span, String tone) {}

    public record ShownLine(int number, SheetReading.LineRole role, List<ShownCell> cells) {
        public String style() {
            return role.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private static final int MOST_COLUMNS = 40;
    private static final int LONGEST_CELL = 120;

    static SheetView of(
            SheetReading.SheetRead sheet, Findings findings, boolean oneOfSeveral, UnaryOperator<String> asTyped) {
        int width = Math.min(
                MOST_COLUMNS,
                sheet.top().stream()
                        .mapToInt(shown -> shown.line().width())
                        .max()
                        .orElse(0));
        List<Problem> errors = findings.errors().stream()
                .filter(problem -> !oneOfSeveral || isOn(sheet, problem))
                .toList();
        List<Problem> warnings = findings.warnings().stream()
                .filter(problem -> !oneOfSeveral || isOn(sheet, problem))
                .toList();
        List<ShownLine> lines = sheet.top().stream()
                .map(shown -> new ShownLine(
                        shown.line().number(),
                        shown.role(),
                        IntStream.range(0, width)
                                .filter(index -> !isCovered(shown, index))
                                .mapToObj(index -> new ShownCell(
                                        abridged(asTyped.apply(shown.line().cell(index)), LONGEST_CELL),
                                        span(shown, index, width),
                                        isAt(errors, sheet, shown, index)
                                                ? "bad"
                                                : isAt(warnings, sheet, shown, index) ? "watch" : ""))
                                .toList()))
                .toList();
        return new SheetView(
                sheet.name(),
                IntStream.range(0, width)
                        .mapToObj(CellReference::convertNumToColString)
                        .toList(),
                lines);
    }

    static String abridged(String text, int longest) {
        return text.length() > longest ? text.substring(0, longest) + "…" : text;
    }

    /** As in a spreadsheet, a title runs on over the empty cells to its right. */
    private static boolean isCovered(SheetReading.ShownLine shown, int index) {
        boolean prose =
                shown.role() == SheetReading.LineRole.SAID_ONCE || shown.role() == SheetReading.LineRole.SKIPPED;
        return index > 0
                && shown.line().cell(index).isEmpty()
                && (prose || shown.line().joined().contains(index));
    }

    private static int span(SheetReading.ShownLine shown, int index, int width) {
        return 1
                + (int) IntStream.range(index + 1, width)
                        .takeWhile(next -> isCovered(shown, next))
                        .count();
    }

    private static boolean isOn(SheetReading.SheetRead sheet, Problem problem) {
        return problem.message().arguments().indexOf(sheet.name()) == 0;
    }

    private static boolean isAt(
            List<Problem> problems, SheetReading.SheetRead sheet, SheetReading.ShownLine shown, int index) {
        return problems.stream()
                .filter(problem ->
                        problem.row() != null && problem.row() == shown.line().number())
                .anyMatch(problem -> shown.line().cell(index).equals(problem.column())
                        || sheet.tables().stream()
                                .flatMap(table -> table.fields().stream())
                                .anyMatch((MappedField field) -> field.sheetRow() == null
                                        && field.index() == index
                                        && field.heading().equals(problem.column())));
    }
}
