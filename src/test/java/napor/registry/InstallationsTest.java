package napor.registry;

import static napor.testing.Forms.errorAt;
import static napor.testing.Forms.installation;
import static napor.testing.Forms.open;
import static napor.testing.Forms.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.time.LocalDate;
import napor.testing.Forms;
import org.junit.jupiter.api.Test;

@QuarkusTest
class InstallationsTest {
    @Test
    void aWellTakesOnePumpAtATimeAndAPumpOneWell() {
        long well = Forms.well("Один насос", "1");
        long pump = Forms.pump("ОН-1");
        long other = Forms.pump("ОН-2");
        Forms.create("installations", installation(well, pump, "2018-09-01", "2020-03-01"));

        assertThat(errorAt(post("/installations/new", installation(well, other, "2020-02-29", "")), "installed_on"))
                .isEqualTo("В это время в скважине стоит насос ОН-1 (с 01.09.2018 по 01.03.2020)");
        assertThat(errorAt(
                        post("/installations/new", installation(Forms.well("Другой", "1"), pump, "2019-01-01", "")),
                        "pump"))
                .contains("Один насос, 1");
        long next = Forms.create("installations", installation(well, other, "2020-03-01", ""));

        assertThatThrownBy(() -> QuarkusTransaction.requiringNew()
                        .run(() ->
                                Installation.update("installedOn = ?1 where id = ?2", LocalDate.of(2020, 2, 1), next)))
                .hasStackTraceContaining("one_pump_in_a_well");
    }

    @Test
    void oneFormClosesAnInstallationAndOpensTheNext() {
        long well = Forms.well("Смена", "1");
        long old = Forms.create("installations", installation(well, Forms.pump("ЗМ-1"), "2018-09-01", ""));
        long model = Forms.create("pump-models", "model", "Замена 40-60", "rated_flow_m3h", 40, "rated_head_m", 60);
        String swap = "/wells/" + well + "/replace-pump";
        assertThat(open(swap).select("[name=riser_length_m]").val()).isEqualTo("42");
        Object[] form = {
            "current",
            old,
            "installed_on",
            "2021-04-05",
            "new_pump",
            "ЗМ-2",
            "model",
            model,
            "riser_length_m",
            45,
            "riser_diameter_mm",
            114
        };

        post(swap, form).then().statusCode(303);

        assertThat(open("/installations?well=" + well).select("tbody tr").eachText())
                .containsExactly("05.04.2021 Смена, 1 ЗМ-2 — 45 114", "01.09.2018 Смена, 1 ЗМ-1 05.04.2021 42 114");
        post(swap, form).then().statusCode(409);
    }

    @Test
    void aRefusedSwapLeavesTheOldPumpInTheWell() {
        long well = Forms.well("Замена не удалась", "1");
        long busy = Forms.pump("ЗН-2");
        Forms.create("installations", installation(well, Forms.pump("ЗН-1"), "2018-09-01", ""));
        Forms.create("installations", installation(Forms.well("Занят", "1"), busy, "2018-09-01", ""));

        Response answer = post(
                "/wells/" + well + "/replace-pump",
                "installed_on",
                "2021-04-05",
                "pump",
                busy,
                "riser_length_m",
                45,
                "riser_diameter_mm",
                114);

        assertThat(errorAt(answer, "pump")).contains("Занят, 1");
        assertThat(open("/installations?well=" + well).select("tbody tr").eachText())
                .containsExactly("01.09.2018 Замена не удалась, 1 ЗН-1 — 42 114");
    }

    @Test
    void aWellsNumberIsUniqueWithinItsIntakeHoweverItIsSpelt() {
        long intake = Forms.intake("Номера");
        Forms.create("wells", "intake", intake, "well", "8а");
        Forms.well("Другие номера", "8а");

        assertThat(errorAt(post("/wells/new", "intake", intake, "well", "скв. №8A"), "well"))
                .startsWith("Такая запись уже есть");
    }
}
