package napor.calc.network.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import napor.calc.OutOfRange;
import napor.calc.network.Branch;
import napor.calc.network.Friction;
import napor.calc.network.Law;
import napor.calc.network.Lift;
import napor.calc.network.Network;
import napor.calc.network.Node;
import napor.calc.network.PipeLaw;
import napor.calc.network.PumpLaw;
import napor.calc.network.RegulatorLaw;
import napor.calc.network.SimulatedFields;
import napor.calc.network.ValveLaw;
import napor.calc.network.field.WellField;
import napor.calc.pump.FlowRange;
import napor.calc.pump.HeadCurve;
import napor.calc.pump.PumpCurve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tiny networks with answers worked by hand. A resistance of 12 960 s²/m⁶ over one metre loses Q²/1000, Q in m³/h. */
class SolverTest {
    private static Law pipe(double lengthM) {
        return new PipeLaw(lengthM, 100, new Friction.Specific(12_960));
    }

    /** H = 80 − 0.002·Q², with a drawdown of so many metres for each m³/h. */
    private static PumpLaw well(double drawdown) {
        return new PumpLaw(
                new Lift.Fitted(PumpCurve.estimate(100, 60)),
                1,
                new PumpLaw.Borehole(drawdown, SimulatedFields.NO_PIPEWORK, 0));
    }

    private static NetworkSolution lifting(double liftM, Law pump, Law main) {
        return new Solver(new Network(
                        List.of(Node.fixed("water", 0), Node.junction("head", 10, 0), Node.fixed("outlet", liftM)),
                        List.of(new Branch("pump", "water", "head", pump), new Branch("main", "head", "outlet", main))))
                .solve();
    }

    @Test
    void aWellRunsWhereItsCurveMeetsDrawdownLiftAndFriction() {
        // 80 − 0.002·Q² − 0.1·Q = 40 + 0.001·Q² at Q = 100.
        NetworkSolution solution = lifting(40, well(0.1), pipe(1));
        assertEquals(NetworkSolution.Status.SOLVED, solution.status());
        assertEquals(100, solution.flowM3h("pump"), 1e-3);
        assertEquals(40, solution.pressureHeadM(1), 1e-3);
        assertTrue(solution.iterations() < 10);
    }

    @Test
    void aPumpTooWeakToOpenItsCheckValveGivesNothing() {
        NetworkSolution solution = lifting(80.5, well(0.1), pipe(1)).orRefuse();
        assertEquals(0, solution.flowM3h("pump"));
        assertEquals(80.5, solution.headM(1), 1e-6);
        assertEquals(10, lifting(79.7, well(0), pipe(1)).flowM3h("pump"), 1e-3);
    }

    @Test
    void speedFollowsTheAffinityLaws() {
        // 0.81·80 − 0.002·Q² = 45.6 + 0.001·Q² at Q = 80.
        assertEquals(80, lifting(45.6, well(0).atSpeed(0.9), pipe(1)).flowM3h("pump"), 1e-3);
    }

    @Test
    void aThrottleLosesItsVelocityHeads() {
        // 50 m³/h in 100 mm is 1.768 m/s, or 0.15939 m: ζ = 100 loses 15.939 m, and the pump gives 75.
        assertEquals(50, lifting(75 - 15.939, well(0), new ValveLaw(100, 100)).flowM3h("pump"), 0.01);
    }

