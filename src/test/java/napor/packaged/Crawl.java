package napor.packaged;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Follows the portal's links from some pages, taking one address of each shape, and notes what is amiss. */
final class Crawl {
    private static final Pattern LEAKED = Pattern.compile(
            ".{0,40}(\\bNaN\\b|\\bInfinity\\b|∞|\\bnull\\b|NOT_FOUND|Optional\\[|Message\\[|\\{\\d\\}).{0,40}");

    /** The pages of imports quote files as they are. */
    private static final Pattern ISO_DATE =
            Pattern.compile(".{0,30}(?<![\\w-])20\\d\\d-[01]\\d-[0-3]\\d(?![\\w-]).{0,20}");

    private final Supplier<RequestSpecification> browser;
    private final Predicate<String> leftOut;
    private final Deque<String> waiting = new ArrayDeque<>();
    private final Set<String> shapes = new HashSet<>();
    private final Map<String, String> pages = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    Crawl(Supplier<RequestSpecification> browser, List<String> starts, Predicate<String> leftOut) {
        this.leftOut = leftOut;
        this.browser = browser;
        starts.forEach(this::offer);
        while (!waiting.isEmpty()) {
            visit(waiting.remove());
        }
    }

    /** The first address that gave each page; for a calculator, that of its example. */
    Collection<String> pages() {
        return pages.values();
    }

    List<String> faults() {
        return faults;
    }

    /** Paths with N for each id, and the names of their parameters. */
    Set<String> shapes() {
        return shapes;
    }

    private void visit(String address) {
        Response answer = browser.get().urlEncodingEnabled(false).get(address);
        if (answer.statusCode() >= 400) {
            faults.add(address + " answers " + answer.statusCode());
        } else if (answer.statusCode() == 200 && answer.contentType().startsWith("text/html")) {
            Document page = Jsoup.parse(answer.asString());
            pages.merge(
                    address.replaceFirst("\\?.*", "")
                            .replaceAll("/\\d+", "/N")
                            .replaceFirst("^/[\\w-]+/N/(?=files|history|delete)", ""),
                    address,
                    (first, later) -> later.endsWith("?example=1") ? later : first);
            List<String> ids = page.select("[id]").eachAttr("id");
            if (Set.copyOf(ids).size() < ids.size()) {
                faults.add(address + " has an id twice");
            }
            Matcher iso = ISO_DATE.matcher(page.select("html[lang=ru] main").text());
            if (iso.find() && !address.startsWith("/imports")) {
                faults.add(address + " has an ISO date: " + iso.group());
            }
            Matcher leak = LEAKED.matcher(page.text());
            if (leak.find()) {
                faults.add(address + " shows: " + leak.group());
            }
            if (!page.select("script:not([src]):not([type*=json]), [src^=http], link[href^=http]")
                    .isEmpty()) {
                faults.add(address + " has an inline script, or loads from another host");
            }
            for (Element button : page.select("button[formaction]:not([formmethod])")) {
                String query = URI.create(address).getRawQuery();
                offer(button.attr("formaction") + (query == null ? "" : "?" + query));
            }
            for (Element link : page.select("a[href^=/], a[href^=?]")) {
                String href = link.attr("href").replaceFirst("#.*", "");
                offer(href.startsWith("?") ? URI.create(address).getRawPath() + href : href);
            }
        }
    }

    private void offer(String address) {
        String shape = address.replaceAll("/\\d+", "/N").replaceAll("(?<!format)=[^&]*", "");
        boolean variant = address.matches(".*[?&](lang=|sort=.*&|.*&sort=).*")
                || shape.chars().filter(c -> c == '&').count() > 3;
        if (!variant && !leftOut.test(address) && shapes.add(shape)) {
            waiting.add(address);
        }
    }
}
