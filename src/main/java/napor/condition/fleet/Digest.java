package napor.condition.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import napor.calc.forecast.Forecast;
import napor.calc.forecast.Prior;
import napor.calc.wear.Prognosis;
import napor.condition.InstallationWear;
import napor.condition.WellCondition;
import org.jspecify.annotations.Nullable;

/** What a fleet page needs of one well, with what it was worked out from. */
record Digest<T>(
        @Nullable T value,
        long revision,
        List<Long> records,
        long installationId,
        @Nullable Prior prior) {

    static <T> Digest<T> of(@Nullable T value, long revision, WellCondition condition) {
        List<Long> records = new ArrayList<>(List.of(condition.well().id, condition.well().intake.id));
        for (InstallationWear wear : condition.installations()) {
            records.add(wear.installation().pump.id);
            records.add(wear.installation().pump.model.id);
        }
        InstallationWear current = condition.current();
        Prognosis prognosis = condition.prognosis();
        return current != null && prognosis != null && prognosis.expected() instanceof Forecast forecast
                ? new Digest<>(value, revision, List.copyOf(records), current.installation().id, forecast.prior())
                : new Digest<>(value, revision, List.copyOf(records), 0, null);
    }

    Digest<T> confirmedAt(long later) {
        return new Digest<>(value, later, records, installationId, prior);
    }

    /** Whether its records are unchanged, and the fleet teaches of its pump what it did, within a drift. */
    boolean holds(Revisions revisions, LongFunction<@Nullable Prior> priors, double drift) {
        if (revisions.of(records) > revision) {
            return false;
        } else if (prior == null) {
            return true;
        }
        Prior now = priors.apply(installationId);
        return now != null && now.distanceTo(prior) <= drift;
    }
}
