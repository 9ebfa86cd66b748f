package napor.web.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** What a reader sees in a PDF. Words inside charts and sketches are outlines, and are not among it. */
public final class PdfText {
    /** A little under the sheets' 14 mm. */
    private static final float RIGHT_MARGIN_PT = 38;

    private PdfText() {}

    /** As {@link #withWhatIsCutOff}, but it fails if any text is cut off. */
    public static String of(byte[] pdf) {
        return read(pdf, new PDFTextStripper() {
            @Override
            protected void writeString(String text, List<TextPosition> letters) throws IOException {
                TextPosition last = letters.get(letters.size() - 1);
                assertThat(last.getX())
                        .as("«%s» is cut off at the right margin", text)
                        .isLessThan(last.getPageWidth() - RIGHT_MARGIN_PT);
                super.writeString(text, letters);
            }
        });
    }

    /** All of the text, with every run of white space (no-break spaces too) as one space. */
    public static String withWhatIsCutOff(byte[] pdf) {
        return read(pdf, new PDFTextStripper());
    }

    private static String read(byte[] pdf, PDFTextStripper reader) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return reader.getText(document).replaceAll("[\\s\\u00a0\\u202f]+", " ");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static int pages(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return document.getNumberOfPages();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
