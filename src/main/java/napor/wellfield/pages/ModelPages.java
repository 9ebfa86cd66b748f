package napor.wellfield.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.network.field.FieldPump;
import napor.records.RecordSearches;
import napor.registry.Intake;
import napor.web.Download;
import napor.web.Html;
import napor.web.Problem;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.list.Table;
import napor.web.queue.Heavy;
import napor.wellfield.FieldFile;
import napor.wellfield.FieldFiles;
import napor.wellfield.FieldModel;
import napor.wellfield.FieldModels;
import napor.wellfield.FieldQuery;
import napor.wellfield.InpUpload;
import napor.wellfield.PumpTie;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** What an intake's model is made of: its nodes and pipes, or an EPANET file with its pumps tied to wells. */
@Path("/intakes/{id:\\d+}/field")
@RolesAllowed(Roles.VIEWER)
public class ModelPages {
    @CheckedTemplate(basePath = "wellfield")
    static class Templates {
        static native TemplateInstance model(
                FieldFrame frame,
                @Nullable FieldFile file,
                List<TieRow> ties,
                Table nodes,
                Table pipes,
                Table interferences,
                @Nullable Table wells,
                List<Problem> refused);
    }

    /** A pump of the file, with the choice of its well and of what it takes from there. */
    public record TieRow(String pump, Control well, Control takes) {}

    private static final String WELL = "well.";
    private static final String TAKES = "takes.";

    private final RecordSearches searches;
    private final FieldModels models;
    private final FieldFiles files;
    private final Visitor visitor;

    ModelPages(RecordSearches searches, FieldModels models, FieldFiles files, Visitor visitor) {
        this.searches = searches;
        this.models = models;
        this.files = files;
        this.visitor = visitor;
    }

    static InpUpload contentOf(@Nullable FileUpload upload, @Nullable String encoding) throws IOException {
        if (upload == null || upload.size() == 0) {
            throw Refusal.of(Refusal.BAD_INPUT, Message.of("files.noneChosen"));
        }
        try (InputStream content = Files.newInputStream(upload.uploadedFile())) {
            return InpUpload.of(content, encoding);
        }
    }

    @GET
    @Path("model")
    @Heavy(Heavy.Weight.BRIEF)
    public Response model(long id, UriInfo address) {
        return page(id, FieldQuery.of(address), new Form());
    }

    @GET
    @Path("model/original")
    @Heavy(Heavy.Weight.BRIEF)
    public Response original(long id) {
        FieldFile file = FieldFile.of(searches.get(Intake.class, id));
        if (file == null) {
            throw Refusal.notFound();
        }
        return Download.attachment(file.name, MediaType.APPLICATION_OCTET_STREAM, file.content);
    }

    @POST
    @Path("model/file")
    @RolesAllowed(Roles.ENGINEER)
    @Heavy(Heavy.Weight.UPLOAD)
    public Response upload(long id, @RestForm("file") @Nullable FileUpload upload, @RestForm @Nullable String encoding)
            throws IOException {
        InpUpload content = contentOf(upload, encoding);
        String name = Typed.text(Objects.requireNonNull(upload).fileName().replaceFirst("(?s).*[/\\\\]", ""));
        return changed(id, new Form(), () -> files.store(id, Objects.requireNonNullElse(name, "network.inp"), content));
    }

    @POST
    @Path("model/file/delete")
    @RolesAllowed(Roles.ENGINEER)
    public Response remove(long id) {
        return changed(id, new Form(), () -> files.remove(id));
    }

    @POST
    @Path("model/ties")
    @RolesAllowed(Roles.ENGINEER)
    @Heavy(Heavy.Weight.BRIEF)
    public Response tie(long id, MultivaluedMap<String, String> submitted) {
        Form form = Form.of(submitted);
        return changed(id, form, () -> {
            List<PumpTie> ties = new ArrayList<>();
            for (String name : new TreeSet<>(submitted.keySet())) {
                Long well = name.startsWith(WELL) ? Typed.whole(name, form.typed(name), 1, Long.MAX_VALUE) : null;
                if (well != null) {
                    String pump = name.substring(WELL.length());
                    PumpTie.TieKind takes =
                            Typed.choice(TAKES + pump, form.typed(TAKES + pump), PumpTie.TieKind.values());
                    ties.add(new PumpTie(pump, well, Objects.requireNonNullElse(takes, PumpTie.TieKind.CURVE)));
                }
            }
            files.tie(id, ties);
        });
    }

    private Response changed(long id, Form form, Runnable change) {
        try {
            change.run();
            return Redirect.withNotice(FieldFrame.pathOf(id) + "/model", "saved");
        } catch (Refusal refusal) {
            form.refuse(refusal);
        } catch (OutOfRange unsolvable) {
            form.refuse(Refusal.of(Refusal.BAD_INPUT, unsolvable.reason()));
        }
        return page(id, new FieldQuery(Map.of()), form);
    }

    private Response page(long id, FieldQuery query, Form form) {
        Intake intake = searches.get(Intake.class, id);
        FieldFrame frame = new FieldFrame(intake, query, "/model").loaded(models);
        FieldFile file = FieldFile.of(intake);
        FieldModel model = frame.model();
        ModelTables tables = new ModelTables(intake, visitor.texts());
        List<TieRow> ties = file == null || model == null ? List.of() : ties(model, file, form);
        return Html.response(
                form.status(),
                Templates.model(
                        frame,
                        file,
                        ties,
                        tables.nodes(),
                        tables.pipes(),
                        tables.interferences(),
                        model == null || model.wells().isEmpty() ? null : tables.wells(model),
                        form.otherProblems()));
    }

    private static List<TieRow> ties(FieldModel model, FieldFile file, Form form) {
        List<Control.Option> wells = FieldModels.wellsOf(model.intake()).stream()
                .map(well -> new Control.Option(well.id.toString(), Message.verbatim(well.number)))
                .toList();
        return model.field().pumps().stream()
                .map(FieldPump::branch)
                .map(pump -> {
                    if (!form.has(WELL + pump)) {
                        form.put(
                                WELL + pump,
                                file.tieOf(pump)
                                        .map(tie -> tie.wellId().toString())
                                        .orElse(""));
                        form.put(
                                TAKES + pump,
                                Typed.code(file.tieOf(pump).map(PumpTie::takes).orElse(PumpTie.TieKind.CURVE)));
                    }
                    return new TieRow(
                            pump,
                            form.control(WELL + pump, Message.of("mains.tie.wellOf", pump), Control.Type.CHOICE)
                                    .among(wells),
                            form.control(TAKES + pump, Message.of("mains.tie.takes"), Control.Type.CHOICE)
                                    .among(Control.Option.of(PumpTie.TieKind.values()))
                                    .required(true));
                })
                .toList();
    }
}
