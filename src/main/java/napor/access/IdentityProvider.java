package napor.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientAuthentication;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Objects;

/** Speaks OpenID Connect with the organisation's provider: the authorisation code flow, with PKCE. */
final class IdentityProvider {
    private static final int PATIENCE_MILLIS = 10_000;
    private static final int LARGEST_KEY_SET_BYTES = 512 * 1024;

    /** The subject is the provider's lasting name for a person; the login is empty if it gave none. */
    record Person(String subject, String login) {}

    /** One browser's try to come in. All that ties the provider's answer to that browser follows from its secret. */
    record Attempt(String secret) {
        String state() {
            return Secrets.digest("state " + secret);
        }

        private Nonce nonce() {
            return new Nonce(Secrets.digest("nonce " + secret));
        }

        private CodeVerifier verifier() {
            return new CodeVerifier(Secrets.digest("verifier " + secret));
        }
    }

    private final SignOnSettings settings;
    private final ClientID client;
    private final OIDCProviderMetadata metadata;

    /** Reads the provider's description of itself. */
    IdentityProvider(SignOnSettings settings) throws IOException, GeneralException {
        this.settings = settings;
        this.client = new ClientID(settings.clientId());
        this.metadata = OIDCProviderMetadata.resolve(new Issuer(settings.issuer()), PATIENCE_MILLIS, PATIENCE_MILLIS);
    }

    URI loginAddress(Attempt attempt) {
        return new AuthenticationRequest.Builder(
                        ResponseType.CODE, new Scope("openid", "profile", "email"), client, settings.callback())
                .endpointURI(metadata.getAuthorizationEndpointURI())
                .state(new State(attempt.state()))
                .nonce(attempt.nonce())
                .codeChallenge(attempt.verifier(), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** Trades the code for an ID token, and checks its signature, issuer, audience, term and nonce. */
    Person identify(Attempt attempt, String code)
            throws IOException, GeneralException, BadJOSEException, JOSEException {
        HTTPRequest request = new TokenRequest.Builder(
                        metadata.getTokenEndpointURI(),
                        credentials(),
                        new AuthorizationCodeGrant(
                                new AuthorizationCode(code), settings.callback(), attempt.verifier()))
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(PATIENCE_MILLIS);
        request.setReadTimeout(PATIENCE_MILLIS);
        request.setFollowRedirects(false);
        TokenResponse answer = OIDCTokenResponseParser.parse(request.send());
        if (!answer.indicatesSuccess()) {
            throw new GeneralException("The provider answered "
                    + answer.toErrorResponse().getErrorObject().getCode());
        }
        if (!(answer instanceof OIDCTokenResponse tokens)
                || tokens.getOIDCTokens().getIDToken() == null) {
            throw new GeneralException("The provider gave no ID token");
        }
        IDTokenClaimsSet claims = validator().validate(tokens.getOIDCTokens().getIDToken(), attempt.nonce());
        if (settings.loginClaim().equals("email") && Boolean.FALSE.equals(claims.getBooleanClaim("email_verified"))) {
            throw new GeneralException("The provider has not verified the e-mail address");
        }
        return new Person(
                claims.getIssuer() + " " + claims.getSubject(),
                Objects.requireNonNullElse(claims.getStringClaim(settings.loginClaim()), ""));
    }

    private ClientAuthentication credentials() {
        Secret secret = new Secret(settings.clientSecret());
        List<ClientAuthenticationMethod> accepted = metadata.getTokenEndpointAuthMethods();
        return accepted == null || accepted.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)
                ? new ClientSecretBasic(client, secret)
                : new ClientSecretPost(client, secret);
    }

    /** Only a signature by one of the provider's published keys will do. */
    private IDTokenValidator validator() throws IOException {
        JWKSource<SecurityContext> keys = JWKSourceBuilder.create(
                        metadata.getJWKSetURI().toURL(),
                        new DefaultResourceRetriever(PATIENCE_MILLIS, PATIENCE_MILLIS, LARGEST_KEY_SET_BYTES))
                .refreshAheadCache(false)
                .cache(false)
                .rateLimited(false)
                .build();
        return new IDTokenValidator(
                metadata.getIssuer(),
                client,
                new JWSVerificationKeySelector<>(JWSAlgorithm.Family.SIGNATURE, keys),
                null);
    }
}
