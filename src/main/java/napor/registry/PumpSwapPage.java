package napor.registry;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.catalogue.Designation;
import napor.records.Field;
import napor.records.RecordSearches;
import napor.records.Records;
import napor.records.pages.FieldControls;
import napor.web.Html;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.form.Control;
import napor.web.form.Fieldset;
import napor.web.form.Form;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** "Replace the pump": one form that closes a well's installation and opens the next. */
@Path("/wells/{id:\\d+}/replace-pump")
@RolesAllowed(Roles.ENGINEER)
public class PumpSwapPage {
    /** Where the pump that comes out goes, if not to the store. */
    public enum OldPumpFate {
        TO_REPAIR,
        WRITTEN_OFF
    }

    private static final String FATE = "old_pump";
    private static final String CURRENT = "current";
    private static final String DATE = "installed_on";
    private static final String SPARE = "pump";
    private static final String NEW_NUMBER = "new_pump";
    private static final String NEW_MODEL = "model";
    private static final String WHY = "why";
    private static final List<String> ABOUT_WORK = List.of("cause", "cost", "crew");
    private static final Set<String> NOT_CARRIED_OVER =
            Set.of("well", SPARE, DATE, "installed_on_assumed", "removed_on", "note");

    private static final List<WellEvent.EventKind> REASONS =
            List.of(WellEvent.EventKind.CHANGE, WellEvent.EventKind.FAILURE);

    @CheckedTemplate(basePath = "registry")
    static class Templates {
        static native TemplateInstance swap(
                Well well, @Nullable Installation current, Form form, List<Fieldset> fieldsets);
    }

    private final RecordSearches searches;
    private final Records records;
    private final Installations installations;
    private final Pumps pumps;
    private final WellEvents events;
    private final FieldControls controls;

    PumpSwapPage(
            RecordSearches searches,
            Records records,
            Installations installations,
            Pumps pumps,
            FieldControls controls,
            WellEvents events) {
        this.events = events;
        this.searches = searches;
        this.records = records;
        this.installations = installations;
        this.pumps = pumps;
        this.controls = controls;
    }

    /** The pipework usually goes back in as it was, so the form starts with the last installation's. A job names its spare, or its model. */
    @GET
    public Response show(@RestPath long id, @RestQuery @Nullable String pump, @RestQuery @Nullable String model) {
        Well well = searches.get(Well.class, id);
        Form form = new Form().put(DATE, Today.date().toString()).put(SPARE, Objects.toString(pump, ""));
        if (model != null) {
            form.put(
                    NEW_MODEL,
                    PumpModel.<PumpModel>find("matchKey", Names.key(model))
                            .firstResultOptional()
                            .map(stored -> stored.id.toString())
                            .orElse(model));
        }
        if (pump != null || model != null) {
            form.put(WHY, Typed.code(WellEvent.EventKind.CHANGE));
        }
        Installation.<Installation>find("well.id = ?1 order by installedOn desc", id)
                .firstResultOptional()
                .ifPresent(last -> controls.show(pipework(), last, form, ""));
        return page(well, form);
    }

    @POST
    public Response replace(@RestPath long id, MultivaluedMap<String, String> submitted) {
        Form form = Form.of(submitted);
        try {
            QuarkusTransaction.requiringNew().run(() -> swap(searches.locked(Well.class, id), form));
        } catch (Refusal refusal) {
            form.refuse(refusal);
        }
        return form.refused()
                ? page(searches.get(Well.class, id), form)
                : Redirect.withNotice("/wells/" + id, form.typed(CURRENT).isEmpty() ? "pumpInstalled" : "pumpReplaced");
    }

    private void swap(Well well, Form form) {
        Installation current = currentOf(well);
        if (form.has(CURRENT) && !form.typed(CURRENT).equals(idOf(current))) {
            throw Refusal.of(Refusal.CONFLICT, Message.of("swap.overtaken"));
        }
        Installation next = new Installation();
        controls.read(pipework(), next, form, "");
        LocalDate date = form.require(DATE, Typed::date);
        if (date != null && current != null && !date.isAfter(current.installedOn)) {
            form.refuse(DATE, Message.of("swap.tooEarly", current.installedOn));
        }
        Pump pump = pumpFrom(form);
        OldPumpFate fate = form.read(FATE, (name, typed) -> Typed.choice(name, typed, OldPumpFate.values()));
        if (fate != null && current != null && pump != null && current.pump.id.equals(pump.id)) {
            form.refuse(FATE, Message.of("swap.goesBackIn"));
        }
        WellEvent event = eventFrom(form);
        if (date == null || pump == null || form.refused()) {
            return;
        }
        next.well = well;
        next.installedOn = date;
        next.pump = pump.id == null ? register(pump) : pump;
        if (current != null) {
            Installation closed = installations.copyOf(current);
            closed.removedOn = date;
            if (fate != null) {
                dispose(current.pump, fate, date);
            }
            records.update(current, closed);
        }
        records.create(next);
        if (event != null) {
            event.well = well;
            event.date = date;
            event.pump = current == null ? null : current.pump;
            records.create(event);
        }
    }

    /** Null if nothing was said of the work. */
    private @Nullable WellEvent eventFrom(Form form) {
        WellEvent event = new WellEvent();
        WellEvent.EventKind kind =
                form.read(WHY, (name, typed) -> Typed.choice(name, typed, REASONS.toArray(WellEvent.EventKind[]::new)));
        controls.read(aboutWork(), event, form, "");
        if (kind == null) {
            if (ABOUT_WORK.stream().anyMatch(name -> !form.typed(name).isBlank())) {
                form.refuse(WHY, Message.of("form.required"));
            }
            return null;
        }
        event.kind = kind;
        return event;
    }

