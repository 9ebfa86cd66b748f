package napor.condition.forecast;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.forecast.NextSurvey;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetSummaries;
import napor.condition.fleet.SummaryList.Row;
import napor.condition.fleet.WellQuery;
import napor.condition.view.Cells;
import napor.web.Texts;
import napor.web.list.Cell;
import napor.web.list.Table;

/** For each well in service that has a forecast: when its next survey is worth making, soonest first. */
@Singleton
class NextSurveys {
    private static final Comparator<NextSurvey> SOONEST_FIRST = Comparator.comparing(
                    (NextSurvey next) -> Objects.requireNonNullElse(next.day(), LocalDate.MAX))
            .thenComparing(NextSurvey::why);

    private final FleetSummaries summaries;

    NextSurveys(FleetSummaries summaries) {
        this.summaries = summaries;
    }

    static Message when(NextSurvey next, LocalDate asOf) {
        LocalDate day = next.day();
        if (day == null) {
            return Message.of("nextSurvey.none");
        }
        return day.isAfter(asOf) ? Message.of("verbatim", day) : Message.of("nextSurvey.now");
    }

    Table table(Scope scope, Texts texts, int mostRows) {
        WellQuery wells = WellQuery.visible().ofIntake(scope.intakeId()).inService();
        return new Table(
                List.of(
                        Table.Column.text("well", Message.of("replay.well")),
                        Table.Column.text("when", Message.of("outlook.nextSurvey")),
                        Table.Column.text("last", Message.of("nextSurvey.last")),
                        Table.Column.number("loss", Unit.M.label(Message.of("nextSurvey.loss"))),
                        Table.Column.text("why", Message.of("nextSurvey.why"))),
                summaries.of(Edition.of(scope.asOf()), wells).rows(NextSurveyRow.STORED).stream()
                        .sorted(Comparator.comparing(row -> row.figures().next(), SOONEST_FIRST))
                        .limit(mostRows)
                        .map(row -> cells(row, scope.asOf(), texts))
                        .toList());
    }

    private static List<Cell> cells(Row<NextSurveyRow> row, LocalDate asOf, Texts texts) {
        Cells cells = new Cells(texts);
        NextSurveyRow figures = row.figures();
        NextSurvey next = figures.next();
        return List.of(
                Cell.of(row.well().label())
                        .linkedTo(OutlookPage.pathOf(row.well().id())),
                Cell.of(texts.of(when(next, asOf)), next.day()),
                Cell.of(texts.of(figures.lastMeasurement()), figures.lastMeasuredOn()),
                cells.number(figures.headLossM(), 1),
                cells.of(Message.of("nextSurvey." + next.why().name())));
    }
}
