package napor.tabular.cells;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import napor.calc.Message;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.XMLHelper;
import org.jspecify.annotations.Nullable;

/**
 * An XLSX workbook, pulled row by row. POI's own streaming reader pushes a whole sheet at its caller, and formats
 * numbers for show; the reader here must look ahead, and needs every digit.
 */
final class XlsxBook {
    private static final Pattern MERGE =
            Pattern.compile("mergeCell ref=[\"']([A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7})[\"']");

    private final ZipFile zip;
    private final FileLimits limits;
    private final long unpackedLimit;
    private final List<String> strings = new ArrayList<>();
    private final List<NumberStyle> styles = new ArrayList<>();
    private final Map<String, Set<CellRangeAddress>> merges = new HashMap<>();
    private boolean from1904;

    private interface ElementReader {
        void read(XMLStreamReader element) throws XMLStreamException;
    }

    private XlsxBook(ZipFile zip, FileLimits limits, long unpackedLimit) {
        this.zip = zip;
        this.limits = limits;
        this.unpackedLimit = unpackedLimit;
    }

    static Book open(Path file, FileLimits limits) throws IOException {
        ZipFile zip;
        try {
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw Unreadable.damaged();
        }
        try {
            return new Book("XLSX", null, new XlsxBook(zip, limits, limits.unpackedBytesOf(Files.size(file))).sheets(), zip);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            zip.close();
            throw Unreadable.from(e);
        }
    }

    private List<Sheet> sheets() throws IOException, XMLStreamException {
        refuseOtherPackages();
        Map<String, String> parts = new HashMap<>();
        read("xl/_rels/workbook.xml.rels", element -> {
            String target = attribute(element, "Target");
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            String type = attribute(element, "Type").replaceFirst(".*/", "");
            parts.put(type.equals("worksheet") ? attribute(element, "Id") : type, part);
        });
        read(parts.getOrDefault("sharedStrings", "xl/sharedStrings.xml"), element -> {
            if (element.getLocalName().equals("si")) {
                strings.add(XlsxLines.richText(element));
            }
        });
        readStyles(parts.getOrDefault("styles", "xl/styles.xml"));
        List<Sheet> sheets = new ArrayList<>();
        read("xl/workbook.xml", element -> {
            from1904 |= isTrue(attribute(element, "date1904"));
            String part = parts.get(attribute(element, "id"));
            if (element.getLocalName().equals("sheet") && part != null) {
                boolean hidden = attribute(element, "state").endsWith("idden");
                sheets.add(new Sheet(
                        Line.tidy(attribute(element, "name")), hidden, Sheet.Separator.NONE, () -> lines(part)));
            }
        });
        if (sheets.isEmpty()) {
            throw Unreadable.damaged();
        } else if (sheets.size() > FileLimits.SHEETS) {
            throw Unreadable.because(Message.of("import.file.tooManySheets", FileLimits.SHEETS));
        }
        return sheets;
    }

    private void refuseOtherPackages() {
        if (zip.getEntry("word/document.xml") != null) {
            throw Unreadable.notATable("Word");
        } else if (zip.getEntry("xl/workbook.bin") != null) {
            throw Unreadable.because(Message.of("import.file.saveAsXlsx", "XLSB"));
        } else if (zip.getEntry("content.xml") != null) {
            throw Unreadable.because(Message.of("import.file.saveAsXlsx", "OpenDocument"));
        } else if (zip.getEntry("xl/workbook.xml") == null) {
            throw Unreadable.because(Message.of("import.file.archive"));
        }
        if (Collections.list(zip.entries()).stream()
                        .mapToDouble(ZipEntry::getSize)
                        .sum()
                > unpackedLimit) {
            throw Unreadable.unpacksTooLarge(unpackedLimit);
        }
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        Map<Integer, String> formats = new HashMap<>();
        StringBuilder section = new StringBuilder();
        read(part, element -> {
            switch (element.getLocalName()) {
                case "cellXfs", "cellStyleXfs" -> section.replace(0, section.length(), element.getLocalName());
                case "numFmt" ->
                    formats.put(Integer.valueOf(attribute(element, "numFmtId")), attribute(element, "formatCode"));
                case "xf" -> {
                    if ("cellXfs".contentEquals(section)) {
                        int id = Integer.parseInt("0" + attribute(element, "numFmtId"));
                        String format = formats.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id));
                        styles.add(NumberStyle.of(id, format, isTrue(attribute(element, "quotePrefix"))));
                    }
                }
                default -> {}
            }
        });
    }

    private Lines lines(String part) {
        try {
            ZipEntry entry = Objects.requireNonNull(zip.getEntry(part));
            Set<CellRangeAddress> ranges = merges.get(part);
            if (ranges == null) {
                ranges = findMerges(entry);
                merges.put(part, ranges);
            }
            CountedStream in = new CountedStream(zip.getInputStream(entry), unpackedLimit);
            return new XlsxLines(
                    in, entry.getSize(), new XlsxLines.Shared(strings, styles, from1904), new Merges(ranges), limits);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw Unreadable.from(e);
        }
    }

    /** Merges are listed after the rows. Searching the bytes for them is ten times quicker than parsing twice. */
    private Set<CellRangeAddress> findMerges(ZipEntry entry) throws IOException {
        Set<String> found = new LinkedHashSet<>();
        try (InputStream in = new CountedStream(zip.getInputStream(entry), unpackedLimit)) {
            String tail = "";
            for (byte[] block = in.readNBytes(1 << 16); block.length > 0; block = in.readNBytes(1 << 16)) {
                String text = tail + new String(block, StandardCharsets.ISO_8859_1);
                for (Matcher merge = MERGE.matcher(text); found.size() < FileLimits.RECORDS.rows() && merge.find(); ) {
                    found.add(merge.group(1));
                }
                tail = text.substring(Math.max(0, text.length() - 50));
            }
        }
        return new LinkedHashSet<>(found.stream().map(CellRangeAddress::valueOf).toList());
    }

    private void read(String part, ElementReader reader) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            return;
        }
        try (InputStream in = new CountedStream(zip.getInputStream(entry), FileLimits.IN_MEMORY_BYTES)) {
            XMLStreamReader xml = xml(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    reader.read(xml);
                }
            }
        }
    }

    /** POI's factory has external entities and DTDs turned off. */
    static XMLStreamReader xml(InputStream in) throws XMLStreamException {
        return XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
    }

    static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    private static boolean isTrue(@Nullable String flag) {
        return "1".equals(flag) || "true".equals(flag);
    }
}
