package napor.calculators;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.records.RecordSearches;
import napor.records.Records;
import napor.registry.Well;
import napor.web.Address;
import napor.web.Html;
import napor.web.Redirect;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import org.jspecify.annotations.Nullable;

/** Saves a calculation to a well, and shows and prints it again. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class SavedCalculationPages {
    @CheckedTemplate(basePath = "calculators")
    static class Templates {
        static native TemplateInstance saved(SavedCalculation saved, Report report, String reopen);
    }

    private final Calculations calculations;
    private final Records records;
    private final RecordSearches searches;
    private final Visitor visitor;

    SavedCalculationPages(Calculations calculations, Records records, RecordSearches searches, Visitor visitor) {
        this.calculations = calculations;
        this.records = records;
        this.searches = searches;
        this.visitor = visitor;
    }

    /** Of the calculator's fields as they are now typed. A second one of a day is numbered. */
    @POST
    @Path("calculators/{name}/save")
    @RolesAllowed(Roles.ENGINEER)
    @Transactional
    public Response save(@PathParam("name") String name, MultivaluedMap<String, String> form)
            throws JsonProcessingException {
        Address typed = visitor.address();
        for (String field : form.keySet()) {
            typed = field.equals("csrf-token") ? typed : typed.with(field, form.getFirst(field));
        }
        Worksheet sheet = Worksheet.of(Calculators.named(name), typed, calculations, visitor.texts());
        Calculation<?, ?> calculation = sheet.calculation();
        Long wellId =
                Typed.whole("well", sheet.well() == null ? sheet.saveTo() : typed.parameter("well"), 0, Long.MAX_VALUE);
        if (calculation == null) {
            return Redirect.to(sheet.at(""));
        } else if (wellId == null) {
            return Redirect.to(Address.parse(sheet.at("")).with(Worksheet.UNSAVED, 1) + "#result");
        }
        SavedCalculation saved = new SavedCalculation();
        saved.well = searches.locked(Well.class, wellId);
        saved.date = Today.date();
        saved.calculator = name;
        saved.inputs = CalculatorApi.JSON.writeValueAsString(calculation.given());
        String title = visitor.texts().of(sheet.calculator().title());
        saved.name = title;
        for (int number = 2;
                SavedCalculation.count("well = ?1 and name = ?2 and date = ?3", saved.well, saved.name, saved.date) > 0;
                number++) {
            saved.name = title + " (" + number + ")";
        }
        return Redirect.withNotice("/calculations/" + records.create(saved).id, "saved");
    }

    @GET
    @Path("calculations/new")
    public Response blank(@QueryParam("well") @Nullable String well) {
        return Redirect.to(Address.of("/calculators").with("well", well).toString());
    }

    @GET
    @Path("calculations/{id:\\d+}")
    public Response show(@PathParam("id") long id) throws JsonProcessingException {
        SavedCalculation saved = searches.get(SavedCalculation.class, id);
        Calculation<?, ?> calculation = rerun(saved);
        Address reopen = new Address(
                calculation.calculator().path(), FormValues.flatten("", calculation.values(), visitor.texts()));
        return Html.ok(Templates.saved(
                saved,
                reportOf(calculation),
                reopen.with("run", 1).with("well", saved.well.id).toString()));
    }

    @GET
    @Path("calculations/{id:\\d+}/print")
    public Response print(@PathParam("id") long id) throws JsonProcessingException {
        SavedCalculation saved = searches.get(SavedCalculation.class, id);
        return new CalculatorPages.Printout(
                        saved.title(), saved.date, saved.well, "/calculations/" + id, visitor.address())
                .respond(reportOf(rerun(saved)), visitor.texts());
    }

    /** With the grade's tolerances as they were saved, not as they are now. */
    private static Calculation<?, ?> rerun(SavedCalculation saved) throws JsonProcessingException {
        Map<String, Object> values = CalculatorApi.JSON.readValue(saved.inputs, new TypeReference<>() {});
        return Calculators.named(Objects.requireNonNull(saved.calculator)).run(values);
    }

    private Report reportOf(Calculation<?, ?> calculation) {
        return Report.of(calculation, calculations.wordsOf(calculation.calculator()), fromExample(calculation));
    }

    /** The inputs that still have the example's values, where the form filled them in or the whole example was saved. */
    private Map<String, Message> fromExample(Calculation<?, ?> calculation) {
        Map<String, Object> example = Calculators.exampleOf(calculation.calculator());
        List<String> alike = example.keySet().stream()
                .filter(name -> FormValues.alike(
                        Objects.requireNonNull(example.get(name)),
                        calculation.values().get(name),
                        visitor.texts()))
                .toList();
        return alike.stream()
                .filter(name -> 2 * alike.size() > example.size()
                        || calculation.calculator().suggested().contains(name))
                .collect(Collectors.toMap(name -> name, name -> Message.of("origin.example")));
    }
}
