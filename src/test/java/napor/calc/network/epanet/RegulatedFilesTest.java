package napor.calc.network.epanet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import napor.calc.network.Network;
import napor.calc.network.RegulatorLaw;
import napor.calc.network.solver.NetworkSolution;
import napor.calc.network.solver.Solver;
import org.junit.jupiter.api.Test;

/** Holds regulating valves to their definitions, on files too that EPANET cannot settle, and as pumps are switched. */
class RegulatedFilesTest {
    private static final double SLACK = 0.01;

    @Test
    void everyValveIsShutOpenOrAtItsSetting() {
        int throttling = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 400); seed++) {
            Network network = InpModel.read(RandomFiles.regulated(seed).text()).network();
            Solver solver = new Solver(network);
            Random random = new Random(seed);
            for (int round = 0; round < 5; round++) {
                NetworkSolution solution = solver.solveAgain();
                assertEquals(NetworkSolution.Status.SOLVED, solution.status(), "file " + seed);
                for (int k = 0; k < network.branches().size(); k++) {
                    if (network.branches().get(k).law() instanceof RegulatorLaw valve) {
                        throttling += throttles(solution, k, valve, "file " + seed + ", link " + k) ? 1 : 0;
                    }
                }
                solver.setOpen(network.indexOfBranch("U" + random.nextInt(4)), random.nextBoolean());
            }
        }
        assertTrue(throttling > 1000);
    }

    private static boolean throttles(NetworkSolution solution, int k, RegulatorLaw valve, String what) {
        Network network = solution.network();
        double flow = solution.flowM3h(k);
        double throttledM = solution.headM(network.from(k)) - solution.headM(network.to(k)) - valve.lossM(flow);
        double spare =
                switch (valve.type()) {
                    case PRV -> valve.setting() - solution.pressureHeadM(network.to(k));
                    case PSV -> solution.pressureHeadM(network.from(k)) - valve.setting();
                    case FCV -> valve.setting() - flow;
                };
        if (valve.keepsPressure() && flow <= 0) {
            assertTrue(flow == 0 && (spare < SLACK || throttledM < SLACK), what);
            return false;
        }
        assertTrue(spare > -SLACK && throttledM > -SLACK && Math.min(spare, throttledM) < SLACK, what);
        return throttledM > SLACK;
    }
}
