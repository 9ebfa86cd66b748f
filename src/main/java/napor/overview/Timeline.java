package napor.overview;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.books.ScreenedMonth;
import napor.calc.fields.Unit;
import napor.calc.logs.Channel;
import napor.calc.wear.SurveyWear;
import napor.condition.WellCondition;
import napor.condition.wear.InstallationWear;
import napor.measurements.LevelReading;
import napor.planning.choice.DecidedWell;
import napor.planning.jobs.Job;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Layer;
import napor.web.chart.Pen;
import napor.web.chart.Pen.Colour;
import napor.web.chart.Pen.Dash;
import napor.web.chart.Point;
import napor.web.chart.Series;
import org.jspecify.annotations.Nullable;

/** A well's kWh/m³, flow, head loss and level over one stretch of time, with its changes of pump, repairs and jobs. */
final class Timeline {

    private static final int MOST_YEARS = 10;
    private static final int MARGIN_DAYS = 20;
    private static final Axis ENERGY = Axis.of(Message.of("book.chart.axis"), Message.naming(Unit.KWH_M3), 3)
            .fromZero();

    private final NavigableMap<LocalDate, Double> kwhM3 = new TreeMap<>();
    private final NavigableMap<LocalDate, Double> flowM3h = new TreeMap<>();
    private final NavigableMap<LocalDate, Double> headLossM = new TreeMap<>();
    private final NavigableMap<LocalDate, Double> levelM = new TreeMap<>();
    private final NavigableMap<LocalDate, Message> marks = new TreeMap<>();
    private final LocalDate asOf;

    Timeline(DecidedWell well) {
        WellCondition condition = well.condition();
        asOf = condition.asOf();
        addMonths(condition);
        for (InstallationWear pump : condition.installations()) {
            add(pump);
        }
        for (LevelReading round : condition.state().records().rounds()) {
            put(flowM3h, round.date, round.flowM3h);
            put(levelM, round.date, round.pumpingLevelM());
        }
        condition
                .state()
                .records()
                .regenerations()
                .forEach(day -> marks.put(day, Message.of("timeline.regeneration", day)));
        for (Job job : well.jobs().stream().filter(Job::isWork).toList()) {
            LocalDate day = job.doneOn != null && job.isDoneBy(condition.asOf()) ? job.doneOn : job.asOf;
            marks.putIfAbsent(day, Message.of(job.isDoneBy(day) ? "timeline.jobDone" : "timeline.job", day));
        }
    }

    /** Two, one under the other, since four quantities on one are not read. None if nothing was ever measured. */
    List<Chart> charts() {
        NavigableSet<LocalDate> days = new TreeSet<>();
        Stream.of(kwhM3, flowM3h, headLossM, levelM).forEach(series -> days.addAll(series.keySet()));
        if (days.isEmpty()) {
            return List.of();
        }
        // From what came before the first reading, and up to the day, so that a gap in the readings shows.
        LocalDate first = Objects.requireNonNullElse(marks.floorKey(days.first()), days.first());
        LocalDate from = Collections.max(List.of(first, days.last().minusYears(MOST_YEARS)))
                .minusDays(MARGIN_DAYS);
        LocalDate to = asOf.plusDays(MARGIN_DAYS);
        return Stream.of(
                        chart(
                                "timeline.upper",
                                from,
                                to,
                                new Quantity("book.chart.axis", ENERGY, kwhM3, Colour.BLUE),
                                new Quantity("state.flow", Axis.FLOW, flowM3h, Colour.GREEN)),
                        chart(
                                "timeline.lower",
                                from,
                                to,
                                new Quantity("state.headLoss", Axis.HEAD_LOSS, headLossM, Colour.PURPLE),
                                new Quantity("timeline.level", Axis.LEVEL, levelM, Colour.TEAL)))
                .flatMap(Optional::stream)
                .toList();
    }

