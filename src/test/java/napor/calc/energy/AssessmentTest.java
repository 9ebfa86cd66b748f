package napor.calc.energy;

import static napor.calc.energy.Wells.SITE;
import static napor.calc.energy.Wells.assess;
import static napor.calc.energy.Wells.excess;
import static napor.calc.energy.Wells.mpa;
import static napor.calc.energy.Wells.point;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.calc.duty.MakersRange;
import napor.calc.duty.NetworkPressure;
import napor.calc.hydraulics.Geometry;
import napor.calc.logs.Band;
import napor.calc.logs.SteadyPoint;
import napor.calc.pump.WorkingZone;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AssessmentTest {
    private static List<String> notes(Assessment assessment) {
        return new Conclusions(assessment, excess(assessment))
                .substitutions().stream().map(Message::key).toList();
    }

    @Example
    void splitsTheExcessAsAHandCalculationDoes() {
        // At 40 m³/h the sound pump gives 72 m for 16 kW. This one gives 66 m: 8 m go in the valve, 3 m in a clogged
        // screen.
        Assessment well = assess(SITE, point(40, mpa(49), mpa(41), 17.0, 16.0, null));
        double perMetre = 0.002725 / 0.6;
        Map<Loss, Figure> parts = excess(well).parts();
        assertThat(well.specificEnergyKwhM3().value()).isCloseTo(0.4, within(1e-9));
        assertThat(well.headLossM().value()).isCloseTo(6, within(1e-9));
        assertThat(parts.get(Loss.WEAR).value()).isCloseTo(0.4 * 6 / 72, within(1e-9));
        assertThat(parts.get(Loss.MISMATCH).value()).isCloseTo(0.4 * 66 / 72 - 66 * perMetre, within(1e-9));
        assertThat(parts.get(Loss.THROTTLING).value()).isCloseTo(8 * perMetre, within(1e-9));
        assertThat(parts.get(Loss.CLOGGING).value()).isCloseTo(3 * perMetre, within(1e-9));
        assertThat(parts).doesNotContainKeys(Loss.RISER, Loss.CABLE);
        assertThat(excess(well).referenceKwhM3()).isCloseTo(55 * perMetre, within(1e-9));
        assertThat(well.perMetreOfLift().value()).isCloseTo(400.0 / 58, within(1e-9));
        assertThat(well.required().usualM(40)).isCloseTo(58, within(1e-9));
        assertThat(well.placement()).isEqualTo(Placement.LEFT_OF_BEST);
        assertThat(new Conclusions(well, excess(well)).notableLosses())
                .containsExactly(Loss.MISMATCH, Loss.THROTTLING, Loss.WEAR, Loss.CLOGGING);
    }

    @Example
    void carriesTheInstrumentsErrorsIntoTheResults() {
        Assessment well = assess(SITE, point(60, mpa(46), null, 16.0, 19.0, null));
        // 1 % of 1.6 MPa is 1.631 m, the level is within 0.5 m, and 2 % of the flow moves H₀ by 0.727 m.
        assertThat(well.headM().error()).isCloseTo(1.706, within(0.001));
        assertThat(well.headLossM().error()).isCloseTo(1.854, within(0.001));
        assertThat(well.specificEnergyKwhM3().error()).isCloseTo(19.0 / 60 * 0.025, within(1e-9));
        assertThat(new Tolerance(1.2, null, 0.2).errorAt(100, 2)).isCloseTo(1.3, within(1e-9));
    }

    @Example
    void withNoLevelItUsesTheSpecificYield() {
        Assessment well = assess(SITE, point(60, mpa(43), null, null, 19.0, null));
        assertThat(well.headLossM().value()).isCloseTo(62 - (10 + 6 + 43), within(1e-9));
        assertThat(well.headLossM().estimated()).isTrue();
        assertThat(excess(well).parts()).doesNotContainKey(Loss.CLOGGING);
        assertThat(notes(well)).containsExactly("energy.note.levelFromYield");
    }

    @Example
    void withNoPowerItUsesTheBaselines() {
        Assessment well = assess(SITE, point(60, mpa(46), null, 16.0, null, null));
        assertThat(well.specificEnergyKwhM3().value()).isCloseTo(19.0 / 60, within(1e-9));
        assertThat(well.specificEnergyKwhM3().estimated()).isTrue();
        assertThat(notes(well)).containsExactly("energy.note.powerFromBaseline");
    }

    @Example
    void withNoPressureItClaimsNoWear() {
        Assessment well = assess(SITE, point(60, null, null, 16.0, 19.0, null));
        assertThat(well.headLossM()).isNull();
        assertThat(well.required().usualM(60)).isCloseTo(62, within(1e-9));
        assertThat(notes(well)).containsExactly("energy.note.pressureFromCurve");
    }

    @Example
    void aSoundPumpAtLowSpeedIsNeitherWornNorMisplaced() {
        // At 33 Hz the best point moves to 39.6 m³/h and 62·0.66² m.
        Assessment well = assess(SITE, point(39.6, mpa(62 * 0.4356 - 13.96), null, 13.96, 19 * 0.287496, 33.0));
        assertThat(well.headLossM().value()).isCloseTo(0, within(1e-9));
        assertThat(well.placement()).isEqualTo(Placement.MATCHED);
        assertThat(excess(well).parts().get(Loss.WEAR).value()).isCloseTo(0, within(1e-9));
    }

    @Example
    void aGaugeFarAboveTheNetworksPressureShowsThrottling() {
        NetworkPressure network = new NetworkPressure(mpa(20), 0.03, NetworkPressure.Source.WELL_CARD, null);
        Site site = new Site(
                Wells.BARE,
                Wells.UNIT,
                0,
                true,
                WorkingZone.USUAL,
                MakersRange.UNKNOWN,
                50,
                null,
                null,
                10.0,
                10.0,
                10.0,
                network,
                null,
                Accuracy.USUAL);

        Assessment well = assess(site, point(60, mpa(46), null, 16.0, 19.0, null));

        assertThat(well.placement()).isEqualTo(Placement.MATCHED);
        assertThat(well.throttledM().value()).isCloseTo(26, within(1e-6));
        assertThat(well.required().usualM(60)).isCloseTo(36, within(1e-6));
        assertThat(assess(site, point(60, mpa(23), null, 16.0, 19.0, null)).throttledM())
                .isNull();
    }

    @Example
    void specificEnergyCountsOnlyTheHoursThatHavePower() {
        Assessment well =
                assess(SITE, point(60, mpa(46), null, 16.0, 18.0, null), point(30, mpa(60), null, 13.0, null, null));
        assertThat(well.specificEnergyKwhM3().value()).isCloseTo(0.3, within(1e-9));
    }

    @Example
    void tellsABandsEndOutsideTheMakersRangeFromItsMedian() {
        MakersRange range = new MakersRange(30.0, 85.0);
        assertThat(range.keptBy(new Band(80, 82, 84))).isEqualTo(MakersRange.Kept.KEPT);
        assertThat(range.keptBy(new Band(82, 84, 86))).isEqualTo(MakersRange.Kept.PARTLY);
        assertThat(range.keptBy(new Band(84, 86, 88))).isEqualTo(MakersRange.Kept.BROKEN);
        assertThat(MakersRange.UNKNOWN.keptBy(new Band(84, 86, 88))).isEqualTo(MakersRange.Kept.UNKNOWN);
    }

    @Property(tries = 500, seed = "33969")
    void thePartsAddUpToTheWhole(@ForAll long seed) {
        Random random = new Random(seed);
        Geometry geometry = Geometry.of(60.0, 60 + 60 * random.nextDouble(), null, null, 0.8, null, 0.6);
        boolean[] has = {
            random.nextInt(5) > 0,
            random.nextBoolean(),
            random.nextInt(4) > 0,
            random.nextInt(4) > 0,
            random.nextInt(4) == 0
        };
        SteadyPoint[] points = new SteadyPoint[1 + random.nextInt(20)];
        Arrays.setAll(
                points,
                index -> point(
                        10 + 80 * random.nextDouble(),
                        has[0] ? 0.2 + 0.4 * random.nextDouble() : null,
                        has[1] ? 0.5 * random.nextDouble() : null,
                        has[2] ? 9 + 30 * random.nextDouble() : null,
                        has[3] ? 12 + 15 * random.nextDouble() : null,
                        has[4] ? 40 + 10 * random.nextDouble() : null));
        Assessment well =
                assess(Wells.site(geometry, random.nextBoolean() ? 0.005 * random.nextDouble() : null), points);
        Excess excess = excess(well);
        assertThat(excess.parts().values()).allMatch(part -> part.value() >= 0);
        double parts =
                excess.parts().values().stream().mapToDouble(Figure::value).sum();
        assertThat(parts).isCloseTo(excess.total().value(), within(1e-12));
        assertThat(parts + excess.referenceKwhM3())
                .isCloseTo(well.specificEnergyKwhM3().value(), within(1e-12));
        // What is left is the reference's own ρgH/η, with at most 3 % more for its cable.
        double reference = 0.002725 * excess.referenceHeadM() / (excess.referenceEfficiencyPct() / 100);
        assertThat(excess.referenceKwhM3() / reference).isBetween(1 - 1e-9, 1 / 0.97 + 1e-9);
    }
}
