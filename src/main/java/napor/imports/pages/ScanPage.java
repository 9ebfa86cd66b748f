package napor.imports.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.imports.Upload;
import napor.imports.history.ImportHistory;
import napor.imports.history.OriginalFiles;
import napor.imports.history.PastImport;
import napor.records.Attachments;
import napor.records.Kinds;
import napor.records.RecordSearches;
import napor.records.Stored;
import napor.registry.Names;
import napor.registry.Pump;
import napor.registry.Well;
import napor.web.Html;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Keeps an upload that cannot be read, such as a scan, among the files of a pump or a well. */
@Path("/imports/{id:\\d+}/attach")
@RolesAllowed(Roles.ENGINEER)
public class ScanPage {
    private static final int MOST_FOUND = 50;

    /** {@code name} is that of the form's button. */
    record Owner(String name, long id, Message title) {}

    @CheckedTemplate(basePath = "imports")
    static class Templates {
        static native TemplateInstance attach(PastImport draft, String number, List<Owner> owners);
    }

    private final ImportHistory history;
    private final OriginalFiles files;
    private final Attachments attachments;
    private final RecordSearches searches;
    private final Kinds kinds;

    ScanPage(
            ImportHistory history, OriginalFiles files, Attachments attachments, RecordSearches searches, Kinds kinds) {
        this.history = history;
        this.files = files;
        this.attachments = attachments;
        this.searches = searches;
        this.kinds = kinds;
    }

    @GET
    public Response choose(@RestPath long id, @RestQuery @Nullable String number) {
        PastImport draft = waiting(history.get(id));
        String sought = Objects.requireNonNullElse(Typed.text(Objects.requireNonNullElse(number, "")), "");
        List<Owner> owners = new ArrayList<>();
        for (Pump pump : Pump.<Pump>list("matchKey", Names.key(sought))) {
            owners.add(new Owner("pump", pump.id, Message.of("imports.attach.pump", kinds.labelOf(pump))));
        }
        for (Well well : Well.<Well>find("matchKey = ?1 order by intake.name", Names.wellKey(sought))
                .page(0, MOST_FOUND)
                .list()) {
            owners.add(new Owner("well", well.id, Message.of("imports.attach.well", well.number, well.intake.name)));
        }
        return Html.ok(Templates.attach(draft, sought, owners));
    }

    @POST
    @Transactional(rollbackOn = IOException.class)
    @Heavy(Heavy.Weight.BRIEF)
    public Response attach(@RestPath long id, @RestForm long pump, @RestForm long well) throws IOException {
        PastImport draft = waiting(history.locked(id));
        Stored owner = pump != 0 ? searches.locked(Pump.class, pump) : searches.locked(Well.class, well);
        try (Upload upload = files.fetch(id)) {
            Attachments.refuseIfUnfit(draft.fileName, Files.size(upload.path()));
            attachments.add(owner, draft.fileName, Files.readAllBytes(upload.path()));
        }
        history.discard(id);
        return Redirect.withNotice(kinds.pathOf(owner) + "/files", "saved");
    }

    private static PastImport waiting(PastImport past) {
        if (!past.isWaiting()) {
            throw Refusal.notFound();
        }
        return past;
    }
}
