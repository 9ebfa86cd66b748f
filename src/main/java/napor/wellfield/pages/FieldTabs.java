package napor.wellfield.pages;

import jakarta.inject.Singleton;
import java.util.List;
import napor.records.RecordAddition;
import napor.records.Stored;
import napor.registry.Intake;
import napor.wellfield.FieldNode;
import napor.wellfield.FieldPipe;

/** Adds the mains to an intake's tabs, and leads back to them from a node or a pipe. */
@Singleton
class FieldTabs implements RecordAddition {
    @Override
    public List<Tab> tabs(Stored record) {
        if (record instanceof Intake) {
            return List.of(Tab.of(40, "mains.tab", FieldFrame.pathOf(record.id)));
        }
        Intake intake =
                record instanceof FieldNode node ? node.intake : record instanceof FieldPipe pipe ? pipe.intake : null;
        return intake == null
                ? List.of()
                : List.of(Tab.of(130, "mains.backToModel", FieldFrame.pathOf(intake.id) + "/model"));
    }
}
