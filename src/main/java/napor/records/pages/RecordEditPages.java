package napor.records.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import napor.calc.Message;
import napor.records.Kinds;
import napor.records.RecordKind;
import napor.records.Records;
import napor.records.Stored;
import napor.settings.ClockQuestion;
import napor.web.Address;
import napor.web.Html;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Fieldset;
import napor.web.form.Form;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Creates and edits any kind of record. */
@Path("/")
@RolesAllowed(Roles.ENGINEER)
public class RecordEditPages {
    private static final String VERSION = "version";
    /** The button that saves and comes back for one more row, so that a survey is safe after each step. */
    private static final String GO_ON = "go_on";

    /** What is drawn around the controls. Overtaken lists what others changed while the form was open. */
    public record Page(
            Message title,
            RecordKind<?> kind,
            String action,
            String back,
            boolean stored,
            List<ChangeViews.View> overtaken,
            List<Message> doubts) {

        public Message listTitle() {
            return kind.text("many");
        }

        public Message addRow() {
            return kind.text("addRow");
        }
    }

    @CheckedTemplate(basePath = "records")
    static class Templates {
        static native TemplateInstance edit(
                Page page, Form form, List<Fieldset> fieldsets, List<RecordForm.Row> rows, List<GaugeScale> scales);
    }

    private final Kinds kinds;
    private final Records records;
    private final EditableRecords editable;
    private final FieldControls controls;
    private final ChangeViews changes;
    private final RecordHeads heads;
    private final ClockQuestion clockQuestion;
    private final Visitor visitor;

    RecordEditPages(
            Kinds kinds,
            Records records,
            EditableRecords editable,
            FieldControls controls,
            ChangeViews changes,
            RecordHeads heads,
            ClockQuestion clockQuestion,
            Visitor visitor) {
        this.kinds = kinds;
        this.records = records;
        this.editable = editable;
        this.controls = controls;
        this.changes = changes;
        this.heads = heads;
        this.clockQuestion = clockQuestion;
        this.visitor = visitor;
    }

    @GET
    @Path("{kind}/new")
    public Response blank(@RestPath String kind) {
        RecordKind<?> wanted = editable.kind(kind);
        Form form = opened();
        new RecordForm<>(wanted, controls, form).start(visitor.address());
        return page(wanted, null, form, List.of());
    }

    @POST
    @Path("{kind}/new")
    @Transactional
    public Response create(@RestPath String kind, MultivaluedMap<String, String> submitted) {
        return save(editable.kind(kind), null, Form.of(submitted));
    }

    @GET
    @Path("{kind}/{id:\\d+}/edit")
    public Response edit(@RestPath String kind, @RestPath long id) {
        Stored record = editable.record(kind, id);
        Form form = opened().put(VERSION, String.valueOf(record.version));
        new RecordForm<>(kinds.of(record), controls, form).show(record);
        return page(kinds.of(record), record, form, List.of());
    }

    @POST
    @Path("{kind}/{id:\\d+}/edit")
    @Transactional
    public Response update(@RestPath String kind, @RestPath long id, MultivaluedMap<String, String> submitted) {
        Stored record = editable.locked(kind, id);
        Form form = Form.of(submitted);
        Long seen = Typed.whole(VERSION, form.typed(VERSION), 0, Long.MAX_VALUE);
        if (seen == null || seen != record.version) {
            // Sent again, the form will pass: its author has now seen what they are overwriting.
            form.put(VERSION, String.valueOf(record.version));
            form.refuse(Refusal.of(Refusal.CONFLICT, Message.of("record.overtaken")));
            return page(
                    kinds.of(record),
                    record,
                    form,
                    changes.latestEdits(record, seen == null ? 1 : record.version - seen));
        }
        clockQuestion.putIn(form);
        return save(kinds.of(record), record, form);
    }

    private <E extends Stored> Response save(RecordKind<E> kind, @Nullable E stored, Form form) {
        RecordForm<E> recordForm = new RecordForm<>(kind, controls, form);
        E wanted = recordForm.read();
        if (!form.refused()) {
            try {
                if (stored == null) {
                    records.create(wanted);
                } else {
                    records.update(stored, wanted);
                }
                String path = kinds.pathOf(stored == null ? wanted : stored);
                return form.has(GO_ON)
                        ? Redirect.to(Address.of(path + "/edit")
                                        .with(GaugeScale.PARAMETER, form.typed(GaugeScale.PARAMETER))
                                        .with(Redirect.NOTICE, "saved")
                                + "#next-row")
                        : Redirect.withNotice(path, "saved");
            } catch (Refusal refusal) {
                recordForm.refuse(refusal);
            }
        }
        return page(kind, stored, form, List.of());
    }

    private Form opened() {
        return new Form()
                .put(
                        GaugeScale.PARAMETER,
                        GaugeScale.of(visitor.address().parameter(GaugeScale.PARAMETER))
                                .code());
    }

    private Response page(RecordKind<?> kind, @Nullable Stored stored, Form form, List<ChangeViews.View> overtaken) {
        String back = stored == null ? "/" + kind.slug() : kinds.pathOf(stored);
        Page page = stored == null
                ? new Page(kind.text("new"), kind, back + "/new", back, false, overtaken, List.of())
                : new Page(
                        stored.title(),
                        kind,
                        back + "/edit",
                        back,
                        true,
                        overtaken,
                        form.refused() ? List.of() : heads.doubts(stored, true));
        RecordForm<?> recordForm = new RecordForm<>(kind, controls, form);
        return Html.response(
                form.status(),
                Templates.edit(page, form, recordForm.fieldsets(), recordForm.rows(), recordForm.scales()));
    }
}
