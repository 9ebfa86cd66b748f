package napor.overview;

import napor.condition.fleet.WellSummary;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.calc.wear.Verdict;
import napor.condition.fleet.SummaryList;
import napor.condition.fleet.SummaryList.Row;
import napor.condition.view.Cells;
import napor.web.Address;
import napor.web.Texts;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** The wells in service on one day: which need the engineer, and why. Its queries are all made when it is. */
public final class Overview {
    private static final int MOST_ROWS = 12;
    private static final List<Verdict> MOST_URGENT_FIRST =
            Stream.of(Verdict.values()).sorted(Comparator.reverseOrder()).toList();

    public record Count(Verdict verdict, long wells, String tone, String href) {}

    public record Waste(String amount, Message name, Message source, String href) {}

    /** The first rows of a longer list. */
    public record Excerpt(Table table, int total, String href) {
        public boolean isCut() {
            return total > table.rows().size();
        }
    }

    private final List<VerdictTotal> totals;
    private final List<Row<WellBrief>> urgent;
    private final List<Row<WellBrief>> costliest;
    private final List<Row<WellBrief>> ailing;
    private final List<Row<WellBrief>> due;
    private final List<Row<WellBrief>> remarked;
    private final Map<String, Integer> bySource;
    private final boolean hasWells;
    private final String currency;
    private final @Nullable LocalDate chosenDay;
    private final Cells cells;
    private final WellRows rows;

