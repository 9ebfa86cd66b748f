package napor.overview;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import napor.testing.Forms;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WellPagesTest {
    @Test
    void aNewPumpIsDueASurveyAndSaysWhatItLacks() {
        long well = Forms.well("Новый", "1");
        long pump = Forms.pump("Новый-1");
        Forms.create("installations", Forms.installation(well, pump, "1990-01-01", ""));

        assertThat(Forms.open("/").text()).contains("Не обследована после установки насоса 01.01.1990");
        assertThat(Forms.open("/wells?due=yes&sort=-verdict").text()).contains("Новый");
        assertThat(Forms.open("/pumps/" + pump).text()).contains("В скважине Новый, 1");
        for (String page : new String[] {"", "/diagnosis", "/recommendation"}) {
            assertThat(Forms.open("/wells/" + well + page).text()).contains("нет исходной характеристики");
        }
    }
}
