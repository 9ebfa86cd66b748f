package napor.measurements;

import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.List;
import napor.records.RecordAddition;
import napor.records.Stored;
import napor.registry.Installation;
import napor.registry.Pump;
import napor.registry.Well;
import napor.web.Link;

/** The buttons by which an engineer gets from a well or a pump to the work most often done on it. */
@Singleton
@Priority(1)
class EntryShortcuts implements RecordAddition {
    @Override
    public List<Link> actions(Stored record) {
        if (record instanceof Well) {
            return List.of(
                    Link.of("survey.enter", "/surveys/new?well=" + record.id),
                    Link.of(
                            Installation.count("well.id = ?1 and removedOn is null", record.id) == 0
                                    ? "wellPage.install"
                                    : "swap.action",
                            "/wells/" + record.id + "/replace-pump"));
        }
        return record instanceof Pump
                ? List.of(Link.of("benchTest.enter", "/bench-tests/new?pump=" + record.id))
                : List.of();
    }
}