    private List<Field> aboutWork() {
        return ABOUT_WORK.stream().map(events::field).toList();
    }

    /** A starter model is stored when its first pump goes in, so until then the form knows it by name. */
    private static Optional<Designation> starterIn(Form form) {
        return Designation.in(form.typed(NEW_MODEL));
    }

    private void dispose(Pump old, OldPumpFate fate, LocalDate date) {
        Pump wanted = pumps.copyOf(old);
        if (fate == OldPumpFate.TO_REPAIR) {
            wanted.sentForRepairOn = date;
        } else {
            wanted.writtenOffOn = date;
        }
        try {
            records.update(old, wanted);
        } catch (Refusal refusal) {
            throw Refusal.badInput(FATE, refusal.problems().get(0).message());
        }
    }

    /** A stored spare, or a pump that is not stored yet. */
    private @Nullable Pump pumpFrom(Form form) {
        String number = Typed.text(form.typed(NEW_NUMBER));
        if (form.typed(SPARE).isBlank() == (number == null)) {
            form.refuse(SPARE, Message.of("swap.spareOrNew"));
            return null;
        }
        if (number == null) {
            Installation chosen = new Installation();
            controls.read(List.of(installations.field(SPARE)), chosen, form, "");
            return chosen.pump;
        }
        Pump pump = new Pump();
        pump.number = number;
        starterIn(form)
                .ifPresentOrElse(
                        named -> pump.model = PumpModel.<PumpModel>find("matchKey", Names.key(named.name()))
                                .firstResultOptional()
                                .orElse(PumpModel.of(named)),
                        () -> controls.read(List.of(pumps.field(NEW_MODEL)), pump, form, ""));
        return pump;
    }

    private Pump register(Pump pump) {
        try {
            pump.model = pump.model.id == null ? records.create(pump.model) : pump.model;
            return records.create(pump);
        } catch (Refusal refusal) {
            throw Refusal.badInput(NEW_NUMBER, refusal.problems().get(0).message());
        }
    }

    private Response page(Well well, Form form) {
        Installation current = currentOf(well);
        form.put(CURRENT, idOf(current));
        List<Fieldset> fieldsets = new ArrayList<>();
        List<Control> first = new ArrayList<>(List.of(
                form.control(DATE, Message.of(current == null ? "swap.first.date" : "swap.date"), Control.Type.DATE)
                        .required(true)
                        .hinted(current == null ? null : Message.of("swap.readings")),
                form.control(SPARE, Message.of("swap.spare"), Control.Type.CHOICE)
                        .among(spares(well)),
                form.control(NEW_NUMBER, Message.of("swap.newNumber"), Control.Type.TEXT),
                form.control(NEW_MODEL, Message.of("swap.newModel"), Control.Type.CHOICE)
                        .among(Stream.concat(
                                        starterIn(form).stream()
                                                .map(named -> new Control.Option(
                                                        form.typed(NEW_MODEL), Message.verbatim(named.name()))),
                                        controls.optionsOf(PumpModel.class).stream())
                                .toList())));
        if (current != null) {
            first.add(form.control(FATE, Message.of("swap.fate"), Control.Type.CHOICE)
                    .among(Control.Option.of(OldPumpFate.values()))
                    .hinted(Message.of("swap.fateHint")));
        }
        fieldsets.add(new Fieldset(null, first));
        List<Control> work = new ArrayList<>(List.of(form.control(WHY, Message.of("act.kind"), Control.Type.CHOICE)
                .among(Control.Option.of(REASONS.toArray(WellEvent.EventKind[]::new)))));
        controls.fieldsets(aboutWork(), form).forEach(each -> work.addAll(each.controls()));
        fieldsets.add(new Fieldset(Message.of("swap.forAct"), work));
        fieldsets.addAll(controls.fieldsets(pipework(), form));
        return Html.response(form.status(), Templates.swap(well, current, form, fieldsets));
    }

    /** The well's own pump is among them: it may go back in at another depth. So is one in repair, which may be back. */
    private static List<Control.Option> spares(Well well) {
        Set<Pump> inRepair = Set.copyOf(
                IntakeLimit.lifted(() -> Pump.<Pump>list("from Pump p where " + Pump.IN_REPAIR, Today.date())));
        return IntakeLimit.lifted(() -> Pump.<Pump>list("""
                        from Pump p join fetch p.model where p.writtenOffOn is null
                    and (not p.numberAssumed
                        or exists (from Installation own where own.pump = p and own.well.id = ?1)) and not exists
                            (from Installation i where i.pump = p and i.removedOn is null and i.well.id <> ?1)
                        order by p.number""", well.id)).stream()
                .map(pump -> new Control.Option(
                        pump.id.toString(),
                        Message.of(
                                inRepair.contains(pump) ? "swap.inRepair" : "swap.inStore",
                                pump.number,
                                pump.model.name)))
                .toList();
    }

    private List<Field> pipework() {
        return installations.fields().stream()
                .filter(field -> !NOT_CARRIED_OVER.contains(field.name()))
                .toList();
    }

    private static @Nullable Installation currentOf(Well well) {
        return Installation.find("well.id = ?1 and removedOn is null", well.id).firstResult();
    }

    private static String idOf(@Nullable Installation installation) {
        return installation == null ? "" : installation.id.toString();
    }
}
