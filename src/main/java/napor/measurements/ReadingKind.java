package napor.measurements;

import io.quarkus.hibernate.orm.panache.Panache;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import napor.calc.Message;
import napor.records.Field;
import napor.records.RecordKind;
import napor.records.Stored;
import napor.registry.Installation;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

/** A kind of {@link PumpReading}. Its key is the well and the day, and on a day of change the side of it too. */
public abstract class ReadingKind<E extends Stored & PumpReading> extends RecordKind<E> {
    ReadingKind(String slug, Class<E> type) {
        super(slug, type);
    }

    /** Whether a second reading of the day is of another pump depends on the installations. */
    @Override
    public Map<String, Object> keyOf(E record) {
        return Map.of();
    }

    @Override
    protected void checkAmongStored(E wanted, @Nullable E stored, List<Problem> problems) {
        List<E> sameDay = Panache.getEntityManager()
                .createQuery("from " + type().getName() + " where well.id = ?1 and date = ?2", type())
                .setParameter(1, wanted.well().id)
                .setParameter(2, wanted.date())
                .getResultList();
        boolean staysPut = stored != null && sameDay.contains(stored) && stored.isOfNewPump() == wanted.isOfNewPump();
        for (E other : sameDay) {
            if (!staysPut && !other.equals(stored) && !mayShareTheDay(wanted, other)) {
                Message exists = Message.of(
                        "record.exists", keyFields().stream().map(Field::label).toList());
                problems.add(Problem.in("date", Message.of("reading.exists", exists)));
                return;
            }
        }
    }

    private static boolean mayShareTheDay(PumpReading one, PumpReading other) {
        return one.isOfNewPump() != other.isOfNewPump()
                && mayHaveTwoPumps(Installation.list("well.id", one.well().id), one.date());
    }

    /** Whether the day has a change, or may have one that is not entered yet: a pump just put in is the new one itself. */
    public static boolean mayHaveTwoPumps(List<Installation> ofWell, LocalDate date) {
        return Installation.isDayOfChange(ofWell, date) || ofWell.stream().noneMatch(each -> each.isNewOn(date));
    }
}
