package napor.overview;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.condition.fleet.SummaryList;
import napor.condition.fleet.WellSummary;
import napor.condition.view.Cells;
import napor.web.Address;
import napor.web.Link;
import napor.web.Texts;
import napor.web.Today;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Series;
import org.jspecify.annotations.Nullable;

/** The first page: what pumping costs and could save, which wells need the engineer, and what is open. It makes its queries at once. */
public final class Overview {

    private static final int MOST_LINES = 8;
    private static final int MOST_BARS = 7;
    private static final int MOST_NEWS = 3;
    /** So many of the greatest savings keep a line, however many wells are more urgent. */
    private static final int SAVINGS_LISTED = 3;

    /** The wells that call for work, or whose pumps are to be watched. */
    private static final String PRESSING =
            "s.action <> 'KEEP' or s.verdict in ('WATCH', 'PLAN_REPLACEMENT', 'REPLACE')";

    public record Headline(Message name, String figure, Message detail, String tone, String href) {}

    /** Of the jobs that are work. */
    record OpenJobs(long count, long overdue) {}

    private final FleetTotals totals;
    private final List<SummaryList.Row<WellBrief>> pressing;
    private final List<SummaryList.Row<WellBrief>> greatest;
    private final @Nullable Chart trend;
    private final OpenJobs jobs;
    private final WellChanges.@Nullable Since news;
    private final String currency;
    private final @Nullable LocalDate chosenDay;
    private final Cells cells;

    Overview(
            SummaryList wells,
            OpenJobs jobs,
            WellChanges.@Nullable Since news,
            String currency,
            @Nullable LocalDate chosenDay,
            Texts texts) {
        this.totals = FleetTotals.of(wells);
        this.pressing = WellSummary.mostPressingFirst(wells.where(PRESSING))
                .sortedBy("s.visit_stake", true)
                .range(0, MOST_LINES)
                .rows(WellBrief.STORED);
        this.greatest = wells.where("s.saving_per_year > 0")
                .sortedBy("s.saving_per_year", true)
                .range(0, MOST_BARS)
                .rows(WellBrief.STORED);
        this.trend = UtilityTrend.of(wells);
        this.jobs = jobs;
        this.news = news;
        this.currency = currency;
        this.chosenDay = chosenDay;
        this.cells = new Cells(texts);
    }

    public List<Headline> headlines() {
        Figure saving = totals.savingPerYear();
        Double bill = totals.billPerYear();
        Double kwh = totals.kwhPerYear();
        String noData = cells.texts().of("noData");
        return List.of(
                new Headline(
                        Message.of("first.bill", currency),
                        bill == null
                                ? noData
                                : cells.amount(new Figure(bill, 0, false)).text(),
                        kwh == null
                                ? Message.verbatim("")
                                : Message.of("first.bill.detail", kwh, totals.billed(), totals.wells()),
                        "neutral",
                        at("/energy").toString()),
                new Headline(
                        Message.of("first.saving", currency),
                        saving != null
                                ? cells.amount(saving).text()
                                : bill == null ? noData : cells.texts().of("first.saving.none"),
                        saving == null ? Message.verbatim("") : Message.of("first.range", saving.low(), saving.high()),
                        "good",
                        at("/plan").toString()),
                new Headline(
                        Message.of("first.work"),
                        String.valueOf(totals.needingWork()),
                        Message.of("first.work.detail", totals.mustAct()),
                        totals.mustAct() > 0 ? "bad" : "neutral",
                        all()),
                new Headline(
                        Message.of("first.jobs"),
                        String.valueOf(jobs.count()),
                        Message.of("first.jobs.detail", jobs.overdue()),
                        jobs.overdue() > 0 ? "bad" : "neutral",
                        "/jobs?status=open"));
    }

    public Message coverage() {
        return totals.coverage();
    }

    public List<RankedLine> lines() {
        Map<Long, SummaryList.Row<WellBrief>> lines = new LinkedHashMap<>();
        List<SummaryList.Row<WellBrief>> savers =
                greatest.stream().limit(SAVINGS_LISTED).toList();
        for (SummaryList.Row<WellBrief> row : pressing) {
            long owed = savers.stream()
                    .filter(saver -> !saver.well().equals(row.well())
                            && !lines.containsKey(saver.well().id()))
                    .count();
            if (lines.size() + owed < MOST_LINES) {
                lines.put(row.well().id(), row);
            }
        }
        savers.forEach(saver -> lines.putIfAbsent(saver.well().id(), saver));
        Set<Long> spares = new HashSet<>();
        List<RankedLine> ranked = new ArrayList<>();
        for (SummaryList.Row<WellBrief> row : lines.values()) {
            Long spare = row.figures().decision().spareId();
            ranked.add(RankedLine.of(
                    row,
                    spare != null && !spares.add(spare),
                    Objects.requireNonNullElseGet(chosenDay, Today::date),
                    at("/wells/" + row.well().id()),
                    cells));
        }
        return ranked;
    }

    public String currency() {
        return currency;
    }

    /** The whole list, in the same order. */
    public String all() {
        return list().with("sort", "-action").toString();
    }

    /** What else awaits the engineer, each with its count. */
    public List<Link> others() {
        List<Link> links = new ArrayList<>(List.of(Link.of("visits.title", at("/visits"))));
        BiConsumer<Message, Address> add = (words, address) -> {
            if (!words.arguments().get(0).equals(0)) {
                links.add(new Link(words, address.toString()));
            }
        };
        add.accept(Message.of("first.due", totals.due()), list().with("only", "due"));
        add.accept(Message.of("first.remarked", totals.remarked()), at("/checks"));
        add.accept(Message.of("first.otherThanPump", totals.otherThanPump()), list().with("only", "well"));
        return links;
    }

    public @Nullable Chart trend() {
        return trend;
    }

    public @Nullable Chart savings() {
        Message name = Message.of("first.savings.axis");
        return greatest.isEmpty()
                ? null
                : Chart.of(
                                Message.of("first.savings"),
                                Axis.categories(
                                        Message.of("wear.well"),
                                        greatest.stream()
                                                .map(row -> Message.verbatim(
                                                        row.well().label()))
                                                .toList()),
                                Axis.of(name, Message.of("energy.col.moneyPerYear", currency), 0)
                                        .fromZero())
                        .with(Series.barsOf(
                                name,
                                greatest.stream()
                                        .map(row -> Cells.shownAmount(Objects.requireNonNull(
                                                row.figures().savingPerYear())))
                                        .toList()));
    }

    /** Where each of its bars leads, with spaces between. */
    public String savingsLinks() {
        return greatest.stream()
                .map(row -> at("/wells/" + row.well().id()).toString())
                .collect(Collectors.joining(" "));
    }

    /** Null on any day but today. */
    public @Nullable Instant lastVisit() {
        return news == null ? null : news.since();
    }

    public List<WellChanges.ChangedWell> firstNews() {
        return news == null ? List.of() : news.wells().stream().limit(MOST_NEWS).toList();
    }

    public List<WellChanges.ChangedWell> moreNews() {
        return news == null ? List.of() : news.wells().stream().skip(MOST_NEWS).toList();
    }

    private Address list() {
        return at("/wells").with("status", WellListPage.IN_SERVICE);
    }

    private Address at(String path) {
        return Address.of(path).with("asOf", chosenDay);
    }
}
