package napor.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "8А",
                "8a",
                "8 A",
                "№8а",
                "№ 8-а",
                "скв. 8а",
                "Скв.№8a",
                "Скважина № 8А",
                "well No. 8a",
                "#8a",
                "N8а",
                "св. 8а"
            })
    void theSpellingsOfOneWellMeet(String spelling) {
        assertThat(Names.wellKey(spelling)).isEqualTo("8а");
    }

    @Test
    void differentWellsStayApart() {
        assertThat(Stream.of("8", "8а", "8б", "8в", "18", "1-8", "1/8", "Н8", "Северная", "Светлая", "№")
                        .map(Names::wellKey))
                .doesNotHaveDuplicates()
                .doesNotContain("");
    }

    @Test
    void namesMeetAcrossAlphabetsSpacesAndDashes() {
        assertThat(Names.key("H–101")).isEqualTo(Names.key("н-101"));
        assertThat(Names.key("ЭЦВ10-65-65")).isEqualTo(Names.key(" эцв\u00a010-65-65"));
        assertThat(Names.key("ABCEHKMOPTXY")).isEqualTo("авсенкмортху");
        assertThat(Names.key("«Зелёный Бор»")).isEqualTo(Names.key("зеленый бор"));
    }
}
