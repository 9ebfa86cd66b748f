package napor.tabular.cells;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * An XLSX workbook, pulled row by row. POI's own streaming reader pushes a whole sheet at its caller, and formats
 * numbers for show; the reader here must look ahead, and needs every digit.
 */
final class XlsxBook {
    static final String PART = "xl/workbook.xml";

    private static final Pattern MERGE =
            Pattern.compile("mergeCell ref=[\"']([A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7})[\"']");

    private static final Pattern CALCULATED =
            Pattern.compile("f(?:>|\\s[^<>]*/>|/>)\\s*<(?:\\w+:)?v>(?!0(?:\\.0)?<|<)");

    /** What must be known of a sheet before its rows are read. */
    private record Survey(List<CellRangeAddress> merges, boolean hasCalculatedFormula) {}

    private final ZipParts zip;
    private final FileLimits limits;
    private final List<String> strings = new ArrayList<>();
    private final List<NumberStyle> styles = new ArrayList<>();
    private final Map<String, Survey> surveys = new HashMap<>();
    private boolean from1904;
    private boolean awaitsCalculation;

    private interface ElementReader {
        void read(XMLStreamReader element) throws XMLStreamException;
    }

    private XlsxBook(ZipParts zip, FileLimits limits) {
        this.zip = zip;
        this.limits = limits;
    }

    static Book open(ZipParts zip, FileLimits limits) throws IOException, XMLStreamException {
        return new Book("XLSX", null, new XlsxBook(zip, limits).sheets(), zip);
    }

    private List<Sheet> sheets() throws IOException, XMLStreamException {
        Map<String, String> parts = new HashMap<>();
        read("xl/_rels/workbook.xml.rels", element -> {
            String target = Xml.attribute(element, "Target").replace('\\', '/');
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            String type = Xml.attribute(element, "Type").replaceFirst(".*/", "");
            parts.put(type.equals("worksheet") ? Xml.attribute(element, "Id") : type, part);
        });
        read(parts.getOrDefault("sharedStrings", "xl/sharedStrings.xml"), element -> {
            if (element.getLocalName().equals("si")) {
                strings.add(XlsxLines.richText(element));
            }
        });
        readStyles(parts.getOrDefault("styles", "xl/styles.xml"));
        List<Sheet> sheets = new ArrayList<>();
        read(PART, element -> {
            from1904 |= Xml.isTrue(element, "date1904");
            awaitsCalculation |= Xml.isTrue(element, "fullCalcOnLoad");
            String part = parts.get(Xml.attribute(element, "id"));
            if (element.getLocalName().equals("sheet") && part != null) {
                boolean hidden = Xml.attribute(element, "state").endsWith("idden");
                Notices notices = new Notices();
                sheets.add(new Sheet(
                        Line.tidy(Xml.attribute(element, "name")),
                        hidden,
                        Sheet.Separator.NONE,
                        () -> lines(part, notices),
                        notices));
            }
        });
        if (sheets.isEmpty()) {
            throw Unreadable.damaged();
        } else if (sheets.size() > FileLimits.SHEETS) {
            throw Unreadable.tooManySheets();
        }
        return sheets;
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        Map<Integer, String> formats = new HashMap<>();
        StringBuilder section = new StringBuilder();
        read(part, element -> {
            switch (element.getLocalName()) {
                case "cellXfs", "cellStyleXfs" -> section.replace(0, section.length(), element.getLocalName());
                case "numFmt" ->
                    formats.put(
                            Integer.valueOf(Xml.attribute(element, "numFmtId")), Xml.attribute(element, "formatCode"));
                case "xf" -> {
                    if ("cellXfs".contentEquals(section)) {
                        int id = Integer.parseInt("0" + Xml.attribute(element, "numFmtId"));
                        String format = formats.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id));
                        styles.add(NumberStyle.of(id, format, Xml.isTrue(element, "quotePrefix")));
                    }
                }
                default -> {}
            }
        });
    }

    private Lines lines(String part, Notices notices) {
        try {
            Survey survey = surveys.get(part);
            if (survey == null) {
                survey = survey(part);
                surveys.put(part, survey);
            }
            XlsxLines.Shared shared = new XlsxLines.Shared(strings, styles, from1904, wasCalculated(survey));
            return new XlsxLines(zip.open(part), zip.size(part), shared, new Merges(survey.merges), notices, limits);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw Unreadable.from(e);
        }
    }

    /** Whether a formula's 0 is its value. Excel leaves its chain of calculation behind, and LibreOffice its name. */
    private boolean wasCalculated(Survey survey) throws IOException {
        return !awaitsCalculation
                && (survey.hasCalculatedFormula
                        || zip.has("xl/calcChain.xml")
                        || zip.text("docProps/app.xml").contains("LibreOffice"));
    }

    /** Merges are listed after the rows. Searching the bytes for them is ten times quicker than parsing twice. */
    private Survey survey(String part) throws IOException {
        Set<String> merges = new LinkedHashSet<>();
        boolean calculated = false;
        try (InputStream in = zip.open(part)) {
            String tail = "";
            for (byte[] block = in.readNBytes(1 << 16); block.length > 0; block = in.readNBytes(1 << 16)) {
                String text = tail + new String(block, StandardCharsets.ISO_8859_1);
                for (Matcher merge = MERGE.matcher(text); merges.size() < FileLimits.RECORDS.rows() && merge.find(); ) {
                    merges.add(merge.group(1));
                }
                // A value that the block's end cuts is seen whole in the next.
                Matcher formula = CALCULATED.matcher(text);
                calculated = calculated || (text.contains("f>") && formula.find() && formula.end() < text.length() - 4);
                tail = text.substring(Math.max(0, text.length() - 50));
            }
        }
        return new Survey(merges.stream().map(CellRangeAddress::valueOf).toList(), calculated);
    }

    private void read(String part, ElementReader reader) throws IOException, XMLStreamException {
        if (!zip.has(part)) {
            return;
        }
        try (InputStream in = zip.openToKeep(part)) {
            XMLStreamReader xml = Xml.of(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    reader.read(xml);
                }
            }
        }
    }
}
