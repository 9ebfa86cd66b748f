package napor.overview;

import java.util.Comparator;
import java.util.List;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.calc.wear.Prognosis;
import napor.calc.wear.Reason;
import napor.calc.wear.Verdict;
import napor.condition.SurveyDue;
import napor.condition.diagnosis.Diagnosis;
import napor.condition.fleet.FleetWell;
import napor.condition.view.Cells;
import napor.energy.WellEnergy;
import napor.planning.WellVerdict;
import napor.web.Worded;
import napor.web.list.Cell;
import org.jspecify.annotations.Nullable;

/**
 * What the first page and the well list say of a well.
 *
 * @param waste the yearly cost of its excess energy
 * @param otherThanPump work that a verdict on the pump does not show
 * @param remarks findings that change no verdict, such as failed checks
 */
record Standing(
        FleetWell well,
        Verdict verdict,
        Message reason,
        double lossPct,
        @Nullable Figure waste,
        @Nullable SurveyDue surveyDue,
        List<Message> otherThanPump,
        List<Message> remarks,
        Worded<List<Cell>> row) {

    static final Comparator<Standing> COSTLIEST_FIRST = Comparator.comparing(
            Standing::waste,
            Comparator.nullsLast(Comparator.comparingDouble(Figure::value).reversed()));

    static Standing of(WellVerdict judged, @Nullable WellEnergy energy, Diagnosis diagnosis) {
        Prognosis prognosis = judged.condition().prognosis();
        return new Standing(
                FleetWell.of(judged.well()),
                judged.verdict(),
                judged.judgement().mainReason(),
                prognosis == null ? 0 : prognosis.last().headLossPct(),
                energy == null ? null : energy.wastedMoneyPerYear(),
                judged.surveyDue(),
                List.copyOf(diagnosis.otherThanPump()),
                judged.findings().stream()
                        .filter(reason -> !reason.decides())
                        .map(Reason::brief)
                        .toList(),
                Worded.by(texts -> new WellRows(new Cells(texts)).row(judged)));
    }
}
