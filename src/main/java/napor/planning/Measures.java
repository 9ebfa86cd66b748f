package napor.planning;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.forecast.Forecast;
import napor.calc.forecast.NextSurvey;
import napor.calc.wear.Judgement;
import napor.calc.wear.Prognosis;
import napor.calc.wear.Verdict;
import napor.condition.SurveyDue;
import napor.condition.WellCondition;
import napor.condition.diagnosis.Diagnosis;

/**
 * What to do about a well, in order. The verdict says how urgent it is, and the cause says what will help.
 *
 * @param wantsPump whether another pump is among the measures, now or in the plan
 */
public record Measures(List<Message> steps, boolean wantsPump) {
    public static Measures of(WellVerdict judged, Diagnosis diagnosis) {
        Verdict byWear = new Judgement(judged.condition().reasons()).verdict();
        boolean worn = byWear.isAtLeast(Verdict.PLAN_REPLACEMENT);
        boolean misplaced =
                judged.findings().stream().anyMatch(reason -> reason.verdict().isAtLeast(Verdict.WATCH));
        // A pump that the well or the network has pushed off its duty is not the one to change.
        boolean elsewhere = diagnosis.isNotThePump() || diagnosis.needsRegeneration();
        List<Message> steps = new ArrayList<>();
        SurveyDue due = judged.surveyDue();
        if (due != null) {
            steps.add(Message.of(worn ? "measure.confirm" : "measure.survey", due.why()));
        }
        steps.addAll(diagnosis.otherThanPump());
        if (worn) {
            steps.add(Message.of(byWear == Verdict.REPLACE ? "measure.replace" : "measure.plan"));
            if (elsewhere) {
                steps.add(Message.of("measure.chooseAfter"));
            }
        } else if (misplaced) {
            steps.add(Message.of(elsewhere ? "measure.recheckDuty" : "measure.rematch"));
        } else if (byWear != Verdict.NO_DATA) {
            steps.add(Message.of(byWear == Verdict.WATCH ? "measure.watch" : "measure.keep"));
        }
        if (judged.findings().stream().anyMatch(reason -> !reason.decides())) {
            steps.add(Message.of("measure.checks"));
        }
        Prognosis prognosis = judged.condition().prognosis();
        if (due == null
                && prognosis != null
                && byWear != Verdict.REPLACE
                && prognosis.last().isSurvey()) {
            steps.add(Message.of("measure.nextSurvey", nextSurvey(judged.condition(), prognosis)));
        }
        return new Measures(steps, worn || (misplaced && !elsewhere));
    }

    /** By the utility's interval, or sooner if the forecast would gain from it. */
    private static YearMonth nextSurvey(WellCondition condition, Prognosis prognosis) {
        LocalDate routine = SurveyDue.dayAfter(prognosis.last().date(), condition);
        double limitM = prognosis.baseline().lossM(condition.rules().headLossLimitPct());
        LocalDate worthwhile = prognosis.expected() instanceof Forecast forecast
                ? NextSurvey.of(prognosis, forecast, limitM, routine).day()
                : null;
        return YearMonth.from(worthwhile == null ? routine : worthwhile);
    }
}
