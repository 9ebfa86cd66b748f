package napor.condition.forecast;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.forecast.NextSurvey;
import napor.calc.wear.Prognosis;
import napor.condition.Conditions;
import napor.condition.WellCondition;
import napor.condition.view.Cells;
import napor.registry.Well;
import napor.registry.Well.WellStatus;
import napor.web.Texts;
import napor.web.Unit;
import napor.web.list.Cell;
import napor.web.list.Table;

/** For each well in service that has a forecast: when its next survey is worth making, soonest first. */
@Singleton
class NextSurveys {
    private final Conditions conditions;

    private record Row(WellCondition condition, NextSurvey next) {}

    NextSurveys(Conditions conditions) {
        this.conditions = conditions;
    }

    static Message when(NextSurvey next, LocalDate asOf) {
        LocalDate day = next.day();
        if (day == null) {
            return Message.of("nextSurvey.none");
        }
        return day.isAfter(asOf) ? Message.of("verbatim", day) : Message.of("nextSurvey.now");
    }

    Table table(Scope scope, Texts texts) {
        List<Well> wells = Conditions.allWells().stream()
                .filter(well -> scope.covers(well.intake.id))
                .filter(well -> well.status != WellStatus.MOTHBALLED && well.status != WellStatus.ABANDONED)
                .toList();
        return new Table(
                List.of(
                        Table.Column.text("well", Message.of("replay.well")),
                        Table.Column.text("when", Message.of("outlook.nextSurvey")),
                        Table.Column.text("last", Message.of("nextSurvey.last")),
                        Table.Column.number("loss", Unit.M.label(Message.of("nextSurvey.loss"))),
                        Table.Column.text("why", Message.of("nextSurvey.why"))),
                conditions.of(wells, scope.asOf()).stream()
                        .flatMap(condition ->
                                WellOutlook.nextSurvey(condition).map(next -> new Row(condition, next)).stream())
                        .sorted(Comparator.comparing((Row row) ->
                                        Objects.requireNonNullElse(row.next().day(), LocalDate.MAX))
                                .thenComparing(row -> row.next().why()))
                        .map(row -> cells(row, scope, texts))
                        .toList());
    }

    private static List<Cell> cells(Row row, Scope scope, Texts texts) {
        Cells cells = new Cells(texts);
        Well well = row.condition().well();
        Prognosis prognosis = Objects.requireNonNull(row.condition().prognosis());
        return List.of(
                Cell.of(well.label()).linkedTo(scope.well(well.id)),
                Cell.of(texts.of(when(row.next(), scope.asOf())), row.next().day()),
                Cell.of(texts.of(prognosis.last().name()), prognosis.last().date()),
                cells.number(prognosis.headLossM(), 1),
                cells.words(Message.of("nextSurvey." + row.next().why().name())));
    }
}
