package napor.tabular.rows;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.fields.ValueKind;
import napor.tabular.table.Corrections;
import napor.tabular.table.Schema;
import napor.tabular.values.Moment;
import napor.web.Problem;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/** How a file's readings follow one another in time. It tells a log from a survey, whose headings may be the same. */
public final class Rhythm {
    /** Enough for a day of hourly rows of eighty wells in turn. */
    private static final int PROBED_LINES = 2000;

    /** A shift's journal has two readings a day. */
    private static final Duration LONGEST_GAP = Duration.ofHours(12);

    private static final Duration WORKING_DAY = Duration.ofHours(11);
    private static final int MOST_THROUGH_A_NIGHT = 3;
    private static final int MOST_STEPS = 11;
    private static final int MOST_POINTS = 40;
    private static final int WEEK = 7;

    /** Steps differ in flow by more. */
    private static final double STEADY_FLOW_RATIO = 1.15;

    /** The time is null where the file gives only a day. */
    private record Entry(Row row, LocalDate day, @Nullable LocalDateTime time) {}

    private final boolean ofTests;

    /** One for each well or pump. */
    private final Collection<List<Entry>> series;

    private Rhythm(boolean ofTests, Collection<List<Entry>> series) {
        this.ofTests = ofTests;
        this.series = series;
    }

    /** Of the top of a file, read as a kind of dated record; the times of day are those that it has when read as a log. */
    public static Rhythm of(Path file, Schema records, Schema log, Corrections corrections) {
        List<Row> rows = records.needsReadings() ? top(file, records, corrections) : List.of();
        Map<List<Object>, List<Entry>> byOwner = new LinkedHashMap<>();
        for (Row row : rows) {
            LocalDate day = dayOf(row);
            if (day != null) {
                byOwner.computeIfAbsent(ownerOf(row, records), owner -> new ArrayList<>())
                        .add(new Entry(row, day, null));
            }
        }
        Rhythm rhythm = new Rhythm(records.grouped(), byOwner.values());
        if (rhythm.hasSeveralADay()) {
            Map<List<Object>, LocalDateTime> times = new HashMap<>();
            for (Row row : top(file, log, forLog(corrections, log))) {
                if (row.value("time") instanceof Moment moment) {
                    times.put(placeOf(row), moment.local());
                }
            }
            byOwner.values()
                    .forEach(entries -> entries.replaceAll(
                            entry -> new Entry(entry.row, entry.day, times.get(placeOf(entry.row)))));
        }
        return rhythm;
    }

    /** Why the file can only be a log, at the row where that begins; null if it may be what it was read as. */
    public @Nullable Problem proofOfLog() {
        for (List<Entry> entries : series) {
            NavigableMap<LocalDateTime, Entry> byTime = byTime(entries);
            for (List<LocalDateTime> run : runs(
                    byTime.keySet(),
                    (last, next) -> Duration.between(last, next).compareTo(LONGEST_GAP) <= 0)) {
                if (isLog(run)) {
                    return problem(Objects.requireNonNull(byTime.get(run.get(0))), run.size());
                }
            }
            NavigableMap<LocalDate, List<Entry>> byDay = byDay(entries);
            for (List<LocalDate> run : runs(byDay.keySet(), (last, next) -> next.equals(last.plusDays(1)))) {
                Collection<List<Entry>> days = byDay.subMap(run.get(0), true, run.get(run.size() - 1), true)
                        .values();
                long crowded =
                        days.stream().filter(day -> day.size() > 2 * MOST_STEPS).count();
                if (ofTests && (days.size() >= WEEK || crowded > 1)) {
                    return problem(
                            days.iterator().next().get(0),
                            days.stream().mapToInt(List::size).sum());
                }
            }
        }
        return null;
    }

    /** Whether a day has readings at several times and at one duty, as a short log has. */
    public boolean isSteady() {
        return days().stream().anyMatch(day -> byTime(day).size() > 2 && !flowVaries(day));
    }

