package napor.calculators;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import napor.calc.Message;
import napor.calc.acceptance.BenchAcceptance;
import napor.calculators.acceptance.AcceptanceGrades;
import napor.calculators.acceptance.StoredTests;
import napor.calculators.pictures.AcceptanceCharts;
import napor.measurements.BenchTest;
import napor.records.RecordSearches;
import napor.web.Address;
import napor.web.Html;
import napor.web.Problem;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.chart.Chart;
import napor.web.chart.Pen;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.list.Cell;
import napor.web.list.Table;
import napor.web.pdf.Pdf;
import org.jspecify.annotations.Nullable;

/** A bench test's Acceptance tab, and its protocol. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class AcceptancePages {
    private static final int MOST_EARLIER_CURVES = 4;

    /**
     * A test judged by a grade.
     *
     * @param history null if this is the pump's first test
     */
    public record Judged(
            BenchTest test,
            String grade,
            @Nullable Boolean accepted,
            Report report,
            List<Message> notes,
            @Nullable Table history) {
        public Message verdict() {
            return Message.of(
                    accepted == null
                            ? "acceptance.unconfirmed"
                            : accepted ? "acceptance.accepted" : "acceptance.rejected",
                    grade);
        }

        public String tone() {
            return accepted == null ? "warn" : accepted ? "good" : "bad";
        }

        public String address(String ending) {
            return Address.of("/bench-tests/" + test.id + ending)
                    .with("grade", grade)
                    .toString();
        }

        /** Of the inputs, the protocol states the guarantee alone: its findings give the tolerances. */
        public Report.Sheet guarantee() {
            List<Report.Figures> figures = report.inputs().figures().stream()
                    .filter(each -> each.heading().key().equals("quantity.guarantee"))
                    .toList();
            return new Report.Sheet(figures, List.of());
        }

        public String pdf() {
            return Address.parse(address("/protocol")).with("format", "pdf").toString();
        }

        public List<Message> signers() {
            return List.of(Message.of("acceptance.tester"), Message.of("acceptance.receiver"));
        }
    }

    @CheckedTemplate(basePath = "calculators")
    static class Templates {
        static native TemplateInstance acceptance(
                BenchTest test, Control grade, List<Message> obstacles, @Nullable Judged judged);

        static native TemplateInstance protocol(Judged judged);
    }

    private final Calculations calculations;
    private final AcceptanceGrades grades;
    private final RecordSearches searches;
    private final Visitor visitor;

    AcceptancePages(Calculations calculations, AcceptanceGrades grades, RecordSearches searches, Visitor visitor) {
        this.calculations = calculations;
        this.grades = grades;
        this.searches = searches;
        this.visitor = visitor;
    }

    /** A test that cannot be judged has a page that says why. */
    @GET
    @Path("bench-tests/{id:\\d+}/acceptance")
    public Response tab(@PathParam("id") long id, @QueryParam("grade") @Nullable String grade) {
        BenchTest test = searches.get(BenchTest.class, id);
        Judged judged = null;
        List<Message> obstacles = List.of();
        try {
            judged = judge(test, grade);
        } catch (Refusal refusal) {
            obstacles = refusal.problems().stream().map(AcceptancePages::worded).toList();
        }
        Control choice = new Form()
                .put(
                        "grade",
                        judged == null ? Objects.requireNonNullElse(grade, AcceptanceGrades.usual()) : judged.grade())
                .control("grade", Message.of("quantity.grade"), Control.Type.CHOICE)
                .among(grades.options())
                .required(true);
        return Html.ok(Templates.acceptance(test, choice, obstacles, judged));
    }

    @GET
    @Path("bench-tests/{id:\\d+}/protocol")
    public Response protocol(
            @PathParam("id") long id,
            @QueryParam("grade") @Nullable String grade,
            @QueryParam("format") @Nullable String format) {
        BenchTest test = searches.get(BenchTest.class, id);
        Judged judged;
        try {
            judged = judge(test, grade);
        } catch (Refusal refusal) {
            return Redirect.to(Address.of("/bench-tests/" + id + "/acceptance")
                    .with("grade", grade)
                    .toString());
        }
        TemplateInstance protocol = Templates.protocol(judged);
        return "pdf".equals(format)
                ? Pdf.response(protocol, visitor.texts().of("acceptance.fileName", test.pump.number, test.date))
                : Html.ok(protocol);
    }

    private Judged judge(BenchTest test, @Nullable String grade) {
        List<Message> notes = new ArrayList<>();
        var calculation = calculations.run(
                Calculators.BENCH_ACCEPTANCE,
                StoredTests.values(
                        test, Objects.requireNonNullElse(Typed.text(grade), AcceptanceGrades.usual()), notes));
        BenchAcceptance.Guarantee guarantee = calculation.given().guarantee();
        List<StoredTests.Fitted> history = StoredTests.history(test, guarantee.speedRpm());
        List<Chart> charts = new ArrayList<>(calculation.charts());
        for (int index = 1; index < Math.min(history.size(), MOST_EARLIER_CURVES + 1); index++) {
            StoredTests.Fitted earlier = history.get(index);
            Message label = Message.of("acceptance.earlier", earlier.test().date);
            charts.set(
                    0,
                    charts.get(0)
                            .with(AcceptanceCharts.head(label, earlier.points(), earlier.curve())
                                    .with(Pen.nth(index + 2).thin())));
        }
        Report report = Report.of(calculation, calculations.wordsOf(Calculators.BENCH_ACCEPTANCE), Map.of())
                .withCharts(charts);
        Table compared = history.size() < 2 ? null : compare(history, guarantee.flowM3h());
        return new Judged(
                test,
                calculation.given().grade(),
                calculation.solution().result().accepted(),
                report,
                notes,
                compared);
    }

    private Table compare(List<StoredTests.Fitted> history, double flowM3h) {
        Texts texts = visitor.texts();
        Double present = history.get(0).headAt(flowM3h);
        List<List<Cell>> rows = new ArrayList<>();
        for (StoredTests.Fitted each : history) {
            Double head = each.headAt(flowM3h);
            Double efficiency =
                    head == null || each.curve() == null ? null : each.curve().efficiencyPct(flowM3h);
            Cell date = Cell.of(texts.date(each.test().date));
            rows.add(List.of(
                    rows.isEmpty() ? date : date.linkedTo("/bench-tests/" + each.test().id),
                    Cell.of(texts.number(head, 1)),
                    Cell.of(texts.number(efficiency, 1)),
                    rows.isEmpty()
                            ? Cell.EMPTY
                            : Cell.of(texts.number(
                                    head == null || present == null ? null : (Double) (present - head), 1))));
        }
        return new Table(
                List.of(
                        Table.Column.text("", Message.of("field.date")),
                        Table.Column.number("", Message.of("acceptance.headAt", flowM3h)),
                        Table.Column.number("", Message.of("acceptance.unitEfficiency")),
                        Table.Column.number("", Message.of("acceptance.change"))),
                rows);
    }

    /** The formula counts points from zero, and a protocol from one. */
    private static Message worded(Problem problem) {
        Matcher point = Pattern.compile("points\\[(\\d+)].*").matcher(Objects.requireNonNullElse(problem.column(), ""));
        if (point.matches()) {
            return Message.of("acceptance.atPoint", Integer.parseInt(point.group(1)) + 1, problem.message());
        }
        return "points".equals(problem.column())
                ? Message.of("check.summary", Message.of("quantity.points"), problem.message())
                : problem.message();
    }
}
