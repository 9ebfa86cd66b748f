package napor.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.regex.Pattern;
import napor.access.Routes.Route;
import napor.testing.Portal;
import napor.web.Roles;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EveryRouteTest {
    private static final List<Route> ROUTES = Routes.all();

    /** What a viewer may send: matters of their own account, and calculations that store nothing. */
    private static final Pattern VIEWERS_MAY_SEND = Pattern.compile(
            "POST (/logout|/account/.*|/well-fields|(/api/v1)?/calculators/\\{[^/]*}(/(pdf|print))?|/api/v1/calculators/[a-z-]+)");

    @Test
    void everyRouteNamesItsRoleAndOnlyLoggingInIsOpen() {
        assertThat(ROUTES)
                .allSatisfy(route -> assertThat(route.role())
                        .as(route.toString())
                        .isIn(Routes.ANYONE, Roles.VIEWER, Roles.ENGINEER, Roles.ADMIN))
                .filteredOn(route -> route.role().equals(Routes.ANYONE))
                .map(Route::toString)
                .containsExactly("GET /login", "POST /api/v1/tokens", "POST /login");
    }

    @Test
    void nobodyIsSentToLogIn() {
        assertThat(ROUTES)
                .filteredOn(route -> !route.role().equals(Routes.ANYONE))
                .isNotEmpty()
                .allSatisfy(route -> {
                    Response answer = call(Portal.nobody(), route);
                    assertThat(answer.statusCode()).as(route.toString()).isEqualTo(isApi(route) ? 401 : 302);
                    if (!isApi(route)) {
                        assertThat(answer.header("Location")).startsWith("/login");
                    }
                });
    }

    @Test
    void viewerChangesNothing() {
        assertThat(ROUTES)
                .filteredOn(
                        route -> !route.verb().equals("GET") && !route.role().equals(Routes.ANYONE))
                .filteredOn(route -> !VIEWERS_MAY_SEND.matcher(route.toString()).matches())
                .isNotEmpty()
                .allSatisfy(route -> assertThat(statusAs(Roles.VIEWER, route))
                        .as(route.toString())
                        .isEqualTo(403));
    }

    @Test
    void roleBelowARoutesOwnIsRefused() {
        assertThat(ROUTES)
                .filteredOn(route -> List.of(Roles.ENGINEER, Roles.ADMIN).contains(route.role()))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(
                                statusAs(route.role().equals(Roles.ADMIN) ? Roles.ENGINEER : Roles.VIEWER, route))
                        .as(route.toString())
                        .isEqualTo(403));
    }

    @Test
    void routesOwnRoleIsLetInAndAMissingRecordIsNoFault() {
        assertThat(ROUTES)
                .filteredOn(route -> route.verb().equals("GET") && !route.role().equals(Routes.ANYONE))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(statusAs(route.role(), route))
                        .as(route.toString())
                        .isIn(200, 303, 404, 422));
    }

    private static int statusAs(String role, Route route) {
        return call(isApi(route) ? Portal.api(role) : Portal.page(role), route).statusCode();
    }

    /** A route that takes only uploads turns other bodies away before it looks at the role. */
    private static Response call(RequestSpecification caller, Route route) {
        if (!route.verb().equals("GET")) {
            caller = route.takesUploads() ? caller.multiPart("field", "value") : caller.formParam("field", "value");
        }
        return caller.request(route.verb(), route.address());
    }

    private static boolean isApi(Route route) {
        return route.template().startsWith("/api/");
    }
}
