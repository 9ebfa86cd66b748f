package napor.condition.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.benchmarks.SimulatedDistrict;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.testing.Statements;
import napor.web.Roles;
import napor.web.Today;
import org.junit.jupiter.api.Test;

/** On a database of its own: one simulated well, and bare ones that make the fleet large. The engineer imports. */
@QuarkusTest
@TestProfile(BacklogTest.OwnDatabase.class)
class BacklogTest {
    private static final int BARE = 110;

    public static class OwnDatabase implements QuarkusTestProfile {}

    @Inject
    WarmUp warmUp;

    @Test
    void othersBrowseOnWhileManyLogsAreTakenInAndTheAuthorSeesThemAtOnce() throws Exception {
        SimulatedDistrict district = new SimulatedDistrict(0, 1, Today.date());
        district.records().forEach(Portal::importCsv);
        Portal.importCsv("wells", "intake,well\n" + bare(""));
        String before = row(Roles.VIEWER);

        CompletableFuture<Void> held = hold();
        try {
            importLog(district, 45, "2024-01-01T00:00Z");
            assertThat(row(Roles.VIEWER)).isEqualTo(before);
            assertThat(row(Roles.ENGINEER)).isNotEqualTo(before);
        } finally {
            held.complete(null);
        }
        awaitCatchingUp();
        assertThat(row(Roles.VIEWER)).isEqualTo(row(Roles.ENGINEER));

        int ofAWarmPage = Statements.sentBy(() -> row(Roles.VIEWER));
        importLog(district, 0, "2024-01-02T00:00Z");
        awaitCatchingUp();
        // One more if the login's last use is noted.
        assertThat(Statements.sentBy(() -> row(Roles.VIEWER))).isLessThanOrEqualTo(ofAWarmPage + 1);

        held = hold();
        try {
            importLog(district, 0, "2024-01-03T00:00Z");
            assertThat(Statements.sentBy(() -> Portal.api(Roles.VIEWER).get("/api/v1/wells")))
                    .isGreaterThan(
                            Statements.sentBy(() -> Portal.api(Roles.VIEWER).get("/api/v1/wells")) + 5);
            String withLogs = row(Roles.VIEWER);
            Portal.importCsv(
                    "surveys",
                    "intake,well,date,flow_m3h,pressure_mpa,dynamic_level_m\nSimulated 1,1," + Today.date()
                            + ",50,0.25,23");
            assertThat(row(Roles.VIEWER))
                    .as("any other change is never held back")
                    .isNotEqualTo(withLogs);
        } finally {
            held.complete(null);
        }
    }

    private CompletableFuture<Void> hold() throws Exception {
        CompletableFuture<Void> reached = new CompletableFuture<>();
        CompletableFuture<Void> held = new CompletableFuture<>();
        warmUp.queue(() -> {
            reached.complete(null);
            held.join();
        });
        reached.get(1, TimeUnit.MINUTES);
        return held;
    }

    private void awaitCatchingUp() throws Exception {
        hold().complete(null);
    }

    private static void importLog(SimulatedDistrict district, int days, String bareTime) throws IOException {
        Path log = Files.createTempFile("napor", ".csv");
        try {
            district.writeLog(log, days);
            Portal.importCsv("telemetry", Files.readString(log) + bare("," + bareTime + ",60,0.4,20,15"));
        } finally {
            Files.delete(log);
        }
    }

    private static String bare(String rest) {
        return IntStream.rangeClosed(1, BARE)
                .mapToObj(well -> "Bare," + well + rest + "\n")
                .collect(Collectors.joining());
    }

    private static String row(String role) {
        return Forms.html(Portal.page(role).get("/wells?sort=-loss"))
                .selectFirst("tbody tr:contains(Simulated 1)")
                .text();
    }
}
