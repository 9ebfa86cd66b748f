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
import java.util.Objects;
import napor.calc.Message;
import napor.records.Field;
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
    private static final String SAME_DAY = "same_day";
    /** The button that saves and comes back for one more row, so that a survey is safe after each step. */
    private static final String GO_ON = "go_on";

    /** The button that shows the form again for another gauge's scale, and stores nothing. */
    private static final String RESCALE = "rescale";

    /** The page that the engineer came from, and is to return to. */
    private static final String BACK = "back";

    /** The address that the form was opened at, by which the browser keeps its draft. */
    private static final String OPENED_AT = "opened_at";

    /** What is drawn around the controls. Overtaken lists what others changed while the form was open. */
    public record Page(
            Message title,
            RecordKind<?> kind,
            String action,
            String back,
            boolean stored,
            List<ChangeViews.View> overtaken,
            List<Message> doubts,
            String cancel,
            String draft,
            @Nullable String sameDay) {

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
        if (visitor.address().parameter(GaugeScale.PARAMETER) == null) {
            form.put(
                    GaugeScale.PARAMETER,
                    RecordForm.scaleOf(kinds.of(record), record).code());
        }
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
        if (!form.has(RESCALE)
                && (seen == null
                        || (seen != record.version && !isSentAgain(kinds.of(record), record, Form.of(submitted))))) {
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

    /** A second tap sends what the first has already stored. */
    private <E extends Stored> boolean isSentAgain(RecordKind<E> kind, E stored, Form form) {
        E wanted = new RecordForm<>(kind, controls, form).read();
        return !form.refused() && records.isSame(stored, wanted);
    }

    private <E extends Stored> Response save(RecordKind<E> kind, @Nullable E stored, Form form) {
        RecordForm<E> recordForm = new RecordForm<>(kind, controls, form);
        if (form.has(RESCALE)) {
            recordForm.rescale(GaugeScale.of(form.typed(RESCALE)), stored);
            return page(kind, stored, form, List.of());
        }
        E wanted = recordForm.read();
        if (!form.refused()) {
            try {
                String path = kinds.pathOf(store(kind, stored, wanted, form));
                return form.has(GO_ON)
                        ? Redirect.to(Address.of(path + "/edit")
                                        .with(GaugeScale.PARAMETER, form.typed(GaugeScale.PARAMETER))
                                        .with(BACK, form.typed(BACK))
                                        .with(Redirect.NOTICE, "saved")
                                + "#next-row")
                        : Redirect.withNotice(backOr(path, form), "saved");
            } catch (Refusal refusal) {
                recordForm.refuse(refusal);
            }
        }
        return page(kind, stored, form, List.of());
    }

    private <E extends Stored> E store(RecordKind<E> kind, @Nullable E stored, E wanted, Form form) {
        E sameDay = stored != null || !SameDay.appliesTo(kind)
                ? null
                : records.withKeyOf(wanted).orElse(null);
        if (sameDay != null) {
            form.put(SAME_DAY, sameDay.id.toString());
            List<Field> key = kind.keyFields();
            records.update(
                    sameDay,
                    SameDay.merged(kind, sameDay, wanted)
                            .orElseThrow(() ->
                                    Refusal.badInput(key.get(key.size() - 1).name(), kind.sameDayDiffers())));
            return sameDay;
        } else if (stored == null) {
            return records.create(wanted);
        }
        records.update(stored, wanted);
        return stored;
    }

    /** Only ever a path of this portal. */
    private static String backOr(String usual, Form form) {
        return form.typed(BACK).matches("(/[\\w-]+)+(\\?[\\w=&-]*)?") ? form.typed(BACK) : usual;
    }

    private Form opened() {
        Address here = visitor.address();
        return new Form()
                .put(BACK, Objects.toString(here.parameter(BACK), ""))
                .put(OPENED_AT, here.with(Redirect.NOTICE, null).toString())
                .put(
                        GaugeScale.PARAMETER,
                        GaugeScale.of(visitor.address().parameter(GaugeScale.PARAMETER))
                                .code());
    }

    private Response page(RecordKind<?> kind, @Nullable Stored stored, Form form, List<ChangeViews.View> overtaken) {
        String back = stored == null ? "/" + kind.slug() : kinds.pathOf(stored);
        String action = back + (stored == null ? "/new" : "/edit");
        Address openedAt = Address.parse(form.typed(OPENED_AT));
        Page page = new Page(
                stored == null ? kind.text("new") : stored.title(),
                kind,
                action,
                back,
                stored != null,
                overtaken,
                stored == null || form.refused() ? List.of() : heads.doubts(stored, true),
                backOr(back, form),
                new Address(action, openedAt.parameters())
                        .with(
                                GaugeScale.PARAMETER,
                                kind.rowFields().isEmpty() ? null : form.typed(GaugeScale.PARAMETER))
                        .toString(),
                form.typed(SAME_DAY).matches("\\d+") ? "/" + kind.slug() + "/" + form.typed(SAME_DAY) + "/edit" : null);
        RecordForm<?> recordForm = new RecordForm<>(kind, controls, form);
        return Html.response(
                form.status(),
                Templates.edit(page, form, recordForm.fieldsets(), recordForm.rows(), recordForm.scales()));
    }
}
