package napor.wellfield;

import jakarta.inject.Singleton;
import java.util.List;
import napor.calc.Message;
import napor.records.RecordKind;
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

    public static Message wellIsTaken(Well well, FieldNode by) {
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

    @Override
    protected void checkAmongStored(FieldNode wanted, @Nullable FieldNode stored, List<Problem> problems) {
        Well well = wanted.well;
        if (well != null) {
            FieldNode.<FieldNode>find("well.id = ?1 and id <> ?2", well.id, stored == null ? 0L : stored.id)
                    .firstResultOptional()
                    .ifPresent(other -> problems.add(Problem.in("well", wellIsTaken(well, other))));
        }
        if (stored != null && !stored.intake.id.equals(wanted.intake.id)) {
            NodeKeeping.pipesAt(stored).ifPresent(reason -> problems.add(Problem.in("intake", reason)));
        }
    }
}