    private record Quantity(String key, Axis axis, NavigableMap<LocalDate, Double> values, Colour colour) {}

    private Optional<Chart> chart(String title, LocalDate from, LocalDate to, Quantity... pair) {
        List<Quantity> known = Stream.of(pair)
                .filter(each -> !each.values.tailMap(from).isEmpty())
                .toList();
        if (known.isEmpty()) {
            return Optional.empty();
        }
        Chart chart = Chart.of(
                        Message.of(known.size() == 2 ? title : known.get(0).key),
                        Axis.DATE.between(Point.x(from), Point.x(to)),
                        known.get(0).axis)
                .sized(Chart.Height.LOW);
        for (Quantity each : known) {
            boolean first = each.equals(known.get(0));
            Series series = Series.joined(
                            Message.of(each.key),
                            each.values.tailMap(from).entrySet().stream()
                                    .map(value -> Point.at(value.getKey(), value.getValue()))
                                    .toList())
                    .with(Pen.of(each.colour, first ? Dash.SOLID : Dash.SHORT)
                            .marked(first ? Pen.Marker.CIRCLE : Pen.Marker.TRIANGLE)
                            .thin());
            chart = chart.with(first ? series : series.on(each.axis));
        }
        return Optional.of(chart.with(marks.subMap(from, to).entrySet().stream()
                .map(mark -> Layer.Rule.atX(mark.getValue(), Point.x(mark.getKey())))
                .toList()));
    }

    private void addMonths(WellCondition condition) {
        MonthlyUse.of(condition).forEach((month, use) -> put(kwhM3, middleOf(month, condition), use.kwhM3()));
        for (ScreenedMonth month : condition.wear().book().months()) {
            if (month.counts() && month.writtenM3() != null && month.hours() != null && month.hours() > 0) {
                put(flowM3h, middleOf(month.month(), condition), month.writtenM3() / month.hours());
            }
        }
        MonthlyUse.logByMonth(condition).forEach((month, log) -> {
            put(flowM3h, middleOf(month, condition), log.mean(Channel.FLOW));
            put(levelM, middleOf(month, condition), log.mean(Channel.LEVEL));
        });
    }

    private void add(InstallationWear pump) {
        LocalDate installedOn = pump.installation().installedOn;
        if (!pump.installation().installedOnAssumed) {
            marks.put(installedOn, Message.of("book.chart.change", installedOn));
        }
        pump.past().repairs().stream()
                .filter(day -> day.isAfter(installedOn) && pump.installation().covers(day))
                .forEach(day -> marks.put(day, Message.of("timeline.repair", day)));
        Stream.concat(pump.history().months().stream(), pump.history().surveys().stream())
                .forEach(each -> put(headLossM, each.date(), each.headLossM()));
        for (SurveyWear survey : pump.surveys()) {
            survey.widestOpen().filter(step -> step.reading().flowM3h() > 0).ifPresent(step -> {
                Double powerKw = step.isPowerDoubted() ? null : step.powerKw();
                put(flowM3h, survey.date(), step.reading().flowM3h());
                put(levelM, survey.date(), Objects.requireNonNull(step.terms()).levelM());
                put(
                        kwhM3,
                        survey.date(),
                        powerKw == null ? null : powerKw / step.reading().flowM3h());
            });
        }
    }

    /** Never before the well's first pump went in, if that was later in the month. */
    private static LocalDate middleOf(YearMonth month, WellCondition condition) {
        LocalDate middle = month.atDay(15);
        LocalDate day = condition.installations().stream()
                .map(pump -> pump.installation().installedOn)
                .min(Comparator.naturalOrder())
                .filter(first -> first.isAfter(middle) && YearMonth.from(first).equals(month))
                .orElse(middle);
        return Collections.min(List.of(day, condition.asOf()));
    }

    private static void put(Map<LocalDate, Double> series, LocalDate day, @Nullable Double value) {
        if (value != null) {
            series.put(day, value);
        }
    }
}
