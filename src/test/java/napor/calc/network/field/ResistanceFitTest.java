package napor.calc.network.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import napor.calc.network.PipeLaw;
import napor.calc.network.SimulatedFields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The logs come from a field whose friction is known to be other than the model's. */
class ResistanceFitTest {
    private static final WellField MODEL = SimulatedFields.of(8, 4);
    private static final WellField TRUTH = MODEL.changing(branch -> branch.law() instanceof PipeLaw pipe
            ? branch.with(pipe.times(branch.id().equals("водовод") ? 3 : 1.6))
            : branch);

    private static List<LoggedRegime> logs(WellField field, boolean gauges) {
        Random random = new Random(1);
        double[] offsetsM = random.doubles(8, -0.5, 0.5).toArray();
        List<Map<Integer, LoggedRegime.Logged>> hours = new ArrayList<>();
        for (int set = 0; set < 15; set++) {
            FieldState state = field.run(field.those(pump -> random.nextInt(3) > 0));
            for (int hour = 0; hour < 30; hour++) {
                double spike = hour == 7 ? 3 : 1;
                hours.add(state.running().stream()
                        .boxed()
                        .collect(Collectors.toMap(
                                pump -> pump,
                                pump -> new LoggedRegime.Logged(
                                        spike * state.flowM3h(pump) * (1 + 0.01 * random.nextGaussian()),
                                        gauges
                                                ? 200
                                                        + state.pressureHeadM(pump)
                                                        + offsetsM[pump]
                                                        + 0.3 * random.nextGaussian()
                                                : null,
                                        state.powerKw(pump),
                                        null))));
            }
        }
        return LoggedRegime.of(hours);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theFitFindsTheFouledMainAndBringsEveryWellToItsLog(boolean gauges) {
        List<LoggedRegime> logs = logs(TRUTH, gauges);
        ResistanceFit fit = ResistanceFit.of(MODEL, logs).orElseThrow();
        assertFalse(Agreement.of(MODEL, logs).stream().allMatch(Agreement::isClose));
        assertTrue(fit.helps());
        assertEquals(3, fit.factors().get("водовод"), 0.3);
        List<Agreement> after = Agreement.of(fit.appliedTo(MODEL), logs);
        assertEquals(8, after.size());
        after.forEach(well -> assertEquals(0, well.flowM3h().differencePct(), 1));
    }

    @Test
    void aRightModelIsLeftAloneAndNoLogGivesNoFit() {
        assertFalse(ResistanceFit.of(MODEL, logs(MODEL, true)).orElseThrow().helps());
        assertEquals(Optional.empty(), ResistanceFit.of(MODEL, List.of()));
    }

    @Test
    void runningTheBestSetsSavesNothingAndOthersSomething() {
        Dispatch dispatch = Dispatch.of(MODEL, new BitSet(), MODEL.available());
        LoggedRegime cheapest = new LoggedRegime(dispatch.best(1).orElseThrow().running(), 100, Map.of());
        assertEquals(
                0, LoggedSaving.of(MODEL, List.of(cheapest), dispatch).get(0).savingKwh());
        List<LoggedSaving> savings = LoggedSaving.of(MODEL, logs(MODEL, true), dispatch);
        assertTrue(savings.stream().mapToDouble(LoggedSaving::savingKwh).sum() > 0);
        savings.forEach(saving ->
                assertTrue(saving.best().flowM3h() >= 0.99 * saving.asRun().flowM3h()));
    }
}
