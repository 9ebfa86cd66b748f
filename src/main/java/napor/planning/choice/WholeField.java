package napor.planning.choice;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.IntStream;
import napor.calc.network.field.FieldChange;
import napor.condition.WellCondition;
import napor.registry.Pump;
import napor.web.Visitor;
import napor.web.list.Table;
import napor.wellfield.FieldReplacements;
import org.jspecify.annotations.Nullable;

/** The pumps that suit a well, judged on the whole field where its intake has a model of the mains. */
@Singleton
public class WholeField {
    /** A candidate; {@code pump} is the inventory number of a spare. */
    public record Judged(String model, @Nullable String pump, FieldChange change) {}

    private final FieldReplacements field;
    private final Visitor visitor;

    WholeField(FieldReplacements field, Visitor visitor) {
        this.field = field;
        this.visitor = visitor;
    }

    /** In the order of the candidates; empty with no model. */
    List<Judged> of(@Nullable WellChoice choice) {
        if (choice == null) {
            return List.of();
        }
        List<FieldChange> changes = changes(choice);
        return IntStream.range(0, changes.size())
                .mapToObj(i -> {
                    Candidate candidate = choice.suited().get(i);
                    Pump spare = candidate.offer().spare();
                    return new Judged(
                            candidate.offer().model().name, spare == null ? null : spare.number, changes.get(i));
                })
                .toList();
    }

    @Nullable
    Table table(WellChoice choice) {
        List<FieldChange> changes = changes(choice);
        return changes.isEmpty()
                ? null
                : field.table(
                        choice.suited().stream()
                                .map(candidate ->
                                        visitor.texts().of(candidate.offer().name()))
                                .toList(),
                        changes);
    }

    private List<FieldChange> changes(WellChoice choice) {
        WellCondition condition = choice.energy().condition();
        return field.of(
                        condition.well(),
                        condition.asOf(),
                        choice.suited().stream()
                                .map(candidate ->
                                        candidate.accepted().well().pump().baseline())
                                .toList())
                .orElse(List.of());
    }
}
