package napor.web.list;

import java.util.List;
import napor.calc.Message;

/** Rows of cells under headings. */
public record Table(List<Column> columns, List<List<Cell>> rows) {
    /** The name is what {@code sort=} calls the column; it is empty if the list cannot be sorted by it. */
    public record Column(String name, Message heading, boolean numeric) {
        public static Column text(String name, Message heading) {
            return new Column(name, heading, false);
        }

        public static Column number(String name, Message heading) {
            return new Column(name, heading, true);
        }
    }

    public boolean numericAt(int column) {
        return columns.get(column).numeric();
    }
}
