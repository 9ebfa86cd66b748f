package napor.wellfield.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.registry.Intake;
import napor.web.Address;
import napor.web.Html;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.Today;
import napor.web.form.Form;
import napor.wellfield.FieldModel;
import napor.wellfield.FieldModels;
import napor.wellfield.FieldQuery;
import org.jspecify.annotations.Nullable;

/**
 * What every page of a field has: its links, and the form with the model that it asks for or with what stood in the way.
 */
public final class FieldFrame {
    /** A page of the tab, by the end of its path. */
    public record Part(Message label, String href, boolean current) {}

    private static final List<String> PARTS = List.of("", "/dispatch", "/schedule", "/logs", "/model");

    private final Intake intake;
    private final FieldQuery query;
    private final String part;
    private final Form form;
    private final boolean modelled;
    private @Nullable FieldModel model;

    FieldFrame(Intake intake, FieldQuery query, String part) {
        this.intake = intake;
        this.query = query;
        this.part = part;
        this.form = Form.of(query.parameters());
        this.modelled = FieldModels.exists(intake);
    }

    static String pathOf(long intakeId) {
        return "/intakes/" + intakeId + "/field";
    }

    /** Where the query cannot be applied, the stored model still gives the form its wells. */
    FieldFrame loaded(FieldModels models) {
        FieldModel stored = modelled ? attempt(() -> models.of(intake, query.asOf())) : null;
        model = stored == null ? null : Objects.requireNonNullElse(attempt(() -> query.applied(stored)), stored);
        return this;
    }

    /** Null if this step, or an earlier one, was refused: the form then has the reason. */
    <T> @Nullable T answer(Function<FieldModel, T> step) {
        FieldModel known = model;
        return known == null || form.refused() ? null : attempt(() -> step.apply(known));
    }

    /** For a document, which has no form to show a reason in. */
    <T> T required(@Nullable T answer) {
        if (answer == null) {
            throw Refusal.badInput(
                    form.refused()
                            ? form.otherProblems()
                            : List.of(Problem.of(Message.of("mains.noModel", intake.name))));
        }
        return answer;
    }

    /** A fault of the network itself is the page's news, not a bad request. */
    Response respond(TemplateInstance page) {
        return Html.response(query.parameters().isEmpty() ? 200 : form.status(), page);
    }

    public Intake intake() {
        return intake;
    }

    public FieldQuery query() {
        return query;
    }

    public Form form() {
        return form;
    }

    public boolean modelled() {
        return modelled;
    }

    public @Nullable FieldModel model() {
        return model;
    }

    public LocalDate asOf() {
        return model == null ? Today.date() : model.asOf();
    }

    public String path() {
        return pathOf(intake.id);
    }

    /** The same question at another path under this tab. */
    public String link(String end) {
        return query.addressAt(path() + end);
    }

    public String upload(String kind) {
        return Address.of("/imports")
                .with("kind", kind)
                .with("intake", intake.name)
                .toString();
    }

    public List<Part> parts() {
        return PARTS.stream()
                .map(each -> new Part(
                        Message.of("mains.part" + each.replace('/', '.')),
                        Address.of(path() + each)
                                .with("asOf", query.typed("asOf"))
                                .toString(),
                        each.equals(part)))
                .toList();
    }

    /** A cut-off well that was asked to run is a problem already. */
    public List<Message> warnings() {
        List<Message> said = problems().stream().map(Problem::message).toList();
        return model == null
                ? List.of()
                : model.warnings().stream()
                        .filter(warning -> !said.contains(warning))
                        .toList();
    }

    public List<Message> notes() {
        return model == null ? List.of() : model.notes();
    }

    /** Those that stand beside no control. */
    public List<Problem> problems() {
        return form.otherProblems().stream()
                .map(problem -> "network".equals(problem.column()) ? Problem.of(problem.message()) : problem)
                .toList();
    }

    /** Ticked as the query has it, even if the query was refused. */
    boolean isTicked(String parameter, String name) {
        return query.parameters().getOrDefault(parameter, List.of()).stream()
                .anyMatch(value ->
                        value.equals(name) || List.of(value.split(",", -1)).contains(name));
    }

    private <T> @Nullable T attempt(Supplier<T> step) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            form.refuse(refusal);
        } catch (OutOfRange wrong) {
            form.refuse(wrong.quantity(), wrong.reason());
        }
        return null;
    }
}
