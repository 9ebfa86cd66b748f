package napor.planning.documents;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import napor.calc.Message;
import napor.planning.choice.Promises;
import napor.registry.Well;

/** The savings that issued recommendations promised. */
@Singleton
class IssuedPromises implements Promises {
    @Override
    public Optional<Promise> between(Well well, LocalDate from, LocalDate to) {
        return IssuedDocument.lastPromise(well.id, to)
                .filter(document -> !document.asOf.isBefore(from))
                .map(document -> new Promise(
                        Objects.requireNonNull(document.promisedSavingKwhPerYear),
                        Message.of("outcome.issued", document.number(), Objects.toString(document.promisedModel, ""))));
    }
}