    /** A source at 100 m, a pipe, the valve between two nodes at 10 m, a pipe, and an outlet. Wide open it passes 200 to 20 m. */
    @ParameterizedTest
    @CsvSource({
        "PRV, 20, 20, 100, 60",
        "PRV, 70, 20, 200, 0",
        "PRV, 5, 20, 0, 0",
        "PRV, 200, 180, 0, 0",
        "PSV, 80, 20, 100, 60",
        "PSV, 30, 20, 200, 0",
        "PSV, 95, 20, 0, 0",
        "FCV, 100, 20, 100, 60",
        "FCV, 300, 20, 200, 0",
        "FCV, 100, 180, -200, 0"
    })
    void aRegulatorThrottlesStandsOpenOrShuts(
            RegulatorLaw.Type type, double setting, double outletM, double flowM3h, double lossM) {
        NetworkSolution solution = new Solver(new Network(
                        List.of(
                                Node.fixed("source", 100),
                                Node.junction("a", 10, 0),
                                Node.junction("b", 10, 0),
                                Node.fixed("outlet", outletM)),
                        List.of(
                                new Branch("valve", "a", "b", new RegulatorLaw(new ValveLaw(100, 0), type, setting)),
                                new Branch("in", "source", "a", pipe(1)),
                                new Branch("out", "b", "outlet", pipe(1)))))
                .solve()
                .orRefuse();
        assertEquals(flowM3h, solution.flowM3h("valve"), 0.01);
        assertEquals(lossM, solution.lossM(0), 0.01);
    }

    /** The town's 100 m³/h leave 80 m of pressure before the valve. */
    @ParameterizedTest
    @CsvSource({"FCV, 101, SOLVED", "FCV, 100, SOLVED", "FCV, 99, OVERDRAWN", "PSV, 79, SOLVED", "PSV, 81, OVERDRAWN"})
    void aRegulatorThatWouldStarveATownIsNamed(RegulatorLaw.Type type, double setting, NetworkSolution.Status status) {
        NetworkSolution solution = new Solver(new Network(
                        List.of(Node.fixed("source", 100), Node.junction("a", 10, 0), Node.junction("town", 0, 100)),
                        List.of(
                                new Branch("in", "source", "a", pipe(1)),
                                new Branch("V7", "a", "town", new RegulatorLaw(new ValveLaw(100, 0), type, setting)))))
                .solve();
        assertEquals(status, solution.status());
        if (solution.isSolved()) {
            assertEquals(90, solution.headM(2), 0.01);
        } else {
            assertTrue(assertThrows(OutOfRange.class, solution::orRefuse)
                    .getMessage()
                    .contains("V7"));
        }
    }

    @ParameterizedTest
    @CsvSource({"20, 1200, 6", "5, 800, 1", "100, 2000, 300", "10, 1500, 60"})
    void shortWidePipesBetweenEqualHeadsShareAFlowByTheirLengths(double lengthM, double boreMm, double demandM3h) {
        Friction friction = new Friction.Manning(0.012);
        NetworkSolution solution = new Solver(new Network(
                        List.of(Node.fixed("a", 130), Node.fixed("b", 130), Node.junction("town", 0, demandM3h)),
                        List.of(
                                new Branch("short", "a", "town", new PipeLaw(lengthM, boreMm, friction)),
                                new Branch("long", "town", "b", new PipeLaw(4 * lengthM, boreMm, friction)))))
                .solve()
                .orRefuse();
        assertEquals(2 * demandM3h / 3, solution.flowM3h("short"), 0.01 * demandM3h);
    }

    @Test
    void aHumpNearShutOffStillGivesOneAnswer() {
        Law humped = new PumpLaw(
                new Lift.Fitted(new PumpCurve(new HeadCurve(80, 0.005, -0.2), null, new FlowRange(0, 100), 60)),
                1,
                null);
        // 80 + 0.2·Q − 0.005·Q² = 81.5 at 10 and at 30; only the falling side is stable.
        assertEquals(30, lifting(81.5, humped, new ValveLaw(100, 0)).orRefuse().flowM3h("pump"), 0.01);
        assertEquals(0, lifting(82.1, humped, pipe(1)).orRefuse().flowM3h("pump"));
    }

    @Test
    void neighboursLowerEachOthersLevel() {
        // 80 − 0.002·Q² − (0.1 + 0.05)·Q = 45 at Q = 100.
        NetworkSolution solution = new Solver(new Network(
                        List.of(Node.fixed("a", 0), Node.fixed("b", 0), Node.fixed("outlet", 45)),
                        List.of(new Branch("A", "a", "outlet", well(0.1)), new Branch("B", "b", "outlet", well(0.1))),
                        List.of(new Network.Interference("A", "B", 0.05), new Network.Interference("B", "A", 0.05))))
                .solve();
        assertEquals(100, solution.flowM3h("A"), 0.01);
        assertEquals(5, solution.neighboursDrawdownM("B"), 0.001);
    }

