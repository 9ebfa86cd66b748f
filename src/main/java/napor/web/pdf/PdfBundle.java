package napor.web.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.stream.Stream;
import napor.web.Spool;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Joins PDFs through the disk, with one of them in memory at a time. */
public final class PdfBundle {
    /** Where and how large print.css has the page's number, in points. */
    private static final float NUMBER_FROM_RIGHT = 14 * 72 / 25.4f;

    private static final float NUMBER_FROM_BOTTOM = 20;
    private static final float NUMBER_SIZE = 8;

    private PdfBundle() {}

    /** As they are, so that each prints exactly as it was issued. */
    public static InputStream of(Stream<byte[]> pdfs) {
        return join(pdfs.iterator(), false);
    }

    /** The parts of one document, which have no page numbers yet. */
    static InputStream numbered(Iterator<byte[]> parts) {
        return join(parts, true);
    }

    private static InputStream join(Iterator<byte[]> pdfs, boolean numbered) {
        try (PDDocument joined = new PDDocument(IOUtils.createTempFileOnlyStreamCache())) {
            while (pdfs.hasNext()) {
                try (PDDocument part = Loader.loadPDF(pdfs.next())) {
                    new PDFMergerUtility().appendDocument(joined, part);
                }
            }
            if (numbered) {
                numberPages(joined);
            }
            return Spool.of(joined::save);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void numberPages(PDDocument document) throws IOException {
        PDFont font = PDType0Font.load(document, Pdf.font(Pdf.PLAIN));
        int number = 0;
        for (PDPage page : document.getPages()) {
            String text = ++number + " / " + document.getNumberOfPages();
            float width = font.getStringWidth(text) / 1000 * NUMBER_SIZE;
            try (PDPageContentStream over =
                    new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true, true)) {
                over.beginText();
                over.setFont(font, NUMBER_SIZE);
                over.newLineAtOffset(page.getMediaBox().getWidth() - NUMBER_FROM_RIGHT - width, NUMBER_FROM_BOTTOM);
                over.showText(text);
                over.endText();
            }
        }
    }
}
