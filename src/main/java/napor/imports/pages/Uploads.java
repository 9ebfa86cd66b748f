package napor.imports.pages;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.imports.ImportKind;
import napor.imports.ImportKinds;
import napor.imports.ImportRequest;
import napor.imports.ImportRun;
import napor.imports.KindByContent;
import napor.imports.Upload;
import napor.imports.history.ImportHistory;
import napor.imports.history.OriginalFiles;
import napor.imports.history.PastImport;
import napor.imports.history.RememberedCorrections;
import napor.imports.running.ImportJobs;
import napor.imports.running.Imports;
import napor.tabular.rows.Findings;
import napor.tabular.rows.RowReader;
import napor.tabular.table.Corrections;
import napor.tabular.table.TableRegion;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/** A file's way through the pages: recognised, kept as a draft, previewed and corrected, and confirmed. */
@Singleton
class Uploads {
    /** Among a draft's corrections: that some came from memory. */
    static final String REMEMBERED = "remembered";

    /** Among a draft's corrections: the kind that the user had reason to expect, where the file is of another. */
    static final String EXPECTED = "expected";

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
    private final KindByContent content;

    Uploads(
            ImportKinds kinds,
            Imports imports,
            ImportJobs jobs,
            ImportHistory history,
            OriginalFiles files,
            RememberedCorrections memory,
            KindByContent content) {
        this.kinds = kinds;
        this.imports = imports;
        this.jobs = jobs;
        this.history = history;
        this.files = files;
        this.memory = memory;
        this.content = content;
    }

    /**
     * Returns the draft's id. The file's content decides its kind, unless the user chose one and it is no log.
     *
     * @param expected the kind of the page that the upload started from
     */
    long add(
            Path file,
            String fileName,
            @Nullable ImportKind chosen,
            @Nullable ImportKind expected,
            Map<String, String> given,
            long batch) {
        ImportKind kind = chosen != null ? chosen : content.likeliest(file, Corrections.of(given), expected);
        String shape = shapeOf(file, kind);
        Map<String, String> corrections = new HashMap<>(shape.isEmpty() ? Map.of() : memory.of(shape));
        String usualKind = corrections.remove(KIND);
        if (usualKind != null && chosen == null) {
            kind = kinds.find(usualKind).orElse(kind);
        }
        if (!corrections.isEmpty() || (usualKind != null && chosen == null)) {
            corrections.put(REMEMBERED, "true");
        }
        Map<String, String> all = new HashMap<>(corrections);
        all.putAll(given);
        ImportKind sure = content.unlessLog(file, Corrections.of(all), kind);
        if (!sure.equals(kind)) {
            return add(file, fileName, sure, chosen != null ? chosen : expected, given, batch);
        } else if (expected != null && !expected.equals(kind)) {
            corrections.put(EXPECTED, expected.schema().kind());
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

    /**
     * Waits a while, so that a short import is done when the next page opens.
     *
     * @param previewedAt what was saved later is not overwritten
     */
    void confirm(PastImport draft, boolean replace, Instant previewedAt, Duration patience) {
        if (!history.claim(draft.id, previewedAt)) {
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
                memory.keep(draft.id, shape, kept);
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

    private static String shapeOf(Path file, ImportKind kind) {
        try {
            return new RowReader(kind.schema(), Corrections.NONE, new Findings())
                    .stoppingAfter(LINES_FOR_SHAPE).read(file, row -> {}).sheets().stream()
                            .flatMap(sheet -> sheet.tables().stream().map(TableRegion::shape))
                            .findFirst()
                            .orElse("");
        } catch (Refusal unreadable) {
            return "";
        }
    }
}
