package napor.calc.network.epanet;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import napor.calc.network.Branch;
import napor.calc.network.Epanet;
import napor.calc.network.Friction;
import napor.calc.network.Network;
import napor.calc.network.Node;
import napor.calc.network.PipeLaw;
import napor.calc.network.SimulatedFields;
import napor.calc.network.field.FieldState;
import napor.calc.network.field.WellField;
import napor.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reader, the solver and the writer, held to EPANET itself. */
class AgainstEpanetTest {
    private static final int FILES = 132;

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

    private static void assertSameFlows(FieldState ours, Epanet.Answer theirs, double unitM3h, String what) {
        theirs.flows()
                .forEach((id, flow) -> assertEquals(
                        flow * unitM3h,
                        ours.solution().flowM3h(id),
                        0.15 + 0.002 * Math.abs(flow * unitM3h),
                        what + ", link " + id));
    }
}
