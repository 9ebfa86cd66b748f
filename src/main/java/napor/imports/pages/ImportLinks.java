package napor.imports.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.List;
import napor.imports.ImportKinds;
import napor.imports.history.PastImport;
import napor.measurements.BenchTest;
import napor.measurements.MeterReadings;
import napor.measurements.Survey;
import napor.records.RecordAddition;
import napor.records.RecordKind;
import napor.records.Stored;
import napor.registry.Pump;
import napor.registry.Well;
import napor.web.Address;
import napor.web.Link;
import napor.web.Visitor;

/** The ways into imports from records' pages, and from a protocol's card back to its file. */
@Singleton
class ImportLinks implements RecordAddition {
    @CheckedTemplate(basePath = "imports")
    static class Templates {
        static native TemplateInstance original(PastImport past);
    }

    private final ImportKinds kinds;
    private final Visitor visitor;

    ImportLinks(ImportKinds kinds, Visitor visitor) {
        this.visitor = visitor;
        this.kinds = kinds;
    }

    @Override
    public List<Link> actions(Stored record) {
        if (record instanceof Well well) {
            String expected =
                    visitor.address().path().startsWith("/wells/" + well.id + "/log") ? "telemetry" : "surveys";
            return upload(start(expected).with("intake", well.intake.name).with("well", well.number));
        }
        return record instanceof Pump pump ? upload(start("bench-tests").with("pump", pump.number)) : List.of();
    }

    @Override
    public List<Link> listActions(RecordKind<?> kind) {
        // Meters' readings come in the same files as their books.
        String slug = kind instanceof MeterReadings ? "meter-books" : kind.slug();
        return kinds.find(slug).isPresent() ? upload(start(slug)) : List.of();
    }

    @Override
    public List<TemplateInstance> panels(Stored record) {
        boolean protocol = record instanceof BenchTest || record instanceof Survey;
        PastImport past = protocol && record.importId != null ? PastImport.findById(record.importId) : null;
        return past == null || !past.fileKept ? List.of() : List.of(Templates.original(past));
    }

    private static Address start(String kind) {
        return Address.of("/imports").with("kind", kind);
    }

    private static List<Link> upload(Address address) {
        return List.of(Link.of("imports.upload", address));
    }
}
