package napor.condition.forecast;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.forecast.LogRate;
import napor.calc.forecast.Reliability;
import napor.calc.forecast.Traits.Trait;
import napor.condition.view.Cells;
import napor.web.Html;
import napor.web.MenuItem;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Series;
import napor.web.list.Cell;
import napor.web.list.Lists;
import napor.web.list.Table;
import napor.web.queue.Heavy;
import napor.web.sheet.SheetFormat;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Compares rates of wear, and hours between failures, by what the pumps have in common. */
@Path(WearRatesPage.PATH)
@RolesAllowed(Roles.VIEWER)
public class WearRatesPage {
    static final String PATH = "/wear-rates";
    private static final int MOST_BARS = 20;

    /** One trait to compare by. */
    public record Tab(Message label, String href, boolean current) {}

    @CheckedTemplate(basePath = "forecast")
    static class Templates {
        static native TemplateInstance rates(
                Scope scope, String by, List<Tab> tabs, Table table, @Nullable Chart chart, List<Message> notes);
    }

    static class MenuLine {
        @Produces
        MenuItem rates() {
            return MenuItem.of(MenuItem.Section.ANALYSIS, 40, "rates.menu", PATH);
        }
    }

    private final FleetHistories histories;
    private final Lists lists;
    private final Visitor visitor;

    WearRatesPage(FleetHistories histories, Lists lists, Visitor visitor) {
        this.histories = histories;
        this.lists = lists;
        this.visitor = visitor;
    }

    @GET
    @Heavy(Heavy.Weight.FLEET)
    public Response show(@RestQuery @Nullable String by, @RestQuery @Nullable String format) {
        Scope scope = Scope.of(visitor.address());
        Trait trait = Objects.requireNonNullElse(Typed.choice("by", by, Trait.values()), Trait.MODEL);
        FleetHistory fleet = histories.toShow(scope);
        List<InstallationHistory> installations = fleet.installations().stream()
                .filter(installation -> scope.covers(installation.place().intakeId()))
                .toList();
        List<WearGroup> groups = WearGroup.by(trait, installations, fleet);
        Table table = table(trait, groups);
        if (format != null) {
            return lists.download(Message.of("rates.title"), table, SheetFormat.of(format));
        }
        List<Tab> tabs = Arrays.stream(Trait.values())
                .map(each -> new Tab(
                        Message.of("rates.by." + each.name()),
                        scope.address().with("by", Typed.code(each)).toString(),
                        each == trait))
                .toList();
        return Html.ok(Templates.rates(
                scope, Typed.code(trait), tabs, table, chart(trait, groups), notes(trait, installations, groups)));
    }

    private Table table(Trait trait, List<WearGroup> groups) {
        return new Table(
                List.of(
                        Table.Column.text("", Message.of("rates.by." + trait.name())),
                        Cells.figure("rates.installations", Unit.NONE),
                        Cells.figure("rates.measured", Unit.NONE),
                        Cells.figure("rates.rate", Unit.M),
                        Cells.figure("rates.interval", Unit.M),
                        Cells.figure("outlook.hours", Unit.HOURS),
                        Cells.figure("rates.failures", Unit.NONE),
                        Cells.figure("rates.betweenFailures", Unit.HOURS),
                        Cells.figure("rates.interval", Unit.HOURS)),
                groups.stream().map(group -> row(trait, group)).toList());
    }

    private List<Cell> row(Trait trait, WearGroup group) {
        Cells cells = new Cells(visitor.texts());
        LogRate rate = group.rate();
        Reliability reliability = group.reliability();
        Double highHours = reliability.highHours();
        Cell hours = cells.number(reliability.runningHours(), 0);
        Cell noData = cells.of(Message.of("noData"));
        return List.of(
                cells.of(name(trait, group.value())),
                cells.number((double) group.installations(), 0),
                cells.number((double) group.measured(), 0),
                rate == null ? noData : cells.number(rate.medianM(), 1),
                rate == null ? Cell.EMPTY : cells.of(Message.of("rates.metres", rate.lowM(), rate.highM())),
                group.hoursEstimated() ? Cell.of("≈ " + hours.text(), hours.value()) : hours,
                cells.number((double) reliability.failures(), 0),
                highHours == null ? cells.of(Message.of("rates.noFailures")) : cells.number(reliability.meanHours(), 0),
                cells.of(
                        highHours == null
                                ? Message.of("rates.hoursFrom", reliability.lowHours())
                                : Message.of("rates.hours", reliability.lowHours(), highHours)));
    }

    private static @Nullable Chart chart(Trait trait, List<WearGroup> groups) {
        List<Message> names = new ArrayList<>();
        List<Double> rates = new ArrayList<>();
        for (WearGroup group : groups) {
            if (group.rate() != null && names.size() < MOST_BARS) {
                names.add(name(trait, group.value()));
                rates.add(group.rate().medianM());
            }
        }
        Message rate = Message.of("rates.rate");
        return names.size() < 2
                ? null
                : Chart.of(
                                Message.of("rates.chart"),
                                Axis.categories(Message.of("rates.by." + trait.name()), names),
                                Axis.of(rate, Message.naming(Unit.M), 1).fromZero())
                        .with(Series.barsOf(rate, rates));
    }

    private static List<Message> notes(Trait trait, List<InstallationHistory> installations, List<WearGroup> groups) {
        List<Message> notes = new ArrayList<>();
        if (installations.stream().anyMatch(installation -> installation.place().simulated())) {
            notes.add(Message.of("scope.simulated"));
        }
        if (groups.stream().anyMatch(group -> group.value().isEmpty())) {
            notes.add(Message.of(trait == Trait.SAND ? "rates.noSand" : "rates.noMaterial"));
        }
        if (groups.stream().anyMatch(WearGroup::hoursEstimated)) {
            notes.add(Message.of("rates.calendarHours"));
        }
        return notes;
    }

    private static Message name(Trait trait, String value) {
        if (value.isEmpty()) {
            return Message.of("rates.unknown");
        }
        return trait == Trait.REPAIR || trait == Trait.SAND
                ? Message.of("rates.group." + value)
                : Message.verbatim(value);
    }
}
