package napor.tabular.cells;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;

/** Streams the rows of one XLSX sheet. A formula gives the value that was saved with it. */
final class XlsxLines implements Lines {
    /** What the workbook says of all cells. {@code calculated} is whether a formula's 0 can be trusted. */
    record Shared(List<String> strings, List<NumberStyle> styles, boolean from1904, boolean calculated) {}

    private final CountedStream in;
    private final long size;
    private final XMLStreamReader xml;
    private final Shared shared;
    private final Merges merges;
    private final Notices notices;
    private final FileLimits limits;
    private int number;
    private int filledRows;

    XlsxLines(CountedStream in, long size, Shared shared, Merges merges, Notices notices, FileLimits limits)
            throws XMLStreamException {
        this.notices = notices;
        this.in = in;
        this.size = size;
        this.xml = Xml.of(in);
        this.shared = shared;
        this.merges = merges;
        this.limits = limits;
    }

    @Override
    public @Nullable Line next() {
        try {
            while (xml.hasNext()) {
                String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
                if (element.equals("col") && Xml.isTrue(xml, "hidden")) {
                    notices.hideColumns(Xml.count(xml, "min", 0) - 1, Xml.count(xml, "max", 0));
                } else if (element.equals("row")) {
                    boolean hidden = Xml.isTrue(xml, "hidden")
                            || Xml.attribute(xml, "ht").equals("0");
                    Line line = row();
                    notices.see(line, hidden);
                    if (!line.isBlank() && ++filledRows > limits.rows() + 1) {
                        throw Unreadable.tooManyRows(limits);
                    } else if (!line.isBlank()) {
                        return merges.apply(line);
                    }
                }
            }
            return null;
        } catch (XMLStreamException | RuntimeException e) {
            throw Unreadable.from(e);
        }
    }

    @Override
    public double progress() {
        return (double) in.count() / Math.max(size, 1);
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Line row() throws XMLStreamException {
        String stated = Xml.attribute(xml, "r");
        number = stated.isEmpty() ? number + 1 : Integer.parseInt(stated);
        List<String> cells = new ArrayList<>();
        int column = -1;
        while (Xml.nextWithin(xml, "row")) {
            if (xml.getLocalName().equals("c")) {
                column = column(Xml.attribute(xml, "r"), column + 1);
                String text = cell();
                if (!text.isEmpty() && column >= FileLimits.COLUMNS) {
                    throw Unreadable.tooManyColumns(number);
                } else if (!text.isEmpty()) {
                    Merges.put(cells, column, text);
                }
            }
        }
        return new Line(number, cells);
    }

    private static int column(String reference, int otherwise) {
        int letters = 0;
        while (letters < reference.length() && Character.isLetter(reference.charAt(letters))) {
            letters++;
        }
        return letters == 0 ? otherwise : CellReference.convertColStringToIndex(reference.substring(0, letters));
    }

    private String cell() throws XMLStreamException {
        String type = Xml.attribute(xml, "t");
        int styleIndex = Integer.parseInt("0" + Xml.attribute(xml, "s"));
        NumberStyle style = styleIndex < shared.styles.size() ? shared.styles.get(styleIndex) : NumberStyle.GENERAL;
        String value = "";
        boolean formula = false;
        while (Xml.nextWithin(xml, "c")) {
            switch (xml.getLocalName()) {
                case "v" -> value = xml.getElementText();
                case "is" -> value = richText(xml);
                case "f" -> formula = true;
                default -> {}
            }
        }
        if (value.isEmpty()) {
            return formula && !type.equals("str") ? NumberStyle.UNCALCULATED : "";
        } else if (formula && !shared.calculated && NumberStyle.isZeroOrEmpty(value)) {
            return NumberStyle.UNCALCULATED;
        }
        return switch (type) {
            case "s" -> style.spell(shared.strings.get(Integer.parseInt(value.strip())));
            case "d" -> NumberStyle.spellIso(value.strip());
            case "b" -> String.valueOf(value.equals("1"));
            case "", "n" -> style.spell(Double.parseDouble(value), shared.from1904);
            default -> style.spell(value);
        };
    }

    /** The text of the element that the reader stands at, without its phonetic guide. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        String container = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        boolean raised = false;
        while (Xml.nextWithin(xml, container)) {
            phonetic |= xml.getLocalName().equals("rPh");
            raised |= xml.getLocalName().equals("vertAlign")
                    && Xml.attribute(xml, "val").equals("superscript");
            if (!phonetic && xml.getLocalName().equals("t")) {
                text.append(raised ? Typography.raised(xml.getElementText()) : xml.getElementText());
                raised = false;
            }
        }
        // Characters that XML cannot hold are written as _x000D_.
        return text.indexOf("_x") < 0 ? text.toString() : new XSSFRichTextString(text.toString()).getString();
    }
}
