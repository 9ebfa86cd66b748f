package napor.imports.field;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.imports.ImportKind;
import napor.imports.ImportRun;
import napor.imports.store.RecordImports;
import napor.registry.Intake;
import napor.web.Problem;
import napor.wellfield.FieldFile;
import napor.wellfield.FieldNodes;
import napor.wellfield.FieldPipes;

/** The nodes and pipes of collecting mains, as kinds of import. */
@Singleton
class FieldKinds {
    /** Nodes and pipes come last: nodes name wells, and pipes name nodes. */
    private static final int ORDER = 200;

    private final RecordImports imports;

    FieldKinds(RecordImports imports) {
        this.imports = imports;
    }

    @Produces
    @Singleton
    ImportKind nodes(FieldNodes kind) {
        return imports.of(kind, ORDER, "intake node elevation_m well outlet_head_m", "")
                .checkedBy((drafts, run) -> warnOfFiles(drafts.stream().map(draft -> draft.record().intake), run));
    }

    @Produces
    @Singleton
    ImportKind pipes(FieldPipes kind) {
        return imports.of(kind, ORDER + 1, "intake pipe from to length_m diameter_mm resistance_s2m6", "")
                .checkedBy((drafts, run) -> warnOfFiles(drafts.stream().map(draft -> draft.record().intake), run));
    }

    private static void warnOfFiles(Stream<Intake> named, ImportRun run) {
        Set<Long> intakes = named.map(intake -> intake.id).collect(Collectors.toSet());
        if (FieldFile.count("intakeId in ?1", intakes) > 0) {
            run.warn(Problem.of(Message.of("mains.file.overrules")));
        }
    }
}
