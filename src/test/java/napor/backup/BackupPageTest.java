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
import napor.database.Session;
import napor.testing.Portal;
import napor.testing.ScratchDatabase;
import napor.web.Roles;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class BackupPageTest {
    @Inject
    DatabaseWatch database;

    @Inject
    Backups backups;

    @Test
    void theButtonMakesAnArchiveToDownloadAndDelete(@TempDir Path folder) throws Exception {
        Portal.importSample("petrovshchina");
        Portal.page(Roles.ADMIN).formParam("go", "").post("/backups").then().statusCode(303);
        while (!page().select("p[role=status]").isEmpty()) {
            Thread.sleep(100);
        }
        assertThat(noticesOnFirstPage(Roles.ADMIN)).doesNotContain("не создана", "отключено");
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
        assertThat(page().select("[role=alert]").text()).contains(notAFolder.toString());
        assertThat(noticesOnFirstPage(Roles.ADMIN)).contains("не создана");
        assertThat(noticesOnFirstPage(Roles.ENGINEER)).isEmpty();
    }

    /** On a full disk PostgreSQL takes no new connection and no new row, while the open connections still read. */
    @Test
    void aBackupThatCannotEvenBeginIsListedAndLoggedOnceThereIsRoom() throws Exception {
        page();
        try (ScratchDatabase other = new ScratchDatabase();
                Session server = Session.open(other.address());
                Session own = Session.open(database.address())) {
            String name = own.texts("select current_database()").get(0);
            own.execute("""
                    delete from backup;
                    create function no_room() returns trigger language plpgsql as 'begin raise disk_full; end';
                    create trigger no_room before insert on backup execute function no_room()""");
            server.execute("alter database " + name + " allow_connections false");
            try {
                Portal.page(Roles.ADMIN)
                        .formParam("go", "")
                        .post("/backups")
                        .then()
                        .statusCode(303);
                server.execute("alter database " + name + " allow_connections true");
                assertThat(page().select("#failures tbody tr").text()).contains(name);
                assertThat(noticesOnFirstPage(Roles.ADMIN)).contains("не создана", "Ни одной копии");
                assertThat(own.texts("select failure from backup")).isEmpty();
            } finally {
                server.execute("alter database " + name + " allow_connections true");
                own.execute("drop function no_room cascade");
            }
            backups.makeIfDue();
            assertThat(own.texts("select failure from backup"))
                    .singleElement()
                    .asString()
                    .contains(name);
            assertThat(page().select("#failures tbody tr")).hasSize(1);
        }
    }

    private static String noticesOnFirstPage(String role) {
        return Jsoup.parse(Portal.page(role).get("/").asString())
                .select(".note.backup")
                .text();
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
