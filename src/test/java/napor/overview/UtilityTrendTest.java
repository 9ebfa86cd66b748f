package napor.overview;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import napor.testing.Forms;
import napor.testing.Portal;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UtilityTrendTest {
    /** Four wells at 0.8 kWh/m³ and a fifth, as large, at 0.3: together 0.7. */
    @Test
    void aGapInOneBookIsNoChangeButAnIdleWellIs() {
        StringBuilder wells = new StringBuilder("intake,well,model,installed_on\n");
        StringBuilder books = new StringBuilder("intake,well,month,volume_m3,energy_kwh\n");
        for (int well = 1; well <= 5; well++) {
            wells.append("Тренд,%d,ЭЦВ 8-25-100,2020-01-01\n".formatted(well));
            for (int month = 1; month <= 12; month++) {
                int m3 = well == 5 && month == 9 ? 0 : 10_000 + 10 * month;
                // A book with none is taken as worked out from the kWh. The first four wells' cancels.
                int scatter = (well == 5 ? 1 : 10) * ((well + month) % 2 == 0 ? 1 : -1);
                int kwh = m3 * (well == 5 ? 300 : 800) / 1000 + m3 * scatter / 1000;
                if (well != 5 || month != 4) {
                    books.append("Тренд,%d,2024-%02d,%d,%d\n".formatted(well, month, m3, kwh));
                }
            }
        }
        Portal.importCsv("register", wells.toString());
        Portal.importCsv("meter-books", books.toString());

        assertThat(Forms.open("/?asOf=2025-01-15")
                        .expectFirst("figure:contains(по предприятию)")
                        .select("tbody td:last-child")
                        .eachText())
                .hasSize(12)
                .satisfies(months -> assertThat(months.get(8)).isEqualTo("0,800"))
                .filteredOn("0,700"::equals)
                .hasSize(11);
    }
}
