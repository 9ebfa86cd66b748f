package napor.calc.network.epanet;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import napor.calc.network.Branch;
import napor.calc.network.Epanet;
import napor.calc.network.Friction;
import napor.calc.network.Network;
import napor.calc.network.Node;
import napor.calc.network.PipeLaw;
import napor.calc.network.RegulatorLaw;
import napor.calc.network.SimulatedFields;
import napor.calc.network.field.FieldState;
import napor.calc.network.field.WellField;
import napor.calc.network.solver.NetworkSolution;
import napor.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reader, the solver and the writer, held to EPANET itself. */
class AgainstEpanetTest {
    private static final int FILES = 132;
    private static final int TRIALS = 200;

    /** EPANET leaves a valve shut under a head of up to 0.15 mm, which can drive this much. */
    private static final double VALVE_SLACK_M3H = 0.6;

    @ParameterizedTest
    @CsvSource({
        "Net1.inp, 9=423.85",
        "Net3.inp, 10=0 335=2988.48",
        "well-field.inp, pmpW3p1=122.06 pmpW3p2=197.32 pmpW2=98.98 pmpW1=104.71 pmpWA=187.29 pmpWKp2=223.67"
    })
    void publicFilesGiveThePublishedPumpFlowsAndSoDoTheirExports(String name, String flows) throws IOException {
        WellField field =
                SimulatedFields.of(InpModel.read(Files.readString(Prerequisites.shared("public/epanet/" + name))));
        FieldState state = field.run(field.available());
        Epanet.Answer exported = Epanet.solve(InpWriter.write(state, List.of(name), Set.of()));
        for (String pump : flows.split(" ", -1)) {
            String id = pump.substring(0, pump.indexOf('='));
            double expected = Double.parseDouble(pump.substring(id.length() + 1));
            assertEquals(expected, state.solution().flowM3h(id), 0.001 * expected, id);
            assertEquals(expected, exported.flows().get(id), 0.001 * expected, id);
        }
    }

    @Test
    void randomFilesInEveryUnitAndFormulaGiveItsFlowsInEveryLink() {
        List<String> files = IntStream.range(0, FILES)
                .mapToObj(seed -> new RandomFiles(seed).text())
                .toList();
        List<Epanet.Answer> answers = Epanet.solve(files, 0);
        List<FieldState> states = files.stream()
                .map(file -> SimulatedFields.of(InpModel.read(file)))
                .map(field -> field.run(field.available()))
                .toList();
        List<Epanet.Answer> exported = Epanet.solve(
                states.stream()
                        .map(state -> InpWriter.write(state, List.of(), Set.of()))
                        .toList(),
                0);
        assertAll(IntStream.range(0, FILES).mapToObj(seed -> () -> {
            assertSameFlows(states.get(seed), answers.get(seed), new RandomFiles(seed).unitM3h(), "file " + seed);
            assertSameFlows(states.get(seed), exported.get(seed), 1, "export " + seed);
        }));
    }

    @ParameterizedTest
    @CsvSource({"field-prv.inp, 77.452", "field-wide-pipes.inp, 67.207"})
    void theSamplesGiveTheirPumpsFlow(String name, double flowM3h) throws IOException {
        FieldState state = solved(Files.readString(Prerequisites.shared("samples/misread/" + name)));
        assertEquals(flowM3h, state.solution().flowM3h("P1"), 0.02);
    }

    @Test
    void randomFilesWithRegulatingValvesGiveItsFlowsAndSoDoTheirExports() {
        assertAsEpanet(
                IntStream.range(0, 2 * FILES)
                        .mapToObj(seed -> RandomFiles.regulated(seed).text())
                        .toList(),
                seed -> new RandomFiles(seed).unitM3h());
    }

