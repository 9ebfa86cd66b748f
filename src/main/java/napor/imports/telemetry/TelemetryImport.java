package napor.imports.telemetry;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.logs.Channel;
import napor.calc.logs.Period;
import napor.imports.ExportScope;
import napor.imports.ImportKind;
import napor.imports.ImportRun;
import napor.registry.Well;
import napor.tabular.cells.FileLimits;
import napor.tabular.table.Column;
import napor.tabular.table.DerivedColumn;
import napor.tabular.table.Schema;
import napor.telemetry.LogAppend;
import napor.telemetry.LogBatch;
import napor.telemetry.LogComparison;
import napor.telemetry.LogStore;
import napor.telemetry.Samples;
import napor.web.Visitor;
import napor.web.sheet.SheetWriter;
import org.jspecify.annotations.Nullable;

/** The {@code telemetry} kind of import and export. */
@Singleton
class TelemetryImport implements ImportKind {
    static final String TIME = "time";

    private static final List<Column> KEY = List.of(
            Column.name("intake").key().labelled(Message.of("field.intake")),
            Column.name("well").key().labelled(Message.of("field.well")),
            Column.time(TIME).key().labelled(Message.of("log.time")));
    static final Schema SCHEMA = Schema.of(
                    "telemetry",
                    Stream.concat(
                                    KEY.stream(),
                                    Channel.ALL.stream()
                                            .map(channel -> Column.number(channel.column())
                                                    .labelled(labelOf(channel))))
                            .toList())
            .requiring("well")
            .requiring(TIME)
            .requiring(Channel.ALL.stream().map(Channel::column).toArray(String[]::new))
            .deriving(DerivedColumn.POWER, DerivedColumn.LEVEL, DerivedColumn.SUBMERGED)
            .withLimits(FileLimits.LOGS);
    /** Of the whole work, for the progress bar. */
    private static final double READING_SHARE = 0.35;

    private static final double APPENDING_SHARE = 0.9;

    private static final LocalDate FAR_FUTURE = LocalDate.of(9999, 1, 1);

    private final LogStore store;
    private final Samples samples;
    private final Visitor visitor;

    TelemetryImport(LogStore store, Samples samples, Visitor visitor) {
        this.store = store;
        this.samples = samples;
        this.visitor = visitor;
    }

    static Message labelOf(Channel channel) {
        Unit unit =
                switch (channel) {
                    case FLOW -> Unit.M3_H;
                    case PRESSURE, OUTLET_PRESSURE -> Unit.MPA;
                    case LEVEL -> Unit.M;
                    case POWER -> Unit.KW;
                    case FREQUENCY -> Unit.HZ;
                    case WATER_METER -> Unit.M3;
                    case ENERGY_METER -> Unit.KWH;
                };
        return unit.label(Message.naming(channel));
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public void run(ImportRun run) {
        if (run.dryRun() || !append(run)) {
            try (LogBatch batch = store.begin(run.id())) {
                merge(run, batch);
            }
        }
    }

    /** Most files are in order of time. False, with nothing written, at the first row that is not. */
    private boolean append(ImportRun run) {
        LogAppend append = store.append(run.id(), run.replace());
        RowPlaces places = new RowPlaces();
        try (append) {
            LogRows rows = new LogRows(run, (well, sample, row) -> {
                if (!append.add(well, sample, places.of(row, well))) {
                    throw new NotAppended();
                }
            });
            run.read(rows, APPENDING_SHARE);
            rows.finish();
            if (!run.hasErrors()) {
                report(
                        run,
                        append.finish(share -> run.advance(APPENDING_SHARE + (1 - APPENDING_SHARE) * share)),
                        places);
            }
            return true;
        } catch (NotAppended outOfOrder) {
            append.takeBack();
            return false;
        }
    }

    private static final class NotAppended extends RuntimeException {}

    private void merge(ImportRun run, LogBatch batch) {
        RowPlaces places = new RowPlaces();
        LogRows rows = new LogRows(run, (well, sample, row) -> batch.add(well.id, sample, places.of(row, well)));
        run.read(rows, READING_SHARE);
        rows.finish();
        if (run.hasErrors()) {
            return;
        }
        LogComparison comparison = run.dryRun()
                ? batch.compare()
                : batch.store(run.replace(), share -> run.advance(READING_SHARE + (1 - READING_SHARE) * share));
        report(run, comparison, places);
    }

    private void report(ImportRun run, LogComparison comparison, RowPlaces places) {
        comparison.contradictions().forEach(clash -> run.error(places.contradiction(clash)));
        comparison.conflicts().forEach(clash -> run.conflict(places.conflict(clash, visitor.texts())));
        run.count(comparison.imported(), comparison.unchanged());
    }

    @Override
    public void undo(long importId) {
        store.undo(importId);
    }

    @Override
    public List<String> mainColumns() {
        return columnsOf(Channel.OF_POINT);
    }

    @Override
    public List<String> exportedColumns(ExportScope scope) {
        return columnsOf(channelsOf(wellsOf(scope)));
    }

    @Override
    public void export(ExportScope scope, List<String> columns, SheetWriter out) {
        List<Well> wells = wellsOf(scope);
        List<Channel> channels = Channel.ALL.stream()
                .filter(channel -> columns.contains(channel.column()))
                .toList();
        LocalDate from = Objects.requireNonNullElse(scope.from(), LocalDate.EPOCH);
        LocalDate to = Objects.requireNonNullElse(scope.to(), FAR_FUTURE);
        for (Well well : from.isAfter(to) ? List.<Well>of() : wells) {
            var zone = well.intake.zone();
            samples.read(well.id, Period.ofDays(from, to, zone), sample -> {
                List<@Nullable Object> row = new ArrayList<>();
                row.add(well.intake.name);
                row.add(well.number);
                row.add(Instant.ofEpochSecond(sample.epochSecond()).atZone(zone).toOffsetDateTime());
                channels.forEach(channel -> row.add(sample.has(channel) ? sample.value(channel) : null));
                out.row(row);
            });
        }
    }

    private List<Channel> channelsOf(List<Well> wells) {
        return samples.hasMeterReadings(wells.stream().map(well -> well.id).toList()) ? Channel.ALL : Channel.OF_POINT;
    }

    private static List<String> columnsOf(List<Channel> channels) {
        return Stream.concat(KEY.stream().map(Column::name), channels.stream().map(Channel::column))
                .toList();
    }

    private static List<Well> wellsOf(ExportScope scope) {
        if (scope.well() != null) {
            return List.of(scope.well());
        }
        String all = "from Well w join fetch w.intake i";
        String order = " order by i.name, w.number";
        return scope.intake() == null
                ? Well.list(all + order)
                : Well.list(all + " where i.id = ?1" + order, scope.intake().id);
    }
}
