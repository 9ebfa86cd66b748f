package napor.web.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.IntSummaryStatistics;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import napor.web.Language;
import napor.web.Texts;
import napor.web.chart.ChartView;
import napor.web.chart.ExampleCharts;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    void aNameWiderThanTheSheetBreaksAndLeavesTheLastColumnOnIt() {
        String name = "Водозабор".repeat(20);
        String table = "<table><tr><td>%s</td><td>Заменить</td><td class=num>12 345</td></tr></table>";

        String text = PdfText.of(Pdf.render(HEAD + table.formatted(name) + table.formatted("Южный")));

        assertThat(text.replace(" ", "")).contains(name + "Заменить12345");
        assertThat(text).contains("Южный Заменить 12 345");
    }

    @Test
    void aChartIsAVectorDrawing() throws IOException {
        byte[] pdf = Pdf.render(HEAD + new ChartView(ExampleCharts.overlay(), Texts.in(Language.RU)).svg());

        try (PDDocument document = Loader.loadPDF(pdf)) {
            var resources = document.getPage(0).getResources();
            assertThat(resources.getXObjectNames()).isNotEmpty().noneMatch(resources::isImageXObject);
        }
    }

    /** By the font's own table, Ш is 1,971 units wide and its ink begins 181 units in; an em is 2,048. */
    @ParameterizedTest
    @CsvSource({"start, 200", "middle, 150", "end, 100"})
    void aChartsLettersStandWhereTheirAnchorSays(String anchor, int left) throws IOException {
        byte[] pdf = Pdf.render("""
                <style>@page { margin: 0 } body { margin: 0 } svg { display: block }</style>
                <svg xmlns="http://www.w3.org/2000/svg" width="400" height="200" viewBox="0 0 400 200">
                <text x="200" y="150" font-size="104" text-anchor="%s" fill="#000">Ш</text></svg>""".formatted(anchor));

        try (PDDocument document = Loader.loadPDF(pdf)) {
            BufferedImage page = new PDFRenderer(document).renderImageWithDPI(0, 96);
            IntSummaryStatistics ink = IntStream.range(0, 400)
                    .filter(x -> page.getRGB(x, 146) == 0xFF000000)
                    .summaryStatistics();
            assertThat(ink.getMin()).isCloseTo(left + 9, within(3));
            assertThat(ink.getMax()).isCloseTo(left + 91, within(3));
            assertThat(page.getRGB(left + 13, 80))
                    .as("a stem, above the baseline")
                    .isEqualTo(0xFF000000);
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
