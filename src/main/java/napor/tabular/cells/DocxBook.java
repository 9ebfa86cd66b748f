package napor.tabular.cells;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import napor.tabular.cells.Block.Box;

/**
 * A Word document, with its tracked changes accepted and without its hidden text. POI's model of it refuses Strict
 * OOXML, and passes over the rows inside a form's content controls, so its XML is walked here.
 */
final class DocxBook {
    static final String PART = "word/document.xml";

    /** Deleted or moved text, the copy of a text box for old versions, and what holds no text. */
    private static final Set<String> UNSEEN = Set.of("del", "moveFrom", "Fallback", "pPr", "sdtPr", "sectPr");

    private static final double TWIPS_A_POINT = 20;

    private final XMLStreamReader xml;

    /** What the properties of the row or cell being read have said. */
    private static final class Shape {
        int columns = 1;
        int columnsBefore;
        boolean continuesAbove;
        boolean continuesLeft;
        boolean deleted;
    }

    private DocxBook(XMLStreamReader xml) {
        this.xml = xml;
    }

    static Book open(ZipParts zip, FileLimits limits) throws IOException, XMLStreamException {
        List<Block> blocks = new ArrayList<>();
        try (zip;
                InputStream in = zip.openToKeep(PART)) {
            XMLStreamReader xml = Xml.of(in);
            Xml.nextChild(xml);
            new DocxBook(xml).blocks(blocks, new Shape());
            Xml.finish(xml);
        }
        return DocumentSheet.book("DOCX", blocks, zip.hasAnyUnder("word/media/"), new Notices(), limits);
    }

    private void blocks(List<Block> blocks, Shape shape) throws XMLStreamException {
        while (nextSeen()) {
            switch (xml.getLocalName()) {
                case "p" -> {
                    StringBuilder text = new StringBuilder();
                    runs(text, blocks);
                    blocks.add(new Block.Paragraph(text.toString()));
                }
                case "tbl" -> {
                    List<List<Box>> rows = new ArrayList<>();
                    rows(rows, new ArrayList<>(List.of(0.0)));
                    blocks.add(new Block.Table(rows));
                }
                case "tcPr" -> properties(shape);
                default -> blocks(blocks, shape);
            }
        }
    }

    /** The text boxes that hang on a paragraph go to {@code blocks}. */
    private void runs(StringBuilder text, List<Block> blocks) throws XMLStreamException {
        boolean raised = false;
        boolean hidden = false;
        while (nextSeen()) {
            String name = xml.getLocalName();
            switch (name) {
                case "rPr" -> {
                    while (Xml.nextChild(xml)) {
                        String value = Xml.attribute(xml, "val");
                        raised |= value.equals("superscript")
                                || (xml.getLocalName().equals("position")
                                        && value.matches("[4-9]|[1-9]\\d")
                                        && !text.isEmpty());
                        hidden |= xml.getLocalName().equals("vanish") && !value.matches("0|false|off");
                        Xml.skip(xml);
                    }
                }
                case "t" -> {
                    String run = xml.getElementText();
                    text.append(hidden ? "" : raised ? Typography.raised(run) : run);
                }
                case "sup" -> {
                    StringBuilder exponent = new StringBuilder();
                    runs(exponent, blocks);
                    text.append(Typography.raised(exponent.toString()));
                }
                case "txbxContent" -> blocks(blocks, new Shape());
                default -> {
                    text.append(
                            switch (name) {
                                case "tab", "ptab" -> "\t";
                                case "br", "cr" -> "\n";
                                case "noBreakHyphen" -> "-";
                                default -> "";
                            });
                    runs(text, blocks);
                }
            }
        }
    }

    private void rows(List<List<Box>> rows, List<Double> edges) throws XMLStreamException {
        while (nextSeen()) {
            if (xml.getLocalName().equals("gridCol")) {
                String twips = Xml.attribute(xml, "w");
                double width = twips.matches("[1-9]\\d*(\\.\\d+)?") ? Double.parseDouble(twips) / TWIPS_A_POINT : 100;
                edges.add(edges.get(edges.size() - 1) + width);
                Xml.skip(xml);
            } else if (xml.getLocalName().equals("tr")) {
                List<Box> row = new ArrayList<>();
                Shape shape = new Shape();
                cells(row, shape, edges);
                if (!shape.deleted) {
                    rows.add(row);
                }
            } else {
                rows(rows, edges);
            }
        }
    }

    private void cells(List<Box> row, Shape ofRow, List<Double> edges) throws XMLStreamException {
        while (nextSeen()) {
            if (xml.getLocalName().equals("trPr")) {
                properties(ofRow);
            } else if (xml.getLocalName().equals("tc")) {
                Shape shape = new Shape();
                List<Block> content = new ArrayList<>();
                blocks(content, shape);
                double left = edge(edges, ofRow.columnsBefore);
                ofRow.columnsBefore += shape.columns;
                double right = edge(edges, ofRow.columnsBefore);
                if (shape.continuesLeft && !row.isEmpty()) {
                    Box first = row.remove(row.size() - 1);
                    row.add(new Box(first.left(), right, first.continuesAbove(), first.content()));
                } else {
                    row.add(new Box(left, right, shape.continuesAbove, content));
                }
            } else {
                cells(row, ofRow, edges);
            }
        }
    }

    private void properties(Shape shape) throws XMLStreamException {
        while (Xml.nextChild(xml)) {
            boolean continues = !Xml.attribute(xml, "val").equals("restart");
            switch (xml.getLocalName()) {
                case "gridSpan" -> shape.columns = Math.max(1, Xml.count(xml, "val", 1));
                case "gridBefore" -> shape.columnsBefore = Xml.count(xml, "val", 0);
                case "vMerge" -> shape.continuesAbove = continues;
                case "hMerge" -> shape.continuesLeft = continues;
                case "del" -> shape.deleted = true;
                default -> {}
            }
            Xml.skip(xml);
        }
    }

    /** Programs other than Word may leave the grid out. */
    private static double edge(List<Double> edges, int column) {
        if (column > FileLimits.COLUMNS) {
            throw Unreadable.tooManyColumns(null);
        }
        int last = edges.size() - 1;
        return column <= last ? edges.get(column) : edges.get(last) + 100.0 * (column - last);
    }

    private boolean nextSeen() throws XMLStreamException {
        while (Xml.nextChild(xml)) {
            if (!UNSEEN.contains(xml.getLocalName())) {
                return true;
            }
            Xml.skip(xml);
        }
        return false;
    }
}
