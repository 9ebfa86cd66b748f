package napor.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import napor.testing.Portal;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MetricsTest {
    @Test
    void metricsNeedALoginAndCountRequestsByRoute() {
        Portal.nobody().get("/q/metrics").then().statusCode(401);
        Portal.nobody().get("/api/v1/made-up-one").then().statusCode(401);
        Portal.nobody().get("/made-up-two").then().statusCode(302);
        Portal.api(Roles.VIEWER).get("/api/v1/made-up-three").then().statusCode(404);
        Portal.api(Roles.VIEWER).get("/api/v1/wells").then().statusCode(200);

        assertThat(Portal.api(Roles.VIEWER).get("/q/metrics").asString())
                .containsPattern("http_server_requests_seconds_count\\{.*uri=\"/api/v1/wells\"")
                .contains("jvm_memory_used_bytes", "agroal_active_count", "agroal_awaiting_count", "napor_import_jobs")
                .doesNotContain("made-up");
    }
}
