package napor.tabular.rows;

import napor.calc.Message;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Which table of which sheet.
 *
 * @param sheet empty where only one sheet is read
 * @param table counts the sheet's tables; headings repeated on each page do not begin a new one
 */
public record Place(String sheet, int table) {
    Place next() {
        return new Place(sheet, table + 1);
    }

    public Problem problem(@Nullable Integer row, @Nullable String heading, Message message) {
        return new Problem(row, heading, sheet.isEmpty() ? message : Message.of("import.onSheet", sheet, message));
    }
}
