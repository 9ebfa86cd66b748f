package napor.web.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.qute.Engine;
import io.quarkus.qute.TemplateInstance;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class LongDocumentTest {
    private static final List<Supplier<String>> APPENDICES = List.of(
            () -> "<div class=document>Приложение А</div><div class=document>Приложение Б</div>",
            () -> "<div class=document>Приложение В</div>");

    @Test
    void appendicesFollowInOrderAndPagesAreNumberedThrough() throws IOException {
        LongDocument document = new LongDocument(page("Отчёт"), APPENDICES);

        assertThat(PdfText.of(bytes(document.pdf("отчёт").getEntity())).strip())
                .isEqualTo("Отчёт 1 / 4 Приложение А 2 / 4 Приложение Б 3 / 4 Приложение В 4 / 4");
        assertThat(Jsoup.parse(new String(bytes(document.html().getEntity()), StandardCharsets.UTF_8))
                        .select("body > .document")
                        .eachText())
                .containsExactly("Отчёт", "Приложение А", "Приложение Б", "Приложение В");
    }

    @Test
    void aDraftSaysSoOnEveryPage() throws IOException {
        LongDocument draft = new LongDocument(page("<div class=draft-head>Черновик</div>Отчёт"), APPENDICES);

        assertThat(Pattern.compile("(?iu)Черновик")
                        .matcher(PdfText.of(bytes(draft.pdf("отчёт").getEntity())))
                        .results())
                .hasSize(4);
    }

    @Test
    void aLongTableLosesNoRowAndHasItsHeadingsOnEveryPage() throws IOException {
        byte[] pdf = bytes(Pdf.response(page(table(1400)), "таблица").getEntity());
        String text = PdfText.of(pdf);

        assertThat(Pattern.compile("r\\d+").matcher(text).results().map(MatchResult::group))
                .containsExactlyElementsOf(
                        IntStream.range(0, 1400).mapToObj(row -> "r" + row).toList());
        assertThat(Pattern.compile("Скважина").matcher(text).results()).hasSize(PdfText.pages(pdf));
        assertThat(text).containsOnlyOnce("Подписи").contains(PdfText.pages(pdf) + " / " + PdfText.pages(pdf));
    }

    @Test
    void signaturesAreNeverCutOffAlone() {
        for (int rows = 1190; rows < 1280; rows += 3) {
            Document page = Jsoup.parse(page(table(rows)).render());
            Document last;
            int found = 0;
            do {
                last = PageCutter.cutOffStart(page);
                found += last.select("tbody tr").size();
                assertThat(last.select("td").size()).isLessThan(PageCutter.MOST_ELEMENTS);
            } while (page.body().childrenSize() > 0);

            assertThat(found).isEqualTo(rows);
            assertThat(last.text()).contains("r" + (rows - 1), "Подписи");
        }
    }

    private static String table(int rows) {
        return IntStream.range(0, rows)
                .mapToObj(row -> "<tr><td>r" + row + "<td>1<td>2<td>3</tr>")
                .collect(Collectors.joining(
                        "",
                        "<div class=scroll><table><thead><tr><th colspan=4>Скважина</thead><tbody>",
                        "</table></div><p>Подписи</p>"));
    }

    private static TemplateInstance page(String content) {
        return Engine.builder()
                .addDefaults()
                .build()
                .parse("<html><head><link rel=stylesheet href=/assets/css/print.css></head><body><div class=document>"
                        + content + "</div></body></html>")
                .instance();
    }

    private static byte[] bytes(Object entity) throws IOException {
        try (InputStream in = (InputStream) entity) {
            return in.readAllBytes();
        }
    }
}
