package napor.planning.choice;

import java.util.List;
import napor.calc.duty.Figure;
import napor.condition.state.AroundWork;
import napor.condition.view.Cells;
import napor.web.list.Cell;
import napor.web.list.Table;

/** The promised and the measured saving of a piece of work, as a table. */
public record OutcomeView(Outcome outcome, Cells cells) {
    public Table table() {
        Double promised = outcome.promisedKwhPerYear();
        return new Table(
                List.of(
                        Cells.text("energy.col.quantity"),
                        Cells.numeric("outcome.col.value"),
                        Cells.text("energy.col.basis")),
                List.of(
                        specific("outcome.row.before", outcome.around().before()),
                        specific("outcome.row.after", outcome.around().after()),
                        List.of(
                                cells.of("outcome.row.promised"),
                                cells.amount(promised == null ? null : new Figure(promised, 0, false)),
                                cells.of(outcome.promise())),
                        List.of(
                                cells.of("outcome.row.measured"),
                                cells.amountWithError(outcome.measuredKwhPerYear()),
                                cells.of("outcome.volume", outcome.around().volumeM3PerYear())),
                        List.of(
                                cells.of("outcome.row.adjusted"),
                                cells.amountWithError(outcome.adjustedKwhPerYear()),
                                cells.of("outcome.adjusted"))));
    }

    private List<Cell> specific(String key, AroundWork.Side side) {
        return List.of(cells.of(key), cells.withError(side.kwhM3(), 3), cells.of(side.source()));
    }
}
