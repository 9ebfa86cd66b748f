package napor.calc.wear;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import napor.calc.logs.DaySummary;

/** How long a well ran: by its monthly figures; else by its log; else by its kWh; else by the calendar. */
public final class RunningHours {
    private static final double PER_DAY = 24;

    private record LoggedDay(LocalDate day, double coveredHours, double runningHours) {}

    private final Map<YearMonth, Double> reported;
    private final Map<YearMonth, List<LoggedDay>> logged = new HashMap<>();

    private final Map<YearMonth, Double> fromEnergy;

    public RunningHours(Map<YearMonth, Double> reported, List<DaySummary> log, Map<YearMonth, Double> fromEnergy) {
        this.fromEnergy = fromEnergy;
        // Months' hash codes collide, which makes Map.copyOf slow.
        this.reported = new HashMap<>(reported);
        for (DaySummary day : log) {
            Double running = day.runningHours();
            if (running != null && day.coveredHours() > 0) {
                logged.computeIfAbsent(YearMonth.from(day.day()), month -> new ArrayList<>())
                        .add(new LoggedDay(day.day(), day.coveredHours(), running));
            }
        }
    }

    /** The monthly figures. */
    public Map<YearMonth, Double> reported() {
        return Collections.unmodifiableMap(reported);
    }

    /** From the start of one day to the start of another. A part of a month counts pro rata by days. */
    public Hours between(LocalDate from, LocalDate until) {
        Hours sum = Hours.NONE;
        LocalDate start = from;
        while (start.isBefore(until)) {
            LocalDate nextMonth = start.withDayOfMonth(1).plusMonths(1);
            LocalDate end = nextMonth.isBefore(until) ? nextMonth : until;
            sum = sum.plus(withinMonth(start, end));
            start = end;
        }
        return sum;
    }

    /** The well's use over the twelve months before a day. Months that are not known count like those that are. */
    public Use useBefore(LocalDate day) {
        LocalDate from = day.minusYears(1);
        Hours hours = between(from, day);
        double knownClockHours = PER_DAY * ChronoUnit.DAYS.between(from, day) - hours.calendar();
        return knownClockHours < PER_DAY
                ? Use.ROUND_THE_CLOCK
                : new Use(Math.min(1, (hours.total() - hours.calendar()) / knownClockHours), true);
    }

    /** As {@link #useBefore}; where those months are unknown, over the last twelve that hold a figure or a log. */
    public Use lastKnownUse(LocalDate day) {
        Use recent = useBefore(day);
        return recent.known()
                ? recent
                : Stream.of(reported.keySet(), logged.keySet(), fromEnergy.keySet())
                        .flatMap(Set::stream)
                        .map(month -> month.plusMonths(1).atDay(1))
                        .filter(end -> end.isBefore(day))
                        .max(Comparator.naturalOrder())
                        .map(this::useBefore)
                        .orElse(recent);
    }

    private Hours withinMonth(LocalDate from, LocalDate until) {
        YearMonth month = YearMonth.from(from);
        long days = ChronoUnit.DAYS.between(from, until);
        Double figure = reported.get(month);
        if (figure != null) {
            return new Hours(figure * days / month.lengthOfMonth(), 0, 0, 0);
        }
        double monthCovered = 0;
        double monthRunning = 0;
        double covered = 0;
        double running = 0;
        for (LoggedDay day : logged.getOrDefault(month, List.of())) {
            monthCovered += day.coveredHours();
            monthRunning += day.runningHours();
            if (!day.day().isBefore(from) && day.day().isBefore(until)) {
                covered += day.coveredHours();
                running += day.runningHours();
            }
        }
        double gaps = Math.max(0, PER_DAY * days - covered);
        Double estimate = fromEnergy.get(month);
        if (estimate != null && monthCovered < PER_DAY) {
            return new Hours(0, 0, estimate * days / month.lengthOfMonth(), 0);
        }
        // A gap in the log is taken to be like the rest of its month, if at least a day of that is known.
        return monthCovered < PER_DAY
                ? new Hours(0, running, 0, gaps)
                : new Hours(0, running + gaps * monthRunning / monthCovered, 0, 0);
    }
}
