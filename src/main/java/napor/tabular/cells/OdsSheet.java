package napor.tabular.cells;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import napor.calc.Message;
import napor.web.Refusal;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * A sheet of an ODS workbook. All the sheets lie in one part, so they are read at once and kept. The format writes a
 * run of equal rows or cells once, with a count: the limits are checked before a run is spelled out.
 */
final class OdsSheet {
    private static final NumberStyle PERCENT = new NumberStyle(NumberStyle.Meaning.PERCENT, 0, false);

    private final XMLStreamReader xml;
    private final OpenDocument document;
    private final Budget budget;
    private final List<Line> lines = new ArrayList<>();
    private final List<CellRangeAddress> merges = new ArrayList<>();
    private final Notices notices = new Notices();
    private int rowsAbove;
    private int columnsDeclared;

    /** What the workbook's sheets have taken between them. */
    private static final class Budget {
        private final FileLimits limits;
        private long rows;
        private long cells;

        Budget(FileLimits limits) {
            this.limits = limits;
        }

        void take(int moreRows, int width) {
            rows += moreRows;
            cells += (long) moreRows * width;
            if (rows > limits.rows() + 1L) {
                throw Unreadable.tooManyRows(limits);
            } else if (cells > FileLimits.CELLS_IN_MEMORY) {
                throw Refusal.of(Refusal.TOO_LARGE, Message.of("import.file.tooManyCells", FileLimits.CELLS_IN_MEMORY));
            }
        }
    }

    private OdsSheet(XMLStreamReader xml, OpenDocument document, Budget budget) {
        this.xml = xml;
        this.document = document;
        this.budget = budget;
    }

    static List<Sheet> readAll(XMLStreamReader xml, OpenDocument document, FileLimits limits)
            throws XMLStreamException {
        List<Sheet> sheets = new ArrayList<>();
        Budget budget = new Budget(limits);
        while (Xml.nextChild(xml)) {
            if (!xml.getLocalName().equals("table")) {
                Xml.skip(xml);
            } else if (sheets.size() == FileLimits.SHEETS) {
                throw Unreadable.tooManySheets();
            } else {
                sheets.add(new OdsSheet(xml, document, budget).read());
            }
        }
        return sheets;
    }

    private Sheet read() throws XMLStreamException {
        String name = Line.tidy(Xml.attribute(xml, "name"));
        boolean hidden = document.isHidden();
        rows();
        List<Line> merged = lines.stream().map(new Merges(merges)::apply).toList();
        return new Sheet(name, hidden, Sheet.Separator.NONE, () -> Lines.of(merged), notices);
    }

    private void rows() throws XMLStreamException {
        while (Xml.nextChild(xml)) {
            boolean hidden = Xml.attribute(xml, "visibility").matches("collapse|filter");
            switch (xml.getLocalName()) {
                case "table-row" -> row(hidden);
                case "table-column" -> {
                    int first = columnsDeclared;
                    columnsDeclared = Math.addExact(first, Xml.count(xml, "number-columns-repeated", 1));
                    notices.hideColumns(first, hidden ? columnsDeclared : first);
                    Xml.skip(xml);
                }
                case "shapes", "forms" -> Xml.skip(xml);
                default -> rows();
            }
        }
    }

    private void row(boolean hidden) throws XMLStreamException {
        int rows = Xml.count(xml, "number-rows-repeated", 1);
        List<String> cells = new ArrayList<>();
        for (int column = 0; Xml.nextChild(xml); ) {
            int end = Math.addExact(column, Xml.count(xml, "number-columns-repeated", 1));
            int down = Xml.count(xml, "number-rows-spanned", 1);
            int across = Xml.count(xml, "number-columns-spanned", 1);
            if ((down > 1 || across > 1) && merges.size() < FileLimits.RECORDS.rows()) {
                merges.add(new CellRangeAddress(rowsAbove, rowsAbove + down - 1, column, column + across - 1));
            }
            String text = cell();
            if (!text.isEmpty() && end > FileLimits.COLUMNS) {
                throw Unreadable.tooManyColumns(rowsAbove + 1);
            }
            for (int each = column; each < end && !text.isEmpty(); each++) {
                Merges.put(cells, each, text);
            }
            column = end;
        }
        if (!cells.isEmpty()) {
            budget.take(rows, cells.size());
            for (int row = 1; row <= rows; row++) {
                Line line = new Line(rowsAbove + row, cells);
                notices.see(line, hidden);
                lines.add(line);
            }
        }
        rowsAbove = Math.addExact(rowsAbove, rows);
    }

    private String cell() throws XMLStreamException {
        String type = Xml.attribute(xml, "value-type");
        boolean formula = !Xml.attribute(xml, "formula").isEmpty();
        String value = Xml.attribute(xml, type.matches("date|time|boolean|string") ? type + "-value" : "value");
        String shown = Line.tidy(document.cellText());
        // LibreOffice writes what a cell shows beside its value; a program that cannot calculate does not.
        if (formula && shown.isEmpty() && !type.equals("string") && NumberStyle.isZeroOrEmpty(value)) {
            return type.isEmpty() && !value.isEmpty() ? "" : NumberStyle.UNCALCULATED;
        } else if (value.isEmpty()) {
            return formula && shown.matches("(Err|Ошибка):\\d+") ? "#VALUE!" : shown;
        }
        return switch (type) {
            case "float", "currency" ->
                shown.matches("0\\d+|#[\\p{L}/0]+[!?]?")
                        ? shown
                        : NumberStyle.GENERAL.spell(Double.parseDouble(value), false);
            case "percentage" -> PERCENT.spell(Double.parseDouble(value), false);
            case "date", "time" -> NumberStyle.spellIso(value);
            default -> Line.tidy(value);
        };
    }
}
