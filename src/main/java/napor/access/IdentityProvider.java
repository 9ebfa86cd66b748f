package napor.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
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
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoResponse;
import com.nimbusds.openid.connect.sdk.UserInfoSuccessResponse;
import com.nimbusds.openid.connect.sdk.claims.ClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.minidev.json.JSONObject;

/** Speaks OpenID Connect with the organisation's provider: the authorisation code flow, with PKCE. */
final class IdentityProvider {
    private static final int PATIENCE_MILLIS = 10_000;
    private static final int LARGEST_KEY_SET_BYTES = 512 * 1024;

    /** The subject is the provider's lasting name for a person. */
    record Person(String subject, String login) {}

    /** The provider vouched for someone without saying their login. */
    static final class NoLogin extends GeneralException {
        private NoLogin(String message) {
            super(message);
        }
    }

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
        TokenResponse answer = OIDCTokenResponseParser.parse(send(request));
        if (!answer.indicatesSuccess()) {
            ErrorObject error = answer.toErrorResponse().getErrorObject();
            // Some providers quote the code.
            throw new GeneralException("The provider answered " + told(error).replace(code, "…"));
        }
        if (!(answer instanceof OIDCTokenResponse tokens)
                || tokens.getOIDCTokens().getIDToken() == null) {
            throw new GeneralException("The provider gave no ID token");
        }
        IDTokenClaimsSet claims = new IDTokenValidator(metadata.getIssuer(), client, publishedKeys(), null)
                .validate(tokens.getOIDCTokens().getIDToken(), attempt.nonce());
        Optional<String> login = loginIn(claims);
        String subject = claims.getIssuer() + " " + claims.getSubject();
        return new Person(subject, login.isPresent() ? login.get() : loginAtUserInfo(tokens, claims));
    }

    private Optional<String> loginIn(ClaimsSet claims) throws GeneralException {
        for (String name : settings.loginClaims()) {
            String login = claims.getStringClaim(name);
            if (login != null && !login.isBlank()) {
                if (name.equals("email") && Boolean.FALSE.equals(claims.getBooleanClaim("email_verified"))) {
                    throw new GeneralException("The provider has not verified the e-mail address");
                }
                return Optional.of(login);
            }
        }
        return Optional.empty();
    }

    /** A provider may keep all but the subject out of the ID token (OpenID Connect Core 1.0, section 5.4). */
    private String loginAtUserInfo(OIDCTokenResponse tokens, IDTokenClaimsSet idToken)
            throws IOException, GeneralException, BadJOSEException, JOSEException {
        String missing = "The provider gave no claim " + String.join(" or ", settings.loginClaims())
                + "; NAPOR_OIDC_LOGIN_CLAIM chooses another. The ID token has " + namesIn(idToken);
        URI address = metadata.getUserInfoEndpointURI();
        if (address == null) {
            throw new NoLogin(missing + ", and there is no UserInfo");
        }
        UserInfoResponse answer = UserInfoResponse.parse(
                send(new UserInfoRequest(address, tokens.getTokens().getAccessToken()).toHTTPRequest()));
        if (!answer.indicatesSuccess()) {
            throw new NoLogin(missing + ", and UserInfo answered "
                    + told(answer.toErrorResponse().getErrorObject())
                            .replace(tokens.getTokens().getAccessToken().getValue(), "…"));
        }
        ClaimsSet claims = claimsOf(answer.toSuccessResponse());
        if (!idToken.getSubject().getValue().equals(claims.getStringClaim("sub"))) {
            throw new GeneralException("UserInfo is of another person than the ID token");
        }
        return loginIn(claims).orElseThrow(() -> new NoLogin(missing + ", and UserInfo has " + namesIn(claims)));
    }

    private ClaimsSet claimsOf(UserInfoSuccessResponse answer) throws IOException, BadJOSEException, JOSEException {
        if (answer.getUserInfo() != null) {
            return answer.getUserInfo();
        }
        DefaultJWTProcessor<SecurityContext> signed = new DefaultJWTProcessor<>();
        signed.setJWSKeySelector(publishedKeys());
        return new ClaimsSet(
                new JSONObject(signed.process(answer.getUserInfoJWT(), null).toJSONObject()));
    }

    private static Set<String> namesIn(ClaimsSet claims) {
        return new TreeSet<>(claims.toJSONObject().keySet());
    }

    private static String told(ErrorObject error) {
        return Stream.of("HTTP " + error.getHTTPStatusCode(), error.getCode(), error.getDescription())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }

    private static HTTPResponse send(HTTPRequest request) throws IOException {
        request.setConnectTimeout(PATIENCE_MILLIS);
        request.setReadTimeout(PATIENCE_MILLIS);
        request.setFollowRedirects(false);
        return request.send();
    }

    private ClientAuthentication credentials() {
        Secret secret = new Secret(settings.clientSecret());
        List<ClientAuthenticationMethod> accepted = metadata.getTokenEndpointAuthMethods();
        return accepted == null || accepted.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)
                ? new ClientSecretBasic(client, secret)
                : new ClientSecretPost(client, secret);
    }

    /** Only a signature by one of the provider's published keys will do. */
    private JWSKeySelector<SecurityContext> publishedKeys() throws IOException {
        JWKSource<SecurityContext> keys = JWKSourceBuilder.create(
                        metadata.getJWKSetURI().toURL(),
                        new DefaultResourceRetriever(PATIENCE_MILLIS, PATIENCE_MILLIS, LARGEST_KEY_SET_BYTES))
                .refreshAheadCache(false)
                .cache(false)
                .rateLimited(false)
                .build();
        return new JWSVerificationKeySelector<>(JWSAlgorithm.Family.SIGNATURE, keys);
    }
}
