package napor.imports.telemetry;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import napor.calc.Message;
import napor.calc.logs.Channel;
import napor.calc.logs.Sample;
import napor.calc.logs.WallClock;
import napor.imports.ImportRun;
import napor.registry.Well;
import napor.tabular.rows.Row;
import napor.tabular.values.Moment;
import napor.web.Zones;
import org.jspecify.annotations.Nullable;

/** Takes a file's rows one by one: finds the well, settles the time, and watches the values. */
final class LogRows implements Consumer<Row> {
    private static final LocalDate FIRST_DAY = LocalDate.of(1980, 1, 1);
    private static final long EARLIEST = FIRST_DAY.atStartOfDay().toEpochSecond(ZoneOffset.UTC);

    private static final int INTAKE_COLUMN = TelemetryImport.SCHEMA.indexOf("intake");
    private static final int WELL_COLUMN = TelemetryImport.SCHEMA.indexOf("well");
    private static final int TIME_COLUMN = TelemetryImport.SCHEMA.indexOf(TelemetryImport.TIME);
    private static final int[] COLUMNS = Channel.ALL.stream()
            .map(Channel::column)
            .mapToInt(TelemetryImport.SCHEMA::indexOf)
            .toArray();

    private final long now = Instant.now().getEpochSecond();
    private final ImportRun run;
    private final Destination destination;
    private final ValueWatch watch = new ValueWatch();
    private final LevelWatch levels = new LevelWatch();
    private final ShownRows shown = new ShownRows();
    private final Map<Long, WallClock> clocks = new HashMap<>();
    private final Map<ZoneId, Set<String>> intakesByZone = new LinkedHashMap<>();
    private final Set<Long> seen = new HashSet<>();
    private final double[] values = new double[Channel.ALL.size()];
    private @Nullable Row lastRow;
    private @Nullable Well lastWell;
    private boolean toldOfRepeatedHour;
    private boolean toldOfFuture;

    interface Destination {
        void add(Well well, Sample sample, Row row);
    }

    LogRows(ImportRun run, Destination destination) {
        this.run = run;
        this.destination = destination;
    }

    @Override
    public void accept(Row row) {
        Well well = wellOf(row);
        Moment moment = row.moment(TIME_COLUMN);
        if (well == null || moment == null || row.broken()) {
            return;
        }
        boolean any = false;
        for (Channel channel : Channel.ALL) {
            Double value = row.number(COLUMNS[channel.index()]);
            values[channel.index()] = value == null ? Double.NaN : value;
            any |= value != null;
        }
        long second =
                moment.offset() != null ? moment.local().toEpochSecond(moment.offset()) : byClock(well, moment, row);
        if (!any || !isSound(second, well, row)) {
            return;
        }
        Sample sample = Sample.of(second, values);
        watch.see(well.id, sample, row);
        levels.see(well, sample, row);
        if (run.dryRun()) {
            shown.add(well, sample);
            if (seen.add(well.id)) {
                intakesByZone
                        .computeIfAbsent(well.intake.zone(), zone -> new TreeSet<>())
                        .add(well.intake.name);
            }
        }
        if (!run.hasErrors()) {
            destination.add(well, sample, row);
        }
    }

    void finish() {
        watch.report(run);
        levels.report(run);
        shown.showIn(run);
        intakesByZone.forEach((zone, intakes) -> run.note(Message.of(
                clocks.isEmpty() ? "log.import.shownInZone" : "log.import.readInZone", Zones.named(zone), intakes)));
    }

    private @Nullable Well wellOf(Row row) {
        if (lastRow == null
                || lastWell == null
                || !row.repeats(lastRow, INTAKE_COLUMN)
                || !row.repeats(lastRow, WELL_COLUMN)) {
            lastRow = row;
            lastWell = run.names().well(row);
        }
        return lastWell;
    }

    private long byClock(Well well, Moment moment, Row row) {
        WallClock clock = clocks.computeIfAbsent(well.id, id -> new WallClock(well.intake.zone()));
        long second = clock.epochSecond(moment.local(), values);
        if (clock.metRepeatedHour() && !toldOfRepeatedHour) {
            toldOfRepeatedHour = true;
            run.warn(row.problem(
                    TelemetryImport.TIME,
                    Message.of("log.import.repeatedHour", well.intake.zone().getId())));
        }
        return second;
    }

    private boolean isSound(long second, Well well, Row row) {
        if (second == WallClock.SKIPPED) {
            run.error(row.problem(
                    TelemetryImport.TIME,
                    Message.of("log.import.skippedTime", well.intake.zone().getId())));
            return false;
        }
        if (second < EARLIEST || second > now + Duration.ofDays(366).toSeconds()) {
            run.error(row.problem(TelemetryImport.TIME, Message.of("log.import.wildTime", FIRST_DAY)));
            return false;
        }
        if (second > now + Duration.ofDays(1).toSeconds() && !toldOfFuture) {
            toldOfFuture = true;
            run.warn(row.problem(TelemetryImport.TIME, Message.of("log.import.future")));
        }
        return true;
    }
}
