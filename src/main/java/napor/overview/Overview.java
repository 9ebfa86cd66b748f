package napor.overview;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.calc.wear.Verdict;
import napor.condition.SurveyDue;
import napor.condition.view.Cells;
import napor.web.Address;
import napor.web.Texts;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** The fleet on one day: which wells need the engineer, and why. */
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

    private final List<Standing> wells;
    private final String currency;
    private final @Nullable LocalDate chosenDay;
    private final Cells cells;
    private final WellRows rows;

    Overview(List<Standing> wells, String currency, @Nullable LocalDate chosenDay, Texts texts) {
        this.wells = wells;
        this.currency = currency;
        this.chosenDay = chosenDay;
        this.cells = new Cells(texts);
        this.rows = new WellRows(cells);
    }

    public boolean hasWells() {
        return !wells.isEmpty();
    }

    public List<Count> counts() {
        return MOST_URGENT_FIRST.stream()
                .map(verdict -> new Count(
                        verdict,
                        count(wells, verdict),
                        Cells.tone(verdict),
                        list().with("verdict", verdict.code()).toString()))
                .toList();
    }

    /** What the whole fleet's excess energy costs a year. */
    public Waste waste() {
        List<Standing> assessed =
                wells.stream().filter(well -> well.waste() != null).toList();
        return new Waste(
                assessed.isEmpty()
                        ? cells.texts().of("noData")
                        : waste(assessed).text(),
                Message.of("fleet.waste", currency),
                Message.of("fleet.wasteOf", assessed.size(), wells.size()),
                Address.of("/energy").with("asOf", chosenDay).toString());
    }

    public Excerpt attention() {
        List<Standing> urgent = wells.stream()
                .filter(well -> well.verdict().isAtLeast(Verdict.WATCH))
                .sorted(Comparator.comparing(Standing::verdict)
                        .thenComparingDouble(Standing::lossPct)
                        .reversed())
                .toList();
        return excerpt(
                urgent,
                List.of(Cells.text("fleet.verdict"), Cells.text("fleet.reason"), wasteColumn()),
                well -> List.of(cells.verdict(well.verdict()), cells.words(well.reason()), waste(List.of(well))),
                list().with("sort", "-verdict"));
    }

    /** Wells that need work which a verdict on the pump does not show. */
    public Excerpt notThePump() {
        List<Standing> ailing = wells.stream()
                .filter(well -> !well.otherThanPump().isEmpty())
                .sorted(Standing.COSTLIEST_FIRST)
                .toList();
        return excerpt(
                ailing,
                List.of(Cells.text("measure.title"), wasteColumn()),
                well -> List.of(sentences(well.otherThanPump()), waste(List.of(well))),
                list().with("only", "well"));
    }

    public Excerpt due() {
        List<Standing> due = wells.stream()
                .filter(well -> well.surveyDue() != null)
                .sorted(Comparator.comparing(well -> dueOf(well).since()))
                .toList();
        return excerpt(
                due,
                List.of(Cells.text("fleet.why")),
                well -> List.of(cells.words(dueOf(well).why())),
                list().with("only", "due"));
    }

    /** Findings that change no verdict, such as failed checks. */
    public Excerpt remarks() {
        List<Standing> remarked =
                wells.stream().filter(well -> !well.remarks().isEmpty()).toList();
        return excerpt(
                remarked,
                List.of(Cells.text("fleet.remark")),
                well -> List.of(sentences(well.remarks())
                        .linkedTo("/wells/" + well.well().id() + "/checks")),
                Address.of("/checks").with("asOf", chosenDay));
    }

    public Table intakes() {
        List<Table.Column> columns = new ArrayList<>(List.of(Cells.text("fleet.intake")));
        columns.add(Table.Column.number("", Message.of("fleet.wells")));
        MOST_URGENT_FIRST.forEach(verdict -> columns.add(Table.Column.number("", Message.naming(verdict))));
        columns.add(wasteColumn());
        List<List<Cell>> table = new ArrayList<>();
        wells.stream()
                .collect(groupingBy(well -> well.well().intakeId(), LinkedHashMap::new, toList()))
                .forEach((id, own) -> {
                    Address list = list().with("intake", id);
                    List<Cell> row = new ArrayList<>(List.of(
                            rows.intake(own.get(0).well()).linkedTo(list.toString()),
                            cells.number((double) own.size(), 0)));
                    MOST_URGENT_FIRST.forEach(verdict -> row.add(counted(count(own, verdict), verdict, list)));
                    row.add(waste(own)
                            .linkedTo(Address.of("/intakes/" + id + "/energy")
                                    .with("asOf", chosenDay)
                                    .toString()));
                    table.add(row);
                });
        return new Table(columns, table);
    }

    private Table.Column wasteColumn() {
        return Table.Column.number("", Message.of("fleet.waste", currency));
    }

    private Cell waste(List<Standing> some) {
        return new napor.energy.pages.Cells(cells.texts())
                .amount(some.stream()
                        .map(Standing::waste)
                        .filter(Objects::nonNull)
                        .reduce(Figure::plus)
                        .orElse(null));
    }

    private Cell counted(long count, Verdict verdict, Address list) {
        Cell cell = cells.number((double) count, 0);
        return count == 0
                ? cell
                : cell.inBadge(Cells.tone(verdict))
                        .linkedTo(list.with("verdict", verdict.code()).toString());
    }

    private Excerpt excerpt(
            List<Standing> all, List<Table.Column> more, Function<Standing, List<Cell>> rest, Address whole) {
        List<Table.Column> columns = Stream.concat(
                        Stream.of(Cells.text("wear.well"), Cells.text("fleet.intake")), more.stream())
                .toList();
        List<List<Cell>> lines = all.stream()
                .limit(MOST_ROWS)
                .map(judged -> Stream.concat(
                                Stream.of(rows.well(judged.well()), rows.intake(judged.well())),
                                rest.apply(judged).stream())
                        .toList())
                .toList();
        return new Excerpt(new Table(columns, lines).carrying(list(), "asOf"), all.size(), whole.toString());
    }

    private Cell sentences(List<Message> messages) {
        return Cell.of(String.join(" ", messages.stream().map(cells.texts()::of).toList()));
    }

    private Address list() {
        return Address.of("/wells").with("asOf", chosenDay);
    }

    private static SurveyDue dueOf(Standing well) {
        return Objects.requireNonNull(well.surveyDue());
    }

    private static long count(List<Standing> wells, Verdict verdict) {
        return wells.stream().filter(well -> well.verdict() == verdict).count();
    }
}
