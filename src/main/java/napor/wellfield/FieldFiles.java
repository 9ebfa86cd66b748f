package napor.wellfield;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.network.epanet.InpModel;
import napor.calc.network.epanet.InpNote;
import napor.calc.network.solver.Solver;
import napor.condition.fleet.StaleMarks;
import napor.history.ChangeLog;
import napor.records.Attachments;
import napor.records.Deleting;
import napor.records.RecordSearches;
import napor.registry.Intake;
import napor.registry.Names;
import napor.registry.Well;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.Typed;

/** Reads, stores and removes intakes' EPANET files, and ties their pumps to wells. */
@Singleton
public class FieldFiles {
    private static final String KIND = "intakes";

    private final RecordSearches searches;
    private final Attachments attachments;
    private final ChangeLog log;
    private final StaleMarks summaries;

    FieldFiles(RecordSearches searches, Attachments attachments, ChangeLog log, StaleMarks summaries) {
        this.summaries = summaries;
        this.searches = searches;
        this.attachments = attachments;
        this.log = log;
    }

    public static List<Problem> problems(List<InpNote> notes) {
        return notes.stream()
                .map(note -> new Problem(note.line(), note.section(), note.message()))
                .toList();
    }

    /** Makes a file the intake's model, if it can be solved. Pumps keep their ties. A file replaced joins the intake's files. */
    @Transactional
    public InpModel store(long intakeId, String name, InpUpload upload) {
        Intake intake = searches.locked(Intake.class, intakeId);
        FieldFile stored = FieldFile.of(intake);
        if (stored != null && upload.isSameAs(stored)) {
            return InpUpload.stored(stored).model();
        }
        InpModel model = upload.modelToStore();
        new Solver(model.network()).solve().orRefuse();
        FieldFile file = stored == null ? new FieldFile() : stored;
        List<PumpTie> ties = tiesFor(model, file, FieldModels.wellsOf(intake));
        if (stored != null) {
            attachments.add(intake, stored.name, stored.content);
        }
        write(intake, "epanet_file", stored == null ? "" : stored.name, name);
        file.intakeId = intakeId;
        file.name = name;
        upload.writeTo(file);
        file.factors.clear();
        file.ties.clear();
        file.ties.addAll(ties);
        file.persist();
        return model;
    }

    /** The intake's nodes and pipes are its model again. The file joins the intake's files. */
    @Transactional
    public void remove(long intakeId) {
        Intake intake = searches.locked(Intake.class, intakeId);
        FieldFile file = fileOf(intake);
        attachments.add(intake, file.name, file.content);
        write(intake, "epanet_file", file.name, "");
        file.delete();
    }

    /** Replaces all ties. A problem's column is the pump's id. */
    @Transactional
    public void tie(long intakeId, List<PumpTie> ties) {
        Intake intake = searches.locked(Intake.class, intakeId);
        FieldFile file = fileOf(intake);
        Set<String> pumps = InpUpload.stored(file).model().pumps().stream()
                .map(InpModel.InpPump::id)
                .collect(Collectors.toCollection(HashSet::new));
        Map<Long, String> numbers =
                FieldModels.wellsOf(intake).stream().collect(Collectors.toMap(well -> well.id, well -> well.number));
        Map<Long, String> installed = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        for (PumpTie tie : ties) {
            String number = numbers.get(tie.wellId());
            String rival = tie.isInstallation() ? installed.putIfAbsent(tie.wellId(), tie.pump()) : null;
            if (!pumps.remove(tie.pump())) {
                problems.add(Problem.in(tie.pump(), Message.of("mains.tie.noPump", tie.pump())));
            } else if (number == null) {
                problems.add(Problem.in(tie.pump(), Message.of("record.gone")));
            } else if (rival != null) {
                problems.add(Problem.in(tie.pump(), Message.of("mains.tie.twoInstalled", number, rival, tie.pump())));
            }
        }
        if (!problems.isEmpty()) {
            throw Refusal.badInput(problems);
        }
        write(intake, "epanet_ties", listed(file.ties, numbers), listed(ties, numbers));
        file.ties.clear();
        file.ties.addAll(ties);
    }

    /** Multiplies the friction of the file's pipes. */
    void scale(Intake intake, FieldFile file, Map<String, Double> factors) {
        factors.forEach((pipe, factor) -> file.factors.merge(pipe, factor, (earlier, now) -> earlier * now));
        write(intake, "epanet_fitted", "", String.valueOf(factors.size()));
    }

    void unscale(Intake intake, FieldFile file) {
        write(intake, "epanet_fitted", String.valueOf(file.factors.size()), "0");
        file.factors.clear();
    }

    void keep(@Observes Deleting deleting) {
        boolean used = deleting.record() instanceof Intake intake
                ? FieldFile.count("intakeId", intake.id) > 0
                : deleting.record() instanceof Well well
                        && FieldFile.count("from FieldFile f join f.ties t where t.wellId = ?1", well.id) > 0;
        if (used) {
            deleting.reasons().add(Message.of("mains.file.restsOn"));
        }
    }

    private static FieldFile fileOf(Intake intake) {
        FieldFile file = FieldFile.of(intake);
        if (file == null) {
            throw Refusal.of(Refusal.NOT_FOUND, Message.of("mains.file.none"));
        }
        return file;
    }

    /** The earlier file's ties, and those that an export of ours has marked. No other tie is guessed. */
    private static List<PumpTie> tiesFor(InpModel model, FieldFile earlier, List<Well> wells) {
        List<PumpTie> ties = new ArrayList<>();
        model.pumps().forEach(pump -> earlier.tieOf(pump.id()).ifPresent(ties::add));
        for (InpModel.InpPump pump : model.pumps()) {
            String marked = pump.well();
            wells.stream()
                    .filter(well -> marked != null && well.matchKey.equals(Names.wellKey(marked)))
                    .filter(well -> ties.stream()
                            .noneMatch(tie -> tie.pump().equals(pump.id())
                                    || (tie.isInstallation() && tie.wellId().equals(well.id))))
                    .findFirst()
                    .ifPresent(well -> ties.add(new PumpTie(pump.id(), well.id, PumpTie.TieKind.CURVE)));
        }
        return ties;
    }

    private static String listed(List<PumpTie> ties, Map<Long, String> numbers) {
        return ties.stream()
                .map(tie -> tie.pump() + " → " + numbers.get(tie.wellId()) + " (" + Typed.code(tie.takes()) + ")")
                .sorted()
                .collect(Collectors.joining("; "));
    }

    private void write(Intake intake, String field, String before, String after) {
        summaries.intakeChanged(intake.id);
        log.write(
                new ChangeLog.Subject(KIND, intake.id, intake.name), Map.of(field, before), Map.of(field, after), null);
    }
}
