package napor.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import napor.registry.Installation;
import napor.registry.Intake;
import napor.registry.Well;
import napor.testing.Forms;
import napor.testing.Portal;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RegisterAndJournalTest {
    private static final String REGISTER = """
        Реестр артезианских скважин на 01.01.2025
        № п/п;Населённый пункт;№ скв.;Адрес;Глубина, м;Дебит, м3/ч;Стат. уровень, м;Дин. уровень, м;Марка насоса;Дата установки;Подача воды;Цвет павильона
        1;VILLAGE;1;ул. Лесная;95;24;30;38;эцв-6-16-75 нрк;10.05.2023;башня;зелёный
        2;VILLAGE;2;;80;;25;;Grundfos SP 17-7;;ЧРП;
        3;VILLAGE;3;;70;;20;;какой-то польский;;РЧВ;
        """;
    private static final String JOURNAL = """
        Дата;Населённый пункт;Скважина;Снят насос;Установлен насос;Причина;Стоимость, руб.
        03.02.2020;VILLAGE;1;ЭЦВ 6-10-80;ЭЦВ6-16-90;сгорел двигатель;1500
        10.05.2023;VILLAGE;1;ЭЦВ 6-16-90;ЭЦВ 6-16-75;плановая замена;2100
        """;

    private static Response send(String kind, String file, String village) {
        return Portal.importCsv(kind, file.replace("VILLAGE", village));
    }

    private static List<String> exported(String kind, String village) {
        return Calls.export(kind, village, "csv")
                .asString()
                .replace(village, "VILLAGE")
                .lines()
                .toList();
    }

    @Test
    void oneRowMakesTheWellAndItsPumpAndNoColumnIsLost() {
        assertThat(send("register", REGISTER, "Реестрово").jsonPath().getInt("imported"))
                .isEqualTo(3);

        long well = Portal.wellId("Реестрово", "1");
        assertThat(Forms.open("/wells/" + well + "/card").text()).contains("ул. Лесная", "Цвет павильона", "зелёный");
        assertThat(models("Реестрово")).containsExactly("ЭЦВ 6-16-75");
        assertThat(QuarkusTransaction.requiringNew().call(() -> Well.<Well>findById(well).specificYieldM3hM))
                .isEqualTo(24.0 / 8);
        assertThat(installations("Реестрово", "2", each -> each.pump.model.name))
                .containsExactly("SP 17-7");
        assertThat(String.join("\n", exported("register", "Реестрово"))).contains("какой-то польский");
    }

    @Test
    void theJournalAndTheRegisterAgreeInEitherOrder() {
        send("register", REGISTER, "Сначала реестр");
        send("pump-changes", JOURNAL, "Сначала реестр");
        send("pump-changes", JOURNAL, "Сначала журнал");
        send("register", REGISTER, "Сначала журнал");

        for (String kind : List.of("register", "pump-changes")) {
            assertThat(exported(kind, "Сначала журнал")).isEqualTo(exported(kind, "Сначала реестр"));
        }
        assertThat(String.join("\n", exported("pump-changes", "Сначала журнал")))
                .contains("ЭЦВ 6-10-80", "сгорел двигатель", "2100");
        assertThat(models("Сначала журнал")).containsExactly("ЭЦВ 6-10-80", "ЭЦВ 6-16-90", "ЭЦВ 6-16-75");
    }

    @Test
    void theSameFilesAndTheirExportsChangeNothing() {
        send("register", REGISTER, "Повторово");
        send("pump-changes", JOURNAL, "Повторово");

        assertThat(send("register", REGISTER, "Повторово").jsonPath().getInt("imported"))
                .isZero();
        assertThat(send("pump-changes", JOURNAL, "Повторово").jsonPath().getInt("imported"))
                .isZero();
        for (String kind : List.of("register", "pump-changes")) {
            assertThat(Portal.importFile(
                                    kind,
                                    Calls.export(kind, "Повторово", "xlsx").asByteArray())
                            .jsonPath()
                            .getInt("imported"))
                    .as(kind)
                    .isZero();
        }
    }

    @Test
    void anotherModelInNextYearsRegisterIsOfferedAsAChange() {
        send("register", REGISTER, "Сменово");
        String next =
                REGISTER.replace("VILLAGE", "Сменово").replace("эцв-6-16-75 нрк;10.05.2023", "ЭЦВ 6-10-80;04.03.2025");

        Response offered = Calls.post("register", next);
        assertThat(offered.statusCode()).isEqualTo(409);
        assertThat(offered.asString()).contains("ЭЦВ 6-16-75", "ЭЦВ 6-10-80");
        assertThat(models("Сменово")).containsExactly("ЭЦВ 6-16-75");

        Response taken = Calls.post("register", next, Map.of("onConflict", "replace"));
        assertThat(models("Сменово")).as(taken.asString()).containsExactly("ЭЦВ 6-16-75", "ЭЦВ 6-10-80");
        Calls.undo(taken).then().statusCode(200);
        assertThat(models("Сменово")).containsExactly("ЭЦВ 6-16-75");
    }

    @Test
    void whatWasAssumedIsFilledInLaterOnTheSameInstallation() {
        send("register", REGISTER, "Дополнево");
        Portal.importCsv(
                "register",
                "Населённый пункт;№ скв.;Марка насоса;Инвентарный номер насоса;Дата установки\nДополнево;2;SP17-7;Д-77;01.06.2021\n");

        assertThat(installations("Дополнево", "2", each -> each.pump.number + " " + each.installedOn))
                .containsExactly("Д-77 2021-06-01");
    }

    @Test
    void aDryRunAndAnUndoneImportLeaveNothing() {
        Calls.post("register", REGISTER.replace("VILLAGE", "Пустово"), Map.of("dryRun", "true"))
                .then()
                .statusCode(200);
        assertThat(intakes("Пустово")).isZero();

        Response register = send("register", REGISTER, "Пустово");
        Calls.undo(send("pump-changes", JOURNAL, "Пустово")).then().statusCode(200);
        assertThat(models("Пустово")).containsExactly("ЭЦВ 6-16-75");
        Calls.undo(register).then().statusCode(200);
        assertThat(intakes("Пустово")).isZero();
    }

    @Test
    void villagesMayStandAsSectionsAndAModelUnderAnyHeading() {
        Portal.importCsv("register", """
                № скважины;Глубина, м;Уровень, м;;Чем качаем
                ;;стат.;дин.;
                д. Разделово
                1;90;20;30;ЭЦВ 6-10-80
                аг. Вторая Слобода
                1;90;20;30;ЭЦВ 6-16-90
                """);

        assertThat(models("д. Разделово")).containsExactly("ЭЦВ 6-10-80");
        assertThat(models("аг. Вторая Слобода")).containsExactly("ЭЦВ 6-16-90");
    }

    @Test
    void eachFileIsKnownByItsContent() {
        String protocol = """
                Протокол стендовых испытаний
                Насос № Н-105
                Дата испытания: 20.09.2019

                № п/п;Подача, м3/ч;Напор, м;Мощность, кВт
                1;0;79,95;11,37
                2;20;78,64;14,61
                3;39;74,98;17,89
                """;
        assertThat(Pages.kindOf(Pages.preview(protocol))).isEqualTo("bench-tests");
        assertThat(Pages.kindOf(Pages.preview(REGISTER.replace("VILLAGE", "Узнаваево"))))
                .isEqualTo("register");
        assertThat(Pages.kindOf(Pages.preview(JOURNAL.replace("VILLAGE", "Узнаваево"))))
                .isEqualTo("pump-changes");
    }

    private static long intakes(String name) {
        return QuarkusTransaction.requiringNew().call(() -> Intake.count("name", name));
    }

    private static List<String> models(String village) {
        return installations(village, "1", each -> each.pump.model.name);
    }

    private static List<String> installations(String village, String number, Function<Installation, String> shown) {
        return QuarkusTransaction.requiringNew()
                .call(() -> Installation.<Installation>list(
                                "well.intake.name = ?1 and well.number = ?2 order by installedOn", village, number)
                        .stream()
                        .map(shown)
                        .toList());
    }
}
