package napor.imports;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import napor.tabular.cells.Book;
import napor.tabular.cells.FileLimits;
import napor.tabular.rows.Findings;
import napor.tabular.rows.Rhythm;
import napor.tabular.rows.RowReader;
import napor.tabular.table.Corrections;
import napor.tabular.table.Schema;
import napor.web.Problem;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/** Tells what kind of data a file holds: by its headings, and a log also by the rhythm of its rows. */
@Singleton
public class KindByContent {
    private static final String LOG = "telemetry";
    private static final String SURVEYS = "surveys";
    private static final String CATALOGUE = "pump-models";
    private static final int LINES_FOR_HEADINGS = 150;

    /** Kinds whose suitability differs by no more have understood the same headings. */
    private static final int AS_GOOD = 2;

    private final ImportKinds kinds;

    KindByContent(ImportKinds kinds) {
        this.kinds = kinds;
    }

    /** The kind that the upload's page expects settles only what the file leaves open. */
    public ImportKind likeliest(Path file, Corrections given, @Nullable ImportKind expected) {
        Map<ImportKind, Integer> suitability = suitability(file, given);
        ImportKind best = suitability.entrySet().stream()
                .max(Comparator.comparingInt(Map.Entry::getValue))
                .map(Map.Entry::getKey)
                .orElse(kinds.all().get(0));
        ImportKind log = kinds.named(LOG);
        int most = suitability.getOrDefault(best, 0);
        Map<ImportKind, Integer> fair = best.equals(log) ? suitability(file, withoutClock(file, given)) : suitability;
        Predicate<ImportKind> suits = kind ->
                most <= 0 || Math.max(suitability.getOrDefault(kind, 0), fair.getOrDefault(kind, 0)) >= most - AS_GOOD;
        ImportKind kind = expected != null && suits.test(expected) ? expected : best;
        ImportKind surveys = kinds.named(SURVEYS);
        if (most <= 0 || !suits.test(log)) {
            return kind;
        } else if (kind.equals(log)) {
            return suits.test(surveys) && rhythm(file, surveys, given).isUntimedSteps() ? surveys : log;
        }
        // A list of wells has a flow, a pressure and a level too, but no dates to show a rhythm by.
        return rhythm(file, kind.schema().has(Schema.DATE) ? kind : surveys, given)
                        .isSteady()
                ? log
                : kind;
    }

    /** This kind, unless the file can only be a log. */
    public ImportKind unlessLog(Path file, Corrections given, ImportKind kind) {
        return proofOfLog(file, kind, given) == null ? kind : kinds.named(LOG);
    }

    /** A log's rows would pass for the steps of a survey a day, and a verdict would rest on them. */
    public void refuseLogAsRecords(ImportRequest request) {
        Problem proof = proofOfLog(request.file(), request.kind(), request.corrections());
        if (proof != null) {
            throw Refusal.badInput(List.of(proof));
        }
    }

    private @Nullable Problem proofOfLog(Path file, ImportKind kind, Corrections corrections) {
        return kind.schema().kind().equals(LOG)
                ? null
                : rhythm(file, kind, corrections).proofOfLog();
    }

    private Rhythm rhythm(Path file, ImportKind kind, Corrections corrections) {
        return Rhythm.of(file, kind.schema(), kinds.named(LOG).schema(), corrections);
    }

    /** A survey or a round of levels may have the time of day beside its date, and is none the less one for that. */
    private Corrections withoutClock(Path file, Corrections given) {
        Map<String, String> values = new HashMap<>(given.values());
        try {
            new RowReader(kinds.named(LOG).schema(), given, new Findings())
                    .stoppingAfter(LINES_FOR_HEADINGS).read(file, row -> {}).sheets().stream()
                            .flatMap(sheet -> sheet.tables().stream())
                            .flatMap(table -> table.read().stream())
                            .filter(field -> field.reads("time"))
                            .forEach(field -> values.put(Corrections.COLUMN + field.heading(), Corrections.LEFT_OUT));
            return Corrections.of(values);
        } catch (Refusal unreadable) {
            return given;
        }
    }

    private Map<ImportKind, Integer> suitability(Path file, Corrections given) {
        Map<ImportKind, Integer> suitability = new LinkedHashMap<>();
        try (Book book = Book.open(file, FileLimits.LOGS, given.encoding())) {
            for (ImportKind kind : kinds.all()) {
                // A register has the columns of several narrower kinds, and yields to one that understands as much.
                // So does a catalogue, which has those of a bench protocol.
                int yielding = kind.schema().isRegister() || kind.equals(kinds.named(CATALOGUE)) ? 1 : 0;
                suitability.put(kind, new RowReader(kind.schema(), given, new Findings()).suitability(book) - yielding);
            }
            return suitability;
        } catch (Refusal unreadable) {
            // The preview says why, whatever the kind.
            return Map.of();
        }
    }
}
