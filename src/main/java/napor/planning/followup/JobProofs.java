package napor.planning.followup;

import java.util.List;
import napor.calc.duty.Figure;
import napor.condition.fleet.SummaryList;
import napor.energy.WellEnergy;
import napor.planning.choice.DecidedWell;
import napor.planning.choice.Outcome;
import napor.settings.Prices;
import org.jspecify.annotations.Nullable;

/** What each of a well's finished jobs has been measured to save, as its summary keeps it. */
public record JobProofs(List<Proof> proofs) {

    static final SummaryList.Part<JobProofs> STORED = new SummaryList.Part<>("job_proofs", JobProofs.class);

    /** One that is not verified rests on a survey, or on too few days or months. */
    public record Proof(long jobId, Figure kwhPerYear, double pricePerKwh, boolean verified) {}

    /** Null if there is none. */
    public static @Nullable JobProofs of(DecidedWell well) {
        WellEnergy energy = well.energy();
        double price = energy == null ? well.condition().settings().of(Prices.TARIFF) : energy.pricePerKwh();
        List<Proof> proofs = well.jobs().stream()
                .flatMap(job -> Outcome.of(job, well.condition()).stream()
                        .map(outcome -> new Proof(
                                job.id,
                                outcome.achievedKwhPerYear(),
                                price,
                                outcome.around().conclusive())))
                .toList();
        return proofs.isEmpty() ? null : new JobProofs(proofs);
    }
}
