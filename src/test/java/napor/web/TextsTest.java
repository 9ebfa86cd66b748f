package napor.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class TextsTest {
    private final Texts russian = Texts.in(Language.RU);

    @Test
    void aSentenceRoundsAsATableDoes() {
        assertThat(russian.of("choice.caution.longDay", 20.25)).contains("20,3");
        assertThat(russian.of("choice.caution.longDay", -0.04)).contains(" 0,0");
        assertThat(russian.of("choice.caution.longDay", -0.06)).contains("-0,1");
    }

    @Test
    void russianHasDecimalCommasAndDottedDates() {
        assertThat(russian.number(3356.14, 1)).isEqualTo("3\u00a0356,1");
        assertThat(russian.date(LocalDate.of(2019, 5, 17))).isEqualTo("17.05.2019");
        assertThat(russian.significant(0.000051275, 3)).isEqualTo("0,0000513");
    }

    @Test
    void whatIsUnknownIsNeverZeroOrNaN() {
        assertThat(russian.number(null, 1)).isEqualTo("нет данных");
        assertThat(russian.number(Double.NaN, 1)).isEqualTo("нет данных");
        assertThat(russian.number(-0.04, 1)).isEqualTo("0,0");
    }

    @Test
    void theBrowserChoosesTheLanguage() {
        assertThat(Language.preferredBy("de,en-GB;q=0.8,ru;q=0.5")).isEqualTo(Language.EN);
        assertThat(Language.preferredBy("be,ru;q=0.9,en;q=0.8")).isEqualTo(Language.RU);
        assertThat(Language.preferredBy(";;=")).isEqualTo(Language.RU);
    }

    @Property(seed = "1", tries = 200)
    void anExactReadingLosesNoDigit(@ForAll @DoubleRange(min = -1e7, max = 1e7) @Scale(9) double reading) {
        assertThat(Double.parseDouble(russian.exact(reading).replace(',', '.'))).isEqualTo(reading);
    }
}