    /** @param hasWells whether there are any, in service or not */
    Overview(SummaryList wells, boolean hasWells, String currency, @Nullable LocalDate chosenDay, Texts texts) {
        this.totals = VerdictTotal.of(wells);
        this.urgent = first(
                WellSummary.mostPressingFirst(wells.where(VerdictTotal.URGENT)));
        this.costliest = first(wells.where(VerdictTotal.URGENT)
                .where("s.saving_kwh_per_year > 0")
                .sortedBy("s.saving_kwh_per_year", true));
        this.ailing = first(wells.where("s.needs_other_than_pump").sortedBy("s.wasted_money_per_year", true));
        this.due = first(wells.where("s.survey_due_since is not null").sortedBy("s.survey_due_since", false));
        this.remarked = first(wells.where("s.has_remarks"));
        this.bySource = wells
                .where("s.judged_on is not null")
                .select("s.judged_on, count(*)", "group by 1", row -> Map.entry(row.getString(1), row.getInt(2)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        this.hasWells = hasWells;
        this.currency = currency;
        this.chosenDay = chosenDay;
        this.cells = new Cells(texts);
        this.rows = new WellRows(cells);
    }

    public boolean hasWells() {
        return hasWells;
    }

    /** How much of the fleet is judged, and on what. */
    public Message coverage() {
        int judged = bySource.values().stream().mapToInt(Integer::intValue).sum();
        List<Message> parts = Stream.of("log", "survey", "books", "levels")
                .filter(bySource::containsKey)
                .map(source -> Message.of("fleet.judged." + source, bySource.getOrDefault(source, 0)))
                .toList();
        return judged == 0
                ? Message.of("fleet.judged.none")
                : Message.of("fleet.judged", judged, sum(totals, VerdictTotal::wells), parts);
    }

    public String visits() {
        return Address.of("/visits").with("asOf", chosenDay).toString();
    }

    public List<Count> counts() {
        return MOST_URGENT_FIRST.stream()
                .map(verdict -> new Count(
                        verdict,
                        count(totals, verdict),
                        Cells.tone(verdict),
                        list().with("verdict", verdict.code()).toString()))
                .toList();
    }

    /** What the whole fleet's excess energy costs a year. */
    public Waste waste() {
        int assessed = sum(totals, VerdictTotal::assessed);
        return new Waste(
                assessed == 0 ? cells.texts().of("noData") : waste(totals).text(),
                Message.of("fleet.waste", currency),
                Message.of("fleet.wasteOf", assessed, sum(totals, VerdictTotal::wells)),
                Address.of("/energy").with("asOf", chosenDay).toString());
    }

    /** The greatest savings; null where {@link #attention} has room for all the work. */
    public @Nullable Excerpt savings() {
        return costliest.isEmpty() || !attention().isCut() ? null : work(costliest, "-saving");
    }

    /** The most urgent work first. */
    public Excerpt attention() {
        return work(urgent, "-action");
    }

    private Excerpt work(List<Row<WellBrief>> first, String order) {
        return excerpt(
                first,
                VerdictTotal::urgent,
                List.of(
                        Cells.text("fleet.action"),
                        Cells.text("fleet.reason"),
                        WellRows.SAVING,
                        Cells.text("fleet.verdict")),
                row -> List.of(
                        rows.action(row.figures().decision()),
                        cells.of(row.figures().decision().why()),
                        rows.saving(row.figures().decision()),
                        cells.verdict(row.figures().verdict())),
                list().with("sort", order));
    }

    /** Wells that need work which a verdict on the pump does not show. */
    public Excerpt notThePump() {
        return excerpt(
                ailing,
                VerdictTotal::otherThanPump,
                List.of(Cells.text("measure.title"), wasteColumn()),
                row -> List.of(
                        sentences(row.figures().otherThanPump()),
                        amount(row.figures().waste())),
                list().with("only", "well"));
    }

    public Excerpt due() {
        return excerpt(
                due,
                VerdictTotal::due,
                List.of(Cells.text("fleet.why")),
                row -> List.of(cells.of(
                        Objects.requireNonNull(row.figures().surveyDue()).why())),
                list().with("only", "due"));
    }

    /** Findings that change no verdict, such as failed checks. */
    public Excerpt remarks() {
        return excerpt(
                remarked,
                VerdictTotal::remarked,
                List.of(Cells.text("fleet.remark")),
                row -> List.of(sentences(row.figures().remarks())
                        .linkedTo("/wells/" + row.well().id() + "/checks")),
                Address.of("/checks").with("asOf", chosenDay));
    }

    public Table intakes() {
        List<Table.Column> columns = new ArrayList<>(List.of(Cells.text("fleet.intake")));
        columns.add(Table.Column.number("", Message.of("fleet.wells")));
        MOST_URGENT_FIRST.forEach(verdict -> columns.add(Table.Column.number("", Message.naming(verdict))));
        columns.add(wasteColumn());
        List<List<Cell>> table = new ArrayList<>();
        totals.stream()
                .collect(groupingBy(VerdictTotal::intakeId, LinkedHashMap::new, toList()))
                .forEach((id, own) -> {
                    Address list = list().with("intake", id);
                    List<Cell> row = new ArrayList<>(List.of(
                            cells.flagged(own.get(0).intake(), own.get(0).provenance())
                                    .linkedTo(list.toString()),
                            cells.number((double) sum(own, VerdictTotal::wells), 0)));
                    MOST_URGENT_FIRST.forEach(verdict -> row.add(counted(count(own, verdict), verdict, list)));
                    row.add(waste(own)
                            .linkedTo(Address.of("/intakes/" + id + "/energy")
                                    .with("asOf", chosenDay)
                                    .toString()));
                    table.add(row);
                });
        return new Table(columns, table);
    }

    private static List<Row<WellBrief>> first(SummaryList wells) {
        return wells.range(0, MOST_ROWS).rows(WellBrief.STORED);
    }

    private Table.Column wasteColumn() {
        return Table.Column.number("", Message.of("fleet.waste", currency));
    }

    private Cell waste(List<VerdictTotal> some) {
        return amount(some.stream()
                .map(VerdictTotal::waste)
                .filter(Objects::nonNull)
                .reduce(Figure::plus)
                .orElse(null));
    }

    private Cell amount(@Nullable Figure money) {
        return cells.amount(money);
    }

    private Cell counted(long count, Verdict verdict, Address list) {
        Cell cell = cells.number((double) count, 0);
        return count == 0
                ? cell
                : cell.inBadge(Cells.tone(verdict))
                        .linkedTo(list.with("verdict", verdict.code()).toString());
    }

    private Excerpt excerpt(
            List<Row<WellBrief>> first,
            ToIntFunction<VerdictTotal> counted,
            List<Table.Column> more,
            Function<Row<WellBrief>, List<Cell>> rest,
            Address whole) {
        List<Table.Column> columns = Stream.concat(
                        Stream.of(Cells.text("wear.well"), Cells.text("fleet.intake")), more.stream())
                .toList();
        List<List<Cell>> lines = first.stream()
                .map(row -> Stream.concat(Stream.of(rows.well(row), rows.intake(row.well())), rest.apply(row).stream())
                        .toList())
                .toList();
        return new Excerpt(new Table(columns, lines).carrying(list(), "asOf"), sum(totals, counted), whole.toString());
    }

    private Cell sentences(List<Message> messages) {
        return Cell.of(String.join(" ", messages.stream().map(cells.texts()::of).toList()));
    }

    /** Of the same wells as this page's. */
    private Address list() {
        return Address.of("/wells").with("status", WellListPage.IN_SERVICE).with("asOf", chosenDay);
    }

    private static int count(List<VerdictTotal> totals, Verdict verdict) {
        return sum(totals, total -> total.verdict() == verdict ? total.wells() : 0);
    }

    private static int sum(List<VerdictTotal> totals, ToIntFunction<VerdictTotal> count) {
        return totals.stream().mapToInt(count).sum();
    }
}