    /** A valve is put after a pump, and set so that it must throttle. */
    @ParameterizedTest
    @CsvSource({"Net1.inp, GPM", "Net3.inp, GPM", "well-field.inp, CMH"})
    void publicFilesWithValvesAddedGiveItsFlows(String name, String unit) throws IOException {
        String file = new String(
                Files.readAllBytes(Prerequisites.shared("public/epanet/" + name)), StandardCharsets.ISO_8859_1);
        FieldState plain = solved(file);
        Network network = plain.field().network();
        List<String> files = new ArrayList<>();
        for (RegulatorLaw.Type type : RegulatorLaw.Type.values()) {
            int pump = IntStream.range(0, plain.field().pumps().size())
                    .filter(each -> plain.flowM3h(each) > 0)
                    .skip(name.startsWith("Net") ? 0 : files.size())
                    .findFirst()
                    .orElseThrow();
            Branch branch = network.branches().get(plain.field().branchOf(pump));
            double perMetre = unit.equals("GPM") ? 1.4216 : 1;
            double headM = plain.solution().headM(network.indexOfNode(branch.to()));
            double setting =
                    switch (type) {
                        case PRV -> (plain.pressureHeadM(pump) - 0.3) * perMetre;
                        case PSV -> (headM + 3) * perMetre;
                        case FCV -> 0.8 * plain.flowM3h(pump) / RandomFiles.M3H.get(unit);
                    };
            String pumpLine =
                    "(?s)(\\[PUMPS].*?\\n\\s*%s\\s+%s\\s+)%s".formatted(branch.id(), branch.from(), branch.to());
            files.add(file.replaceFirst(pumpLine, "$1added")
                    .replace("[JUNCTIONS]", "[JUNCTIONS]\n added 0")
                    .replace(
                            "[VALVES]", "[VALVES]\n valve added " + branch.to() + " 300 " + type + " " + setting + " 0")
                    .replaceFirst("(?i)Accuracy\\s+\\S+", "Accuracy 0.00001")
                    .replaceFirst("(?i)Trials\\s+\\S+", "Trials 200"));
            assertTrue(
                    solved(files.get(files.size() - 1)).flowM3h(pump) < plain.flowM3h(pump) - 1, type + " throttles");
        }
        assertAsEpanet(files, seed -> RandomFiles.M3H.get(unit));
    }

    /** How EPANET shares a flow between pipes that lose next to nothing rests on its least slope, so they are summed. */
    @Test
    void shortWidePipesBetweenEqualHeadsGiveItsFlows() {
        List<String> files = IntStream.range(0, FILES)
                .mapToObj(seed -> new RandomFiles(seed).withWidePipes())
                .toList();
        List<Epanet.Answer> answers = Epanet.solve(files, 0);
        for (int seed = 0; seed < FILES; seed++) {
            Map<String, Double> flows = new HashMap<>(answers.get(seed).flows());
            NetworkSolution ours = solved(files.get(seed)).solution();
            double unitM3h = new RandomFiles(seed).unitM3h();
            double bothM3h = (flows.remove("left") + flows.remove("right")) * unitM3h;
            assertEquals(bothM3h, ours.flowM3h("left") + ours.flowM3h("right"), 0.5 + 0.002 * Math.abs(bothM3h));
            assertTrue(ours.flowM3h("left") * ours.flowM3h("right") >= 0, "no water circles in file " + seed);
            assertSameFlows(ours, flows, unitM3h, VALVE_SLACK_M3H, "file " + seed);
        }
    }

