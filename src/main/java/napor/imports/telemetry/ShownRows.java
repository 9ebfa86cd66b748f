package napor.imports.telemetry;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import napor.calc.Message;
import napor.calc.logs.Channel;
import napor.calc.logs.ChannelReadings;
import napor.calc.logs.Meter;
import napor.calc.logs.Sample;
import napor.imports.ImportRun;
import napor.registry.Well;
import napor.telemetry.pages.ChannelAxes;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Point;
import napor.web.chart.Series;
import org.jspecify.annotations.Nullable;

/** The first rows of a dry run, with the flow and power that their meter readings give. */
final class ShownRows {
    private static final int MOST = 10_000;
    private static final int MOST_DRAWN = 500;
    private static final int A_CLOUD = 100;
    private static final Map<Channel, Channel> METERS =
            Map.of(Channel.FLOW, Channel.WATER_METER, Channel.POWER, Channel.ENERGY_METER);

    private final List<WellSample> rows = new ArrayList<>();
    private final Map<RateOf, ChannelReadings> rates = new HashMap<>();

    private record WellSample(Well well, Sample sample) {}

    private record RateOf(long wellId, Channel meter) {}

    void add(Well well, Sample sample) {
        if (rows.size() < MOST) {
            rows.add(new WellSample(well, sample));
        }
    }

    void showIn(ImportRun run) {
        List<Channel> channels =
                rows.stream().anyMatch(row -> METERS.values().stream().anyMatch(row.sample()::has))
                        ? Channel.ALL
                        : Channel.OF_POINT;
        for (WellSample row : rows) {
            Map<String, @Nullable Object> shown = new LinkedHashMap<>();
            shown.put("intake", row.well().intake.name);
            shown.put("well", row.well().number);
            shown.put(
                    TelemetryImport.TIME,
                    DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                            Instant.ofEpochSecond(row.sample().epochSecond())
                                    .atZone(row.well().intake.zone())));
            channels.forEach(channel -> shown.put(channel.column(), valueOf(row, channel)));
            run.show(shown);
        }
        if (run.wantsCharts() && !rows.isEmpty()) {
            List.of(Channel.FLOW, Channel.PRESSURE)
                    .forEach(channel -> draw(rows.get(0).well(), channel, run));
        }
    }

    private void draw(Well well, Channel channel, ImportRun run) {
        Map<Long, Point> points = new TreeMap<>();
        for (WellSample row : rows) {
            Double value = row.well().id.equals(well.id) && points.size() < MOST_DRAWN ? valueOf(row, channel) : null;
            if (value != null && channel.isPossible(value)) {
                long second = row.sample().epochSecond();
                points.put(
                        second,
                        Point.at(LocalDateTime.ofInstant(Instant.ofEpochSecond(second), well.intake.zone()), value));
            }
        }
        if (points.size() > 1) {
            List<Point> drawn = List.copyOf(points.values());
            Message name = Message.naming(channel);
            run.draw(Chart.of(Message.of("log.import.firstRows", well.label()), Axis.TIME, ChannelAxes.of(channel))
                    .with(drawn.size() < A_CLOUD ? Series.points(name, drawn) : Series.cloud(name, drawn))
                    .sized(Chart.Height.LOW));
        }
    }

    private @Nullable Double valueOf(WellSample row, Channel channel) {
        Sample sample = row.sample();
        Channel meter = METERS.get(channel);
        if (sample.has(channel)) {
            return sample.value(channel);
        } else if (meter == null || !sample.has(meter)) {
            return null;
        }
        ChannelReadings rate = rates.computeIfAbsent(new RateOf(row.well().id, meter), this::derive);
        int covering = rate.covering(sample.epochSecond());
        return covering < 0 ? null : Math.rint(rate.value(covering) * 1e6) / 1e6;
    }

    private ChannelReadings derive(RateOf wanted) {
        Map<Long, Sample> inOrder = new TreeMap<>();
        for (WellSample row : rows) {
            if (row.well().id == wanted.wellId() && row.sample().has(wanted.meter())) {
                inOrder.put(row.sample().epochSecond(), row.sample());
            }
        }
        return Meter.rates(List.copyOf(inOrder.values()), wanted.meter());
    }
}
