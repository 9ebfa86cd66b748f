package napor.wellfield;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.network.field.ResistanceFit;
import napor.records.RecordSearches;
import napor.records.Records;
import napor.registry.Intake;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/** Keeps a fit of the pipes' friction to the logs, as a factor on each pipe, and takes it back. */
@Singleton
public class Calibration {
    private static final double LEAST_FACTOR = 0.01;
    private static final double MOST_FACTOR = 100;

    private final RecordSearches searches;
    private final FieldModels models;
    private final FieldLogs logs;
    private final FieldFiles files;
    private final FieldPipes pipes;
    private final Records records;

    Calibration(
            RecordSearches searches,
            FieldModels models,
            FieldLogs logs,
            FieldFiles files,
            FieldPipes pipes,
            Records records) {
        this.searches = searches;
        this.models = models;
        this.logs = logs;
        this.files = files;
        this.pipes = pipes;
        this.records = records;
    }

    /** Fits anew, so that what is kept rests on the data as they are now. */
    @Transactional
    public void keepFit(long intakeId, LocalDate asOf) {
        Intake intake = searches.locked(Intake.class, intakeId);
        FieldModel model = models.of(intake, asOf);
        ResistanceFit fit = logs.of(model)
                .flatMap(log -> ResistanceFit.of(model.field(), log.regimes()))
                .filter(ResistanceFit::helps)
                .orElseThrow(() -> Refusal.of(Refusal.CONFLICT, Message.of("mains.fit.useless")));
        FieldFile file = FieldFile.of(intake);
        if (file != null) {
            files.scale(intake, file, fit.factors());
            return;
        }
        for (FieldPipe pipe : FieldPipe.of(intakeId)) {
            Double more = fit.factors().get(pipe.name);
            if (more != null) {
                double factor = Math.rint(1000 * more * Objects.requireNonNullElse(pipe.resistanceFactor, 1.0)) / 1000;
                setFactor(pipe, Math.max(LEAST_FACTOR, Math.min(MOST_FACTOR, factor)));
            }
        }
    }

    @Transactional
    public void forget(long intakeId) {
        Intake intake = searches.locked(Intake.class, intakeId);
        FieldFile file = FieldFile.of(intake);
        if (file != null) {
            files.unscale(intake, file);
        } else {
            FieldPipe.of(intakeId).stream()
                    .filter(pipe -> pipe.resistanceFactor != null)
                    .forEach(pipe -> setFactor(pipe, null));
        }
    }

    private void setFactor(FieldPipe stored, @Nullable Double factor) {
        FieldPipe pipe = pipes.copyOf(stored);
        pipe.resistanceFactor = factor;
        records.update(stored, pipe);
    }
}
