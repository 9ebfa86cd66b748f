package napor.condition.forecast;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.forecast.NextSurvey;
import napor.calc.wear.Prognosis;
import napor.condition.WellCondition;
import napor.condition.fleet.Digests;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.Recipe;
import napor.condition.fleet.Roster;
import napor.condition.view.Cells;
import napor.registry.Well;
import napor.web.Texts;
import napor.web.Unit;
import napor.web.Worded;
import napor.web.list.Cell;
import napor.web.list.Table;

/** For each well in service that has a forecast: when its next survey is worth making, soonest first. */
@Singleton
class NextSurveys {
    private final Roster roster;
    private final Digests.Cache<Row> rows;

    private record Row(NextSurvey next, Worded<List<Cell>> cells) {}

    NextSurveys(Roster roster, Digests digests) {
        this.roster = roster;
        this.rows = digests.cache();
    }

    static Message when(NextSurvey next, LocalDate asOf) {
        LocalDate day = next.day();
        if (day == null) {
            return Message.of("nextSurvey.none");
        }
        return day.isAfter(asOf) ? Message.of("verbatim", day) : Message.of("nextSurvey.now");
    }

    Table table(Scope scope, Texts texts) {
        List<FleetWell> wells = roster.wells().stream()
                .filter(well -> scope.covers(well.intakeId()) && well.inService())
                .toList();
        return new Table(
                List.of(
                        Table.Column.text("well", Message.of("replay.well")),
                        Table.Column.text("when", Message.of("outlook.nextSurvey")),
                        Table.Column.text("last", Message.of("nextSurvey.last")),
                        Table.Column.number("loss", Unit.M.label(Message.of("nextSurvey.loss"))),
                        Table.Column.text("why", Message.of("nextSurvey.why"))),
                rows.of(wells, scope.asOf(), Recipe.of(NextSurveys::rowsOf)).stream()
                        .sorted(Comparator.comparing((Row row) ->
                                        Objects.requireNonNullElse(row.next().day(), LocalDate.MAX))
                                .thenComparing(row -> row.next().why()))
                        .map(row -> row.cells().in(texts))
                        .toList());
    }

    private static Map<Long, Row> rowsOf(List<WellCondition> wells) {
        Map<Long, Row> rows = new HashMap<>();
        for (WellCondition well : wells) {
            well.nextSurvey()
                    .ifPresent(next ->
                            rows.put(well.well().id, new Row(next, Worded.by(texts -> cells(well, next, texts)))));
        }
        return rows;
    }

    private static List<Cell> cells(WellCondition condition, NextSurvey next, Texts texts) {
        Cells cells = new Cells(texts);
        Well well = condition.well();
        Prognosis prognosis = Objects.requireNonNull(condition.prognosis());
        return List.of(
                Cell.of(well.label()).linkedTo(OutlookPage.pathOf(well.id)),
                Cell.of(texts.of(when(next, condition.asOf())), next.day()),
                Cell.of(texts.of(prognosis.last().name()), prognosis.last().date()),
                cells.number(prognosis.headLossM(), 1),
                cells.words(Message.of("nextSurvey." + next.why().name())));
    }
}
