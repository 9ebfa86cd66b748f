package napor.loggers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import napor.calc.logs.Trace;
import napor.tabular.rows.Findings;
import napor.tabular.rows.Row;
import napor.tabular.rows.RowReader;
import napor.tabular.rows.SheetReading;
import napor.tabular.table.Corrections;
import napor.tabular.table.MappedField;
import napor.tabular.table.Schema;
import napor.tabular.values.Moment;
import napor.web.Problem;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One logger's file, read as any import is. Its times are the seconds of its own wall clock.
 *
 * @param dated false if it has times of day only, and was read as of the survey's date
 * @param fields its columns, as understood
 * @param questions the corrections that the reader asks for
 * @param cutShort whether so much was wrong that the reader gave up before the end
 */
record Recording(
        LoggerFile file,
        boolean dated,
        Map<Logged, Trace> traces,
        List<MappedField> fields,
        List<Problem> errors,
        Set<String> questions,
        boolean cutShort) {

    /** The correction that leaves the whole file out. */
    static final String SKIP = "skip";

    /** Reads it; a file that has no date of its own takes the given one. */
    static Recording of(LoggerFile file, Map<String, String> corrections, ZoneId zone, @Nullable LocalDate date) {
        if (!corrections.getOrDefault(SKIP, "").isEmpty()) {
            return new Recording(file, true, Map.of(), List.of(), List.of(), Set.of(), false);
        }
        Map<String, String> all = new HashMap<>(corrections);
        if (date != null) {
            all.put(Schema.DATE, date.toString());
        }
        Findings findings = new Findings();
        Map<Logged, Pairs> read = new EnumMap<>(Logged.class);
        try {
            Path copy = Files.createTempFile("napor-logger", null);
            try {
                Files.write(copy, file.content);
                SheetReading reading = new RowReader(Logged.SCHEMA, Corrections.of(all), findings)
                        .read(copy, row -> take(row, zone, read));
                Map<Logged, Trace> traces = new EnumMap<>(Logged.class);
                read.forEach((quantity, pairs) -> traces.put(
                        quantity,
                        new Trace(
                                pairs.seconds.build().toArray(),
                                pairs.values.build().toArray())));
                List<MappedField> fields = reading.sheets().stream()
                        .flatMap(sheet -> sheet.tables().stream())
                        .limit(1)
                        .flatMap(table -> table.fields().stream())
                        .toList();
                return new Recording(
                        file, date == null, traces, fields, findings.errors(), findings.questions(), findings.isFull());
            } finally {
                Files.delete(copy);
            }
        } catch (Refusal unreadable) {
            return new Recording(file, true, Map.of(), List.of(), unreadable.problems(), Set.of(), true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static LocalDateTime timeOf(double second) {
        return LocalDateTime.ofEpochSecond(Math.round(second), 0, ZoneOffset.UTC);
    }

    static long secondOf(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC);
    }

    boolean lacksDate() {
        return questions.contains(Schema.DATE);
    }

    /** A few unreadable cells, as when a flowmeter loses its signal, are only reported. */
    boolean needsAnswer() {
        return cutShort || !questions.isEmpty();
    }

    private static void take(Row row, ZoneId zone, Map<Logged, Pairs> read) {
        Moment moment = row.moment(Logged.TIME);
        if (moment == null) {
            return;
        }
        long second = secondOf(
                moment.offset() == null
                        ? moment.local()
                        : moment.local()
                                .atOffset(moment.offset())
                                .atZoneSameInstant(zone)
                                .toLocalDateTime());
        for (Logged quantity : Logged.values()) {
            Double value = row.number(quantity.column());
            if (value != null) {
                Pairs pairs = read.computeIfAbsent(quantity, any -> new Pairs());
                pairs.seconds.add((double) second);
                pairs.values.add(value);
            }
        }
    }

    private static final class Pairs {
        final DoubleStream.Builder seconds = DoubleStream.builder();
        final DoubleStream.Builder values = DoubleStream.builder();
    }
}
