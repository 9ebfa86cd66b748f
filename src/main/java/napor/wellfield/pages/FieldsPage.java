package napor.wellfield.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.persistence.EntityManager;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.network.epanet.InpModel;
import napor.calc.network.field.WellField;
import napor.condition.view.Cells;
import napor.registry.Intake;
import napor.web.Html;
import napor.web.MenuItem;
import napor.web.Problem;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Visitor;
import napor.web.list.Cell;
import napor.web.list.Table;
import napor.web.queue.Heavy;
import napor.wellfield.FieldFiles;
import napor.wellfield.FieldModel;
import napor.wellfield.FieldModels;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The way in: every intake with its model, and a place to solve an EPANET file without storing it. */
@Path("/well-fields")
@RolesAllowed(Roles.VIEWER)
public class FieldsPage {
    @CheckedTemplate(basePath = "wellfield")
    static class Templates {
        static native TemplateInstance fields(Table intakes);

        static native TemplateInstance solvedFile(String name, StateView view, List<Problem> warnings);
    }

    private final EntityManager entities;
    private final Visitor visitor;

    FieldsPage(EntityManager entities, Visitor visitor) {
        this.entities = entities;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem inMenu() {
        return MenuItem.of(MenuItem.Section.MAINS, 20, "mains.menu", "/well-fields");
    }

    @GET
    public Response fields() {
        Cells cells = new Cells(visitor.texts());
        List<List<Cell>> rows = new ArrayList<>();
        for (Object[] intake : entities.createQuery("""
                select i.id, i.name, (select f.name from FieldFile f where f.intakeId = i.id),
                    (select count(*) from FieldNode n where n.intake = i), (select count(*) from FieldPipe p where p.intake = i)
                from Intake i order by i.name""", Object[].class).getResultList()) {
            Message model = intake[2] != null
                    ? Message.of("mains.ofFile", intake[2])
                    : (Long) intake[3] > 0
                            ? Message.of("mains.ofTables", intake[3], intake[4])
                            : Message.of("mains.notModelled");
            rows.add(List.of(
                    Cell.of((String) intake[1]).linkedTo(FieldFrame.pathOf((Long) intake[0])), cells.of(model)));
        }
        return Html.ok(
                Templates.fields(new Table(List.of(Cells.text("field.intake"), Cells.text("mains.part.model")), rows)));
    }

    /** It stores nothing, so it is open to viewers. */
    @POST
    @Heavy(Heavy.Weight.UPLOAD)
    public Response solve(@RestForm("file") @Nullable FileUpload upload, @RestForm @Nullable String encoding)
            throws IOException {
        InpModel file = ModelPages.contentOf(upload, encoding).model();
        String name = Objects.requireNonNull(upload).fileName();
        WellField field = FieldModels.of(file);
        FieldModel model = new FieldModel(new Intake(), Today.date(), field, Map.of(), Map.of(), List.of(), name);
        return Html.ok(Templates.solvedFile(
                name,
                new StateView(model, field.run(field.available()), visitor.texts()),
                FieldFiles.problems(file.warnings())));
    }
}
