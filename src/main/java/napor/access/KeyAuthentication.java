package napor.access;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.security.spi.runtime.BlockingSecurityExecutor;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import napor.access.AccessKey.Kind;
import napor.calc.Message;
import napor.web.Address;

/** Tells Quarkus who is calling, by a session cookie or a bearer token, and what to answer to nobody. */
@ApplicationScoped
class KeyAuthentication implements HttpAuthenticationMechanism {
    private static final String BEARER = "Bearer ";
    private static final int FOUND = 302;

    private final AccessKeys keys;
    private final BlockingSecurityExecutor worker;

    KeyAuthentication(AccessKeys keys, BlockingSecurityExecutor worker) {
        this.keys = keys;
        this.worker = worker;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager unused) {
        Area area = Area.of(context);
        Optional<String> token = bearerToken(context);
        if (token.isPresent() && (area == Area.API || area == Area.SERVICE)) {
            return identify(Kind.TOKEN, token.get(), context);
        }
        return SessionCookie.read(context)
                .filter(secret -> area == Area.PAGES || area == Area.SERVICE)
                .map(secret -> identify(Kind.SESSION, secret, context))
                .orElseGet(() -> Uni.createFrom().nullItem());
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        if (Area.of(context) != Area.PAGES) {
            return Uni.createFrom().item(new ChallengeData(PasswordCheck.UNAUTHORIZED, "WWW-Authenticate", "Bearer"));
        }
        String asked = context.request().uri();
        boolean comeBack = context.request().method().equals(HttpMethod.GET) && !asked.equals("/");
        Address login = Address.of("/login").with(LoginPage.NEXT, comeBack ? asked : null);
        return Uni.createFrom().item(new ChallengeData(FOUND, "Location", login.toString()));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        if (Area.of(context) == Area.PAGES) {
            return HttpAuthenticationMechanism.super.sendChallenge(context);
        }
        context.response().putHeader("WWW-Authenticate", "Bearer");
        EarlyRefusal.send(context, PasswordCheck.UNAUTHORIZED, Message.of("access.noToken"));
        return Uni.createFrom().item(true);
    }

    private Uni<SecurityIdentity> identify(Kind kind, String secret, RoutingContext context) {
        return worker.executeBlocking(() -> keys.find(kind, secret).map(key -> identity(key, context)))
                .flatMap(identity -> Uni.createFrom().optional(identity));
    }

    private static SecurityIdentity identity(AccessKey key, RoutingContext context) {
        Account account = key.account;
        QuarkusSecurityIdentity.Builder identity = QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(account.login))
                .addRoles(key.scope.rolesFor(context, account.role));
        if (account.intakes != null) {
            identity.addAttribute(IntakeLimit.PARAMETER, account.intakes);
        }
        return identity.build();
    }

    private static Optional<String> bearerToken(RoutingContext context) {
        return Optional.ofNullable(context.request().getHeader("Authorization"))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }
}
