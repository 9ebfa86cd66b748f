package napor.decisions;

import static org.junit.jupiter.api.Assertions.assertAll;

import com.fasterxml.jackson.databind.node.MissingNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import napor.calc.catalogue.Designation;
import napor.decisions.SimulatedBooks.BookedWell;
import napor.decisions.SimulatedUtility.Ailment;
import napor.testing.Portal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Utilities with other physics than the product's, from their books. {@code -Dnapor.seeds=1,2,3} tries others. */
@QuarkusTest
class SimulatedBooksTest {
    private static final int WELLS = 150;
    /** A sound pump whose change would save more than this may rightly be changed, so it is not scored as sound. */
    private static final double NEGLIGIBLE_KWH = 4000;

    @Test
    void aRegisterAJournalAndBooksAreEnough() {
        Map<String, SimulatedBooks> utilities = new LinkedHashMap<>();
        List<Executable> checks = new ArrayList<>();
        for (String seed : System.getProperty("napor.seeds", "201").split(",", -1)) {
            SimulatedBooks utility = new SimulatedBooks(Long.parseLong(seed), WELLS);
            Portal.importCsv("register", utility.register.toString());
            Portal.importCsv("pump-changes", utility.journal.toString());
            Portal.importCsv("meter-books", utility.books.toString());
            Portal.importCsv("surveys", utility.round.toString());
            utilities.put(seed, utility);
            checks.add(targets(seed, utility, true)::checkWithNoCurves);
        }
        UtilityFiles curves = new UtilityFiles("");
        SimulatedModel.CATALOGUE.forEach(model -> curves.model(
                new SimulatedModel(SimulatedBooks.designation(model), model.ratedFlowM3h(), model.ratedHeadM()),
                model.price(),
                1));
        curves.importAll();
        utilities.forEach((seed, utility) -> checks.add(targets(seed, utility, false)::checkWithCurves));
        assertAll(checks);
    }

    private static BookTargets targets(String seed, SimulatedBooks utility, boolean whole) {
        return new BookTargets(
                "simulated utility " + seed,
                utility.wells.stream().map(well -> judged(well, whole)).toList());
    }

    private static JudgedWell judged(BookedWell booked, boolean whole) {
        SimulatedWell truth = booked.well().truth();
        WellAnswers answers =
                new WellAnswers(Portal.wellId(booked.village(), booked.well().number()), SimulatedUtility.AS_OF);
        double bestKwh = truth.bestSavingKwhPerYear();
        // Only the rated point is taken from the product; the curve through it is the simulator's.
        ToDoubleFunction<String> trueFlowM3h = name -> Designation.in(name)
                .map(rated -> truth.replacedBy(new SimulatedModel(name, rated.flowM3h(), rated.headM()))
                        .fullFlowM3h())
                .orElseThrow();
        return new JudgedWell(
                booked.well().number() + " "
                        + SimulatedBooks.designation(truth.pump().model()) + " "
                        + truth.demand().feeds() + " " + booked.well().ailment(),
                booked.well().ailment() == Ailment.SOUND && bestKwh < NEGLIGIBLE_KWH,
                booked.fault(),
                booked.heated(),
                booked.hasReading(),
                truth.kwhPerYear() / truth.demand().m3PerYear(),
                truth.demand().peakM3h(),
                truth.demand().holdsPressure()
                        ? Double.POSITIVE_INFINITY
                        : truth.hole().testedM3h(),
                bestKwh,
                trueFlowM3h,
                whole ? answers.route("energy") : MissingNode.getInstance(),
                whole ? answers.decision() : MissingNode.getInstance(),
                answers.route("replacements"));
    }
}
