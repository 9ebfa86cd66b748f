package napor.registry;

import jakarta.inject.Singleton;
import java.util.List;
import napor.calc.Message;
import napor.records.RecordKind;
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

    private static void refuseBelowBottom(Well well, String field, @Nullable Double depthM, List<Problem> problems) {
        if (depthM != null && well.depthM != null && depthM > well.depthM) {
            problems.add(Problem.in(field, Message.of("well.belowBottom", depthM, well.depthM)));
        }
    }
}
