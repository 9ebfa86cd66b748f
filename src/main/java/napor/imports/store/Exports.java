package napor.imports.store;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import napor.calc.Message;
import napor.imports.Directory;
import napor.imports.ExportScope;
import napor.imports.ImportKind;
import napor.imports.ImportKinds;
import napor.records.KindExport;
import napor.records.RecordKind;
import napor.records.Stored;
import napor.registry.Intake;
import napor.registry.Well;
import napor.tabular.rows.Findings;
import napor.web.Download;
import napor.web.Refusal;
import napor.web.Spool;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.sheet.SheetFormat;
import napor.web.sheet.SheetWriter;
import org.jspecify.annotations.Nullable;

/** Files that import again unchanged: whole kinds, filtered lists, and empty templates. */
@Singleton
public class Exports implements KindExport {
    private final ImportKinds kinds;
    private final Visitor visitor;

    Exports(ImportKinds kinds, Visitor visitor) {
        this.kinds = kinds;
        this.visitor = visitor;
    }

    /** Under the API's column names. The query may have intake, well, from, to and format. */
    public Response ofKind(String name, Map<String, String> query) {
        ImportKind kind = kinds.named(name);
        SheetFormat format = SheetFormat.of(query.get("format"));
        return QuarkusTransaction.requiringNew().call(() -> {
            ExportScope scope = scopeOf(query);
            List<String> columns = kind.exportedColumns(scope);
            return file(name, format, columns, out -> kind.export(scope, columns, out));
        });
    }

    /** From a list's page, under headings for people. */
    @Override
    public @Nullable Response download(RecordKind<?> kind, List<? extends Stored> records, String format) {
        ImportKind importable = kinds.find(kind.slug()).orElse(null);
        if (importable == null || !(importable instanceof ListExport lists)) {
            return null;
        }
        RecordExport export = lists.exportOf(records);
        return file(kind.slug(), SheetFormat.of(format), labels(importable, export.columns()), export::write);
    }

    public Response template(String name, @Nullable String format) {
        ImportKind kind = kinds.named(name);
        return file(name, SheetFormat.of(format), labels(kind, kind.mainColumns()), out -> {});
    }

    private List<String> labels(ImportKind kind, List<String> columns) {
        return columns.stream()
                .map(column -> visitor.texts().of(kind.schema().column(column).label()))
                .toList();
    }

    private static ExportScope scopeOf(Map<String, String> query) {
        Directory names = new Directory(new Findings());
        String intakeName = Typed.text(query.get("intake"));
        Intake intake = intakeName == null ? null : names.findIntake(intakeName);
        if (intakeName != null && intake == null) {
            throw Refusal.badInput("intake", Message.of("import.unknown.intake", intakeName));
        }
        String number = Typed.text(query.get("well"));
        List<Well> wells = number == null
                ? List.of()
                : names.wells(number).stream()
                        .filter(well -> intake == null || well.intake.id.equals(intake.id))
                        .toList();
        if (number != null && wells.size() != 1) {
            List<String> intakes = wells.stream().map(well -> well.intake.name).toList();
            throw Refusal.badInput(
                    "well",
                    wells.isEmpty()
                            ? Message.of("import.unknown.well", number)
                            : Message.of("import.ask.intake", number, intakes));
        }
        return new ExportScope(
                intake,
                wells.isEmpty() ? null : wells.get(0),
                Typed.date("from", query.get("from")),
                Typed.date("to", query.get("to")));
    }

    private Response file(String kind, SheetFormat format, List<String> headings, Consumer<SheetWriter> rows) {
        return Download.attachment(kind + "." + format.extension(), format.mediaType(), Spool.of(out -> {
            try (SheetWriter writer = format.open(out, visitor.texts().of(ImportKinds.nameOf(kind)), headings)) {
                rows.accept(writer);
            }
        }));
    }
}
