package napor.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import napor.testing.Prerequisites;
import napor.web.pdf.PdfText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A new user's first ten minutes, in a browser, with the shared simulated district's own files. */
class FirstAnswerIT {
    @Test
    void anEmptyPortalLeadsToAPrintedRecommendation(@TempDir Path folder) throws Exception {
        List<Path> files = Stream.of("meter-books", "pump-changes", "round", "register")
                .map(name -> Prerequisites.shared("samples/district/" + name + ".xlsx")
                        .toAbsolutePath()
                        .normalize())
                .toList();
        RunningPortal.installIn(folder);
        try (RunningPortal portal = new RunningPortal(
                        folder, Map.of("NAPOR_DATA_DIR", "new", "NAPOR_ADMIN_PASSWORD", "own-password"));
                Browser browser = new Browser(portal.ready().address())) {
            browser.open("/");
            browser.type("login", "admin");
            browser.leavePage(() -> browser.type("password", "own-password", Keys.ENTER));
            browser.open("/");
            browser.follow("Начальная настройка");
            browser.type("currency", Keys.chord(Keys.CONTROL, "a"), "BYN");
            browser.type("tariff.price", Keys.chord(Keys.CONTROL, "a"), "0,35");
            browser.follow("Сохранить и подтвердить");

            browser.leavePage(() -> browser.upload(files));
            browser.follow("Загрузить по порядку");
            browser.follow("К обзору скважин");
            browser.open("/?asOf=2026-01-15");
            assertThat(browser.text(".coverage")).contains("80");

            browser.leavePage(() -> browser.clickFirst("main tbody a[href^='/wells/']"));
            assertThat(browser.text(".verdict h2")).startsWith("Заменить на ЭЦВ");
            String advice = browser.text(".verdict h2");
            browser.follow("Рекомендация");
            byte[] pdf = portal.call()
                    .cookie("napor-session", browser.session())
                    .urlEncodingEnabled(false)
                    .get(browser.attribute("a[href*='.pdf']", "href"))
                    .asByteArray();
            assertThat(PdfText.of(pdf).replaceAll("[\\s\\h]+", " "))
                    .contains(advice, "подпись")
                    .doesNotContainIgnoringCase("черновик");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }
}
