package napor.wellfield;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.records.Field;
import napor.records.RecordKind;
import napor.records.Submission;
import napor.registry.Names;
import napor.web.MenuItem;
import napor.web.Problem;
import napor.web.form.Form;
import napor.web.list.NaturalOrder;
import org.jspecify.annotations.Nullable;

@Singleton
public class FieldPipes extends RecordKind<FieldPipe> {
    FieldPipes() {
        super("field-pipes", FieldPipe.class);
    }

    @Override
    public @Nullable MenuItem menuItem() {
        return null;
    }

    /** Its ends are among its intake's nodes. */
    @Override
    public @Nullable List<String> choicesFor(Field field, Form form) {
        if (!List.of("from", "to").contains(field.name())) {
            return null;
        }
        String intake = form.typed("intake");
        List<FieldNode> nodes =
                intake.matches("\\d{1,18}") ? FieldNode.of(Set.of(Long.valueOf(intake))) : FieldNode.listAll();
        return nodes.stream()
                .map(node -> node.name)
                .sorted(NaturalOrder.OF_TEXT)
                .toList();
    }

    /** A problem for each end that names none of its intake's nodes. */
    private static List<Problem> unknownEnds(FieldPipe pipe, Predicate<String> isNodeKey) {
        List<Problem> problems = new ArrayList<>();
        if (!isNodeKey.test(Names.key(pipe.fromNode))) {
            problems.add(Problem.in("from", Message.of("mains.pipe.noNode", pipe.fromNode)));
        }
        if (!isNodeKey.test(Names.key(pipe.toNode))) {
            problems.add(Problem.in("to", Message.of("mains.pipe.noNode", pipe.toNode)));
        }
        return problems;
    }

    @Override
    protected void check(FieldPipe pipe, List<Problem> problems) {
        if (Names.key(pipe.fromNode).equals(Names.key(pipe.toNode))) {
            problems.add(Problem.in("to", Message.of("network.loop", pipe.name)));
        }
        if (pipe.resistanceS2m6 != null && pipe.hazenWilliamsC != null) {
            problems.add(Problem.in("hazen_williams_c", Message.of("mains.pipe.twoFrictions")));
        }
    }

    @Override
    protected void checkAmongStored(List<? extends Submission<FieldPipe>> submissions) {
        Map<Long, Set<String>> keys =
                FieldNode.of(submissions.stream()
                                .map(each -> each.record().intake.id)
                                .collect(Collectors.toSet()))
                        .stream()
                        .collect(Collectors.groupingBy(
                                node -> node.intake.id, Collectors.mapping(node -> node.matchKey, Collectors.toSet())));
        for (Submission<FieldPipe> each : submissions) {
            FieldPipe pipe = each.record();
            unknownEnds(pipe, keys.getOrDefault(pipe.intake.id, Set.of())::contains)
                    .forEach(each::refuse);
        }
    }
}
