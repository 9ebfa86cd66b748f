package napor.access;

import io.smallrye.config.Expressions;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * How the portal is registered with an OpenID Connect provider.
 *
 * @param portal the address by which browsers reach the portal
 * @param loginClaims the claims that may hold a user's login; the first that is given counts
 */
record SignOnSettings(URI issuer, String clientId, String clientSecret, URI portal, List<String> loginClaims) {
    /** AD FS sends only the second. */
    private static final List<String> USUAL_CLAIMS = List.of("preferred_username", "upn");

    /** Empty while no issuer is set. Throws if the settings are incomplete. */
    static Optional<SignOnSettings> current() {
        return setting("NAPOR_OIDC_ISSUER")
                .map(issuer -> new SignOnSettings(
                        safeAddress("NAPOR_OIDC_ISSUER"),
                        required("NAPOR_OIDC_CLIENT_ID"),
                        required("NAPOR_OIDC_CLIENT_SECRET"),
                        safeAddress("NAPOR_OIDC_PORTAL_URL"),
                        setting("NAPOR_OIDC_LOGIN_CLAIM").map(List::of).orElse(USUAL_CLAIMS)));
    }

    URI callback() {
        return portal.resolve(SignOnPage.CALLBACK);
    }

    @Override
    public String toString() {
        return clientId + " at " + issuer;
    }

    private static URI safeAddress(String name) {
        String address = required(name);
        if (!address.matches("https://[^\\s/]+(/\\S*)?|http://(localhost|127\\.0\\.0\\.1)(:\\d+)?(/\\S*)?")) {
            throw new IllegalStateException(name + " must begin with https://, unless it is on this machine");
        }
        return URI.create(address);
    }

    private static String required(String name) {
        return setting(name).orElseThrow(() -> new IllegalStateException("Single sign-on needs " + name + " too"));
    }

    /** As written: a secret may hold what looks like an expression. */
    private static Optional<String> setting(String name) {
        return Expressions.withoutExpansion(() -> ConfigProvider.getConfig().getOptionalValue(name, String.class));
    }
}
