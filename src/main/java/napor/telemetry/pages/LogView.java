package napor.telemetry.pages;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.logs.LogPeriod;
import napor.calc.logs.Period;
import napor.telemetry.Exclusions.Exclusion;
import napor.telemetry.Logs;
import napor.web.Link;
import napor.web.chart.Chart;
import napor.web.list.Table;

/** One window of a well's log, as its page shows it. The figures are of the whole days that the window touches. */
public record LogView(
        String path,
        ZoneId zone,
        Logs.Span span,
        LogWindow window,
        LogPeriod period,
        List<Chart> charts,
        Table leftOut,
        Table totals,
        List<Exclusion> exclusions) {

    public List<Link> moves() {
        return List.of(
                link("log.earlier", window.moved(-1)),
                link("log.later", window.moved(1)),
                link("log.closer", window.scaled(0.25)),
                link("log.wider", window.scaled(4)));
    }

    public List<Link> lengths() {
        return List.of(
                link("log.day", window.lastDays(1)),
                link("log.week", window.lastDays(7)),
                link("log.fourWeeks", window.lastDays(28)),
                link("log.year", window.lastDays(365)),
                link("log.whole", LogWindow.ofDays(span.first(), span.last())));
    }

    /** Within a single day, each of its hours. */
    public List<Link> hours() {
        LocalDateTime midnight = window.firstDay().atStartOfDay();
        return IntStream.range(0, window.firstDay().equals(window.lastDay()) ? 24 : 0)
                .mapToObj(hour -> new Link(
                        Message.verbatim(midnight.plusHours(hour).toLocalTime().toString()),
                        new LogWindow(midnight.plusHours(hour), midnight.plusHours(hour + 1L)).addressOn(path)))
                .toList();
    }

    public Message daysCounted() {
        return Message.of("log.daysCounted", window.firstDay(), window.lastDay());
    }

    public double coveredPct() {
        return 100
                * period.coveredHours()
                * 3600
                / Period.ofDays(window.firstDay(), window.lastDay(), zone).seconds();
    }

    public String addressOf(Exclusion exclusion) {
        return new LogWindow(
                        exclusion.from().toLocalDateTime(), exclusion.until().toLocalDateTime())
                .scaled(2)
                .addressOn(path);
    }

    private Link link(String key, LogWindow target) {
        return Link.of(key, target.addressOn(path));
    }
}
