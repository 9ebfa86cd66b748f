package napor.tabular.rows;

import java.util.HashMap;
import java.util.Map;
import napor.calc.Message;
import napor.tabular.cells.Line;
import napor.tabular.table.Column;
import napor.tabular.table.HeaderValue;
import napor.tabular.table.MappedField;
import napor.tabular.table.Phrases;
import napor.tabular.values.Dates;
import napor.tabular.values.Moment;
import napor.tabular.values.Words;
import org.jspecify.annotations.Nullable;

/** A value that the user gives for every row overrules the file's, but not silently. */
final class Overruled {
    private final Place place;
    private final Findings findings;
    private final Map<String, String> firstInFile = new HashMap<>();

    Overruled(Place place, Findings findings) {
        this.place = place;
        this.findings = findings;
    }

    void check(Column column, @Nullable String given, HeaderValue said) {
        if (given != null
                && column.isKey()
                && said.rank() > HeaderValue.SHEET_NAME
                && differs(column, given, said.text())) {
            findings.warn(place.problem(said.row(), said.label(), Message.of("import.overruled", said.text(), given)));
        }
    }

    void check(Column column, String given, MappedField field, Line line) {
        String cell = line.cell(field.index());
        if (!column.isKey() || CellReader.isMissing(column, cell)) {
            return;
        }
        String first = firstInFile.putIfAbsent(column.name(), cell);
        if (first == null && differs(column, given, cell)) {
            findings.warn(place.problem(line.number(), field.heading(), Message.of("import.overruled", cell, given)));
        } else if (first != null
                && !first.equals(cell)
                && (field.reads("well") || field.reads("pump"))
                && differs(column, first, cell)) {
            // The readings of several wells would be stored as one's.
            findings.ask(
                    column.name(),
                    place.problem(
                            line.number(), field.heading(), Message.of("import.ask.several", first, cell, given)));
        }
    }

    private static boolean differs(Column column, String one, String other) {
        if (column.isText()) {
            return !bare(one).equals(bare(other));
        }
        Moment given = Dates.moment(one, () -> Dates.Order.DAY_FIRST);
        return given != null
                && !given.equals(Dates.moment(other, () -> Dates.Order.DAY_FIRST))
                && !given.equals(Dates.moment(other, () -> Dates.Order.MONTH_FIRST));
    }

    /** "Скв. № 8-a" is 8а, but 1-2 is not 12. */
    private static String bare(String name) {
        Phrases.Found well = Phrases.find("well", name);
        return Words.fold(well != null && well.rest().isEmpty() ? well.value() : name)
                .replaceAll("[\\p{Pd}−]", "-")
                .replaceAll("[\\s#«»“”„\"]|(?<=\\d)-(?=\\p{L})", "");
    }
}
