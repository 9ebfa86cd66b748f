package napor.calculators;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.condition.Conditions;
import napor.registry.Well;
import napor.web.Address;
import napor.web.Html;
import napor.web.MenuItem;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.pdf.Pdf;
import org.jspecify.annotations.Nullable;

/** The list of calculators, and each one's form, result and document. All of a page's state is in its address. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class CalculatorPages {
    public record Shelf(CalculatorTopic topic, List<Calculator<?, ?>> calculators) {}

    @CheckedTemplate(basePath = "calculators")
    static class Templates {
        static native TemplateInstance list(List<Shelf> shelves, @Nullable Well well);

        static native TemplateInstance calculator(
                Worksheet sheet, List<FormSections.Section> sections, Control wells, @Nullable Report report);

        static native TemplateInstance document(Report report, Printout printout);
    }

    /**
     * What a calculation's document says around its report.
     *
     * @param address of the print page; with {@code format=pdf}, of the PDF
     */
    public record Printout(
            Message title, LocalDate date, @Nullable Well well, String back, Address address) {
        public String pdf() {
            return address.with("format", "pdf").toString();
        }

        Response respond(Report report, Texts texts) {
            TemplateInstance document = Templates.document(report, this);
            String fileName = texts.of(title) + (well == null ? "" : " " + well.label());
            return "pdf".equals(address.parameter("format")) ? Pdf.response(document, fileName) : Html.ok(document);
        }
    }

    private final Calculations calculations;
    private final Visitor visitor;

    CalculatorPages(Calculations calculations, Visitor visitor) {
        this.calculations = calculations;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem menuItem() {
        return MenuItem.of(MenuItem.Section.CALCULATORS, 80, "calculators.title", "/calculators");
    }

    @GET
    @Path("calculators")
    public Response list(@QueryParam("well") @Nullable String well) {
        Long wellId = Typed.whole("well", well, 0, Long.MAX_VALUE);
        List<Shelf> shelves = Stream.of(CalculatorTopic.values())
                .map(topic -> new Shelf(
                        topic,
                        Calculators.ALL.stream()
                                .filter(each -> each.topic() == topic)
                                .toList()))
                .toList();
        return Html.ok(Templates.list(shelves, wellId == null ? null : Conditions.well(wellId)));
    }

    @GET
    @Path("calculators/{name}")
    public Response calculator(@PathParam("name") String name) {
        return page(sheetOf(name));
    }

    @GET
    @Path("calculators/{name}/print")
    public Response print(@PathParam("name") String name) {
        Worksheet sheet = sheetOf(name);
        Report report = reportOf(sheet);
        if (report == null) {
            return page(sheet);
        }
        return new Printout(sheet.calculator().title(), Today.date(), sheet.well(), sheet.at(""), visitor.address())
                .respond(report, visitor.texts());
    }

    private Response page(Worksheet sheet) {
        Calculator<?, ?> calculator = sheet.calculator();
        List<FormSections.Section> sections = new FormSections(
                        sheet.form(),
                        calculations.wordsOf(calculator),
                        sheet.origins(),
                        calculations.choicesOf(calculator))
                .of(calculator);
        Control wells = new Form()
                .put("well", sheet.well() == null ? "" : sheet.well().id.toString())
                .control("well", Message.of("field.well"), Control.Type.CHOICE)
                .among(Conditions.allWells().stream()
                        .map(well -> new Control.Option(well.id.toString(), Message.verbatim(well.label())))
                        .toList());
        boolean typed = sheet.address().parameter("run") != null;
        return Html.response(
                typed ? sheet.form().status() : 200, Templates.calculator(sheet, sections, wells, reportOf(sheet)));
    }

    private Worksheet sheetOf(String name) {
        return Worksheet.of(Calculators.named(name), visitor.address(), calculations, visitor.texts());
    }

    private @Nullable Report reportOf(Worksheet sheet) {
        Calculation<?, ?> calculation = sheet.calculation();
        return calculation == null
                ? null
                : Report.of(calculation, calculations.wordsOf(sheet.calculator()), sheet.origins());
    }
}