    /** Whether a day has readings at several duties and no times to tell them apart, which a log cannot have. */
    public boolean isUntimedSteps() {
        return days().stream().anyMatch(day -> byTime(day).size() < 2 && flowVaries(day));
    }

    private boolean hasSeveralADay() {
        return days().stream().anyMatch(day -> day.size() > 1);
    }

    private List<List<Entry>> days() {
        return series.stream()
                .flatMap(entries -> byDay(entries).values().stream())
                .toList();
    }

    private static boolean isLog(List<LocalDateTime> run) {
        LocalDateTime first = run.get(0);
        LocalDateTime last = run.get(run.size() - 1);
        return run.size() > MOST_POINTS
                || (run.size() > MOST_STEPS && Duration.between(first, last).compareTo(WORKING_DAY) >= 0)
                || (run.size() > MOST_THROUGH_A_NIGHT && !first.toLocalDate().equals(last.toLocalDate()));
    }

    private static boolean flowVaries(List<Entry> day) {
        DoubleSummaryStatistics flows = day.stream()
                .map(entry -> entry.row.number("flow_m3h"))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        return flows.getCount() > 1 && flows.getMax() > STEADY_FLOW_RATIO * flows.getMin();
    }

    private static Problem problem(Entry first, int readings) {
        return first.row.problem(
                first.row.gives(Schema.DATE) ? Schema.DATE : "month", Message.of("import.isLog", readings));
    }

    private static NavigableMap<LocalDateTime, Entry> byTime(List<Entry> entries) {
        NavigableMap<LocalDateTime, Entry> byTime = new TreeMap<>();
        for (Entry entry : entries) {
            if (entry.time != null) {
                byTime.putIfAbsent(entry.time, entry);
            }
        }
        return byTime;
    }

    private static NavigableMap<LocalDate, List<Entry>> byDay(List<Entry> entries) {
        return entries.stream().collect(Collectors.groupingBy(Entry::day, TreeMap::new, Collectors.toList()));
    }

    private static <T> List<List<T>> runs(Collection<T> sorted, BiPredicate<T, T> goesOn) {
        List<List<T>> runs = new ArrayList<>();
        List<T> run = new ArrayList<>();
        for (T next : sorted) {
            if (run.isEmpty() || !goesOn.test(run.get(run.size() - 1), next)) {
                run = new ArrayList<>();
                runs.add(run);
            }
            run.add(next);
        }
        return runs;
    }

    private static @Nullable LocalDate dayOf(Row row) {
        if (row.value(Schema.DATE) instanceof LocalDate date) {
            return date;
        }
        return row.value("month") instanceof YearMonth month ? month.atDay(1) : null;
    }

    private static List<Object> ownerOf(Row row, Schema schema) {
        return schema.columns().stream()
                .filter(column -> column.isKey() && column.type() == ValueKind.NAME)
                .map(column -> Objects.requireNonNullElse(row.value(column.name()), ""))
                .toList();
    }

    private static List<Object> placeOf(Row row) {
        return List.of(row.place().sheet(), row.line());
    }

    /** Only the times are wanted. What was said of the other columns may mean nothing in a log. */
    private static Corrections forLog(Corrections corrections, Schema log) {
        Map<String, String> kept = new HashMap<>(corrections.values());
        kept.entrySet()
                .removeIf(each -> each.getKey().startsWith(Corrections.UNIT)
                        || (each.getKey().startsWith(Corrections.COLUMN) && !log.has(each.getValue())));
        return Corrections.of(kept);
    }

    private static List<Row> top(Path file, Schema schema, Corrections corrections) {
        List<Row> rows = new ArrayList<>();
        try {
            new RowReader(schema, corrections, new Findings())
                    .stoppingAfter(PROBED_LINES)
                    .read(file, row -> {
                        rows.add(row);
                        // A workbook may have hundreds of sheets.
                        if (rows.size() == PROBED_LINES) {
                            throw new Enough();
                        }
                    });
            return rows;
        } catch (Enough | Refusal stopped) {
            // Why a file cannot be read is for the import itself to say.
            return rows;
        }
    }

    private static final class Enough extends RuntimeException {}
}
