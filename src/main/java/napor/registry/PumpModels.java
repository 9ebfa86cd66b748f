package napor.registry;

import jakarta.inject.Singleton;
import java.util.List;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.web.MenuItem;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

@Singleton
public class PumpModels extends RecordKind<PumpModel> {
    PumpModels() {
        super("pump-models", PumpModel.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.DATA, 110);
    }

    @Override
    protected void check(PumpModel model, List<Problem> problems) {
        if (model.minFlowM3h != null && model.maxFlowM3h != null && model.maxFlowM3h <= model.minFlowM3h) {
            problems.add(Problem.in("max_flow_m3h", Message.of("model.rangeUpsideDown")));
        }
    }

    @Override
    public @Nullable Message objectionToLimited(PumpModel wanted, @Nullable PumpModel stored) {
        return stored != null && Visible.atWorkElsewhere("pump.model.id", stored.id)
                ? Message.of("limit.modelElsewhere", stored.name)
                : null;
    }

    @Override
    public String searchKey(String word) {
        return Names.key(word);
    }
}
