package napor.telemetry;

import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import napor.calc.logs.Channel;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LeftOut;
import napor.calc.logs.Spread;
import napor.calc.logs.SteadyPoint;
import org.jspecify.annotations.Nullable;

/** A daily summary as a row of {@code telemetry_day}. A change here needs a new {@link Summaries#METHOD}. */
final class DayCodec {
    private static final String SHARED =
            "d.well_id, d.day, d.samples, d.starts, d.covered_hours, d.running_hours, d.volume_m3, d.energy_kwh,"
                    + " d.static_level_m, d.points, ";
    static final String COLUMNS = SHARED + "d.detail";
    static final String LEAN_COLUMNS = SHARED + "null::bytea";

    private static final int POINT_BYTES = Long.BYTES + Double.BYTES * (1 + Channel.OF_POINT.size());
    private static final int MOST_DETAIL_BYTES = 512;

    private DayCodec() {}

    static void write(CopyBuffer out, long wellId, DaySummary day, Set<Channel> frozen) {
        out.row(12)
                .bigint(wellId)
                .date(day.day())
                .integer(day.samples())
                .integer(day.starts())
                .number(day.coveredHours())
                .optional(day.runningHours())
                .optional(day.volumeM3())
                .optional(day.energyKwh())
                .optional(day.staticLevelM())
                .integer(frozen.stream()
                        .mapToInt(channel -> 1 << channel.index())
                        .sum())
                .bytes(packPoints(day.points()))
                .bytes(packDetail(day));
    }

    static Set<Channel> frozen(int bits) {
        return Channel.ALL.stream()
                .filter(channel -> (bits & (1 << channel.index())) != 0)
                .collect(Collectors.toSet());
    }

    static DaySummary read(ResultSet row) throws SQLException {
        List<Double> runningByHour = List.of();
        int mostStartsInAnHour = 0;
        Spread flow = null;
        Spread pressure = null;
        Map<LeftOut, Integer> leftOut = new EnumMap<>(LeftOut.class);
        Map<Channel, Double> means = new EnumMap<>(Channel.class);
        byte[] packed = row.getBytes(11);
        if (packed != null) {
            ByteBuffer detail = ByteBuffer.wrap(packed);
            runningByHour = numbers(detail);
            mostStartsInAnHour = detail.getInt();
            flow = spread(detail);
            pressure = spread(detail);
            for (LeftOut reason : LeftOut.values()) {
                int count = detail.getInt();
                if (count > 0) {
                    leftOut.put(reason, count);
                }
            }
            for (Channel channel : Channel.OF_POINT) {
                double mean = detail.getFloat();
                if (!Double.isNaN(mean)) {
                    means.put(channel, mean);
                }
            }
        }
        return new DaySummary(
                row.getObject(2, LocalDate.class),
                row.getInt(3),
                row.getDouble(5),
                Sql.number(row, 6),
                runningByHour,
                row.getInt(4),
                mostStartsInAnHour,
                Sql.number(row, 7),
                Sql.number(row, 8),
                points(ByteBuffer.wrap(row.getBytes(10))),
                flow,
                pressure,
                Sql.number(row, 9),
                leftOut,
                means);
    }

    private static byte[] packPoints(List<SteadyPoint> points) {
        ByteBuffer out = ByteBuffer.allocate(points.size() * POINT_BYTES);
        for (SteadyPoint point : points) {
            out.putLong(point.time().getEpochSecond()).putDouble(point.hours());
            for (Channel channel : Channel.OF_POINT) {
                Double value = point.value(channel);
                out.putDouble(value == null ? Double.NaN : value);
            }
        }
        return out.array();
    }

    private static List<SteadyPoint> points(ByteBuffer in) {
        List<SteadyPoint> points = new ArrayList<>();
        double[] values = new double[Channel.OF_POINT.size()];
        while (in.hasRemaining()) {
            Instant time = Instant.ofEpochSecond(in.getLong());
            double hours = in.getDouble();
            Arrays.setAll(values, channel -> in.getDouble());
            points.add(SteadyPoint.of(time, hours, values));
        }
        return points;
    }

    private static byte[] packDetail(DaySummary day) {
        ByteBuffer out = ByteBuffer.allocate(MOST_DETAIL_BYTES);
        put(out, day.runningByHour());
        out.putInt(day.mostStartsInAnHour());
        put(out, day.flow());
        put(out, day.pressure());
        for (LeftOut reason : LeftOut.values()) {
            out.putInt(day.leftOut().getOrDefault(reason, 0));
        }
        for (Channel channel : Channel.OF_POINT) {
            out.putFloat(day.means().getOrDefault(channel, Double.NaN).floatValue());
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void put(ByteBuffer out, @Nullable Spread spread) {
        put(out, spread == null ? List.of() : spread.quantiles());
        if (spread != null) {
            out.putFloat((float) spread.hours());
        }
    }

    private static @Nullable Spread spread(ByteBuffer in) {
        List<Double> quantiles = numbers(in);
        return quantiles.isEmpty() ? null : new Spread(in.getFloat(), quantiles);
    }

    private static void put(ByteBuffer out, List<Double> numbers) {
        out.put((byte) numbers.size());
        numbers.forEach(number -> out.putFloat(number.floatValue()));
    }

    private static List<Double> numbers(ByteBuffer in) {
        Double[] numbers = new Double[in.get()];
        Arrays.setAll(numbers, i -> (double) in.getFloat());
        return List.of(numbers);
    }
}
