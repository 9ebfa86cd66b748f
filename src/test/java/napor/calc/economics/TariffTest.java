package napor.calc.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TariffTest {
    private final Tariff tariff = new Tariff(0.30, List.of(new Tariff.Zone(23, 6, 0.15), new Tariff.Zone(8, 11, 0.60)));
    private final DayProfile nights = new DayProfile(
            IntStream.range(0, 24).mapToObj(hour -> hour < 6 ? 1.0 : 0.0).toList());

    @Test
    void aZoneMayCrossMidnight() {
        assertThat(IntStream.of(22, 23, 0, 5, 6, 8, 11).mapToObj(tariff::priceAt))
                .containsExactly(0.30, 0.15, 0.15, 0.15, 0.30, 0.60, 0.30);
    }

    @Test
    void anEvenDayPaysEachZoneByItsLength() {
        assertThat(tariff.meanPrice(DayProfile.even(10)))
                .isCloseTo((7 * 0.15 + 3 * 0.60 + 14 * 0.30) / 24, within(1e-12));
    }

    @Test
    void aWeakerPumpRunsOnIntoDearerHours() {
        assertThat(tariff.meanPrice(nights.stretchedTo(3))).isCloseTo(0.15, within(1e-12));
        // Six more hours are a third of each of the 18 idle ones: one at night, three at peak, fourteen by day.
        assertThat(tariff.meanPrice(nights.stretchedTo(12)))
                .isCloseTo((6 * 0.15 + (0.15 + 3 * 0.60 + 14 * 0.30) / 3) / 12, within(1e-12));
        for (double hours : new double[] {0, 3, 6, 12, 24, 30}) {
            assertThat(tariff.meanPrice(nights, hours))
                    .isCloseTo(tariff.meanPrice(nights.stretchedTo(hours)), within(1e-12));
        }
    }
}
