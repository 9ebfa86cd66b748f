package napor.condition.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.forecast.Replay;
import napor.calc.forecast.Replay.Score;
import napor.calc.forecast.Replay.Trial;
import napor.calc.wear.Hours;
import napor.condition.view.Cells;
import napor.web.Texts;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Pen;
import napor.web.chart.Pen.Colour;
import napor.web.chart.Pen.Dash;
import napor.web.chart.Pen.Marker;
import napor.web.chart.Point;
import napor.web.chart.Series;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** The replay of a part of the fleet, as scores, a chart and a list. */
public final class ReplayView {
    /** With fewer surveys the share that the band held says little. */
    private static final int ENOUGH_SURVEYS = 20;

    private static final int MOST_POINTS = 500;

    private final FleetHistory fleet;

    private final Replay replay;
    private final Cells cells;

    ReplayView(FleetHistory fleet, Predicate<InstallationHistory.Place> wanted, Texts texts) {
        this.fleet = fleet;

        this.replay = fleet.replay().only(trial -> wanted.test(place(trial)));
        this.cells = new Cells(texts);
    }

    public @Nullable Score score() {
        return replay.score().orElse(null);
    }

    public boolean simulated() {
        return replay.trials().stream().anyMatch(trial -> place(trial).simulated());
    }

    public Message conclusion() {
        Score score = replay.score().orElseThrow();
        if (score.bandTooNarrow()) {
            return Message.of("replay.tooNarrow");
        }
        return Message.of(score.surveys() < ENOUGH_SURVEYS ? "replay.tooFew" : "replay.honest");
    }

    public Table byHorizon() {
        List<List<Cell>> rows = new ArrayList<>();
        addRow(rows, "replay.upToHalfAYear", 0, Hours.PER_YEAR / 2);
        addRow(rows, "replay.upToAYear", Hours.PER_YEAR / 2, Hours.PER_YEAR);
        addRow(rows, "replay.overAYear", Hours.PER_YEAR, Double.POSITIVE_INFINITY);
        return new Table(
                List.of(
                        Cells.text("replay.ahead"),
                        Cells.figure("replay.surveys", Unit.NONE),
                        Cells.figure("replay.error", Unit.M),
                        Cells.figure("replay.lawError", Unit.M),
                        Cells.figure("replay.held", Unit.PCT)),
                rows);
    }

    /** Of the latest surveys, where there are very many. */
    public Chart chart() {
        List<Trial> shown = latestFirst().stream().limit(MOST_POINTS).toList();
        double most = shown.stream()
                .mapToDouble(trial -> trial.survey().headLossM())
                .max()
                .orElse(1);
        Message metres = Message.naming(Unit.M);
        Chart chart = Chart.of(
                        Message.of("replay.chart", shown.size()),
                        Axis.of(Message.of("replay.measured"), metres, 1).fromZero(),
                        Axis.of(Message.of("replay.forecast"), metres, 1).fromZero())
                .with(Series.line(
                                Message.of("replay.exact"),
                                List.of(Point.of(0, 0), Point.of(Math.max(1, most), Math.max(1, most))))
                        .with(Pen.of(Colour.GREY, Dash.DOTTED).thin()));
        chart = withPoints(
                chart,
                shown,
                true,
                "replay.inBand",
                Pen.of(Colour.BLUE, Dash.SOLID).marked(Marker.CIRCLE));
        return withPoints(
                chart,
                shown,
                false,
                "replay.outOfBand",
                Pen.of(Colour.RED, Dash.SOLID).marked(Marker.CROSS));
    }

    Table trials() {
        return new Table(
                List.of(
                        Table.Column.text("date", Message.of("outlook.date")),
                        Table.Column.text("well", Message.of("replay.well")),
                        Table.Column.text("pump", Message.of("replay.pump")),
                        Table.Column.number("ahead", Unit.HOURS.label(Message.of("replay.ahead"))),
                        Table.Column.number("measured", Unit.M.label(Message.of("replay.measured"))),
                        Table.Column.number("forecast", Unit.M.label(Message.of("replay.forecast"))),
                        Table.Column.number("", Unit.M.label(Message.of("outlook.band90"))),
                        Table.Column.number("error", Unit.M.label(Message.of("replay.ownError"))),
                        Table.Column.number("law", Unit.M.label(Message.of("outlook.byLaw"))),
                        Table.Column.text("held", Message.of("replay.outcome"))),
                latestFirst().stream().map(this::row).toList());
    }

    private List<Cell> row(Trial trial) {
        InstallationHistory.Place place = place(trial);
        return List.of(
                cells.date(trial.survey().date()),
                Cell.of(place.well()).linkedTo(OutlookPage.pathOf(place.wellId())),
                Cell.of(place.pump()),
                cells.number(trial.hoursAhead(), 0),
                cells.number(trial.survey().headLossM(), 1),
                cells.number(trial.band().medianM(), 1),
                cells.of(Message.of(
                        "replay.range",
                        cells.texts().number(trial.band().lowM(), 1),
                        cells.texts().number(trial.band().highM(), 1))),
                cells.number(trial.errorM(), 1),
                cells.number(trial.rivalM(), 1),
                cells.of(Message.of(trial.held() ? "replay.inBand" : "replay.outOfBand"))
                        .inBadge(trial.held() ? "good" : "warn"));
    }

    private void addRow(List<List<Cell>> rows, String key, double fromHours, double toHours) {
        replay.only(trial -> fromHours <= trial.hoursAhead() && trial.hoursAhead() < toHours)
                .score()
                .ifPresent(score -> rows.add(List.of(
                        cells.of(Message.of(key)),
                        cells.number((double) score.surveys(), 0),
                        cells.number(score.errorM(), 2),
                        cells.number(score.rivalErrorM(), 2),
                        cells.number(score.heldPct(), 0))));
    }

    private static Chart withPoints(Chart chart, List<Trial> trials, boolean held, String key, Pen pen) {
        List<Point> points = trials.stream()
                .filter(trial -> trial.held() == held)
                .map(trial -> Point.of(trial.survey().headLossM(), trial.band().medianM()))
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
        return points.isEmpty()
                ? chart
                : chart.with(Series.points(Message.of(key), points).with(pen));
    }

    private List<Trial> latestFirst() {
        return replay.trials().stream()
                .sorted(Comparator.comparing((Trial trial) -> trial.survey().date())
                        .reversed())
                .toList();
    }

    private InstallationHistory.Place place(Trial trial) {
        return fleet.installation(trial.trackId()).orElseThrow().place();
    }
}
