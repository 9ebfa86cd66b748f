package napor.tabular.cells;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import napor.tabular.cells.Block.Box;

/** A file of LibreOffice: its styles and its text. A text document is read here, a spreadsheet by {@link OdsSheet}. */
final class OpenDocument {
    static final String PART = "content.xml";

    private static final Set<String> UNSEEN =
            Set.of("annotation", "note", "tracked-changes", "image", "object", "desc", "title", "forms");

    private final XMLStreamReader xml;
    private final Set<String> raisedStyles = new HashSet<>();
    private final Set<String> hiddenStyles = new HashSet<>();

    private OpenDocument(XMLStreamReader xml) {
        this.xml = xml;
    }

    static Book open(ZipParts zip, FileLimits limits) throws IOException, XMLStreamException {
        try (zip) {
            if (zip.text("META-INF/manifest.xml").contains("encryption-data")) {
                throw Unreadable.encrypted();
            }
            try (InputStream in = zip.text("mimetype").contains("text") ? zip.openToKeep(PART) : zip.open(PART)) {
                XMLStreamReader xml = Xml.of(in);
                Book book = new OpenDocument(xml).book(zip.hasAnyUnder("Pictures/"), limits);
                Xml.finish(xml);
                return book;
            }
        }
    }

    private Book book(boolean hasPictures, FileLimits limits) throws XMLStreamException {
        String style = "";
        while (Xml.nextWithin(xml, "document-content") && !xml.getLocalName().equals("body")) {
            style = xml.getLocalName().equals("style") ? Xml.attribute(xml, "name") : style;
            if (Xml.attribute(xml, "text-position").matches("(super|[1-9]).*")) {
                raisedStyles.add(style);
            } else if (Xml.attribute(xml, "display").matches("false|none")) {
                hiddenStyles.add(style);
            }
        }
        Xml.nextChild(xml);
        if (xml.getLocalName().equals("spreadsheet")) {
            return new Book("ODS", null, OdsSheet.readAll(xml, this, limits));
        } else if (!xml.getLocalName().equals("text")) {
            throw Unreadable.notATable("OpenDocument");
        }
        List<Block> blocks = new ArrayList<>();
        blocks(blocks);
        return DocumentSheet.book("ODT", blocks, hasPictures, new Notices(), limits);
    }

    /** Of the element that the reader stands at. */
    boolean isHidden() {
        return hiddenStyles.contains(Xml.attribute(xml, "style-name"));
    }

    /** The paragraphs of a spreadsheet's cell, without its comments and the drawings that hang on it. */
    String cellText() throws XMLStreamException {
        List<String> paragraphs = new ArrayList<>();
        while (Xml.nextChild(xml)) {
            if (xml.getLocalName().equals("p")) {
                paragraphs.add(text(new ArrayList<>()));
            } else {
                Xml.skip(xml);
            }
        }
        return String.join("\n", paragraphs);
    }

    private void blocks(List<Block> blocks) throws XMLStreamException {
        while (Xml.nextChild(xml)) {
            String name = xml.getLocalName();
            if (UNSEEN.contains(name)) {
                Xml.skip(xml);
            } else if (name.equals("p") || name.equals("h")) {
                blocks.add(new Block.Paragraph(text(blocks)));
            } else if (name.equals("table")) {
                List<List<Box>> rows = new ArrayList<>();
                rows(rows);
                blocks.add(new Block.Table(rows));
            } else {
                blocks(blocks);
            }
        }
    }

    private void rows(List<List<Box>> rows) throws XMLStreamException {
        while (Xml.nextChild(xml)) {
            if (xml.getLocalName().equals("table-row")) {
                rows.add(row());
            } else {
                rows(rows);
            }
        }
    }

    private List<Box> row() throws XMLStreamException {
        List<Box> row = new ArrayList<>();
        int coveredTo = 0;
        for (int column = 0; Xml.nextChild(xml); ) {
            boolean covered = xml.getLocalName().equals("covered-table-cell");
            int repeats = Xml.count(xml, "number-columns-repeated", 1);
            int span = Xml.count(xml, "number-columns-spanned", 1);
            if ((long) column + repeats + span - 1 > FileLimits.COLUMNS) {
                throw Unreadable.tooManyColumns(null);
            }
            List<Block> content = new ArrayList<>();
            blocks(content);
            for (int end = column + repeats; column < end; column++) {
                if (column >= coveredTo) {
                    row.add(Box.inColumns(column, span, covered, content));
                    coveredTo = column + span;
                }
            }
        }
        return row;
    }

    /** The text boxes that hang on a paragraph go to {@code blocks}. */
    private String text(List<Block> blocks) throws XMLStreamException {
        boolean raised = raisedStyles.contains(Xml.attribute(xml, "style-name"));
        boolean hidden = isHidden();
        StringBuilder text = new StringBuilder();
        for (int event = xml.next(); event != XMLStreamReader.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamReader.CHARACTERS || event == XMLStreamReader.CDATA) {
                text.append(xml.getText().replace('\n', ' '));
            } else if (event == XMLStreamReader.START_ELEMENT && UNSEEN.contains(xml.getLocalName())) {
                Xml.skip(xml);
            } else if (event == XMLStreamReader.START_ELEMENT
                    && xml.getLocalName().equals("frame")) {
                blocks(blocks);
            } else if (event == XMLStreamReader.START_ELEMENT) {
                text.append(
                        switch (xml.getLocalName()) {
                            case "s" -> " ".repeat(Math.min(Xml.count(xml, "c", 1), 10));
                            case "tab" -> "\t";
                            case "line-break" -> "\n";
                            default -> "";
                        });
                text.append(text(blocks));
            }
            if (text.length() > FileLimits.LINE_CHARACTERS) {
                throw Unreadable.longLine(null);
            }
        }
        return hidden ? "" : raised ? Typography.raised(text.toString()) : text.toString();
    }
}
