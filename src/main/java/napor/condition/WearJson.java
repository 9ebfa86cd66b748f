package napor.condition;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.pump.HeadCurve;
import napor.calc.wear.Baseline;
import napor.calc.wear.EfficiencyDrop;
import napor.calc.wear.Measurement;
import napor.calc.wear.SurveyWear;
import napor.condition.wear.InstallationWear;
import napor.web.Texts;
import napor.web.Typed;
import org.jspecify.annotations.Nullable;

/** The answer of the route {@code wear}. */
public record WearJson(
        LocalDate asOf,
        @Nullable Installed installation,
        @Nullable Curve baseline,
        List<Surveyed> surveys,
        List<Logged> fromLogs,
        List<String> warnings,
        StateCards.StateJson state) {

    public record Installed(
            String pump,
            String model,
            LocalDate installedOn,
            @Nullable LocalDate removedOn,
            double runningHours,
            boolean runningHoursEstimated) {}

    /** H = c − aQ² − bQ, for Q in m³/h. */
    public record Curve(
            String source,
            @Nullable LocalDate date,
            double c,
            double a,
            double b,
            double bestFlowM3h,
            double zoneLowM3h,
            double zoneHighM3h) {}

    public record Surveyed(
            LocalDate date,
            double runningHours,
            @Nullable Double headLossM,
            @Nullable Double headLossPct,
            @Nullable Double efficiencyDropPct,
            boolean outsideWorkingZone,
            List<String> warnings) {}

    public record Logged(
            String month,
            double runningHours,
            double headLossM,
            double headLossPct,
            @Nullable Double efficiencyDropPct) {}

    static WearJson of(WellCondition condition, StateCards.StateJson state, Texts texts) {
        InstallationWear latest = condition.wear().latest();
        List<String> warnings = warnings(condition).map(texts::of).toList();
        if (latest == null) {
            return new WearJson(condition.asOf(), null, null, List.of(), List.of(), warnings, state);
        }
        Baseline baseline = latest.baseline();
        return new WearJson(
                condition.asOf(),
                new Installed(
                        latest.installation().pump.number,
                        latest.installation().pump.model.name,
                        latest.installation().installedOn,
                        latest.removedOn(),
                        latest.hours().total(),
                        latest.hours().isEstimated()),
                baseline == null ? null : curve(baseline),
                latest.surveys().stream().map(survey -> surveyed(survey, texts)).toList(),
                latest.history().months().stream().map(WearJson::logged).toList(),
                warnings,
                state);
    }

    private static Stream<Message> warnings(WellCondition condition) {
        Stream<Message> remarks =
                condition.reasons().stream().filter(reason -> !reason.decides()).map(reason -> reason.text());
        return Stream.of(condition.caveats().stream(), remarks, condition.notes().stream())
                .flatMap(each -> each)
                .distinct();
    }

    private static Curve curve(Baseline baseline) {
        HeadCurve head = baseline.curve().head();
        return new Curve(
                Typed.code(baseline.source()),
                baseline.date(),
                head.c(),
                head.a(),
                head.b(),
                baseline.curve().bestFlowM3h(),
                baseline.zone().lowM3h(),
                baseline.zone().highM3h());
    }

    private static Surveyed surveyed(SurveyWear survey, Texts texts) {
        Measurement measured = survey.measurement();
        return new Surveyed(
                survey.date(),
                survey.runningHours(),
                measured == null ? null : measured.headLossM(),
                measured == null ? null : measured.headLossPct(),
                measured == null ? null : dropPct(measured),
                measured != null && measured.outsideZone(),
                survey.warnings().stream().map(texts::of).toList());
    }

    private static Logged logged(Measurement month) {
        return new Logged(
                month.month().toString(), month.runningHours(), month.headLossM(), month.headLossPct(), dropPct(month));
    }

    private static @Nullable Double dropPct(Measurement measurement) {
        EfficiencyDrop drop = measurement.efficiency();
        return drop == null ? null : drop.dropPct();
    }
}
