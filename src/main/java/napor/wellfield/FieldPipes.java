package napor.wellfield;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.registry.Names;
import napor.web.MenuItem;
import napor.web.Problem;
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

    /** A problem for each end that names none of its intake's nodes. */
    public static List<Problem> unknownEnds(FieldPipe pipe, Predicate<String> isNodeKey) {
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
    protected void checkAmongStored(FieldPipe wanted, @Nullable FieldPipe stored, List<Problem> problems) {
        problems.addAll(unknownEnds(
                wanted, key -> FieldNode.count("intake.id = ?1 and matchKey = ?2", wanted.intake.id, key) > 0));
    }
}
