package napor.telemetry.pages;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LogPeriod;
import napor.web.Texts;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** The tables under a log's charts. */
final class LogTables {
    private static final int MOST_DAYS = 62;
    private static final int MOST_DAYS_IN_MONTHS = 2 * 366;

    private LogTables() {}

    static Table leftOut(LogPeriod period, Texts texts) {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(countRow(texts.of("log.steady"), period.steadySamples(), period, texts.of("log.why.steady"), texts));
        period.leftOut()
                .forEach((reason, count) -> rows.add(countRow(
                        texts.of(Message.naming(reason)), count, period, texts.of("log.why." + reason.name()), texts)));
        return new Table(
                List.of(
                        Table.Column.text("", Message.of("log.samples")),
                        Table.Column.number("", Message.of("log.count")),
                        Table.Column.number("", Unit.PCT.label(Message.of("log.share"))),
                        Table.Column.text("", Message.of("log.why"))),
                rows);
    }

    /** By years, months or days. Each row leads one level closer. */
    static Table totals(List<DaySummary> days, LogWindow window, String path, Texts texts) {
        boolean byDay = window.length().toDays() <= MOST_DAYS;
        boolean byMonth = !byDay && window.length().toDays() <= MOST_DAYS_IN_MONTHS;
        UnaryOperator<LocalDate> start = day -> byDay ? day : byMonth ? day.withDayOfMonth(1) : day.withDayOfYear(1);
        List<List<Cell>> rows = new ArrayList<>();
        days.stream()
                .collect(Collectors.groupingBy(day -> start.apply(day.day()), TreeMap::new, Collectors.toList()))
                .forEach((first, ofRow) -> {
                    LocalDate last = byDay
                            ? first
                            : first.with(
                                    byMonth ? TemporalAdjusters.lastDayOfMonth() : TemporalAdjusters.lastDayOfYear());
                    String label = byDay
                            ? texts.date(first)
                            : byMonth ? texts.month(YearMonth.from(first)) : String.valueOf(first.getYear());
                    LogPeriod period = LogPeriod.ofSummaries(ofRow);
                    rows.add(List.of(
                            Cell.of(label)
                                    .linkedTo(LogWindow.ofDays(first, last).addressOn(path)),
                            figure(period.coveredHours(), 1, texts),
                            figure(period.runningHours(), 1, texts),
                            figure(period.runningHours() == null ? null : period.starts(), 0, texts),
                            figure(period.volumeM3(), 0, texts),
                            figure(period.energyKwh(), 0, texts),
                            figure(period.flow() == null ? null : period.flow().median(), 1, texts),
                            figure(period.staticLevelM(), 1, texts)));
                });
        return new Table(
                List.of(
                        Table.Column.text("", Message.of("log.period")),
                        column("log.chart.covered", Unit.HOURS),
                        column("log.runningHours", Unit.HOURS),
                        column("log.starts", Unit.NONE),
                        column("log.volume", Unit.M3),
                        column("log.energy", Unit.KWH),
                        column("log.medianFlow", Unit.M3_H),
                        column("log.staticLevel", Unit.M)),
                rows);
    }

    private static List<Cell> countRow(String name, int count, LogPeriod period, String why, Texts texts) {
        return List.of(
                Cell.of(name),
                figure(count, 0, texts),
                figure(100.0 * count / period.samples(), 1, texts),
                Cell.of(why));
    }

    private static Table.Column column(String key, Unit unit) {
        return Table.Column.number("", unit.label(Message.of(key)));
    }

    private static Cell figure(@Nullable Number value, int decimals, Texts texts) {
        return value == null ? Cell.EMPTY : Cell.of(texts.number(value, decimals), value);
    }
}
