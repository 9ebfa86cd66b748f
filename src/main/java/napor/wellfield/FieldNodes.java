package napor.wellfield;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.records.Submission;
import napor.registry.Well;
import napor.web.MenuItem;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

@Singleton
public class FieldNodes extends RecordKind<FieldNode> {
    FieldNodes() {
        super("field-nodes", FieldNode.class);
    }

    @Override
    public @Nullable MenuItem menuItem() {
        return null;
    }

    private static Message wellIsTaken(Well well, FieldNode by) {
        return Message.of("mains.node.wellTaken", well.number, by.name);
    }

    @Override
    protected void check(FieldNode node, List<Problem> problems) {
        if (node.well != null && !node.well.intake.id.equals(node.intake.id)) {
            problems.add(Problem.in("well", Message.of("mains.node.foreignWell", node.well.label())));
        }
        if (node.outletHeadM != null && node.outletHeadM < node.elevationM) {
            problems.add(Problem.in(
                    "outlet_head_m", Message.of("mains.node.headBelowGround", node.outletHeadM, node.elevationM)));
        }
        if (node.outletHeadM != null && node.demandM3h != null && node.demandM3h > 0) {
            problems.add(Problem.in("demand_m3h", Message.of("mains.node.demandAtOutlet")));
        }
        if (node.well == null && (node.frequencyHz != null || node.throttleCoefficient != null)) {
            problems.add(Problem.in(
                    node.frequencyHz != null ? "frequency_hz" : "throttle_coefficient",
                    Message.of("mains.node.needsWell")));
        }
        if ((node.eastM == null) != (node.northM == null)) {
            problems.add(
                    Problem.in(node.eastM == null ? "east_m" : "north_m", Message.of("mains.node.bothCoordinates")));
        }
    }

    /** No well has two nodes, and no node leaves its pipes behind in another intake. */
    @Override
    protected void checkAmongStored(List<? extends Submission<FieldNode>> submissions) {
        Set<Long> replaced = Submission.replacedBy(submissions);
        Map<Long, FieldNode> byWell = new HashMap<>();
        for (FieldNode node : FieldNode.of(
                submissions.stream().map(each -> each.record().intake.id).collect(Collectors.toSet()))) {
            if (node.well != null && !replaced.contains(node.id)) {
                byWell.put(node.well.id, node);
            }
        }
        for (Submission<FieldNode> each : submissions) {
            Well well = each.record().well;
            FieldNode other = well == null ? null : byWell.putIfAbsent(well.id, each.record());
            if (well != null && other != null) {
                each.refuse(Problem.in("well", wellIsTaken(well, other)));
            }
            FieldNode stored = each.stored();
            if (stored != null && !stored.intake.id.equals(each.record().intake.id)) {
                NodeKeeping.pipesAt(stored).ifPresent(reason -> each.refuse(Problem.in("intake", reason)));
            }
        }
    }

    @Override
    public boolean reviewsTogether() {
        return true;
    }
}
