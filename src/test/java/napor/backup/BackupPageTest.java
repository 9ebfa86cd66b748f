package napor.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import napor.database.DatabaseWatch;
import napor.testing.Portal;
import napor.web.Roles;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class BackupPageTest {
    @Inject
    DatabaseWatch database;

    @Test
    void theButtonMakesAnArchiveToDownloadAndDelete(@TempDir Path folder) throws Exception {
        Portal.importSample("petrovshchina");
        Portal.page(Roles.ADMIN).formParam("go", "").post("/backups").then().statusCode(303);
        while (!page().select("p[role=status]").isEmpty()) {
            Thread.sleep(100);
        }
        String link = page().select("tbody a").attr("href");

        Path saved = Files.write(
                folder.resolve("saved.zip"), Portal.page(Roles.ADMIN).get(link).asByteArray());
        try (Archive archive = Archive.checked(saved)) {
            assertThat(archive.manifest().rows().get("well"))
                    .isEqualTo(Portal.api(Roles.VIEWER)
                            .get("/api/v1/wells")
                            .jsonPath()
                            .getLong("total"));
        }
        assertThat(Portal.api(Roles.VIEWER)
                        .accept("text/plain")
                        .get("/q/metrics")
                        .asString())
                .containsPattern("napor_backup_last_success_timestamp_seconds [1-9]");

        Portal.page(Roles.ADMIN)
                .formParam("go", "")
                .post(link + "/delete")
                .then()
                .statusCode(303);
        Portal.page(Roles.ADMIN).get(link).then().statusCode(404);
    }

    @Test
    void aFailureIsShownAndTriedAgainOnlyLater(@TempDir Path folder) throws Exception {
        Path notAFolder = Files.createFile(folder.resolve("plain"));
        Instant due = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        try (Backup backup = Backup.takeTurn(database.address()).orElseThrow()) {
            assertThat(page().text()).contains("Копия создаётся");
            assertThat(BackupLog.isOwed(backup.session(), due)).isTrue();
            assertThatThrownBy(() -> backup.write(notAFolder.resolve("b.zip"), due))
                    .hasMessageContaining("was not made");
            assertThat(BackupLog.isOwed(backup.session(), due)).isFalse();
            backup.session().update("update backup set finished_at = finished_at - interval '61 minutes'");
            assertThat(BackupLog.isOwed(backup.session(), due)).isTrue();
        }
        assertThat(page().select("[role=alert]").text()).contains("не создана", notAFolder.toString());
    }

    @Test
    void onlyArchivesOfTheFolderAreServed() {
        for (String name : new String[] {"..%2F..%2Fpom.xml", "napor-20200101-000000-manual.zip"}) {
            Portal.page(Roles.ADMIN)
                    .urlEncodingEnabled(false)
                    .get("/backups/" + name)
                    .then()
                    .statusCode(404);
        }
    }

    private static Document page() {
        return Jsoup.parse(Portal.page(Roles.ADMIN).get("/backups").asString());
    }
}
