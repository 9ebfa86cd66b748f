package napor.registry;

import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.records.Submission;
import napor.web.MenuItem;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

@Singleton
public class Wells extends RecordKind<Well> {
    Wells() {
        super("wells", Well.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.FLEET, 20);
    }

    @Override
    protected void check(Well well, List<Problem> problems) {
        if (well.filterTopM != null && well.filterBottomM != null && well.filterBottomM <= well.filterTopM) {
            problems.add(Problem.in("filter_bottom_m", Message.of("well.filterUpsideDown")));
        }
        refuseBelowBottom(well, "filter_top_m", well.filterTopM, problems);
        refuseBelowBottom(well, "filter_bottom_m", well.filterBottomM, problems);
        refuseBelowBottom(well, "static_level_m", well.staticLevelM, problems);
    }

    /** A well cannot be made shallower than the pump that hangs in it. */
    @Override
    protected void checkAmongStored(List<? extends Submission<Well>> submissions) {
        Map<Long, Submission<Well>> redrilled = new HashMap<>();
        for (Submission<Well> each : submissions) {
            Well stored = each.stored();
            if (stored != null && each.changes(Wells::depthOf)) {
                redrilled.put(stored.id, each);
            }
        }
        if (redrilled.isEmpty()) {
            return;
        }
        for (Installation present :
                Installation.<Installation>list("well.id in ?1 and removedOn is null", redrilled.keySet())) {
            Submission<Well> submission = Objects.requireNonNull(redrilled.get(present.well.id));
            Double depthM = submission.record().depthM;
            if (depthM != null && !present.riserLengthAssumed && present.riserLengthM > depthM) {
                submission.objectTo(
                        Wells::depthOf,
                        Problem.in("depth_m", Message.of("installation.tooDeep", present.riserLengthM, depthM)));
            }
        }
    }

    private static List<?> depthOf(Well well) {
        return Collections.singletonList(well.depthM);
    }

    private static void refuseBelowBottom(Well well, String field, @Nullable Double depthM, List<Problem> problems) {
        if (depthM != null && well.depthM != null && depthM > well.depthM) {
            problems.add(Problem.in(field, Message.of("well.belowBottom", depthM, well.depthM)));
        }
    }

    /** The wells of one intake make it, and must agree on its time zone. */
    @Override
    public boolean reviewsTogether() {
        return true;
    }

    @Override
    public String searchKey(String word) {
        return Names.wellKey(word);
    }
}
