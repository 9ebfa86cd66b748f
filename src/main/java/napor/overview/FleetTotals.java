package napor.overview;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.condition.fleet.SummaryList;
import napor.planning.choice.Decision;
import org.jspecify.annotations.Nullable;

/**
 * The first page's figures, of the wells in service.
 *
 * @param billPerYear null if no well's is known
 * @param savingPerYear of the decisions that save; null if none does
 * @param bySource how many wells are judged by a log, a survey, the books and the levels, in that order
 */
record FleetTotals(
        int wells,
        int billed,
        @Nullable Double kwhPerYear,
        @Nullable Double billPerYear,
        @Nullable Figure savingPerYear,
        int needingWork,
        int mustAct,
        int due,
        int remarked,
        int otherThanPump,
        List<Integer> bySource) {

    static final List<String> SOURCES = List.of("log", "survey", "books", "levels");

    private static final String COLUMNS = """
            count(*), count(s.bill_per_year), sum(s.kwh_per_year), sum(s.bill_per_year),
            sum(s.saving_per_year) filter (where s.saving_per_year > 0),
            sqrt(sum(s.saving_error_per_year ^ 2) filter (where s.saving_per_year > 0)),
            count(s.due_in_months), count(*) filter (where s.urgency = %d), count(s.survey_due_since),
            count(*) filter (where s.has_remarks), count(*) filter (where s.needs_other_than_pump)""".formatted(Decision.Ground.NEED.urgency())
            + SOURCES.stream()
                    .map(source -> ", count(*) filter (where s.judged_on = '" + source + "')")
                    .collect(Collectors.joining());

    static FleetTotals of(SummaryList wells) {
        return wells.select(
                        COLUMNS,
                        "",
                        row -> new FleetTotals(
                                row.getInt(1),
                                row.getInt(2),
                                row.getObject(3, Double.class),
                                row.getObject(4, Double.class),
                                row.getObject(5) == null ? null : new Figure(row.getDouble(5), row.getDouble(6), false),
                                row.getInt(7),
                                row.getInt(8),
                                row.getInt(9),
                                row.getInt(10),
                                row.getInt(11),
                                List.of(row.getInt(12), row.getInt(13), row.getInt(14), row.getInt(15))))
                .get(0);
    }

    /** How much of the fleet is judged, and on what. */
    Message coverage() {
        int judged = bySource.stream().mapToInt(Integer::intValue).sum();
        List<Message> parts = IntStream.range(0, SOURCES.size())
                .filter(place -> bySource.get(place) > 0)
                .mapToObj(place -> Message.of("fleet.judged." + SOURCES.get(place), bySource.get(place)))
                .toList();
        return judged == 0 ? Message.of("fleet.judged.none") : Message.of("fleet.judged", judged, wells, parts);
    }
}
