package napor.records;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import napor.access.IntakeLimit;
import napor.calc.Message;

/** Finds what rests on a record, and so forbids deleting it. */
@Singleton
public class Dependents {
    private final Kinds kinds;
    private final RecordSearches searches;
    private final Event<Deleting> deleting;

    Dependents(Kinds kinds, RecordSearches searches, Event<Deleting> deleting) {
        this.kinds = kinds;
        this.searches = searches;
        this.deleting = deleting;
    }

    /** The reasons, in words; empty if it may be deleted. What the visitor cannot see counts too. */
    public List<Message> of(Stored record) {
        return IntakeLimit.lifted(() -> reasons(record));
    }

    private List<Message> reasons(Stored record) {
        List<Message> reasons = new ArrayList<>();
        for (Kinds.Referrer referrer : kinds.referrersOf(record)) {
            long count = searches.of(referrer.kind())
                    .where(referrer.field().property() + ".id", "=", record.id)
                    .count();
            if (count > 0) {
                reasons.add(Message.of("record.restsOn", referrer.kind().text("many"), count));
            }
        }
        deleting.fire(new Deleting(record, reasons));
        return reasons;
    }
}
