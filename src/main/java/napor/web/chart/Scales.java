package napor.web.chart;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import napor.web.Texts;
import napor.web.chart.Drawing.Scale;
import napor.web.chart.Drawing.Tick;

/** Chooses the ends and the ticks of an axis, and words them. */
record Scales(Texts texts) {
    private static final double[] ROUND_STEPS = {1, 2, 2.5, 5, 10};
    private static final double[] STEPS_TO_MATCH_A_GRID = {1, 1.5, 2, 2.5, 3, 4, 5, 10};
    private static final double SLACK = 1e-9;
    private static final int MOST_CALENDAR_TICKS = 8;
    private static final double DAY_S = 86_400;
    private static final List<CalendarStep> CALENDAR_STEPS = calendarSteps();

    private record CalendarStep(ChronoUnit unit, int count) {
        double seconds() {
            return (double) unit.getDuration().toSeconds() * count;
        }
    }

    /** @param onGrid whether it must have exactly so many intervals, to fall in with another axis's grid */
    Scale of(Axis axis, DoubleSummaryStatistics data, int intervals, boolean onGrid, String colour) {
        if (axis.kind() == Axis.Kind.CATEGORY) {
            List<Tick> names = IntStream.range(0, axis.categories().size())
                    .mapToObj(index -> new Tick(index, word(axis, index)))
                    .toList();
            return scale(axis, -0.5, Math.max(1, names.size()) - 0.5, colour, names);
        }
        Axis.Extent extent = axis.extent();
        double low = data.getCount() == 0 ? 0 : data.getMin();
        double high = data.getCount() == 0 ? 1 : data.getMax();
        low = Objects.requireNonNullElse(extent.min(), extent.withZero() ? Math.min(0, low) : low);
        high = Objects.requireNonNullElse(extent.max(), extent.withZero() ? Math.max(0, high) : high);
        if (high - low <= Math.abs(low) * SLACK + SLACK) {
            double room = axis.isCalendar() ? 3 * DAY_S : Math.max(1, Math.abs(low) * 0.1);
            high = low + room;
            low = low == 0 || extent.min() != null ? low : low - room;
        }
        return axis.isCalendar()
                ? calendar(axis, low, high, colour)
                : numeric(axis, low, high, intervals, onGrid, colour);
    }

    /** A value as the table shows it. */
    String word(Axis axis, double value) {
        return switch (axis.kind()) {
            case NUMBER -> texts.number(value, axis.decimals());
            case CATEGORY -> texts.of(axis.categories().get((int) value));
            case MONTH -> texts.month(YearMonth.from(Point.timeOf(value)));
            case DATE -> texts.date(Point.timeOf(value).toLocalDate());
            case TIME -> texts.date(Point.timeOf(value).toLocalDate()) + " " + clock(Point.timeOf(value));
        };
    }

    String withUnit(String name, Axis axis) {
        return axis.unit() == null ? name : name + ", " + texts.of(axis.unit());
    }