    @Test
    void aRingSharesTheFlowUntilOneSideIsClosed() {
        Solver solver = new Solver(new Network(
                List.of(Node.fixed("source", 50), Node.junction("town", 0, 90)),
                List.of(
                        new Branch("short", "source", "town", pipe(1)),
                        new Branch("long", "town", "source", pipe(4)))));
        assertEquals(-30, solver.solve().flowM3h("long"), 1e-3);
        solver.setOpen(0, false);
        assertEquals(50 - 4 * 8.1, solver.solveAgain().headM(1), 1e-3);
    }

    @Test
    void aDemandThatNothingCanReachIsNamed() {
        for (Branch.Passage passage : List.of(Branch.Passage.CLOSED, Branch.Passage.CHECK_VALVE)) {
            NetworkSolution solution = new Solver(new Network(
                            List.of(Node.fixed("source", 50), Node.junction("village", 0, 5)),
                            List.of(new Branch("main", "village", "source", pipe(1), passage))))
                    .solve();
            assertEquals(NetworkSolution.Status.DISCONNECTED, solution.status());
            assertTrue(assertThrows(OutOfRange.class, solution::orRefuse)
                    .getMessage()
                    .contains("village"));
        }
    }

    @Test
    void anIslandWithoutDemandHasNoHead() {
        NetworkSolution solution = new Solver(new Network(
                        List.of(Node.fixed("source", 50), Node.junction("a", 0, 0), Node.junction("b", 0, 0)),
                        List.of(new Branch("ab", "a", "b", pipe(1)))))
                .solve()
                .orRefuse();
        assertNull(solution.headM(1));
    }

    @Test
    void twoOutletsJoinedWithNoResistanceAreUnsolvableAndThePipeIsNamed() {
        NetworkSolution solution = new Solver(new Network(
                        List.of(Node.fixed("high", 50), Node.fixed("low", 40)),
                        List.of(new Branch("bypass", "high", "low", new ValveLaw(100, 0)))))
                .solve();
        assertEquals(NetworkSolution.Status.NOT_CONVERGED, solution.status());
        assertTrue(
                assertThrows(OutOfRange.class, solution::orRefuse).getMessage().contains("bypass"));
    }

    @Test
    void randomFieldsObeyBothLawsFromAnyStart() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            WellField field = SimulatedFields.of(2 + seed, seed);
            Network network = field.network()
                    .changing(branch -> branch.law() instanceof PumpLaw pump
                            ? branch.with(pump.atSpeed(0.65 + 0.4 * random.nextDouble()))
                            : branch);
            Solver solver = new Solver(network);
            for (int round = 0; round < 10; round++) {
                int share = round;
                BitSet running = field.those(pump -> random.nextInt(9) < share);
                IntStream.range(0, field.pumps().size())
                        .forEach(pump -> solver.setOpen(field.branchOf(pump), running.get(pump)));
                assertBalanced(solver.solveAgain().orRefuse());
            }
        }
    }

    private static void assertBalanced(NetworkSolution solution) {
        Network network = solution.network();
        double[] inflow = new double[network.nodes().size()];
        for (int k = 0; k < network.branches().size(); k++) {
            Branch branch = network.branches().get(k);
            double flow = solution.flowM3h(k);
            inflow[network.to(k)] += flow;
            inflow[network.from(k)] -= flow;
            if (!branch.isPump() || flow != 0) {
                assertEquals(
                        solution.headM(network.from(k)) - solution.headM(network.to(k)),
                        branch.law().lossM(flow),
                        0.01,
                        branch.id());
            }
            assertTrue(!branch.isPump() || flow >= 0);
        }
        IntStream.range(0, inflow.length)
                .filter(node -> !network.nodes().get(node).isFixed())
                .forEach(node -> assertEquals(0, inflow[node], 0.01));
    }
}
