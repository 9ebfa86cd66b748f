package napor.measurements;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.records.Field;
import napor.records.RecordAddition;
import napor.records.RecordSearches;
import napor.records.Records;
import napor.records.Stored;
import napor.records.pages.FieldControls;
import napor.registry.Intake;
import napor.registry.Well;
import napor.web.Html;
import napor.web.Link;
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

/** One form for a day's meter readings at all the wells of an intake. */
@Path("/intakes/{id:\\d+}/meters")
@RolesAllowed(Roles.ENGINEER)
public class MeterRoundPage {
    private static final String DATE = "date";

    /** Beside each field, what was stored when the form was opened: only what the operator changed is saved. */
    private static final String OPENED = "was.";

    public record WellFields(Fieldset fieldset, Map<String, String> hidden) {}

    @CheckedTemplate(basePath = "books")
    static class Templates {
        static native TemplateInstance round(
                Intake intake, Control day, LocalDate date, Form form, List<WellFields> wells);
    }

    @Singleton
    static class Shortcut implements RecordAddition {
        @Override
        public List<Link> actions(Stored record) {
            return record instanceof Intake
                    ? List.of(Link.of("book.round", "/intakes/" + record.id + "/meters"))
                    : List.of();
        }
    }

    /** Takes back the wells that came before the one at fault. */
    private static final class NotSaved extends RuntimeException {}

    private final RecordSearches searches;
    private final Records records;
    private final MeterReadings kind;
    private final FieldControls controls;
    private final List<Field> fields;

    MeterRoundPage(RecordSearches searches, Records records, MeterReadings kind, FieldControls controls) {
        this.searches = searches;
        this.records = records;
        this.kind = kind;
        this.controls = controls;
        this.fields = Stream.of("water_meter_m3", "energy_meter_kwh", "multiplier")
                .map(kind::field)
                .toList();
    }

    @GET
    public Response show(@RestPath long id, @RestQuery @Nullable String date) {
        Intake intake = searches.get(Intake.class, id);
        Form form = new Form().put(DATE, Objects.requireNonNullElse(date, ""));
        LocalDate day = Objects.requireNonNullElse(form.read(DATE, Typed::date), Today.date());
        readingsOn(intake, day).forEach((well, stored) -> {
            controls.show(fields, stored, form, well + ".");
            controls.show(fields, stored, form, OPENED + well + ".");
        });
        return page(intake, day, form.put(DATE, day.toString()));
    }

    @POST
    public Response save(@RestPath long id, MultivaluedMap<String, String> submitted) {
        Form form = Form.of(submitted);
        LocalDate day = form.require(DATE, Typed::date);
        try {
            QuarkusTransaction.requiringNew().run(() -> {
                Intake intake = searches.locked(Intake.class, id);
                if (day != null) {
                    Map<Long, MeterReading> stored = readingsOn(intake, day);
                    wellsOf(intake).forEach(well -> save(well, day, stored.get(well.id), form));
                }
                if (form.refused()) {
                    throw new NotSaved();
                }
            });
        } catch (NotSaved rolledBack) {
            return page(searches.get(Intake.class, id), Objects.requireNonNullElse(day, Today.date()), form);
        }
        return Redirect.withNotice("/intakes/" + id + "/meters?date=" + day, "saved");
    }

    private void save(Well well, LocalDate day, @Nullable MeterReading stored, Form form) {
        String prefix = well.id + ".";
        List<Field> changed = fields.stream()
                .filter(field ->
                        !form.typed(prefix + field.name()).strip().equals(form.typed(OPENED + prefix + field.name())))
                .toList();
        MeterReading wanted = stored == null ? new MeterReading() : kind.copyOf(stored);
        wanted.well = well;
        wanted.date = day;
        controls.read(changed, wanted, form, prefix);
        if (changed.isEmpty() || form.refused()) {
            return;
        }
        try {
            if (stored == null) {
                records.create(wanted);
            } else {
                records.update(stored, wanted);
            }
        } catch (Refusal refusal) {
            refusal.problems()
                    .forEach(problem -> form.refuse(
                            DATE.equals(problem.column()) ? DATE : prefix + problem.column(), problem.message()));
        }
    }

    private Response page(Intake intake, LocalDate day, Form form) {
        Map<Long, MeterReading> last = byWell(MeterReading.list("""
                from MeterReading r where r.well.intake.id = ?1
                    and r.date = (select max(o.date) from MeterReading o where o.well = r.well and o.date < ?2)""", intake.id, day));
        List<WellFields> wells = wellsOf(intake).stream()
                .map(well -> new WellFields(
                        new Fieldset(
                                well.title(),
                                fields.stream()
                                        .map(field -> controls.of(field, form, well.id + ".")
                                                .hinted(previous(field, last.get(well.id))))
                                        .toList()),
                        fields.stream()
                                .map(field -> OPENED + well.id + "." + field.name())
                                .collect(Collectors.toMap(name -> name, form::typed))))
                .toList();
        return Html.response(
                form.status(),
                Templates.round(
                        intake, form.control(DATE, Message.of("field.date"), Control.Type.DATE), day, form, wells));
    }

    private static @Nullable Message previous(Field field, @Nullable MeterReading last) {
        Object value = last == null ? null : field.get(last);
        return last == null || value == null ? null : Message.of("book.round.previous", value, last.date);
    }

    private static List<Well> wellsOf(Intake intake) {
        return Well.list(
                "intake.id = ?1 and (status is null or status <> ?2) order by number",
                intake.id,
                Well.WellStatus.ABANDONED);
    }

    private static Map<Long, MeterReading> readingsOn(Intake intake, LocalDate day) {
        return byWell(MeterReading.list("well.intake.id = ?1 and date = ?2", intake.id, day));
    }

    private static Map<Long, MeterReading> byWell(List<MeterReading> readings) {
        return readings.stream().collect(Collectors.toMap(reading -> reading.well.id, reading -> reading));
    }
}
