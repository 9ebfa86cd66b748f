package napor.calc.suction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import napor.calc.working.Worked;
import napor.calc.working.Working;
import org.junit.jupiter.api.Test;

class SuctionTest {
    private static final String CURVE =
            "npshCurve: [{flowM3h: 90, npshM: 8}, {flowM3h: 40, npshM: 3}, {flowM3h: 78, npshM: 4.2}], ";

    @Test
    void thePapersStationHasEightyFiveCentimetresToSpare() {
        String station =
                "npshM: 13.5, atmosphericPressurePa: 100000, vapourPressurePa: 2400, impellerElevationM: 91, waterElevationM: ";
        SuctionLevel.Levels levels = Worked.result(SuctionLevel.class, station + 95.4);

        assertThat(levels.minSubmergenceM()).isCloseTo(3.55, within(0.005));
        assertThat(levels.minWaterElevationM()).isCloseTo(94.55, within(0.005));
        assertThat(levels.submergenceM()).isCloseTo(4.40, within(0.005));
        assertThat(levels.marginM()).isCloseTo(0.85, within(0.005));
        assertThat(Worked.result(SuctionLevel.class, station + 94.5).cavitationFree())
                .isFalse();
    }

    @Test
    void theHandbooksPumpNeedsSubmergenceOnlyWithAHoledRiser() {
        Submergence.Setting sound =
                Worked.result(Submergence.class, CURVE + "largestFlowM3h: 78, atmosphericHeadM: 10, vapourHeadM: 0.5");
        Submergence.Setting holed = Worked.result(
                Submergence.class,
                CURVE
                        + "largestFlowM3h: 90, atmosphericHeadM: 10, vapourHeadM: 4.6, inletDepthM: 33, dynamicLevelM: 30");

        assertThat(sound.suctionHeadM()).isCloseTo(4.3, within(1e-9));
        assertThat(sound.minSubmergenceM()).isEqualTo(1);
        assertThat(holed.minSubmergenceM()).isCloseTo(3.6, within(1e-9));
        assertThat(holed.sufficient()).isFalse();
    }

    @Test
    void npshIsReadBetweenPointsButNeverPastThem() {
        assertThat(Worked.step(Worked.solution(Submergence.class, CURVE + "largestFlowM3h: 84"), "npshM"))
                .isCloseTo(6.1, within(1e-9));
        assertThat(Worked.refused(Submergence.class, CURVE + "largestFlowM3h: 91"))
                .isEqualTo("largestFlowM3h");
    }

    @Test
    void pressuresAgreeWithTheStandardAtmosphereAndTheSteamTables() {
        assertThat(Atmosphere.pressurePa(1000, Working.scratch())).isCloseTo(89_875, withinPercentage(0.05));
        Map.of(10.0, 1228.0, 20.0, 2339.0, 60.0, 19_946.0, 100.0, 101_418.0)
                .forEach((celsius, pascals) -> assertThat(Atmosphere.vapourPressurePa(celsius, Working.scratch()))
                        .isCloseTo(pascals, withinPercentage(0.2)));
    }
}