    private Scale numeric(Axis axis, double low, double high, int intervals, boolean onGrid, String colour) {
        boolean free = axis.extent().min() == null && axis.extent().max() == null;
        boolean shared = onGrid && free;
        double step = step(low, high, intervals, shared ? STEPS_TO_MATCH_A_GRID : ROUND_STEPS);
        double min = axis.extent().min() == null ? Math.floor(low / step + SLACK) * step : low;
        double max = axis.extent().max() == null ? Math.ceil(high / step - SLACK) * step : high;
        max = shared ? min + intervals * step : max;
        int decimals = Math.max(0, BigDecimal.valueOf(step).stripTrailingZeros().scale());
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(min / step - SLACK); i <= max / step + SLACK; i++) {
            ticks.add(new Tick(i * step, texts.number(i * step, decimals)));
        }
        return scale(axis, min, max, colour, ticks);
    }

    /** The smallest round step with which so many intervals cover the range. */
    private static double step(double low, double high, int intervals, double[] choices) {
        for (int power = (int) Math.floor(Math.log10((high - low) / intervals)); ; power++) {
            for (double choice : choices) {
                double step =
                        BigDecimal.valueOf(choice).scaleByPowerOfTen(power).doubleValue();
                if (Math.ceil(high / step - SLACK) - Math.floor(low / step + SLACK) <= intervals) {
                    return step;
                }
            }
        }
    }

    private Scale calendar(Axis axis, double low, double high, String colour) {
        double margin = axis.kind() == Axis.Kind.TIME ? 0 : (high - low) * 0.02;
        double min = axis.extent().min() == null ? low - margin : low;
        double max = axis.extent().max() == null ? high + margin : high;
        double finest = axis.kind() == Axis.Kind.MONTH ? 28 * DAY_S : axis.kind() == Axis.Kind.DATE ? DAY_S : 0;
        CalendarStep step = CALENDAR_STEPS.stream()
                .filter(each -> each.seconds() >= Math.max(finest, (max - min) / MOST_CALENDAR_TICKS))
                .findFirst()
                .orElse(CALENDAR_STEPS.get(CALENDAR_STEPS.size() - 1));
        List<Tick> ticks = new ArrayList<>();
        for (LocalDateTime time = start(Point.timeOf(min), step);
                Point.x(time) <= max;
                time = time.plus(step.count(), step.unit())) {
            if (Point.x(time) >= min) {
                ticks.add(new Tick(Point.x(time), label(time, step.unit())));
            }
        }
        return scale(axis, min, max, colour, ticks);
    }

    private static LocalDateTime start(LocalDateTime time, CalendarStep step) {
        LocalDateTime midnight = time.truncatedTo(ChronoUnit.DAYS);
        return switch (step.unit()) {
            case YEARS -> midnight.withDayOfYear(1).minusYears(Math.floorMod(time.getYear(), step.count()));
            case MONTHS -> midnight.withDayOfYear(1);
            default -> midnight;
        };
    }

    private String label(LocalDateTime time, ChronoUnit unit) {
        if (unit == ChronoUnit.YEARS) {
            return Integer.toString(time.getYear());
        } else if (unit == ChronoUnit.MONTHS) {
            return texts.month(YearMonth.from(time));
        }
        return time.equals(time.truncatedTo(ChronoUnit.DAYS)) ? texts.date(time.toLocalDate()) : clock(time);
    }

    private static String clock(LocalDateTime time) {
        return DateTimeFormatter.ofPattern(time.getSecond() == 0 ? "HH:mm" : "HH:mm:ss")
                .format(time);
    }

    private Scale scale(Axis axis, double min, double max, String colour, List<Tick> ticks) {
        return new Scale(
                withUnit(texts.of(axis.name()), axis),
                axis.unit() == null ? "" : texts.of(axis.unit()),
                axis.kind(),
                axis.decimals(),
                min,
                max,
                axis.extent().downwards(),
                colour,
                ticks);
    }

    private static List<CalendarStep> calendarSteps() {
        List<CalendarStep> steps = new ArrayList<>();
        IntStream.of(5, 15, 30).forEach(count -> steps.add(new CalendarStep(ChronoUnit.SECONDS, count)));
        IntStream.of(1, 2, 5, 10, 15, 30).forEach(count -> steps.add(new CalendarStep(ChronoUnit.MINUTES, count)));
        IntStream.of(1, 2, 3, 6, 12).forEach(count -> steps.add(new CalendarStep(ChronoUnit.HOURS, count)));
        IntStream.of(1, 2, 4, 7, 14).forEach(count -> steps.add(new CalendarStep(ChronoUnit.DAYS, count)));
        IntStream.of(1, 2, 3, 6).forEach(count -> steps.add(new CalendarStep(ChronoUnit.MONTHS, count)));
        IntStream.of(1, 2, 5, 10, 50, 500).forEach(count -> steps.add(new CalendarStep(ChronoUnit.YEARS, count)));
        return List.copyOf(steps);
    }
}
