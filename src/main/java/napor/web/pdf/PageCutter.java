package napor.web.pdf;

import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Cuts a long print page between its paragraphs, or a table's rows: the renderer holds all of a page in memory. */
final class PageCutter {
    /** Some twenty pages of a table. A chart counts as one. */
    static final int MOST_ELEMENTS = 6000;

    private static final String DIVISIBLE = "body, div:not(.together, .conclusion), table:not(.signatures), tbody, ul";

    private int room = MOST_ELEMENTS;

    private PageCutter() {}

    static boolean isLong(Document page) {
        return sizeOf(page.body()) > MOST_ELEMENTS;
    }

    /** A page with as much of the body as can be rendered at once. The rest stays. */
    static Document cutOffStart(Document page) {
        Document start = page.shallowClone();
        Element html = page.child(0).shallowClone().appendTo(start);
        html.appendChild(page.head().clone());
        new PageCutter().move(page.body(), page.body().shallowClone().appendTo(html));
        return start;
    }

    private void move(Element from, Element to) {
        for (Node node : List.copyOf(from.childNodes())) {
            int size = node instanceof Element element ? sizeOf(element) : 0;
            if (node instanceof Element heading && heading.is("thead, colgroup")) {
                // A table's headings stand on both sides of the cut.
                to.appendChild(heading.clone());
            } else if (size > room && node instanceof Element element && element.is(DIVISIBLE)) {
                move(element, element.shallowClone().appendTo(to));
                if (element.children().not("thead, colgroup").isEmpty()) {
                    element.remove();
                }
            } else {
                to.appendChild(node);
                room -= size;
            }
            if (room <= 0 && !isNearTheEnd(from)) {
                return;
            }
        }
    }

    /** So that signatures are not left on a page of their own. */
    private static boolean isNearTheEnd(Element element) {
        Document page = element.ownerDocument();
        return page != null && sizeOf(page.body()) < MOST_ELEMENTS / 20;
    }

    private static int sizeOf(Element element) {
        int size = 1;
        for (Element child : element.nameIs("svg") ? List.<Element>of() : element.children()) {
            size += sizeOf(child);
        }
        return size;
    }
}
