package napor.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.List;
import java.util.regex.Pattern;
import napor.access.Routes.Route;
import napor.testing.Portal;
import napor.web.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class EveryRouteTest {
    private static final List<Route> ROUTES = Routes.all();

    private static final List<Route> GUARDED =
            ROUTES.stream().filter(route -> !route.role().equals(Routes.ANYONE)).toList();

    /** What a viewer may send: matters of their own account, and calculations that store nothing. */
    private static final Pattern VIEWERS_MAY_SEND = Pattern.compile(
            "POST (/logout|/account/.*|/well-fields|(/api/v1)?/calculators/\\{[^/]*}(/(pdf|print))?|/api/v1/calculators/[a-z-]+)");

    @Inject
    AccessKeys keys;

    @Test
    void everyRouteNamesItsRoleAndOnlyLoggingInIsOpen() {
        assertThat(ROUTES)
                .allSatisfy(route -> assertThat(route.role())
                        .as(route.toString())
                        .isIn(Routes.ANYONE, Roles.VIEWER, Roles.ENGINEER, Roles.ADMIN))
                .filteredOn(route -> route.role().equals(Routes.ANYONE))
                .map(Route::toString)
                .containsExactly(
                        "GET /login",
                        "GET /login/sso",
                        "GET /login/sso/callback",
                        "POST /api/v1/tokens",
                        "POST /login");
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

    @ParameterizedTest
    @EnumSource(Role.class)
    void roleIsLetInUpToItsRankAndNoFurther(Role role) {
        Account user = Users.fresh(role);
        String token = Users.token(user);
        assertThat(GUARDED).isNotEmpty().allSatisfy(route -> {
            // A session each time, since one of the routes ends it.
            RequestSpecification caller =
                    isApi(route) ? Users.bearing(token) : Portal.inSession(keys.openSession(user));
            int status = call(caller, route).statusCode();
            if (role.held().contains(route.role())) {
                assertThat(status).as(route.toString()).isIn(200, 303, 404, 409, 422);
            } else {
                assertThat(status).as(route.toString()).isEqualTo(403);
            }
        });
    }

    @Test
    void tokenForPushingLogsOpensNothingElse() {
        String token = keys.issueToken(Users.fresh(Role.ADMIN), "SCADA", TokenScope.PUSH_LOGS);
        assertThat(GUARDED).isNotEmpty().allSatisfy(route -> {
            int refusal = route.toString().startsWith("GET /api/v1/imports/") ? 404 : isApi(route) ? 403 : 302;
            assertThat(call(Users.bearing(token), route).statusCode())
                    .as(route.toString())
                    .isEqualTo(refusal);
        });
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