    @Test
    void exportedFieldsOfWellsGiveOurFlows() {
        List<FieldState> states = IntStream.range(0, 30)
                .mapToObj(seed -> {
                    WellField plain = SimulatedFields.of(3 + seed, seed);
                    WellField field = new WellField(
                            new Network(
                                    plain.network().nodes(),
                                    plain.network().branches(),
                                    List.of(new Network.Interference("скважина 1", "скважина 2", 0.03))),
                            plain.pumps());
                    return field.with(0, field.lawOf(0).atSpeed(seed % 3 == 0 ? 0.6 : 0.94))
                            .run(field.those(pump -> pump % 5 != 2));
                })
                .toList();
        List<String> files = states.stream()
                .map(state -> InpWriter.write(state, List.of("[Водозабор]; \"1\""), Set.of("1а")))
                .toList();
        List<Epanet.Answer> answers = Epanet.solve(files, 0);
        for (int seed = 0; seed < states.size(); seed++) {
            FieldState state = states.get(seed);
            assertTrue(files.get(seed).chars().allMatch(letter -> letter < 127));
            for (int pump = 0; pump < state.field().pumps().size(); pump++) {
                assertEquals(
                        state.flowM3h(pump),
                        answers.get(seed).flows().get("skvazhina_" + (pump + 1)),
                        0.02 + 0.002 * state.flowM3h(pump),
                        "field " + seed);
            }
        }
    }

    @Test
    void anyNamesBecomeIdsThatEpanetTakes() {
        List<String> names = List.of(
                "Скважина № 12-а «Северная», резервная (новая)",
                "Скважина № 12-а «Северная», резервная (старая)",
                "a b",
                "a_b",
                "a;b",
                "[x]",
                "\"",
                "水",
                "井",
                "ь",
                "x\ny");
        List<Node> nodes = new ArrayList<>(List.of(Node.fixed("R", 50), Node.junction("island", 0, 0)));
        names.forEach(name -> nodes.add(Node.junction(name, 0, 10)));
        List<Branch> pipes = names.stream()
                .map(name -> new Branch(name, "R", name, new PipeLaw(100, 100, new Friction.Specific(0))))
                .toList();
        Map<String, Double> flows = Epanet.solve(InpWriter.write(
                        new WellField(new Network(nodes, pipes), List.of()).run(new BitSet()), names, Set.of()))
                .flows();
        assertEquals(names.size(), flows.size());
        flows.forEach((id, flow) -> {
            assertTrue(id.matches("[!-~]{1,31}"), id);
            assertEquals(10, flow, 0.01);
        });
    }

    private static FieldState solved(String file) {
        WellField field = SimulatedFields.of(InpModel.read(file));
        return field.run(field.available());
    }

    /** EPANET's own valves chatter on a few files, and it then gives up: those are passed over. */
    private static void assertAsEpanet(List<String> files, IntToDoubleFunction unitM3h) {
        List<FieldState> states = files.stream().map(AgainstEpanetTest::solved).toList();
        List<Epanet.Answer> answers = Epanet.solve(files, 0);
        List<Epanet.Answer> exported = Epanet.solve(
                states.stream()
                        .map(state -> InpWriter.write(state, List.of(), Set.of()))
                        .toList(),
                0);
        int compared = 0;
        for (int i = 0; i < files.size(); i++) {
            NetworkSolution ours = states.get(i).solution();
            if (answers.get(i).iterations() < TRIALS && exported.get(i).iterations() < TRIALS) {
                compared++;
                assertSameFlows(ours, answers.get(i).flows(), unitM3h.applyAsDouble(i), VALVE_SLACK_M3H, "file " + i);
                assertSameFlows(ours, exported.get(i).flows(), 1, VALVE_SLACK_M3H, "export " + i);
            }
        }
        assertTrue(compared > 0.85 * files.size(), compared + " compared");
    }

    private static void assertSameFlows(FieldState ours, Epanet.Answer theirs, double unitM3h, String what) {
        assertSameFlows(ours.solution(), theirs.flows(), unitM3h, 0.15, what);
    }

    private static void assertSameFlows(
            NetworkSolution ours, Map<String, Double> theirs, double unitM3h, double slackM3h, String what) {
        theirs.forEach((id, flow) -> assertEquals(
                flow * unitM3h, ours.flowM3h(id), slackM3h + 0.002 * Math.abs(flow * unitM3h), what + ", link " + id));
    }
}
