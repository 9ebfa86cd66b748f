package napor.planning.documents;

import jakarta.inject.Singleton;
import java.util.List;
import napor.records.RecordAddition;
import napor.records.Stored;
import napor.registry.Well;

@Singleton
class DocumentsTab implements RecordAddition {
    @Override
    public List<Tab> tabs(Stored record) {
        return record instanceof Well
                ? List.of(Tab.of(70, "tab.documents", "/wells/" + record.id + "/documents"))
                : List.of();
    }
}
