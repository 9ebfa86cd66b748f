package napor.wellfield;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import napor.calc.Message;
import napor.calc.network.Network;
import napor.calc.network.epanet.InpModel;
import napor.calc.network.field.FieldPump;
import napor.calc.network.field.WellField;
import napor.condition.Conditions;
import napor.condition.WellCondition;
import napor.registry.Intake;
import napor.registry.Well;
import napor.web.Refusal;

/** Builds an intake's field from what is stored, in a fixed number of queries. */
@Singleton
public class FieldModels {
    private final Conditions conditions;

    FieldModels(Conditions conditions) {
        this.conditions = conditions;
    }

    public static List<Well> wellsOf(Intake intake) {
        return Well.list("from Well w join fetch w.intake where w.intake.id = ?1 order by w.number", intake.id);
    }

    public static boolean exists(Intake intake) {
        return FieldFile.count("intakeId", intake.id) > 0 || FieldNode.count("intake.id", intake.id) > 0;
    }

    /** A refusal if the intake has no model, or one with no outlet. */
    public FieldModel of(Intake intake, LocalDate asOf) {
        return of(intake, asOf, wells -> conditions.of(wells, asOf));
    }

    /** The model from which the wells' states take their network's pressure, and which so cannot rest on that. */
    FieldModel withoutMainsPressures(Intake intake, LocalDate asOf) {
        return of(intake, asOf, wells -> conditions.withoutMains(wells, asOf));
    }

    private FieldModel of(Intake intake, LocalDate asOf, Function<List<Well>, List<WellCondition>> load) {
        FieldFile file = FieldFile.of(intake);
        List<FieldNode> nodes = file == null ? FieldNode.of(List.of(intake.id)) : List.of();
        if (file == null && nodes.isEmpty()) {
            throw Refusal.of(Refusal.BAD_INPUT, Message.of("mains.noModel", intake.name));
        }
        Map<Long, WellCondition> byWell = new LinkedHashMap<>();
        load.apply(wellsOf(intake)).forEach(condition -> byWell.put(condition.well().id, condition));
        FieldAssembly assembly = new FieldAssembly(byWell);
        if (file == null) {
            assembly.addTables(nodes, FieldPipe.of(intake.id));
        } else {
            assembly.addFile(file);
        }
        return assembly.model(intake, asOf, WellInterference.of(intake.id), file == null ? null : file.name);
    }

    /** A file by itself, with no wells. */
    public static WellField of(InpModel file) {
        Network network = file.network();
        return new WellField(
                network,
                file.pumps().stream()
                        .map(pump -> new FieldPump(
                                pump.id(),
                                pump.id(),
                                pump.power(),
                                null,
                                !pump.hasOwnEfficiency(),
                                WellField.isBooster(network, network.indexOfBranch(pump.id()))))
                        .toList());
    }
}
