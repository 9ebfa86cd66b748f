package napor.imports.pages;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.imports.ImportJobs;
import napor.imports.ImportKind;
import napor.imports.ImportKinds;
import napor.imports.ImportRequest;
import napor.imports.ImportRun;
import napor.imports.Imports;
import napor.imports.Upload;
import napor.imports.cells.Book;
import napor.imports.cells.Limits;
import napor.imports.history.ImportHistory;
import napor.imports.history.OriginalFiles;
import napor.imports.history.PastImport;
import napor.imports.history.RememberedCorrections;
import napor.imports.rows.Findings;
import napor.imports.rows.RowReader;
import napor.imports.table.Corrections;
import napor.imports.table.Table;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/** A file's way through the pages: recognised, kept as a draft, previewed and corrected, and confirmed. */
@Singleton
class Uploads {
    /** Among a draft's corrections: that some came from memory. */
    static final String REMEMBERED = "remembered";

    /** Among a draft's corrections: the shapes under which they are to be remembered. */
    private static final String SHAPES = "shapes";

    private static final String KIND = "kind";
    private static final int LINES_FOR_SHAPE = 150;

    private final ImportKinds kinds;
    private final Imports imports;
    private final ImportJobs jobs;
    private final ImportHistory history;
    private final OriginalFiles files;
    private final RememberedCorrections memory;

    Uploads(
            ImportKinds kinds,
            Imports imports,
            ImportJobs jobs,
            ImportHistory history,
            OriginalFiles files,
            RememberedCorrections memory) {
        this.kinds = kinds;
        this.imports = imports;
        this.jobs = jobs;
        this.history = history;
        this.files = files;
        this.memory = memory;
    }

    /** Returns the draft's id. With no kind chosen, the file's headings decide. */
    long add(Path file, String fileName, @Nullable ImportKind chosen, Map<String, String> given, long batch) {
        ImportKind kind = chosen != null ? chosen : likeliestKind(file, given);
        String shape = shapeOf(file, kind);
        Map<String, String> corrections = new HashMap<>(shape.isEmpty() ? Map.of() : memory.of(shape));
        String usualKind = corrections.remove(KIND);
        if (usualKind != null && chosen == null) {
            kind = kinds.find(usualKind).orElse(kind);
        }
        if (!corrections.isEmpty() || (usualKind != null && chosen == null)) {
            corrections.put(REMEMBERED, "true");
        }
        corrections.putAll(given);
        corrections.put(SHAPES, shape);
        return history.addDraft(kind.schema().kind(), file, fileName, corrections, batch);
    }

    /** Returns whether anything is now different from what the user last saw. */
    boolean correct(PastImport draft, ImportKind kind, Map<String, String> typed) {
        Map<String, String> corrections = new HashMap<>(Corrections.of(typed).values());
        corrections.keySet().removeIf(name -> !Corrections.isKey(name, kind.schema()));
        boolean sameKind = kind.schema().kind().equals(draft.kind);
        if (sameKind && corrections.equals(correctionsOf(draft).values())) {
            return false;
        }
        String shapes = draft.corrections.getOrDefault(SHAPES, "");
        if (!sameKind) {
            corrections.keySet().removeIf(Uploads::isOfShape);
            try (Upload upload = files.fetch(draft.id)) {
                shapes += " " + shapeOf(upload.path(), kind);
            }
        }
        corrections.put(SHAPES, shapes);
        history.correct(draft.id, kind.schema().kind(), corrections);
        return true;
    }

    ImportRun preview(PastImport draft) {
        try (Upload upload = files.fetch(draft.id)) {
            return imports.preview(request(draft, upload, ImportRequest.Mode.PREVIEW, true));
        }
    }

    /** Waits a while, so that a short import is done when the next page opens. */
    void confirm(PastImport draft, boolean replace, Duration patience) {
        if (!history.claim(draft.id)) {
            return;
        }
        remember(draft);
        Upload upload = files.fetch(draft.id);
        jobs.start(draft.id, request(draft, upload, ImportRequest.Mode.STORE, replace), upload, patience);
    }

    /** The files that came with this one, in the order in which they can be imported. */
    List<PastImport> batchOf(long batch) {
        return PastImport.<PastImport>list("batch", batch).stream()
                .sorted(Comparator.comparingInt(
                                (PastImport each) -> kinds.named(each.kind).order())
                        .thenComparing(each -> each.id))
                .toList();
    }

    Corrections correctionsOf(PastImport draft) {
        Map<String, String> corrections = new HashMap<>(draft.corrections);
        corrections
                .keySet()
                .removeIf(
                        name -> !Corrections.isKey(name, kinds.named(draft.kind).schema()));
        return Corrections.of(corrections);
    }

    private ImportRequest request(PastImport draft, Upload upload, ImportRequest.Mode mode, boolean replace) {
        return new ImportRequest(
                kinds.named(draft.kind), upload.path(), draft.fileName, correctionsOf(draft), mode, replace);
    }

    private void remember(PastImport draft) {
        List<String> shapes = List.of(draft.corrections.getOrDefault(SHAPES, "").split(" ", -1));
        Map<String, String> lasting = new HashMap<>(draft.corrections);
        lasting.keySet().removeIf(name -> !isOfShape(name));
        for (String shape : shapes) {
            Map<String, String> kept = new HashMap<>(lasting);
            if (!shape.equals(shapes.get(shapes.size() - 1)) || memory.of(shape).containsKey(KIND)) {
                kept.put(KIND, draft.kind);
            }
            if (!shape.isEmpty()) {
                memory.keep(shape, kept);
            }
        }
    }

    /** True of every file with these headings, unlike a well or a date. */
    private static boolean isOfShape(String name) {
        return name.startsWith(Corrections.COLUMN)
                || name.startsWith(Corrections.UNIT)
                || List.of(Corrections.DATE_ORDER, Corrections.DECIMAL_MARK, Corrections.HEADING_ROW)
                        .contains(name);
    }

    private ImportKind likeliestKind(Path file, Map<String, String> given) {
        ImportKind likeliest = kinds.all().get(0);
        int best = Integer.MIN_VALUE;
        try (Book book = Book.open(file, Limits.LOGS)) {
            for (ImportKind kind : kinds.all()) {
                int suitability = new RowReader(kind.schema(), Corrections.of(given), new Findings()).suitability(book);
                likeliest = suitability > best ? kind : likeliest;
                best = Math.max(best, suitability);
            }
        } catch (Refusal unreadable) {
            // The preview says why, whatever the kind.
            return likeliest;
        }
        return likeliest;
    }

    private static String shapeOf(Path file, ImportKind kind) {
        try {
            return new RowReader(kind.schema(), Corrections.NONE, new Findings())
                    .stoppingAfter(LINES_FOR_SHAPE).read(file, row -> {}).sheets().stream()
                            .flatMap(sheet -> sheet.tables().stream().map(Table::shape))
                            .findFirst()
                            .orElse("");
        } catch (Refusal unreadable) {
            return "";
        }
    }
}
