package napor.calc.fields;

import static org.junit.jupiter.api.Assertions.assertEquals;

import napor.calc.Message;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldSpecTest {
    @ParameterizedTest
    @CsvSource({
        "NUMBER, 0, false, 0,",
        "NUMBER, 0, false, 10,",
        "NUMBER, 0, true, 0, range.above",
        "NUMBER, 0, false, -1, range.notNegative",
        "NUMBER, 2, false, 1, range.between",
        "NUMBER, 0, true, 10.5, range.between",
        "NUMBER, 0, false, 1e300, range.needed",
        "NUMBER, 0, false, NaN, range.finite",
        "WHOLE, 0, false, 3,",
        "WHOLE, 0, false, 2.5, input.whole"
    })
    void aNumberIsHeldToItsRange(ValueKind kind, double min, boolean aboveMin, double value, String key) {
        Message objection = new FieldSpec("x", kind, Unit.NONE, new ValueRange(min, 10, aboveMin)).objectionTo(value);
        assertEquals(key, objection == null ? null : objection.key());
    }

    @ParameterizedTest
    @CsvSource({
        "headM, head_m, M",
        "specificYieldM3hM, specific_yield_m3h_m, M3_H_M",
        "energyKwhM3, energy_kwh_m3, KWH_M3",
        "ironMgL, iron_mg_l, MG_L",
        "tariffPerKwh, tariff_per_kwh, MONEY_KWH",
        "powerFactor, power_factor, NONE"
    })
    void aNameEndsInItsUnit(String name, String column, Unit unit) {
        assertEquals(unit, Unit.ofName(name));
        assertEquals(unit, Unit.ofColumn(column));
    }
}
