package napor.imports;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import napor.calc.Message;
import napor.tabular.cells.FileLimits;
import napor.tabular.rows.Findings;
import napor.tabular.rows.Row;
import napor.tabular.rows.RowReader;
import napor.tabular.rows.SheetReading;
import napor.tabular.table.Schema;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.chart.Chart;
import org.jspecify.annotations.Nullable;

/** One import as its kind sees it: the rows to read, and where to put what comes of them. */
public final class ImportRun {
    public static final int PREVIEWED_LOG_LINES = 20_000;

    public static final int SHOWN_ROWS = 10_000;
    private static final int SHOWN_CHARTS = 6;

    private final long id;
    private final ImportRequest request;
    private final Progress progress;
    private final Findings findings = new Findings();
    private final List<Conflict> conflicts = new ArrayList<>();
    private final List<Map<String, ? extends @Nullable Object>> shown = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private final Set<Message> notes = new LinkedHashSet<>();
    private Directory names = new Directory(findings);
    private @Nullable SheetReading reading;
    private long imported;
    private long unchanged;

    public ImportRun(long id, ImportRequest request, Progress progress) {
        this.id = id;
        this.request = request;
        this.progress = progress;
    }

    /** What the stored records and the change log carry, for undoing. */
    public long id() {
        return id;
    }

    public boolean dryRun() {
        return request.mode() != ImportRequest.Mode.STORE;
    }

    public boolean replace() {
        return request.replace();
    }

    /** Streams the file's rows. It may be called again, and throws once the import is cancelled. */
    public void read(Consumer<Row> sink) {
        read(sink, 1);
    }

    /** The same, where reading is only this share of the work that the progress bar shows. */
    public void read(Consumer<Row> sink, double shareOfWork) {
        RowReader reader = new RowReader(schema(), request.corrections(), findings)
                .reportingTo((share, rows) -> progress.report(share * shareOfWork, rows));
        reading = (wantsOnlyTheTop() ? reader.stoppingAfter(PREVIEWED_LOG_LINES) : reader).read(request.file(), row -> {
            names.askIfGarbled(row);
            sink.accept(row);
        });
        progress.report(shareOfWork, reading.rows());
    }

    /** Moves the progress bar on after the reading, and throws once the import is cancelled. */
    public void advance(double shareOfWork) {
        progress.report(shareOfWork, progress.rows());
    }

    public void checkCancelled() {
        progress.checkCancelled();
    }

    public Directory names() {
        return names;
    }

    public void error(Problem problem) {
        findings.error(problem);
    }

    public void warn(Problem problem) {
        findings.warn(problem);
    }

    /** Something that the preview says of how the file was read. */
    public void note(Message note) {
        notes.add(note);
    }

    public Set<Message> notes() {
        return notes;
    }

    public boolean hasErrors() {
        return findings.hasErrors();
    }

    /** Report it whether or not {@link #replace} is set: the preview shows what would be replaced. */
    public void conflict(Conflict conflict) {
        if (conflicts.size() < Findings.MOST) {
            conflicts.add(conflict);
        }
    }

    /** Whether the import can no longer succeed, so that nothing need be written. */
    public boolean isRefused() {
        return hasErrors() || (!conflicts.isEmpty() && !replace());
    }

    /** Whether {@link #show} has room, so that a long file need not make rows that nobody sees. */
    public boolean wantsRows() {
        return dryRun() && shown.size() < SHOWN_ROWS;
    }

    /** A row of a dry run's answer, by the API's column names. */
    public void show(Map<String, ? extends @Nullable Object> row) {
        if (wantsRows()) {
            shown.add(row);
        }
    }

    public boolean wantsCharts() {
        return request.mode() == ImportRequest.Mode.PREVIEW && charts.size() < SHOWN_CHARTS;
    }

    public void draw(Chart chart) {
        if (wantsCharts()) {
            charts.add(chart);
        }
    }

    /** Adds to the numbers of records that were, or would be, written and that were there already. */
    public void count(long written, long same) {
        imported += written;
        unchanged += same;
    }

    public Schema schema() {
        return request.kind().schema();
    }

    public Findings findings() {
        return findings;
    }

    public List<Conflict> conflicts() {
        return conflicts;
    }

    public List<Map<String, ? extends @Nullable Object>> shown() {
        return shown;
    }

    public List<Chart> charts() {
        return charts;
    }

    /** Null if the file could not be read at all. */
    public @Nullable SheetReading reading() {
        return reading;
    }

    public long imported() {
        return imported;
    }

    public long unchanged() {
        return unchanged;
    }

    public boolean readOnlyTheTop() {
        return reading != null && reading.sheets().stream().anyMatch(SheetReading.SheetRead::cutShort);
    }

    private boolean wantsOnlyTheTop() {
        return request.mode() == ImportRequest.Mode.PREVIEW && schema().limits().equals(FileLimits.LOGS);
    }

    /** Records that were looked up before the transaction are not part of it. */
    public void forgetNames() {
        names = new Directory(findings);
    }

    public void refuseIfWrong() {
        if (hasErrors()) {
            throw Refusal.badInput(findings.errors());
        } else if (isRefused()) {
            throw new Refusal(
                    Refusal.CONFLICT, conflicts.stream().map(Conflict::problem).toList());
        }
    }
}
