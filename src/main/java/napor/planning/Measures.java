package napor.planning;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.diagnosis.Cause;
import napor.calc.wear.Judgement;
import napor.calc.wear.Prognosis;
import napor.calc.wear.Verdict;
import napor.condition.SurveyDue;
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
        steps.addAll(diagnosis.precautions());
        Cause cause = diagnosis.mainCause();
        boolean said = cause == Cause.WELL_CLOGGING && diagnosis.needsRegeneration();
        if (cause != null && cause != Cause.PUMP_WEAR && !said) {
            steps.add(Message.of("advice." + cause.name()));
        }
        if (worn) {
            steps.add(Message.of(byWear == Verdict.REPLACE ? "measure.replace" : "measure.plan"));
            if (elsewhere) {
                steps.add(Message.of("measure.chooseAfter"));
            }
        } else if (misplaced) {
            steps.add(Message.of(elsewhere ? "measure.recheckDuty" : "measure.rematch"));
        } else if (byWear != Verdict.NO_DATA) {
            steps.add(Message.of("measure.keep"));
        }
        Prognosis prognosis = judged.condition().prognosis();
        if (due == null
                && prognosis != null
                && byWear != Verdict.REPLACE
                && prognosis.last().isSurvey()) {
            LocalDate next = SurveyDue.dayAfter(prognosis.last().date(), judged.condition());
            steps.add(Message.of("measure.nextSurvey", next));
        }
        return new Measures(steps, worn || (misplaced && !elsewhere));
    }
}
