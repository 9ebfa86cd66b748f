package napor.condition.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.hydraulics.Geometry;
import napor.calc.hydraulics.HeadTerms;
import napor.calc.hydraulics.Pipe;
import napor.calc.pump.HeadCurve;
import napor.calc.wear.Baseline;
import napor.calc.wear.EfficiencyDrop;
import napor.calc.wear.Horizon;
import napor.calc.wear.Hours;
import napor.calc.wear.Measurement;
import napor.calc.wear.PaperLaw;
import napor.calc.wear.Prognosis;
import napor.calc.wear.Reading;
import napor.calc.wear.SurveyWear;
import napor.condition.wear.InstallationWear;
import napor.web.Texts;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** "How was this calculated?": each formula with one well's numbers in it. */
public final class Workings {
    private static final int DIGITS = 5;

    public record Part(
            Message title,
            List<Message> words,
            List<Message> formulas,
            @Nullable Table table) {}

    private final InstallationWear wear;
    private final Texts texts;
    private final List<Part> parts = new ArrayList<>();

    private Workings(InstallationWear wear, Texts texts) {
        this.wear = wear;
        this.texts = texts;
    }

    static List<Part> of(InstallationWear wear, @Nullable Prognosis prognosis, List<Horizon> horizons, Texts texts) {
        Workings workings = new Workings(wear, texts);
        Baseline baseline = wear.baseline();
        SurveyWear survey = wear.lastSurvey();
        Measurement last = wear.history().last();
        if (baseline != null) {
            workings.baseline(baseline);
        }
        if (survey != null) {
            workings.head(survey);
        }
        if (baseline != null && last != null) {
            workings.loss(baseline, last);
        }
        if (!wear.history().withEfficiency().isEmpty()) {
            workings.efficiency(wear.history().withEfficiency().get(0));
        }
        workings.hours(prognosis);
        if (prognosis != null && !horizons.isEmpty()) {
            workings.forecast(prognosis, horizons.get(horizons.size() - 1));
        }
        return workings.parts;
    }

    /** "c − a·Q² − b·Q", with digits enough to give the plotted curve. */
    public static String polynomial(HeadCurve curve, Texts texts) {
        return texts.significant(curve.c(), DIGITS) + less(curve.a(), "·Q²", texts) + less(curve.b(), "·Q", texts);
    }

    private static String less(double coefficient, String power, Texts texts) {
        return Math.abs(coefficient) < 1e-12
                ? ""
                : (coefficient > 0 ? " − " : " + ") + texts.significant(Math.abs(coefficient), DIGITS) + power;
    }

    private void baseline(Baseline baseline) {
        double best = baseline.curve().bestFlowM3h();
        add(
                "working.baseline",
                List.of(
                        baseline.points().isEmpty()
                                ? Message.of("working.estimated")
                                : Message.of(
                                        "working.fitted",
                                        baseline.name(),
                                        baseline.points().size()),
                        Message.of(
                                baseline.curve().power() == null ? "working.ratedFlow" : "working.bestFlow",
                                best,
                                baseline.curve().bestHeadM(),
                                baseline.zone().lowM3h(),
                                baseline.zone().highM3h())),
                Message.of(
                        "working.baselineFormula", polynomial(baseline.curve().head(), texts)));
    }

    private void head(SurveyWear survey) {
        List<Message> formulas = new ArrayList<>();
        survey.widestOpen().ifPresent(step -> {
            Geometry geometry = wear.rig().geometry();
            Reading reading = step.reading();
            HeadTerms terms = Objects.requireNonNull(step.terms());
            Pipe riser = Objects.requireNonNull(geometry.riser());
            formulas.add(Message.of(terms.meterM() > 0 ? "working.headWithMeter" : "working.headFormula"));
            formulas.add(Message.of(
                    "working.headNumbers",
                    terms.levelM(),
                    terms.gaugeHeightM(),
                    reading.pressureMpa(),
                    riser.resistanceS2m6At(reading.flowM3h()),
                    riser.lengthM(),
                    reading.flowM3h(),
                    geometry.localLossCoefficient(),
                    geometry.outletVelocityMs(reading.flowM3h()),
                    terms.meterM() > 0 ? " + " + texts.number(terms.meterM(), 2) : "",
                    terms.totalM()));
        });
        parts.add(new Part(
                Message.of("working.head", survey.date()),
                List.of(Message.of("working.headWords")),
                formulas,
                new WearTables(texts).steps(survey)));
    }

    private void loss(Baseline baseline, Measurement last) {
        Message share = Message.of(
                "working.lossShare", last.headLossM(), baseline.curve().bestHeadM(), last.headLossPct());
        if (!last.isSurvey()) {
            add("working.loss", List.of(Message.of("working.lossByLog", last.month())), share);
            return;
        }
        List<String> losses = wear.surveys().stream()
                .filter(survey -> last.equals(survey.measurement()))
                .flatMap(survey -> survey.steps().stream())
                .filter(SurveyWear.Compared::counted)
                .map(step -> texts.number(step.headLossM(), 2))
                .toList();
        add(
                "working.loss",
                List.of(Message.of("working.lossBySurvey", last.date())),
                Message.of("working.lossMean", String.join(" + ", losses), losses.size(), last.headLossM()),
                share);
    }

    private void efficiency(Measurement measured) {
        EfficiencyDrop drop = Objects.requireNonNull(measured.efficiency());
        add(
                "working.efficiency",
                List.of(Message.of("working.efficiencyWords", measured.name(), drop.flowM3h(), drop.readings())),
                Message.of("working.efficiencyFormula", drop.measuredPct(), drop.baselinePct(), drop.dropPct()));
    }

    private void hours(@Nullable Prognosis prognosis) {
        Hours hours = wear.hours();
        List<Message> words = new ArrayList<>(List.of(Message.of(
                "working.hoursWords",
                wear.installation().installedOn,
                hours.total(),
                hours.reported(),
                hours.logged(),
                hours.calendar())));
        if (prognosis != null && prognosis.use().known()) {
            words.add(Message.of(
                    "working.use",
                    100 * prognosis.use().share(),
                    prognosis.use().hoursPerYear()));
        }
        add("working.hours", words);
    }

    private void forecast(Prognosis prognosis, Horizon horizon) {
        PaperLaw law = prognosis.law();
        double years = (horizon.runningHours() - prognosis.last().runningHours()) / Hours.PER_YEAR;
        Double psi = law.psiPerYear();
        HeadCurve worn = prognosis.baseline().curve().head().lowered(horizon.headLossM());
        Object result = horizon.byLawM() > prognosis.baseline().curve().headM(0)
                ? Message.of("wear.allHead")
                : Message.of("working.metres", horizon.byLawM());
        List<Message> words = new ArrayList<>(prognosis.basis());
        words.add(Message.of("working.years", horizon.date(), years));
        add(
                "working.forecast",
                words,
                law.form() == PaperLaw.Form.EXPONENTIAL && psi != null
                        ? Message.of("working.exponential", law.lastLossM(), psi, years, result)
                        : Message.of("working.line", law.lastLossM(), law.rateMPerYear(), years, result),
                Message.of("working.wornCurve", horizon.headLossM(), polynomial(worn, texts)));
    }

    private void add(String title, List<Message> words, Message... formulas) {
        parts.add(new Part(Message.of(title), words, List.of(formulas), null));
    }
}
