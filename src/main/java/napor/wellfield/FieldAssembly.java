package napor.wellfield;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.network.Branch;
import napor.calc.network.Network;
import napor.calc.network.Node;
import napor.calc.network.PipeLaw;
import napor.calc.network.Places;
import napor.calc.network.PumpLaw;
import napor.calc.network.epanet.InpModel;
import napor.calc.network.field.FieldPump;
import napor.calc.network.field.WellField;
import napor.condition.WellCondition;
import napor.registry.Intake;
import napor.registry.Names;
import napor.registry.Well;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/** Gathers the nodes, branches and pumps of a {@link FieldModel}, with what must be said about them. */
final class FieldAssembly {
    private final Map<Long, WellCondition> conditions;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Branch> branches = new ArrayList<>();
    private final List<FieldPump> pumps = new ArrayList<>();
    private final Map<Integer, ModelledWell> wells = new TreeMap<>();
    private final Map<String, Message> leftOut = new LinkedHashMap<>();
    private final List<Message> notes = new ArrayList<>();
    private final Map<Message, List<String>> wellsByNote = new LinkedHashMap<>();

    /** Takes the conditions of the intake's wells by id, in the order of their numbers. */
    FieldAssembly(Map<Long, WellCondition> conditions) {
        this.conditions = conditions;
    }

    void addTables(List<FieldNode> stored, List<FieldPipe> pipes) {
        Map<String, String> names = new HashMap<>();
        Map<Long, FieldNode> wellheads = new HashMap<>();
        for (FieldNode node : stored) {
            Node.Spot spot = node.eastM == null || node.northM == null ? null : new Node.Spot(node.eastM, node.northM);
            nodes.add(new Node(
                    node.name,
                    node.elevationM,
                    Objects.requireNonNullElse(node.demandM3h, 0.0),
                    node.outletHeadM,
                    null,
                    spot));
            names.put(node.matchKey, node.name);
            if (node.well != null) {
                wellheads.put(node.well.id, node);
            }
        }
        if (nodes.stream().noneMatch(Node::isFixed)) {
            throw Refusal.of(
                    Refusal.BAD_INPUT,
                    Message.of(
                            "mains.noOutlet",
                            Places.few(stored.stream().map(node -> node.name).toList())));
        }
        for (FieldPipe pipe : pipes) {
            branches.add(new Branch(
                    pipe.name,
                    names.getOrDefault(Names.key(pipe.fromNode), pipe.fromNode),
                    names.getOrDefault(Names.key(pipe.toNode), pipe.toNode),
                    pipe.law(),
                    pipe.closed
                            ? Branch.Passage.CLOSED
                            : pipe.checkValve ? Branch.Passage.CHECK_VALVE : Branch.Passage.OPEN));
        }
        note(
                "mains.note.usedSteel",
                pipes.stream()
                        .filter(FieldPipe::frictionIsAssumed)
                        .map(pipe -> pipe.name)
                        .toList());
        conditions.forEach((id, condition) -> {
            FieldNode node = wellheads.get(id);
            if (node == null) {
                noteOf(condition.well(), Message.of("mains.note.noNode"));
            } else {
                addWell(condition, node);
            }
        });
    }

    void addFile(FieldFile file) {
        InpModel model = InpUpload.stored(file).model();
        nodes.addAll(model.network().nodes());
        for (Branch branch : model.network().branches()) {
            Double factor = file.factors.get(branch.id());
            branches.add(
                    factor != null && branch.law() instanceof PipeLaw pipe ? branch.with(pipe.times(factor)) : branch);
        }
        model.warnings().forEach(warning -> notes.add(warning.message()));
        Set<String> numbers = file.ties.stream()
                .map(tie -> conditions.get(tie.wellId()))
                .filter(Objects::nonNull)
                .map(condition -> condition.well().number)
                .collect(Collectors.toSet());
        List<String> guessed = new ArrayList<>();
        for (InpModel.InpPump pump : model.pumps()) {
            int index = model.network().indexOfBranch(pump.id());
            boolean booster = WellField.isBooster(model.network(), index);
            PumpTie tie = file.tieOf(pump.id()).orElse(null);
            WellCondition condition = tie == null ? null : conditions.get(tie.wellId());
            String name = numbers.contains(pump.id()) ? "[" + pump.id() + "]" : pump.id();
            if (tie != null && condition != null) {
                String number = condition.well().number;
                name = tie.isInstallation() ? number : number + " [" + pump.id() + "]";
                if (tie.isInstallation() && addTied(condition, tie, index, booster)) {
                    continue;
                }
            }
            pumps.add(new FieldPump(name, pump.id(), pump.power(), null, !pump.hasOwnEfficiency(), booster));
            if (!pump.hasOwnEfficiency()) {
                guessed.add(name);
            }
        }
        note("mains.note.commonEfficiency", guessed);
        note(
                "mains.note.boosters",
                pumps.stream().filter(FieldPump::booster).map(FieldPump::name).toList());
    }

