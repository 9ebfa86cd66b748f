package napor.wellfield;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.hydraulics.Pressure;
import napor.calc.network.Places;
import napor.calc.network.epanet.InpWriter;
import napor.calc.network.field.FieldPump;
import napor.calc.network.field.FieldState;
import napor.calc.network.field.WellField;
import napor.registry.Intake;
import napor.registry.Names;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * An intake's field on one day: the one model behind its pages, its JSON and its EPANET file.
 *
 * @param wells by the pump's place in the field; a pump that is no well's installation has none
 * @param leftOut wells on the mains that cannot be modelled, by number, with the reason
 * @param notes what was assumed or left aside
 * @param fileName of the EPANET file; null if the model is made of the intake's nodes and pipes
 */
public record FieldModel(
        Intake intake,
        LocalDate asOf,
        WellField field,
        Map<Integer, ModelledWell> wells,
        Map<String, Message> leftOut,
        List<Message> notes,
        @Nullable String fileName) {
    /** The speed of a pump that has no well is given against this. */
    private static final double MAINS_HZ = 50;

    public FieldModel with(WellField other) {
        return new FieldModel(intake, asOf, other, wells, leftOut, notes, fileName);
    }

    public String name(int pump) {
        return field.pumps().get(pump).name();
    }

    public double ratedHz(int pump) {
        ModelledWell well = wells.get(pump);
        return well == null ? MAINS_HZ : well.pump().rig().ratedFrequencyHz();
    }

    /** Of a well's pressure gauge. For a pump that has no well, that of the node it delivers to. */
    public double gaugeElevationM(int pump) {
        double nodeM = field.network()
                .nodes()
                .get(field.network().to(field.branchOf(pump)))
                .elevationM();
        ModelledWell well = wells.get(pump);
        return well == null
                ? nodeM
                : Objects.requireNonNullElse(well.well().groundElevationM, nodeM)
                        + well.pump().rig().geometry().gaugeHeightM();
    }

    /** What a gauge after the well's valve would read. */
    public @Nullable Double gaugeMpa(FieldState state, int pump) {
        Double headM = state.solution().headM(field.network().to(field.branchOf(pump)));
        return headM == null
                ? null
                : Pressure.ofHeadM(headM - gaugeElevationM(pump)).mpa();
    }

    /** A pump by its name, however a well's number is spelt; a refusal that names the parameter if there is none. */
    public int pumpNamed(String parameter, String name) {
        List<String> names = field.pumps().stream().map(FieldPump::name).toList();
        int exact = names.indexOf(name);
        int found =
                exact >= 0 ? exact : names.stream().map(Names::wellKey).toList().indexOf(Names.wellKey(name));
        if (found < 0) {
            Message reason = leftOut.entrySet().stream()
                    .filter(well -> Names.wellKey(well.getKey()).equals(Names.wellKey(name)))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(Message.of("mains.noSuchWell", name, Places.few(names)));
            throw Refusal.badInput(parameter, reason);
        }
        return found;
    }

    /** What keeps a well out of the answers. */
    public List<Message> warnings() {
        return Stream.concat(leftOut.values().stream(), field.cutOff().stream().mapToObj(field::cutOffWith))
                .toList();
    }

    public List<Message> warningsAndNotes() {
        return Stream.concat(warnings().stream(), notes.stream()).toList();
    }

    /** EPANET's files are ASCII, so the title is in English. */
    String inp(FieldState state) {

        Set<String> marked = wells.keySet().stream().map(this::name).collect(Collectors.toSet());
        return InpWriter.write(
                state,
                List.of(
                        intake.name,
                        "Napor: pump curves as worn on " + asOf,
                        "Shevelev friction and interference are matched at these flows"),
                marked);
    }
}
