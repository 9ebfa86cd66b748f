package napor.registry;

import jakarta.inject.Singleton;
import java.util.List;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.records.Submission;
import napor.web.MenuItem;
import napor.web.Problem;

@Singleton
public class WellEvents extends RecordKind<WellEvent> {
    WellEvents() {
        super("events", WellEvent.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.DATA, 75);
    }

    @Override
    protected void checkAmongStored(List<? extends Submission<WellEvent>> submissions) {
        Placements placements = Placements.of(submissions.stream()
                .map(Submission::record)
                .filter(WellEvent::isUnnamedRepair)
                .map(event -> event.well));
        for (Submission<WellEvent> submission : submissions) {
            WellEvent event = submission.record();
            List<Pump> possible = placements.possiblePumpsOf(event);
            Pump pump = event.pump;
            if (!possible.isEmpty()) {
                submission.objectTo(
                        each -> List.of(each.well.id, each.date, each.isUnnamedRepair()),
                        Problem.in(
                                "pump", Message.of("event.whichPump", possible.get(0).number, possible.get(1).number)));
            } else if (pump != null && pump.writtenOffOn != null && event.date.isAfter(pump.writtenOffOn)) {
                submission.objectTo(
                        each -> List.of(each.date, each.pump == null ? 0L : each.pump.id),
                        Problem.in("pump", Message.of("pump.writtenOffBefore", pump.number, pump.writtenOffOn)));
            }
        }
    }
}
