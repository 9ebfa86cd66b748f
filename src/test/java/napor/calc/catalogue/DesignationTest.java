package napor.calc.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignationTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ЭЦВ8-25-100|ЭЦВ 8-25-100|25|100",
                "ЭЦВ-6-10-80|ЭЦВ 6-10-80|10|80",
                "эцв 6-6.5-85 нрк|ЭЦВ 6-6,5-85|6.5|85",
                "ЭЦВ 10-65-90 (Ливны)|ЭЦВ 10-65-90|65|90",
                "2эцв8–25–100|2ЭЦВ 8-25-100|25|100",
                "ECV-12-160-100|ЭЦВ 12-160-100|160|100"
            })
    void anEcvNameGivesItsRatedPoint(String typed, String name, double flowM3h, double headM) {
        Designation read = Designation.in(typed).orElseThrow();
        assertThat(read.name()).isEqualTo(name);
        assertThat(read.curve().headM(flowM3h)).isCloseTo(headM, within(1e-9));
        assertThat(read.curve().headM(0)).isCloseTo(headM * 4 / 3, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SIM 10-65-65", "Wilo TWI 6.18-07", "ЭЦВ 6-0-80", "насос", ""})
    void nothingIsGuessedFromOtherNames(String name) {
        assertThat(Designation.in(name)).isEmpty();
    }

    @Test
    void anSpsHeadGrowsWithItsStages() {
        Designation ten = Designation.in("Grundfos SP 46-10").orElseThrow();
        assertThat(ten.name()).isEqualTo("SP 46-10");
        assertThat(ten.flowM3h()).isEqualTo(46);
        assertThat(Designation.in("sp46-5").orElseThrow().headM()).isCloseTo(ten.headM() / 2, withinPercentage(2));
    }

    @Test
    void everyStarterIsFoundByItsOwnName() {
        assertThat(Designation.starters())
                .hasSizeGreaterThan(150)
                .allSatisfy(starter -> assertThat(Designation.in(starter.name()).map(Designation::name))
                        .contains(starter.name()));
    }
}
