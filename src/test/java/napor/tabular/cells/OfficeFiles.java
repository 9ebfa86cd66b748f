package napor.tabular.cells;

import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;

/** Small office files, written out by hand. */
public final class OfficeFiles {
    private OfficeFiles() {}

    /** Names and contents in turn. */
    public static byte[] zip(String... parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int i = 0; i < parts.length; i += 2) {
                out.putNextEntry(new ZipEntry(parts[i]));
                out.write(parts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** The same archive with its main XML part changed, and its checksums right. */
    public static byte[] changed(byte[] zip, UnaryOperator<byte[]> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                byte[] part = in.readAllBytes();
                out.write(entry.getName().matches("content.xml|word/document.xml") ? change.apply(part) : part);
            }
        }
        return bytes.toByteArray();
    }

    public static byte[] docx(String body) throws IOException {
        return zip("word/document.xml", "<document><body>" + body + "</body></document>");
    }

    public static byte[] ods(String tables) throws IOException {
        return zip("content.xml", """
                <document-content><automatic-styles><style name="unseen"><table-properties display="false"/></style>
                </automatic-styles><body><spreadsheet>%s</spreadsheet></body></document-content>""".formatted(tables));
    }

    static byte[] xlsx(String ofWorkbook, String ofSheet) throws IOException {
        return zip(
                "XL\\Workbook.xml",
                "<workbook><sheets><sheet name='A' id='1'/></sheets>" + ofWorkbook + "</workbook>",
                "xl\\_rels\\workbook.xml.rels",
                "<R><R Id='1' Type='/worksheet' Target='worksheets/sheet1.xml'/></R>",
                "xl\\SharedStrings.xml",
                "<sst><si><t>Скважина</t></si></sst>",
                "xl\\worksheets\\Sheet1.xml",
                "<worksheet>" + ofSheet + "</worksheet>");
    }

    public static byte[] pdf(String style, String body) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new PdfRendererBuilder()
                .withHtmlContent(
                        "<html><head><style>" + style + "</style></head><body>" + body + "</body></html>", null)
                .toStream(bytes)
                .run();
        return bytes.toByteArray();
    }

    /** Pages that hold a picture and nothing else. */
    public static byte[] scan(int pages) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            for (int i = 0; i < pages; i++) {
                PDPage page = new PDPage();
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    content.drawImage(
                            LosslessFactory.createFromImage(
                                    document, new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB)),
                            0,
                            0,
                            600,
                            790);
                }
            }
            document.save(bytes);
        }
        return bytes.toByteArray();
    }
}
