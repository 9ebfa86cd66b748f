package napor.web.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import napor.web.Download;
import napor.web.Spool;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.select.Elements;

/**
 * A print page with any number of appendices, of which one is in memory at a time.
 *
 * @param appendices each gives the HTML of one or more {@code div.document}, which begin on new pages
 */
public record LongDocument(TemplateInstance page, List<Supplier<String>> appendices) {
    private static final String END_OF_BODY = "</body>";
    private static final String NO_PAGE_NUMBERS = "@page { @bottom-right { content: none; } }";

    public Response html() {
        String whole = page.render();
        int end = whole.lastIndexOf(END_OF_BODY);
        return Response.ok(
                        Spool.of(out -> {
                            out.write(whole.substring(0, end).getBytes(UTF_8));
                            for (Supplier<String> appendix : appendices) {
                                out.write(appendix.get().getBytes(UTF_8));
                            }
                            out.write(whole.substring(end).getBytes(UTF_8));
                        }),
                        MediaType.TEXT_HTML_TYPE.withCharset("UTF-8"))
                .build();
    }

    /** The file's name is without its extension. Pages are numbered through. */
    public Response pdf(String fileName) {
        Document whole = Jsoup.parse(page.render());
        if (appendices.isEmpty() && !PageCutter.isLong(whole)) {
            return Pdf.response(Pdf.render(whole, ""), fileName);
        }
        return Download.inline(fileName + ".pdf", Pdf.MEDIA_TYPE, PdfBundle.numbered(new Parts(whole)));
    }

    private final class Parts implements Iterator<byte[]> {
        private final Document page;
        /** What stands at the top of every page, and so must be in every part. */
        private final Elements runningHeads;

        private final Iterator<Supplier<String>> left = appendices.iterator();

        Parts(Document page) {
            this.page = page;
            this.runningHeads = page.select(".draft-head").remove();
            page.body().select("link").forEach(page.head()::appendChild);
        }

        @Override
        public boolean hasNext() {
            return page.body().childrenSize() > 0 || left.hasNext();
        }

        @Override
        public byte[] next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            } else if (page.body().childrenSize() == 0) {
                page.body().html(left.next().get());
            }
            Document part = PageCutter.cutOffStart(page);
            runningHeads.forEach(head -> part.expectFirst(".document").prependChild(head.clone()));
            return Pdf.render(part, NO_PAGE_NUMBERS);
        }
    }
}
