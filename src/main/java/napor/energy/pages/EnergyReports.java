package napor.energy.pages;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.energy.Season;
import napor.condition.Conditions;
import napor.condition.WellCondition;
import napor.condition.view.Cells;
import napor.energy.AssessedPeriod;
import napor.energy.EnergySettings;
import napor.energy.FleetEnergy;
import napor.energy.WellEnergy;
import napor.registry.Intake;
import napor.registry.Well;
import napor.settings.Settings;
import napor.telemetry.Exclusions;
import napor.web.Link;
import napor.web.Refusal;
import napor.web.Visitor;
import napor.web.list.NaturalOrder;
import napor.web.pdf.LongDocument;
import napor.web.pdf.Pdf;
import org.jspecify.annotations.Nullable;

/** Gathers an assessment, and makes its report. Pages and API share it. */
@Singleton
class EnergyReports {
    @CheckedTemplate(basePath = "energy")
    static class Templates {
        static native TemplateInstance wellReport(EnergyView view, LocalDate date, String back, String pdf);

        static native TemplateInstance intakeReport(
                Intake intake, Ranking ranking, List<Message> terms, LocalDate date, String back, String pdf);

        static native TemplateInstance appendix(int number, EnergyView view);
    }

    /** An assessment holds its well's whole history, and a PDF all of its pages. */
    private static final int WELLS_AT_ONCE = 20;

    private static final int APPENDICES_AT_ONCE = 5;

    /** A larger intake's other wells have their line in the ranking, and their own reports. */
    private static final int MOST_APPENDICES = 20;

    private final Conditions conditions;
    private final FleetEnergy fleet;
    private final Settings settings;
    private final Visitor visitor;

    private final Exclusions exclusions;

    EnergyReports(Conditions conditions, FleetEnergy fleet, Settings settings, Visitor visitor, Exclusions exclusions) {
        this.exclusions = exclusions;
        this.conditions = conditions;
        this.fleet = fleet;
        this.settings = settings;
        this.visitor = visitor;
    }

    /** Null if the well has no readings for the period. */
    @Nullable
    EnergyView of(WellCondition condition, AssessedPeriod asked) {
        WellEnergy energy = fleet.inDetail(condition, asked);
        return energy == null ? null : views(List.of(energy)).get(0);
    }

    WellCondition condition(Well well, AssessedPeriod asked) {
        return conditions.of(well, asked.to());
    }

    Ranking ranking(List<Well> wells, AssessedPeriod asked) {
        List<RankedWell> ranked = new ArrayList<>();
        for (List<Well> some : inParts(wells, WELLS_AT_ONCE)) {
            ranked.addAll(apart(() -> assess(some, asked).stream()
                    .map(energy -> RankedWell.of(energy, new Cells(visitor.texts())))
                    .toList()));
        }
        Set<Long> found = ranked.stream().map(each -> each.well().id).collect(Collectors.toSet());
        return new Ranking(
                ranked,
                wells.stream().filter(well -> !found.contains(well.id)).toList(),
                settings.current().of(EnergySettings.CURRENCY),
                new Cells(visitor.texts()));
    }

    TemplateInstance report(Well well, AssessedPeriod asked) {
        EnergyView view = of(condition(well, asked), asked);
        if (view == null) {
            throw Refusal.of(Refusal.BAD_INPUT, Message.of("energy.empty"));
        }
        String path = "/wells/" + well.id + "/energy";
        return Templates.wellReport(view, asked.asOf(), link(path), link(path + "/report.pdf"));
    }

    LongDocument report(Intake intake, AssessedPeriod asked) {
        Ranking ranking = ranking(wellsOf(intake), asked);
        if (ranking.wells().isEmpty()) {
            throw Refusal.of(Refusal.BAD_INPUT, Message.of("energy.intake.empty"));
        }
        List<Well> wells = ranking.wells().stream()
                .limit(MOST_APPENDICES)
                .map(RankedWell::well)
                .sorted(Comparator.comparing(well -> well.number, NaturalOrder.OF_TEXT))
                .toList();
        String path = "/intakes/" + intake.id + "/energy";
        return new LongDocument(
                Templates.intakeReport(
                        intake,
                        ranking,
                        Stream.concat(
                                        ranking.wells().get(0).terms().stream(),
                                        Stream.of(Message.of("energy.report.someAppendices", MOST_APPENDICES))
                                                .filter(any -> ranking.wells().size() > MOST_APPENDICES))
                                .toList(),
                        asked.asOf(),
                        link(path),
                        link(path + "/report.pdf")),
                inParts(wells, APPENDICES_AT_ONCE).stream()
                        .<Supplier<String>>map(some -> () -> apart(() -> appendices(some, wells, asked)))
                        .toList());
    }

    Response pdf(Well well, AssessedPeriod asked) {
        return Pdf.response(report(well, asked), visitor.texts().of("energy.report.file", well.label()));
    }

    Response pdf(Intake intake, AssessedPeriod asked) {
        return report(intake, asked).pdf(visitor.texts().of("energy.report.file", intake.name));
    }

    /** The address of another page for the same period. */
    String link(String path) {
        return AssessedPeriod.carried(visitor.address(), path).toString();
    }

    static List<Well> wellsOf(Intake intake) {
        return Well.list("from Well w join fetch w.intake i where i.id = ?1 order by w.number", intake.id);
    }

    /** To the report of the well or the intake at this address. */
    static List<Link> linksOf(String record) {
        return List.of(
                Link.submitting("energy.report.open", record + "/energy/report"),
                Link.submitting("print.pdf", record + "/energy/report.pdf"));
    }

    private String appendices(List<Well> some, List<Well> all, AssessedPeriod asked) {
        List<WellEnergy> assessed = assess(some, asked);
        return assessed.isEmpty()
                ? ""
                : views(assessed).stream()
                        .map(view -> Templates.appendix(
                                        all.indexOf(view.energy().well()) + 1, view)
                                .render())
                        .collect(Collectors.joining());
    }

    private List<WellEnergy> assess(List<Well> wells, AssessedPeriod asked) {
        return List.copyOf(fleet.toRank(conditions.of(wells, asked.to()), asked).values());
    }

    /** In a session of its own, which takes with it all that was loaded. */
    private static <T> T apart(Supplier<T> work) {
        return QuarkusTransaction.requiringNew().call(work::get);
    }

    private static List<List<Well>> inParts(List<Well> wells, int size) {
        return IntStream.iterate(0, first -> first < wells.size(), first -> first + size)
                .mapToObj(first -> wells.subList(first, Math.min(wells.size(), first + size)))
                .toList();
    }

    private List<EnergyView> views(List<WellEnergy> wells) {
        Map<Long, Map<Season, WellEnergy>> seasons = fleet.seasons(
                wells.stream().map(WellEnergy::condition).toList(),
                wells.get(0).condition().asOf());
        return wells.stream()
                .map(energy -> new EnergyView(
                        energy,
                        seasons.getOrDefault(energy.well().id, Map.of()),
                        energy.source().log() == null ? List.of() : exclusions.of(energy.well()),
                        new Cells(visitor.texts())))
                .toList();
    }
}
