package napor.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.YearMonth;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTest {
    @Test
    void aNumberTakesACommaOrAPoint() {
        assertThat(Typed.number("n", " 1\u00a0234,5 ")).isEqualTo(1234.5);
        assertThat(Typed.number("n", "−.5")).isEqualTo(-0.5);
        assertThat(Typed.number("n", " ")).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "1e999", "1,234.5", "5d", "0x10", "-"})
    void whatOnlyJavaTakesForANumberIsRefused(String typed) {
        assertThatThrownBy(() -> Typed.number("n", typed)).isInstanceOf(Refusal.class);
    }

    @Test
    void aDateMustBeInTheCalendar() {
        assertThat(Typed.date("d", "7.5.2019")).isEqualTo(LocalDate.of(2019, 5, 7));
        assertThat(Typed.month("m", "05.2019")).isEqualTo(YearMonth.of(2019, 5));
        assertThatThrownBy(() -> Typed.date("d", "29.02.2019")).isInstanceOf(Refusal.class);
    }

    @Property(seed = "1", tries = 500)
    void anythingTypedIsAFiniteNumberOrARefusal(
            @ForAll @Chars({'1', '9', '0', ',', '.', 'e', '-', ' '}) @StringLength(max = 8) String typed) {
        try {
            Double number = Typed.number("n", typed);
            assertThat(number == null ? typed.isBlank() : Double.isFinite(number))
                    .isTrue();
        } catch (Refusal refusal) {
            assertThat(refusal.problems().get(0).column()).isEqualTo("n");
        }
    }

    @Test
    void anAddressNeverLeadsToAnotherHost() {
        assertThat(Address.parse("//example.org/x?q=%D1%8F&empty=").toString()).isEqualTo("/example.org/x?q=%D1%8F");
        assertThat(Address.parse("/wells?q=%zz").toString()).isEqualTo("/wells");
    }
}
