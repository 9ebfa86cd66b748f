package napor.tabular.rows;

import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.fields.ValueKind;
import napor.tabular.cells.Line;
import napor.tabular.table.HeaderValue;
import napor.tabular.table.Schema;
import napor.tabular.table.TableRegion;
import napor.tabular.values.Dates;
import napor.tabular.values.Moment;
import napor.tabular.values.Months;
import napor.tabular.values.StatedZone;
import org.jspecify.annotations.Nullable;

/** Joins a time of day to its date and a month to its year, across midnight and the new year. */
final class SplitTimes {
    private static final Duration HALF_A_DAY = Duration.ofHours(12);

    private final Schema schema;
    private final Place place;
    private final Findings findings;
    private final int time;
    private final int month;
    private final String partName;
    private final int part;
    private @Nullable StatedZone zone;
    private Duration lastClock = Duration.ZERO;
    private @Nullable LocalDate lastDate;
    private int daysPassed;
    private int lastMonth;
    private int yearsPassed;

    SplitTimes(Schema schema, TableRegion table, Place place, Findings findings) {
        this.zone = table.read().stream()
                .filter(field -> field.column() != null && field.column().type() == ValueKind.TIME)
                .map(field -> Dates.zoneIn(field.heading()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        this.schema = schema;
        this.place = place;
        this.findings = findings;
        this.time = first(ValueKind.TIME);
        this.month = first(ValueKind.MONTH);
        this.partName = time >= 0 ? Schema.DATE : Schema.YEAR;
        this.part = schema.indexOf(partName);
    }

    /** The headings' own zone comes first. */
    void takeZone(StatedZone said) {
        zone = zone == null ? said : zone;
    }

    void startLine(boolean monthsAcross) {
        if (monthsAcross) {
            lastMonth = 0;
            yearsPassed = 0;
        }
    }

    /** A month with no reading still moves the calendar on. */
    void pass(List<Source> sources) {
        HeaderValue across = month < 0 ? null : sources.get(month).fact();
        if (across != null && across.rank() == 0 && Months.alone(across.text()) > 0) {
            moveTo(Months.alone(across.text()));
        }
    }

    /** Returns the bits of the columns that it could not complete. */
    long join(@Nullable Object[] values, List<Source> sources, Line line, long wrong) {
        int whole = Math.max(time, month);
        if (whole < 0) {
            return 0;
        }
        if (values[whole] instanceof Dates.Clock clock && values[part] instanceof Moment day) {
            values[whole] = on(day.local().toLocalDate(), clock, sources.get(part), line);
        } else if (values[whole] instanceof Integer number && values[part] instanceof CellReader.Years years) {
            moveTo(number);
            values[whole] =
                    YearMonth.of(years.first() + yearsPassed % Math.max(1, years.last() - years.first() + 1), number);
        } else if (values[whole] instanceof Dates.Clock || values[whole] instanceof Integer) {
            values[whole] = null;
            if ((wrong & 1L << part) == 0) {
                Message lack = Message.of(time >= 0 ? "import.ask.date" : "import.ask.year");
                findings.ask(partName, Row.problem(sources.get(whole), partName, place, line.number(), lack));
            }
            return 1L << whole;
        } else if (values[whole] instanceof Moment moment
                && values[part] instanceof Moment day
                && isSerialBeside(moment, day, sources.get(whole), line)) {
            findings.error(Row.problem(
                    sources.get(whole),
                    schema.readable().get(whole).name(),
                    place,
                    line.number(),
                    Message.of(
                            "import.cell.notTime",
                            line.cell(sources.get(whole).fields().get(0).index()))));
            values[whole] = null;
            return 1L << whole;
        } else if (time >= 0 && sources.get(time).isAbsent()) {
            values[time] = values[part];
            if (values[time] == null && !sources.get(part).fields().isEmpty() && (wrong & 1L << part) == 0) {
                findings.error(Row.problem(
                        sources.get(part), partName, place, line.number(), Message.of("import.cell.missing")));
            }
        }
        if (zone != null && values[whole] instanceof Moment moment && moment.offset() == null) {
            values[whole] = new Moment(moment.local(), zone.at(moment.local()));
        }
        return 0;
    }

    /** 04:30:00 written as 043000 loses its zero in a spreadsheet, and then looks like a day of 2017. */
    private static boolean isSerialBeside(Moment moment, Moment day, Source times, Line line) {
        return !moment.local().toLocalDate().equals(day.local().toLocalDate())
                && !times.fields().isEmpty()
                && line.cell(times.fields().get(0).index()).matches("\\d{5}");
    }

    private Moment on(LocalDate date, Dates.Clock clock, Source dates, Line line) {
        boolean written = !dates.isGiven()
                && !dates.fields().isEmpty()
                && !line.cell(dates.fields().get(0).index()).isEmpty();
        if (written || !date.equals(lastDate)) {
            daysPassed = 0;
        } else if (lastClock.minus(clock.sinceMidnight()).compareTo(HALF_A_DAY) > 0) {
            daysPassed++;
        }
        lastDate = date;
        lastClock = clock.sinceMidnight();
        return clock.on(date.plusDays(daysPassed));
    }

    private void moveTo(int number) {
        yearsPassed += number < lastMonth ? 1 : 0;
        lastMonth = number;
    }

    private int first(ValueKind type) {
        return IntStream.range(0, schema.columns().size())
                .filter(index -> schema.columns().get(index).type() == type)
                .findFirst()
                .orElse(-1);
    }
}
