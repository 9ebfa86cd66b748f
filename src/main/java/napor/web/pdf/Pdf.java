package napor.web.pdf;

import com.openhtmltopdf.newtable.TableBox;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.regex.Pattern;
import napor.web.Download;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Turns a print page into an A4 PDF with its fonts embedded. It fetches nothing, whatever the page refers to. */
public final class Pdf {
    public static final String MEDIA_TYPE = "application/pdf";

    static final String PLAIN = "";
    static final String BOLD = "-Bold";

    private static final String FAMILY = "DejaVu Sans Condensed";
    private static final Pattern OUR_STYLESHEET = Pattern.compile("/assets/css/[a-z-]+\\.css");

    /** A millimetre, at the renderer's 20 dots to a CSS pixel. */
    private static final int SLACK_DOTS = 75;

    static {
        System.setProperty("java.awt.headless", "true");
        XRLog.listRegisteredLoggers().forEach(logger -> XRLog.setLevel(logger, Level.SEVERE));
    }

    private Pdf() {}

    /** The file's name, without its extension, may hold users' text. */
    public static Response response(TemplateInstance page, String fileName) {
        return new LongDocument(page, List.of()).pdf(fileName);
    }

    public static Response response(byte[] pdf, String fileName) {
        return Download.inline(fileName + ".pdf", MEDIA_TYPE, pdf);
    }

    public static byte[] render(String html) {
        return render(Jsoup.parse(html), "");
    }

    static byte[] render(Document page, String overridingCss) {
        page.select("script, .print-tools").remove();
        page.select("link").forEach(link -> embed(link, page.head()));
        page.select("svg text").forEach(Outlines::replace);
        page.head().appendChild(new Element("style").appendChild(new DataNode(overridingCss)));
        org.w3c.dom.Document source = new W3CDom().fromJsoup(page);
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try (PdfBoxRenderer renderer = laidOut(source, pdf)) {
            if (!narrowWideTables(renderer.getRootBox())) {
                renderer.createPDF();
                return pdf.toByteArray();
            }
            try (PdfBoxRenderer narrowed = laidOut(source, pdf)) {
                narrowed.createPDF();
                return pdf.toByteArray();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Lets words break in the tables that run off the sheet, and says whether there were any. In every table it would
     * break words that fit.
     */
    private static boolean narrowWideTables(Box within) {
        boolean narrowed = false;
        for (Box box : within.getChildren()) {
            if (!(box instanceof TableBox)) {
                narrowed |= narrowWideTables(box);
            } else if (box.getWidth() > within.getContentWidth() + SLACK_DOTS) {
                box.getElement().setAttribute("class", box.getElement().getAttribute("class") + " narrowed");
                narrowed = true;
            }
        }
        return narrowed;
    }

    private static PdfBoxRenderer laidOut(org.w3c.dom.Document source, OutputStream pdf) {
        PdfRendererBuilder builder = new PdfRendererBuilder();
        builder.useFont(() -> font(PLAIN), FAMILY, 400, FontStyle.NORMAL, true);
        builder.useFont(() -> font(BOLD), FAMILY, 700, FontStyle.NORMAL, true);
        builder.useFont(() -> font("-Oblique"), FAMILY, 400, FontStyle.ITALIC, true);
        builder.useSVGDrawer(new BatikSVGDrawer());
        builder.useUriResolver((base, uri) -> null);
        builder.withProducer("Napor");
        builder.withW3cDocument(source, null);
        builder.toStream(pdf);
        PdfBoxRenderer renderer = builder.buildPdfRenderer();
        renderer.layout();
        return renderer;
    }

    private static void embed(Element link, Element head) {
        if (OUR_STYLESHEET.matcher(link.attr("href")).matches()) {
            try (InputStream css = resource("/META-INF/resources" + link.attr("href"))) {
                String rules = new String(css.readAllBytes(), StandardCharsets.UTF_8);
                head.appendChild(new Element("style").appendChild(new DataNode(rules)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        link.remove();
    }

    static InputStream font(String face) {
        return resource("/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed" + face + ".ttf");
    }

    private static InputStream resource(String path) {
        return Objects.requireNonNull(
                Thread.currentThread().getContextClassLoader().getResourceAsStream(path.substring(1)), path);
    }
}
