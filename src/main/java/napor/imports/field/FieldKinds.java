package napor.imports.field;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.imports.ImportKind;
import napor.imports.ImportRun;
import napor.imports.store.Draft;
import napor.imports.store.RecordImports;
import napor.registry.Well;
import napor.web.Problem;
import napor.wellfield.FieldFile;
import napor.wellfield.FieldNode;
import napor.wellfield.FieldNodes;
import napor.wellfield.FieldPipe;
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
                .checkedBy(FieldKinds::checkNodes);
    }

    @Produces
    @Singleton
    ImportKind pipes(FieldPipes kind) {
        return imports.of(kind, ORDER + 1, "intake pipe from to length_m diameter_mm resistance_s2m6", "")
                .checkedBy(FieldKinds::checkPipes);
    }

    /** As the nodes will all stand after the import, no well has two. */
    private static void checkNodes(List<Draft<FieldNode>> drafts, ImportRun run) {
        Set<Long> intakes =
                drafts.stream().map(draft -> draft.record().intake.id).collect(Collectors.toSet());
        Set<Long> replaced = drafts.stream()
                .map(Draft::stored)
                .filter(Objects::nonNull)
                .map(node -> node.id)
                .collect(Collectors.toSet());
        Map<Long, FieldNode> byWell = new HashMap<>();
        for (FieldNode node : FieldNode.of(intakes)) {
            if (node.well != null && !replaced.contains(node.id)) {
                byWell.put(node.well.id, node);
            }
        }
        for (Draft<FieldNode> draft : drafts) {
            Well well = draft.record().well;
            FieldNode other = well == null ? null : byWell.putIfAbsent(well.id, draft.record());
            if (well != null && other != null) {
                run.error(draft.problem("well", FieldNodes.wellIsTaken(well, other)));
            }
        }
        warnOfFiles(intakes, run);
    }

    private static void checkPipes(List<Draft<FieldPipe>> drafts, ImportRun run) {
        Set<Long> intakes =
                drafts.stream().map(draft -> draft.record().intake.id).collect(Collectors.toSet());
        Map<Long, Set<String>> keys = FieldNode.of(intakes).stream()
                .collect(Collectors.groupingBy(
                        node -> node.intake.id, Collectors.mapping(node -> node.matchKey, Collectors.toSet())));
        for (Draft<FieldPipe> draft : drafts) {
            FieldPipe pipe = draft.record();
            FieldPipes.unknownEnds(pipe, keys.getOrDefault(pipe.intake.id, Set.of())::contains)
                    .forEach(problem -> run.error(draft.problem(problem.column(), problem.message())));
        }
        warnOfFiles(intakes, run);
    }

    private static void warnOfFiles(Set<Long> intakes, ImportRun run) {
        if (FieldFile.count("intakeId in ?1", intakes) > 0) {
            run.warn(Problem.of(Message.of("mains.file.overrules")));
        }
    }
}
