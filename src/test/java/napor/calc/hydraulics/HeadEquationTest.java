package napor.calc.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import napor.calc.Message;
import napor.calc.OutOfRange;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadEquationTest {
    private final Geometry well = Geometry.of(42.0, 114.0, null, 172.9, 0.7, 158.0, 0.5);

    @Test
    void givesThePapersFiftyNineMetres() {
        HeadTerms terms = well.terms(72.33, new Pressure(0.2869), 26.04);

        assertThat(terms.pressureM()).isCloseTo(29.246, within(0.001));
        assertThat(terms.riserM()).isCloseTo(2.931, within(0.001));
        assertThat(terms.velocityM()).isCloseTo(0.080, within(0.001));
        assertThat(terms.totalM()).isCloseTo(59.00, within(0.01));
        assertThat(well.assumed()).isEmpty();
    }

    @Test
    void aMeterBeforeTheGaugeAddsItsLossByTheSquareOfTheFlow() {
        assertThat(well.afterMeter(2, 100).flowLossM(50) - well.flowLossM(50)).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void whatIsNotGivenIsZeroAndSaidSo() {
        Geometry bench = Geometry.of(null, null, null, null, null, null, null);

        assertThat(bench.headM(60, new Pressure(0.4905), 2)).isCloseTo(52, within(1e-9));
        assertThat(bench.assumed())
                .extracting(Message::key)
                .contains("assumed.noRiser", "assumed.gaugeHeight", "assumed.noVelocityHead");
    }

    /** By hand from Shevelev's formulas for a 100 mm bore; 20 m³/h is 0.71 m/s, and 60 is 2.12. */
    @ParameterizedTest
    @CsvSource({
        "NEW_STEEL, 20, 0.007946",
        "NEW_STEEL, 60, 0.06538",
        "USED_STEEL, 20, 0.011575",
        "USED_STEEL, 60, 0.09616",
        "PLASTIC, 20, 0.006237",
        "PLASTIC, 60, 0.04379"
    })
    void frictionFollowsShevelev(PipeMaterial material, double flowM3h, double slope) {
        assertThat(new Pipe(100, 100, material).lossM(flowM3h)).isCloseTo(100 * slope, withinPercentage(0.05));
    }

    @Property(seed = "1", tries = 200)
    void moreFlowLosesMoreHead(@ForAll PipeMaterial material, @ForAll @DoubleRange(max = 500) double flowM3h) {
        Pipe pipe = new Pipe(50, 80, material);

        assertThat(pipe.lossM(flowM3h + 0.5)).isGreaterThan(pipe.lossM(flowM3h));
    }

    @Test
    void anAirlineGivesTheDepthToWater() {
        assertThat(new Airline(40).levelM(new Pressure(0.14715))).isCloseTo(25, within(1e-9));
        assertThatThrownBy(() -> new Airline(10).levelM(new Pressure(0.2))).isInstanceOf(OutOfRange.class);
    }
}
