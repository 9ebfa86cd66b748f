package napor.tabular.cells;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import napor.calc.Message;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;

/** What accounting and SCADA programs save under the name ".xls": an HTML page, or Excel 2003's XML. */
final class MarkupBook {
    /** jsoup's tree takes some fifteen times the file's size. */
    private static final long LARGEST_BYTES = 16 * FileLimits.MEGABYTE;

    private static final Pattern MARKUP =
            Pattern.compile("(?is)\\s*+<(\\?xml|!doctype|!--|html|head|meta|body|style|table|div|h\\d|p\\b|workbook)");

    private final FileLimits limits;
    private final List<Line> lines = new ArrayList<>();
    private final List<CellRangeAddress> merges = new ArrayList<>();
    /** For each column, the last row that a cell from above reaches down to. */
    private final int[] coveredTo = new int[FileLimits.COLUMNS];

    private final StringBuilder paragraph = new StringBuilder();
    private final Notices notices = new Notices();
    private int number;

    private MarkupBook(FileLimits limits) {
        this.limits = limits;
    }

    static boolean isMarkup(String head) {
        return MARKUP.matcher(head).lookingAt();
    }

    static Book open(Path file, TextEncoding encoding, FileLimits limits) throws IOException {
        if (Files.size(file) > LARGEST_BYTES) {
            throw Unreadable.tooLarge(LARGEST_BYTES);
        }
        String text = TextBook.start(file, encoding, (int) Files.size(file));
        String lower = text.toLowerCase(Locale.ROOT);
        if (!lower.contains("<table") && !lower.contains(":table")) {
            throw Unreadable.because(Message.of("import.file.noHtmlTable"));
        } else if (Stream.of("</table", ":table>", "</workbook")
                .noneMatch(end -> lower.lastIndexOf(end) >= lower.lastIndexOf("<table"))) {
            throw Unreadable.damaged();
        }
        List<Sheet> sheets = new ArrayList<>();
        for (Element worksheet : lower.contains("worksheet ss:name")
                ? Jsoup.parse(text, "", Parser.xmlParser()).select("*|Worksheet")
                : List.<Element>of()) {
            sheets.add(new MarkupBook(limits).worksheet(worksheet));
        }
        return sheets.isEmpty()
                ? new Book(
                        "HTML, " + encoding.name(),
                        encoding,
                        List.of(new MarkupBook(limits).page(Jsoup.parse(text).body())))
                : new Book("XML, " + encoding.name(), encoding, sheets);
    }

    /** The page's tables, one under another, with the text between them as lines of one cell. */
    private Sheet page(Element body) {
        body.filter((Node node, int depth) -> {
            if (node instanceof TextNode text) {
                paragraph.append(text.text());
            } else if (node instanceof Element element && (element.isBlock() || element.nameIs("br"))) {
                endParagraph();
                if (element.nameIs("tr") && element.selectFirst("table") == null) {
                    htmlRow(element);
                    return NodeFilter.FilterResult.SKIP_ENTIRELY;
                }
            }
            return NodeFilter.FilterResult.CONTINUE;
        });
        endParagraph();
        return sheet("", false, Sheet.Separator.TAB);
    }

    private void endParagraph() {
        String text = Line.tidy(paragraph.toString());
        paragraph.setLength(0);
        if (!text.isEmpty()) {
            lines.add(new Line(++number, List.of(text)));
        }
    }

    private void htmlRow(Element row) {
        number++;
        List<String> cells = new ArrayList<>();
        for (Element cell : row.children()) {
            if (cell.nameIs("td") || cell.nameIs("th")) {
                place(cells, cell.text(), count(cell, "rowspan", 1), count(cell, "colspan", 1));
            }
        }
        add(cells, row.hasAttr("hidden") || row.attr("style").matches("(?is).*display:\\s*none.*"));
    }

    private Sheet worksheet(Element worksheet) {
        int columnsDeclared = 0;
        for (Element column : worksheet.select("*|Table > *|Column")) {
            int first = count(column, "ss:Index", columnsDeclared + 1) - 1;
            columnsDeclared = first + count(column, "ss:Span", 0) + 1;
            notices.hideColumns(first, isHidden(column) ? columnsDeclared : first);
        }
        // Excel signs the workbooks that it saves; a program that cannot calculate gives every formula 0.
        boolean calculated =
                !worksheet.root().select("*|DocumentProperties > *|Version").isEmpty()
                        || worksheet.select("*|Cell").stream()
                                .anyMatch(
                                        cell -> cell.hasAttr("ss:Formula") && !NumberStyle.isZeroOrEmpty(cell.text()));
        for (Element row : worksheet.select("*|Row")) {
            number = Math.max(number + 1, count(row, "ss:Index", 0));
            List<String> cells = new ArrayList<>();
            for (Element cell : row.children()) {
                int index = Math.min(count(cell, "ss:Index", 0), FileLimits.COLUMNS);
                if (index > cells.size() + 1) {
                    Merges.put(cells, index - 2, "");
                }
                String text = cell.select("> *|Data").text().replace("1899-12-31T", "");
                if (cell.hasAttr("ss:Formula") && !calculated) {
                    text = NumberStyle.UNCALCULATED;
                }
                place(cells, text, count(cell, "ss:MergeDown", 0) + 1, count(cell, "ss:MergeAcross", 0) + 1);
            }
            add(cells, isHidden(row));
        }
        boolean hidden =
                worksheet.select("*|WorksheetOptions > *|Visible").text().endsWith("Hidden");
        return sheet(Line.tidy(worksheet.attr("ss:Name")), hidden, Sheet.Separator.NONE);
    }

    private static boolean isHidden(Element rowOrColumn) {
        return count(rowOrColumn, "ss:Hidden", 0) == 1;
    }

    private void place(List<String> cells, String text, int rows, int columns) {
        int first = cells.size();
        while (first < FileLimits.COLUMNS && coveredTo[first] >= number) {
            first++;
        }
        if (first >= FileLimits.COLUMNS) {
            throw Unreadable.tooManyColumns(number);
        }
        int last = Math.min(first + Math.max(columns, 1), FileLimits.COLUMNS) - 1;
        for (int column = first; column <= last; column++) {
            Merges.put(cells, column, column == first ? Line.tidy(text) : "");
            coveredTo[column] = number + rows - 1;
        }
        if (rows > 1 || last > first) {
            merges.add(new CellRangeAddress(number - 1, number + Math.max(rows, 1) - 2, first, last));
        }
    }

    private void add(List<String> cells, boolean hidden) {
        if (lines.size() > limits.rows()) {
            throw Unreadable.tooManyRows(limits);
        }
        Line line = new Line(number, cells);
        notices.see(line, hidden);
        lines.add(line);
    }

    private Sheet sheet(String name, boolean hidden, Sheet.Separator separator) {
        List<Line> merged = lines.stream().map(new Merges(merges)::apply).toList();
        return new Sheet(name, hidden, separator, () -> Lines.of(merged), notices);
    }

    private static int count(Element element, String attribute, int otherwise) {
        String value = element.attr(attribute).strip();
        return value.matches("\\d{1,6}") ? Integer.parseInt(value) : otherwise;
    }
}
