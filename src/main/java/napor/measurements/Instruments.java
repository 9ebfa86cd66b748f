package napor.measurements;

import jakarta.inject.Singleton;
import java.util.List;
import napor.calc.Message;
import napor.calc.energy.Accuracy;
import napor.calc.fields.Unit;
import napor.records.RecordKind;
import napor.web.MenuItem;
import napor.web.Problem;

@Singleton
public class Instruments extends RecordKind<Instrument> {
    /** No wellhead transmitter reads this high: the span was typed in bar or kPa. */
    private static final double LARGEST_PRESSURE_SPAN_MPA = 6;

    Instruments() {
        super("instruments", Instrument.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.DATA, 90);
    }

    @Override
    protected void check(Instrument instrument, List<Problem> problems) {
        Measurand measures = instrument.measures;
        if (instrument.span == null && measures.in(Accuracy.USUAL).span() != null) {
            problems.add(Problem.in("span", Message.of("instrument.needsSpan", measures.unit())));
        }
        if (instrument.span != null && measures.unit() == Unit.MPA && instrument.span > LARGEST_PRESSURE_SPAN_MPA) {
            problems.add(Problem.in("span", Message.of("instrument.spanInMpa", instrument.span)));
        }
        if (instrument.velocityTermPct != null && measures != Measurand.FLOW) {
            problems.add(Problem.in("velocity_term_pct", Message.of("instrument.onlyFlowmeter")));
        }
    }

    /** It may be entered before it is fitted. */
    @Override
    protected boolean isOfThePast() {
        return false;
    }
}
