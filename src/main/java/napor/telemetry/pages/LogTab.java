package napor.telemetry.pages;

import jakarta.inject.Singleton;
import java.util.List;
import napor.records.RecordAddition;
import napor.records.Stored;
import napor.registry.Well;

@Singleton
class LogTab implements RecordAddition {
    @Override
    public List<Tab> tabs(Stored record) {
        return record instanceof Well well
                ? List.of(Tab.of(40, "log.tab", LogPage.pathOf(well)).under("energy.tab"))
                : List.of();
    }
}
