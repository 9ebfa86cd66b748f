package napor.planning.documents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.books.ScreenedMonth;
import napor.calc.wear.Baseline;
import napor.calc.wear.Measurement;
import napor.condition.WellCondition;
import napor.condition.diagnosis.Diagnosis;
import napor.condition.diagnosis.DiagnosisView;
import napor.condition.view.Cells;
import napor.condition.view.ConditionView;
import napor.condition.view.WearTables;
import napor.condition.view.Workings;
import napor.condition.wear.InstallationWear;
import napor.energy.WellEnergy;
import napor.energy.pages.BookView;
import napor.planning.choice.AdviceScope;
import napor.planning.choice.DecidedWell;
import napor.planning.choice.WellVerdict;
import napor.registry.Installation;
import napor.registry.Well;
import napor.web.Texts;
import napor.web.chart.Chart;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/**
 * All that a recommendation on one well says, in one language. It has no purchase where the required head is not known. */
public record Recommendation(
        DecidedWell decided, AdviceScope scope, @Nullable Purchase purchase, Texts texts) {
    /** Raised whenever the same readings and settings would give another verdict or figure. */
    public static final int METHOD_VERSION = 2;

    private static final int MOST_MEASUREMENTS = 4;

    public record Fact(Message name, Message value) {}

    public WellVerdict judged() {
        return decided.verdict();
    }

    public Diagnosis diagnosis() {
        return decided.diagnosis();
    }

    public WellCondition condition() {
        return decided.condition();
    }

    public Well well() {
        return decided.well();
    }

    public LocalDate asOf() {
        return condition().asOf();
    }

    public int methodVersion() {
        return METHOD_VERSION;
    }

    public String fileName() {
        return texts.of("recommendation.file", well().intake.name, well().number, asOf());
    }

    public ConditionView view() {
        return new ConditionView(condition(), scope.horizons(), texts);
    }

    /** Where the advice rests on the meter book alone, that is its picture; else null. */
    public @Nullable Chart bookChart() {
        WellEnergy energy = decided.energy();
        return energy == null || !energy.assessment().ofBook()
                ? null
                : new BookView(condition(), new Cells(texts)).chart();
    }

    /** Null unless the flow has fallen. */
    public @Nullable Table causes() {
        return diagnosis().mainCause() == null ? null : new DiagnosisView(diagnosis(), texts).causes();
    }

    /** The last few surveys, and the log's last month. */
    public @Nullable Table measurements() {
        InstallationWear latest = condition().wear().latest();
        if (latest == null || latest.history().last() == null) {
            return null;
        }
        List<Measurement> surveys = latest.history().surveys();
        List<Measurement> shown = new ArrayList<>(tail(surveys, MOST_MEASUREMENTS));
        shown.addAll(tail(latest.history().months(), Math.max(1, MOST_MEASUREMENTS - surveys.size() - 1)));
        return new WearTables(texts).named(shown);
    }

    /** The well, its pump, and the data used. */
    public List<Fact> facts() {
        List<Fact> facts = new ArrayList<>(List.of(new Fact(Message.of("wear.well"), describe(well()))));
        InstallationWear latest = condition().wear().latest();
        if (latest == null) {
            facts.add(new Fact(Message.of("wear.pump"), Message.of("noData")));
            return facts;
        }
        facts.add(new Fact(Message.of("wear.pump"), describe(latest)));
        Baseline baseline = latest.baseline();
        facts.add(new Fact(
                Message.of("working.baseline"),
                baseline == null
                        ? Message.of("noData")
                        : Message.of(
                                "recommendation.baseline",
                                baseline.name(),
                                Workings.polynomial(baseline.curve().head(), texts),
                                baseline.zone().lowM3h(),
                                baseline.zone().highM3h())));
        facts.add(new Fact(Message.of("recommendation.data"), data(latest)));
        return facts;
    }

    private Message describe(Well well) {
        List<Object> parts = new ArrayList<>(List.of(Message.of("recommendation.well", well.number)));
        addKnown(parts, "recommendation.depth", well.depthM);
        addKnown(parts, "recommendation.casing", well.casingDiameterMm);
        addKnown(parts, "recommendation.staticLevel", well.staticLevelM);
        addKnown(parts, "recommendation.yield", well.specificYieldM3hM);
        return Message.of("verbatim", parts);
    }

    private Message describe(InstallationWear wear) {
        Installation installation = wear.installation();
        String hours = new Cells(texts).hours(wear.hours()).text();
        List<Object> parts = new ArrayList<>(List.of(
                Message.of("recommendation.pump", installation.pump.model.name, installation.pump.number),
                Message.of(
                        installation.installedOnAssumed
                                ? "recommendation.installedUndated"
                                : "recommendation.installed",
                        installation.installedOn,
                        installation.riserLengthM)));
        addKnown(parts, "recommendation.removed", wear.removedOn());
        parts.add(Message.of("recommendation.hours", hours));
        return Message.of("verbatim", parts);
    }

    private Message data(InstallationWear wear) {
        List<Object> parts = new ArrayList<>();
        List<LocalDate> surveys =
                wear.surveys().stream().map(survey -> survey.date()).toList();
        if (surveys.size() > MOST_MEASUREMENTS) {
            parts.add(Message.of(
                    "recommendation.manySurveys", surveys.size(), surveys.get(0), surveys.get(surveys.size() - 1)));
        } else if (!surveys.isEmpty()) {
            parts.add(Message.of("recommendation.surveys", surveys.size(), surveys));
        }
        if (!wear.days().isEmpty()) {
            parts.add(Message.of(
                    "recommendation.log",
                    wear.days().get(0).day(),
                    wear.days().get(wear.days().size() - 1).day()));
        }
        List<ScreenedMonth> booked = condition().wear().book().months();
        if (!booked.isEmpty()) {
            parts.add(Message.of(
                    "energy.basis.book",
                    booked.get(0).month(),
                    booked.get(booked.size() - 1).month()));
        }
        if (wear.hours().reported() > 0) {
            parts.add(Message.of("recommendation.monthlyHours"));
        }
        return parts.isEmpty() ? Message.of("noData") : Message.of("verbatim", parts);
    }

    private static void addKnown(List<Object> parts, String key, @Nullable Object value) {
        if (value != null) {
            parts.add(Message.of(key, value));
        }
    }

    private static <T> List<T> tail(List<T> all, int count) {
        return all.subList(Math.max(0, all.size() - count), all.size());
    }
}