    FieldModel model(Intake intake, LocalDate asOf, List<WellInterference> pairs, @Nullable String fileName) {
        Map<Long, String> branchOfWell = new HashMap<>();
        wells.forEach(
                (pump, well) -> branchOfWell.put(well.well().id, pumps.get(pump).branch()));
        Set<String> whole =
                branches.stream().filter(WellField::isWell).map(Branch::id).collect(Collectors.toSet());
        List<Network.Interference> interferences = new ArrayList<>();
        for (WellInterference pair : pairs) {
            String branch = branchOfWell.get(pair.well.id);
            String by = branchOfWell.get(pair.neighbour.id);
            // A pump that draws on the file's levels has the file's drawdown, which may hold its neighbours' already.
            if (branch != null && by != null && whole.contains(branch)) {
                interferences.add(new Network.Interference(branch, by, pair.addedDrawdownM / pair.neighbourFlowM3h));
            }
        }
        Network network = new Network(nodes, branches, interferences);
        int[] hops = network.hops(
                node -> nodes.get(node).isFixed(), k -> branches.get(k).isOpen());
        note(
                "mains.note.islands",
                IntStream.range(0, hops.length)
                        .filter(node -> hops[node] < 0)
                        .mapToObj(node -> nodes.get(node).id())
                        .toList());
        wellsByNote.forEach((note, numbers) -> notes.add(Message.of("mains.note.ofWells", numbers, note)));
        return new FieldModel(intake, asOf, new WellField(network, pumps), wells, leftOut, notes, fileName);
    }

    private void addWell(WellCondition condition, FieldNode node) {
        ModelledWell well = ModelledWell.of(condition);
        String number = condition.well().number;
        if (well == null || well.staticLevelM() == null) {
            leftOut.put(number, Message.of("mains.leftOut", number, lack(condition, well)));
            return;
        }
        double speed = well.pump().rig().speedRatio(node.frequencyHz);
        String id = unused("Pump " + number, branches.stream().map(Branch::id));
        branches.add(new Branch(
                id,
                water(well, node.elevationM),
                node.name,
                new PumpLaw(well.lift(), speed, well.borehole(node.throttleCoefficient)),
                passage(well)));
        enter(well, id, false);
    }

    /** False if the well lacks data, so that the pump keeps the file's curve. */
    private boolean addTied(WellCondition condition, PumpTie tie, int index, boolean booster) {
        ModelledWell well = ModelledWell.of(condition);
        boolean whole = tie.takes() == PumpTie.TieKind.WELL;
        if (well == null || (whole && well.staticLevelM() == null)) {
            noteOf(condition.well(), Message.of("mains.note.fileCurve", lack(condition, well)));
            return false;
        }
        Branch branch = branches.get(index);
        Node wellhead = nodes.stream()
                .filter(node -> node.id().equals(branch.to()))
                .findFirst()
                .orElseThrow();
        PumpLaw law = new PumpLaw(well.lift(), ((PumpLaw) branch.law()).speed(), whole ? well.borehole(null) : null);
        branches.set(
                index,
                new Branch(
                        branch.id(),
                        whole ? water(well, wellhead.elevationM()) : branch.from(),
                        branch.to(),
                        law,
                        passage(well)));
        enter(well, branch.id(), booster && !whole);
        return true;
    }

    /** Adds the node of the water at rest in a well. */
    private String water(ModelledWell well, double nodeElevationM) {
        Double groundM = well.well().groundElevationM;
        if (groundM == null) {
            noteOf(well.well(), Message.of("mains.note.noGround"));
        }
        well.wellNotes().forEach(note -> noteOf(well.well(), note));
        String id = unused("Well " + well.well().number, nodes.stream().map(Node::id));
        nodes.add(Node.fixed(
                id, Objects.requireNonNullElse(groundM, nodeElevationM) - Objects.requireNonNull(well.staticLevelM())));
        return id;
    }

    private void enter(ModelledWell well, String branch, boolean booster) {
        well.pumpNotes().forEach(note -> noteOf(well.well(), note));
        if (!well.isInService()) {
            noteOf(well.well(), Message.of("mains.note.outOfService", Objects.requireNonNull(well.well().status)));
        }
        wells.put(pumps.size(), well);
        pumps.add(well.asPump(well.well().number, branch, well.unit(), booster));
    }

    private static Branch.Passage passage(ModelledWell well) {
        return well.isInService() ? Branch.Passage.OPEN : Branch.Passage.CLOSED;
    }

    private static Message lack(WellCondition condition, @Nullable ModelledWell well) {
        return well == null ? condition.missing() : Message.of("mains.noStaticLevel");
    }

    private void note(String key, List<String> names) {
        if (!names.isEmpty()) {
            notes.add(Message.of(key, Places.few(names)));
        }
    }

    private void noteOf(Well well, Message note) {
        wellsByNote.computeIfAbsent(note, key -> new ArrayList<>()).add(well.number);
    }

    private static String unused(String id, Stream<String> used) {
        Set<String> taken = used.collect(Collectors.toSet());
        return Stream.iterate(id, each -> each + "'")
                .filter(each -> !taken.contains(each))
                .findFirst()
                .orElseThrow();
    }
}
