package napor.web.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicInteger;
import napor.web.Language;
import napor.web.Texts;
import napor.web.chart.ChartView;
import napor.web.chart.ExampleCharts;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.Test;

class PdfTest {
    private static final String HEAD = "<link rel=stylesheet href=/assets/css/print.css>";

    @Test
    void pagesAreA4NumberedAndInEmbeddedFonts() throws IOException {
        byte[] pdf = Pdf.render(HEAD + "<h1>Скважина 4в</h1><p>ΔH, η, м³/ч</p><p class=new-page>Вывод</p>");

        assertThat(PdfText.of(pdf)).contains("Скважина 4в", "ΔH, η, м³/ч", "1 / 2", "2 / 2");
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDPage page = document.getPage(0);
            assertThat(Math.round(page.getMediaBox().getHeight() / 72 * 25.4)).isEqualTo(297);
            for (COSName font : page.getResources().getFontNames()) {
                assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
            }
        }
    }

    @Test
    void aChartIsAVectorDrawing() throws IOException {
        byte[] pdf = Pdf.render(HEAD + new ChartView(ExampleCharts.overlay(), Texts.in(Language.RU)).svg());

        try (PDDocument document = Loader.loadPDF(pdf)) {
            var resources = document.getPage(0).getResources();
            assertThat(resources.getXObjectNames()).isNotEmpty().noneMatch(resources::isImageXObject);
        }
    }

    @Test
    void nothingIsFetched() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(404, -1);
        });
        server.start();
        try {
            String address = "http://127.0.0.1:" + server.getAddress().getPort();
            byte[] pdf = Pdf.render(HEAD + """
                    <link rel=stylesheet href=%1$s/a.css>
                    <style>
                    @import '%1$s/b.css';
                    @font-face { font-family: far; src: url(%1$s/c.ttf); }
                    p { background: url(%1$s/d.png); }
                    </style>
                    <p>Текст</p><p style="font-family: far">.</p>
                    <img src=%1$s/e.png><img src=%1$s/f.svg><object data=%1$s/g.pdf></object><iframe src=%1$s/h></iframe>
                    <a href=%1$s/i.txt download=i.txt>.</a>
                    <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width=9 height=9>
                    <image width=9 height=9 xlink:href="%1$s/j.png" /></svg>
                    """.formatted(address));

            assertThat(PdfText.of(pdf)).contains("Текст");
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }
}
