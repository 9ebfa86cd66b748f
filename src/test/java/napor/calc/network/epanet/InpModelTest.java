package napor.calc.network.epanet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import napor.calc.OutOfRange;
import napor.calc.network.Network;
import napor.calc.network.SimulatedFields;
import napor.calc.network.field.WellField;
import napor.calc.network.solver.NetworkSolution;
import napor.calc.network.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InpModelTest {
    /** The pump gives 80 − 0.002·Q² against 60 m and next to no friction: 100 m³/h. */
    private static final String FILE = """
            [JUNCTIONS]
             Узел 0
            [RESERVOIRS]
             low 0
             high 60
            [PIPES]
             main Узел high 1 1000 140
            [PUMPS]
             P low Узел HEAD c
            [CURVES]
             c 100 60
            [OPTIONS]
             Units CMH
            """;

    private static InpModel read(String text) {
        return InpModel.read(text);
    }

    @Test
    void aFileGivesTheSameHoweverItWasSaved() {
        for (String saved : List.of(
                FILE.replace("\n", " ;note\r\n").replace("[PUMPS]", "[pumps]").replace("HEAD", "\thead"),
                FILE.replace("\n", "\r").replace("high", "\"the top\"") + "[END]\rwhatever")) {
            Network network = InpModel.read(saved).network();
            assertEquals("Узел", network.nodes().get(0).id());
            assertEquals(100, new Solver(network).solve().flowM3h("P"), 0.01);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[VALVES]   | V7 Узел high 100 PBV 30   | inp.regulatingValve | PBV",
                "[VALVES]   | V7 Узел high 100 PCV 30   | inp.regulatingValve | V7",
                "[VALVES]   | V7 Узел high 100 FCV -3   | inp.value           | V7",
                "[OPTIONS]  | Pressure ATM              | inp.keyword         | ATM",
                "[EMITTERS] | Узел 0.5                  | inp.unsupported     | EMITTERS",
                "[LEAKAGE]  | main 1 0.5                | inp.unsupported     | LEAKAGE",
                "[OPTIONS]  | Demand Model PDA          | inp.unsupported     | PDA",
                "[OPTIONS]  | Units BUCKETS             | inp.keyword         | BUCKETS",
                "[PIPES]    | p2 Узел far 1 100 100     | inp.noNode          | far",
                "[PIPES]    | p2 Узел high 1,5 100 100  | inp.comma           | 1,5",
                "[PIPES]    | p2 Узел high NaN 100 100  | inp.notNumber       | NaN",
                "[PIPES]    | p2 Узел high 10 0 100     | inp.value           | p2",
                "[PIPES]    | p2 Узел high              | inp.short           | p2",
                "[PIPES]    | main Узел high 1 100 100  | network.twice       | main",
                "[PUMPS]    | P2 low Узел HEAD lost     | inp.noCurve         | lost",
                "[DEMANDS]  | Узел 5 lost               | inp.noPattern       | lost",
                "[STATUS]   | lost Closed               | network.noBranch    | lost"
            })
    void whatCannotBeSolvedIsRefusedByNameAndLine(String section, String line, String key, String name) {
        InpNote note = assertThrows(InpFault.class, () -> read(FILE + section + "\n" + line))
                .notes()
                .get(0);
        assertEquals(key, note.message().key());
        assertEquals(15, note.line());
        assertTrue(note.message().arguments().toString().contains(name));
    }

    @Test
    void whatIsLeftAsideIsWarnedOfByName() {
        InpModel model = read(
                FILE
                        + "Specific Gravity 1.2\n[CONTROLS]\nLINK P CLOSED AT TIME 0\n[RULES]\nRULE 1\n[NOVELTY]\nx\n[QUALITY]\n");
        assertEquals(
                List.of("Specific Gravity 1.2", "[CONTROLS]", "[RULES]", "[NOVELTY]"),
                model.warnings().stream()
                        .map(note -> note.message().arguments().get(0))
                        .toList());
        assertEquals(List.of(), read(FILE).warnings());
    }

    @Test
    void aPumpOfConstantPowerInKilowattsGivesThatPower() {
        assertEquals(
                "inp.kilowatts",
                read(FILE.replace("HEAD c", "POWER 16.35"))
                        .warnings()
                        .get(0)
                        .message()
                        .key());
        // 16.35 kW lifts 100 m³/h by 60 m.
        assertEquals(
                100,
                new Solver(read(FILE.replace("HEAD c", "POWER 16.35")).network())
                        .solve()
                        .flowM3h("P"),
                0.01);
    }

    @Test
    void anExportTellsItsWellsWhateverTheyAreCalled() {
        WellField field = SimulatedFields.of(2, 1);
        InpModel again = read(InpWriter.write(field.run(field.available()), List.of(), Set.of("2а")));
        assertEquals(
                Arrays.asList(null, "2а"),
                again.pumps().stream().map(InpModel.InpPump::well).toList());
    }

    @Test
    void aDamagedFileIsSolvedOrRefusedAndNothingElse() {
        Random random = new Random(1);
        List<String> junk = List.of("", "0", "-1", "1e300", "1e-300", "x", "\"", "[", ";", "J1", "CV", "\n");
        int refused = 0;
        for (int seed = 0; seed < 400; seed++) {
            String[] words = (seed % 2 == 0 ? new RandomFiles(seed) : RandomFiles.regulated(seed))
                    .text()
                    .split(" ", -1);
            words[random.nextInt(words.length)] = junk.get(random.nextInt(junk.size()));
            try {
                NetworkSolution solution = new Solver(
                                read(String.join(" ", words)).network())
                        .solve()
                        .orRefuse();
                IntStream.range(0, solution.network().branches().size())
                        .forEach(k -> assertTrue(Double.isFinite(solution.flowM3h(k))));
            } catch (InpFault | OutOfRange expected) {
                refused++;
            }
        }
        assertTrue(refused > 50 && refused < 390);
    }
}
