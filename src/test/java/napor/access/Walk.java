package napor.access;

import io.quarkus.arc.Arc;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.access.Routes.Route;
import napor.imports.ImportKinds;
import napor.records.Kinds;
import napor.records.RecordKind;
import napor.web.pdf.PdfText;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Every route with the addresses that it has for a {@link FullIntake}. A route that it cannot fill in fails it. */
final class Walk {
    /** Enough for every analysis to give a result. */
    private static final String QUERY =
            "?asOf=" + FullIntake.AS_OF + "&demandM3h=50&runningHours=9000&budget=100000&month=2022-12"
                    + "&dailyM3=1200&areaM2=300&lowestM=1&highestM=4";

    /** {@code owned} is whether the path names something of the intake's own. */
    record Step(Route route, String path, boolean owned) {
        String address() {
            return path + QUERY;
        }

        boolean isApi() {
            return path.startsWith("/api/");
        }

        boolean reads() {
            return route.verb().equals("GET");
        }

        @Override
        public String toString() {
            return route.verb() + " " + path;
        }
    }

    private Walk() {}

    /** Routes that anyone may call, and those about users, are of no intake. */
    static List<Step> through(FullIntake intake) {
        return Routes.all().stream()
                .filter(route ->
                        !route.role().equals(Routes.ANYONE) && !route.template().matches("/(users|account)/.+"))
                .flatMap(route -> steps(route, intake).stream())
                .toList();
    }

    /**
     * Reads every route, and gives each address with its answer. Pages are also searched and taken as files where they
     * offer it, and those of the whole fleet are also asked with each of the narrowing parameters.
     */
    static void read(
            FullIntake intake,
            List<String> narrowings,
            String searched,
            Function<String, Response> browser,
            BiConsumer<String, Response> reader) {
        for (Step step : through(intake).stream().filter(Step::reads).toList()) {
            Response answer = browser.apply(step.address());
            reader.accept(step.address(), answer);
            Set<String> more = new TreeSet<>();
            Document page = Jsoup.parse(answer.contentType().startsWith("text/html") ? answer.asString() : "");
            page.select("main a[href*=format=], .print-tools a[href*=format=], a[href*=by=intake]")
                    .forEach(link -> more.add(link.attr("href").replaceFirst("^\\?", step.path() + "?")));
            if (!page.select("main [name=q]").isEmpty()) {
                more.add(step.address() + "&q=" + searched);
            }
            if (!step.path().matches(".*/\\d+.*|/imports/templates/.*")) {
                narrowings.forEach(narrowing -> more.add(step.address() + "&" + narrowing));
            }
            more.forEach(address -> reader.accept(address, browser.apply(address)));
        }
    }

    /** All the words of an answer, whatever its format, and the name of its file. */
    static String textOf(Response answer) {
        String body = answer.contentType().contains("pdf")
                ? PdfText.withWhatIsCutOff(answer.asByteArray())
                : isWorkbook(answer)
                        ? cellsOf(answer).stream().map(Cell::toString).collect(Collectors.joining("\n"))
                        : answer.contentType().contains("wordprocessingml")
                                ? wordsOf(answer)
                                : new String(answer.asByteArray(), StandardCharsets.UTF_8);
        return body + "\n"
                + URLDecoder.decode(
                        Objects.requireNonNullElse(answer.header("Content-Disposition"), ""), StandardCharsets.UTF_8);
    }

    private static String wordsOf(Response answer) {
        try (XWPFWordExtractor words =
                new XWPFWordExtractor(new XWPFDocument(new ByteArrayInputStream(answer.asByteArray())))) {
            return words.getText();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static boolean isWorkbook(Response answer) {
        return answer.contentType().contains("spreadsheetml");
    }

    static List<Cell> cellsOf(Response answer) {
        try (Workbook book = WorkbookFactory.create(new ByteArrayInputStream(answer.asByteArray()))) {
            List<Cell> cells = new ArrayList<>();
            book.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
            return cells;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static List<Step> steps(Route route, FullIntake intake) {
        List<Step> steps = List.of(new Step(route, "", false));
        for (String part : route.template().substring(1).split("/", -1)) {
            steps = steps.stream().flatMap(step -> extended(step, part, intake)).toList();
        }
        return steps;
    }

    private static Stream<Step> extended(Step step, String part, FullIntake intake) {
        String before = step.path().replaceFirst(".*/", "");
        String parameter = part.startsWith("{") ? part.replaceAll("^\\{(\\w+).*", "$1") : "";
        List<String> values =
                switch (parameter) {
                    case "" -> List.of(part);
                    case "kind" -> before.isEmpty() ? recordKinds() : importKinds();
                    case "name" -> List.of("jet-pump");
                    case "sheet" -> Arrays.asList("sheet", "sheet.pdf");
                    default ->
                        part.contains("|")
                                ? List.of(
                                        part.replaceAll("^\\{\\w+:|\\\\|}$", "").split("\\|"))
                                : null;
                };
        if (values != null) {
            return values.stream().map(value -> new Step(step.route(), step.path() + "/" + value, step.owned()));
        }
        // Only the well has a file.
        if (before.equals("files") && !step.path().startsWith("/wells/")) {
            return Stream.empty();
        }
        return (before.equals("imports") ? Stream.of("imports", "drafts") : Stream.of(before))
                .map(owner -> Objects.requireNonNull(intake.ids.get(owner), "Nothing to put into " + step.route()))
                .map(id -> new Step(step.route(), step.path() + "/" + id, !FullIntake.COMMON_KINDS.contains(before)));
    }

    private static List<String> recordKinds() {
        return Arc.container().instance(Kinds.class).get().all().stream()
                .map(RecordKind::slug)
                .toList();
    }

    private static List<String> importKinds() {
        return Arc.container().instance(ImportKinds.class).get().all().stream()
                .map(kind -> kind.schema().kind())
                .toList();
    }
}
