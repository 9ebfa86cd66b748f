package napor.telemetry.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDateTime;
import java.util.List;
import napor.calc.Message;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LogPeriod;
import napor.records.RecordSearches;
import napor.registry.Well;
import napor.telemetry.Exclusions;
import napor.telemetry.Logs;
import napor.telemetry.Samples;
import napor.web.Address;
import napor.web.Html;
import napor.web.Redirect;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.chart.Chart;
import napor.web.form.Control;
import napor.web.form.Fieldset;
import napor.web.form.Form;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;

/** The log tab of a well. */
@Path("/wells/{id:\\d+}/log")
@RolesAllowed(Roles.VIEWER)
@Heavy(Heavy.Weight.BRIEF)
public class LogPage {
    private static final int USUAL_DAYS = 14;
    /** A longer or denser window is drawn from the daily summaries. */
    private static final int MOST_DAYS_BY_SAMPLE = 35;

    private static final int MOST_SAMPLES = 300_000;
    private static final int LONGEST_NOTE = 500;

    @CheckedTemplate(basePath = "telemetry")
    static class Templates {
        static native TemplateInstance log(
                Well well, LogView view, Form form, List<Control> window, Fieldset exclusion, boolean editable);

        static native TemplateInstance noLog(Well well, String importAddress, boolean editable);
    }

    private final RecordSearches searches;
    private final Logs logs;
    private final Samples samples;
    private final Exclusions exclusions;
    private final Visitor visitor;

    LogPage(RecordSearches searches, Logs logs, Samples samples, Exclusions exclusions, Visitor visitor) {
        this.searches = searches;
        this.logs = logs;
        this.samples = samples;
        this.exclusions = exclusions;
        this.visitor = visitor;
    }

    @GET
    public Response show(@RestPath long id, UriInfo uri) {
        return page(searches.get(Well.class, id), Form.of(uri.getQueryParameters()));
    }

    @POST
    @Path("exclusions")
    @RolesAllowed(Roles.ENGINEER)
    public Response exclude(@RestPath long id, MultivaluedMap<String, String> submitted) {
        Well well = searches.get(Well.class, id);
        Form form = Form.of(submitted);
        LocalDateTime from = form.require("starts", LogWindow::start);
        LocalDateTime until = form.require("ends", LogWindow::end);
        String note = form.require("note", (name, typed) -> Typed.text(typed));
        if (from != null && until != null && !until.isAfter(from)) {
            form.refuse("ends", Message.of("log.window.backwards"));
        }
        if (note != null && note.length() > LONGEST_NOTE) {
            form.refuse("note", Message.of("log.exclusion.longNote", LONGEST_NOTE));
        }
        if (from == null || until == null || note == null || form.refused()) {
            return page(well, form);
        }
        exclusions.add(well, new LogWindow(from, until).in(well.intake.zone()), note);
        return backTo(well, form, "periodExcluded");
    }

    @POST
    @Path("exclusions/{exclusion:\\d+}/delete")
    @RolesAllowed(Roles.ENGINEER)
    public Response include(@RestPath long id, @RestPath long exclusion, MultivaluedMap<String, String> submitted) {
        Well well = searches.get(Well.class, id);
        exclusions.remove(well, exclusion);
        return backTo(well, Form.of(submitted), "periodIncluded");
    }

    static String pathOf(Well well) {
        return "/wells/" + well.id + "/log";
    }

    private static Response backTo(Well well, Form form, String notice) {
        return Redirect.withNotice(
                Address.of(pathOf(well))
                        .with("from", form.typed("from"))
                        .with("to", form.typed("to"))
                        .toString(),
                notice);
    }

    private Response page(Well well, Form form) {
        boolean editable = visitor.has(Roles.ENGINEER);
        Logs.Span span = logs.span(well.id).orElse(null);
        if (span == null) {
            Address upload = Address.of("/imports")
                    .with("kind", "telemetry")
                    .with("intake", well.intake.name)
                    .with("well", well.number);
            return Html.response(form.status(), Templates.noLog(well, upload.toString(), editable));
        }
        Texts texts = visitor.texts();
        LogWindow window = windowOf(form, span);
        if (!form.refused()) {
            for (String name : List.of("from", "starts")) {
                form.put(name, window.typedStart(texts));
            }
            for (String name : List.of("to", "ends")) {
                form.put(name, window.typedEnd(texts));
            }
        }
        Fieldset exclusion = new Fieldset(
                null,
                List.of(
                        text(form, "starts", "log.from").required(true).hinted(Message.of("log.timeHint")),
                        text(form, "ends", "log.to").required(true),
                        text(form, "note", "log.exclusion.note").required(true)));
        List<Control> ends = List.of(text(form, "from", "log.from"), text(form, "to", "log.to"));
        return Html.response(
                form.status(), Templates.log(well, view(well, span, window, texts), form, ends, exclusion, editable));
    }

    private static Control text(Form form, String name, String label) {
        return form.control(name, Message.of(label), Control.Type.TEXT);
    }

    private static LogWindow windowOf(Form form, Logs.Span span) {
        LogWindow whole = LogWindow.ofDays(span.first(), span.last());
        LogWindow usual = whole.length().toDays() > USUAL_DAYS ? whole.lastDays(USUAL_DAYS) : whole;
        LocalDateTime from = form.read("from", LogWindow::start);
        LocalDateTime until = form.read("to", LogWindow::end);
        if (from == null && until == null) {
            return usual;
        }
        LogWindow asked = new LogWindow(from == null ? whole.from() : from, until == null ? whole.until() : until);
        if (!asked.until().isAfter(asked.from())) {
            form.refuse("to", Message.of("log.window.backwards"));
            return usual;
        }
        return asked;
    }

    private LogView view(Well well, Logs.Span span, LogWindow window, Texts texts) {
        String path = pathOf(well);
        List<DaySummary> days =
                logs.days(List.of(well.id), window.firstDay(), window.lastDay()).getOrDefault(well.id, List.of());
        LogPeriod period = LogPeriod.ofSummaries(days);
        List<Exclusions.Exclusion> excluded = exclusions.of(well);
        List<Chart> charts;
        if (window.length().toDays() <= MOST_DAYS_BY_SAMPLE && period.samples() <= MOST_SAMPLES) {
            SampleCharts drawing = new SampleCharts(window, well.intake.zone());
            samples.screen(
                    well.id,
                    well.intake.zone(),
                    window.firstDay(),
                    window.until().toLocalDate(),
                    drawing);
            charts = drawing.charts(path);
        } else {
            charts = new DayCharts(days, excluded, window, path).charts();
        }
        return new LogView(
                path,
                well.intake.zone(),
                span,
                window,
                period,
                charts,
                LogTables.leftOut(period, texts),
                LogTables.totals(days, window, path, texts),
                excluded);
    }
}
