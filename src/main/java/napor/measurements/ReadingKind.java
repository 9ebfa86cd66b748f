package napor.measurements;

import io.quarkus.hibernate.orm.panache.Panache;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.records.Field;
import napor.records.RecordKind;
import napor.records.Stored;
import napor.records.Submission;
import napor.registry.Installation;
import napor.registry.Placements;
import napor.web.Problem;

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
    protected Optional<Long> repeatedBy(E reading) {
        return storedOver(List.of(reading)).stream()
                .filter(stored -> stored.isOfNewPump() == reading.isOfNewPump())
                .map(stored -> stored.id)
                .findFirst();
    }

    @Override
    public Message sameDayDiffers() {
        return Message.of("reading.exists", super.sameDayDiffers());
    }

    @Override
    protected void checkAmongStored(List<? extends Submission<E>> submissions) {
        Placements placements =
                Placements.of(submissions.stream().map(each -> each.record().well()));
        for (Submission<E> each : submissions) {
            doubtOfPump(each.record(), placements.in(each.record().well()))
                    .ifPresent(doubt -> each.doubt(Problem.in("date", doubt)));
        }
        // A long file that is stored already need not be held against the store once more.
        if (submissions.size() == 1 || submissions.stream().anyMatch(each -> each.changes(ReadingKind::placeOf))) {
            checkDays(submissions, placements);
        }
    }

    private void checkDays(List<? extends Submission<E>> submissions, Placements placements) {
        Message exists = Message.of(
                "record.exists", keyFields().stream().map(Field::label).toList());
        Problem taken = Problem.in("date", Message.of("reading.exists", exists));
        Map<List<?>, List<E>> byDay = storedBeside(submissions);
        for (Submission<E> submission : submissions) {
            E reading = submission.record();
            List<E> sameDay = byDay.computeIfAbsent(dayOf(reading), absent -> new ArrayList<>(1));
            if (sameDay.stream().anyMatch(other -> other.isOfNewPump() == reading.isOfNewPump())) {
                submission.refuse(taken);
            } else if (!sameDay.isEmpty() && !mayHaveTwoPumps(placements.in(reading.well()), reading.date())) {
                submission.objectTo(ReadingKind::placeOf, Problem.in("date", Message.of("reading.noChange")));
            }
            sameDay.add(reading);
        }
    }

    /** Whether it says anything of the pump, and not only of the well. */
    protected boolean speaksOfPump(E reading) {
        return true;
    }

    /** Whether it is of no use without its installation. */
    protected boolean needsInstallation() {
        return false;
    }

    private Optional<Message> doubtOfPump(E reading, List<Installation> ofWell) {
        LocalDate date = reading.date();
        Installation own = reading.installationAmong(ofWell).orElse(null);
        if (!speaksOfPump(reading)) {
            return Optional.empty();
        } else if (own == null && reading.isOfNewPump()) {
            return Optional.of(Message.of("reading.noNewPump", reading.well().number, date));
        } else if (own == null) {
            return needsInstallation()
                    ? Optional.of(Message.of("reading.noPump", reading.well().number, date))
                    : Optional.empty();
        } else if (!reading.isOfNewPump() && Installation.isDayOfChange(ofWell, date)) {
            return Optional.of(Message.of("reading.ofOldPump", own.pump.number));
        } else if (reading.isOfNewPump() && !own.isNewOn(date)) {
            return Optional.of(Message.of("reading.lateCommissioning", own.pump.number, own.installedOn));
        }
        LocalDate writtenOff = own.pump.writtenOffOn;
        return writtenOff != null && date.isAfter(writtenOff)
                ? Optional.of(Message.of("pump.writtenOffBefore", own.pump.number, writtenOff))
                : Optional.empty();
    }

    /** The stored readings that stay, in these wells and over these days. */
    private Map<List<?>, List<E>> storedBeside(List<? extends Submission<E>> submissions) {
        Set<Long> replaced = Submission.replacedBy(submissions);
        return storedOver(submissions.stream().<E>map(Submission::record).toList()).stream()
                .filter(each -> !replaced.contains(each.id))
                .collect(Collectors.groupingBy(each -> dayOf(each)));
    }

    private List<E> storedOver(List<E> readings) {
        return Panache.getEntityManager()
                .createQuery("from " + type().getName() + " where well.id in ?1 and date between ?2 and ?3", type())
                .setParameter(
                        1,
                        readings.stream().map(each -> each.well().id).distinct().toList())
                .setParameter(
                        2,
                        readings.stream()
                                .map(each -> each.date())
                                .min(LocalDate::compareTo)
                                .orElseThrow())
                .setParameter(
                        3,
                        readings.stream()
                                .map(each -> each.date())
                                .max(LocalDate::compareTo)
                                .orElseThrow())
                .getResultList();
    }

    private static List<?> placeOf(PumpReading reading) {
        return List.of(dayOf(reading), reading.isOfNewPump());
    }

    private static List<?> dayOf(PumpReading reading) {
        return List.of(reading.well().id, reading.date());
    }

    /** Whether the day has a change, or may have one that is not entered yet: a pump just put in is the new one itself. */
    public static boolean mayHaveTwoPumps(List<Installation> ofWell, LocalDate date) {
        return Installation.isDayOfChange(ofWell, date) || ofWell.stream().noneMatch(each -> each.isNewOn(date));
    }
}
