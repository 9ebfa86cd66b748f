package napor.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.vertx.core.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import napor.web.Address;

/** An OpenID Connect provider on loopback. While it is open, the portal is set up to use it. */
final class MockProvider implements AutoCloseable {
    static final String CLIENT = "napor";
    static final String SECRET = "client-secret-${of}-the-test";
    static final String CALLBACK = "https://napor.invalid/login/sso/callback";
    static final RSAKey KEY = newKey();
    static final RSAKey FORGERS_KEY = newKey();

    private static final String ACCESS_TOKEN = "access-token-of-the-test";

    /** What UserInfo answers. With neither it refuses, as AD FS does. */
    volatile Map<String, Object> userInfo = Map.of();

    volatile String signedUserInfo;

    private record Grant(String challenge, String idToken) {}

    private final HttpServer server;
    private final Map<String, Grant> grants = new ConcurrentHashMap<>();
    private final Map<String, String> settings;
    private final String issuer;

    MockProvider() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        issuer = "http://127.0.0.1:" + server.getAddress().getPort();
        server.createContext(
                "/.well-known/openid-configuration",
                call -> answer(
                        call,
                        200,
                        Map.of(
                                "issuer",
                                issuer,
                                "authorization_endpoint",
                                issuer + "/authorize",
                                "token_endpoint",
                                issuer + "/token",
                                "userinfo_endpoint",
                                issuer + "/userinfo",
                                "jwks_uri",
                                issuer + "/keys",
                                "response_types_supported",
                                List.of("code"),
                                "subject_types_supported",
                                List.of("public"),
                                "id_token_signing_alg_values_supported",
                                List.of("RS256"))));
        server.createContext("/keys", call -> answer(call, 200, new JWKSet(KEY).toJSONObject()));
        server.createContext("/token", this::trade);
        server.createContext("/userinfo", call -> {
            boolean known =
                    ("Bearer " + ACCESS_TOKEN).equals(call.getRequestHeaders().getFirst("Authorization"));
            if (known && signedUserInfo != null) {
                answer(call, 200, "application/jwt", signedUserInfo);
            } else {
                answer(call, known && !userInfo.isEmpty() ? 200 : 401, userInfo);
            }
        });
        server.start();
        settings = Map.of(
                "NAPOR_OIDC_ISSUER",
                issuer,
                "NAPOR_OIDC_CLIENT_ID",
                CLIENT,
                "NAPOR_OIDC_CLIENT_SECRET",
                SECRET,
                "NAPOR_OIDC_PORTAL_URL",
                "https://napor.invalid");
        settings.forEach(System::setProperty);
    }

    private static RSAKey newKey() {
        try {
            return new RSAKeyGenerator(2048).keyID("key").generate();
        } catch (JOSEException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static String signed(JWTClaimsSet.Builder claims, RSAKey key) {
        try {
            SignedJWT token = new SignedJWT(
                    new JWSHeader.Builder(JWSAlgorithm.RS256)
                            .keyID(key.getKeyID())
                            .build(),
                    claims.build());
            token.sign(new RSASSASigner(key));
            return token.serialize();
        } catch (JOSEException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Plays the provider's login page, and gives the address on the portal that the browser is sent back to. */
    String approve(String asked, String login, Function<JWTClaimsSet.Builder, String> idToken) {
        Address request = Address.parse(asked.substring(issuer.length()));
        if (!asked.startsWith(issuer + "/authorize?") || !CALLBACK.equals(request.parameter("redirect_uri"))) {
            throw new IllegalArgumentException(asked);
        }
        String code = UUID.randomUUID().toString();
        grants.put(
                code,
                new Grant(
                        request.parameter("code_challenge"),
                        idToken.apply(new JWTClaimsSet.Builder()
                                .issuer(issuer)
                                .audience(request.parameter("client_id"))
                                .subject("subject of " + login)
                                .claim("preferred_username", login)
                                .claim("nonce", request.parameter("nonce"))
                                .issueTime(Date.from(Instant.now()))
                                .expirationTime(Date.from(Instant.now().plusSeconds(300))))));
        return Address.of(SignOnPage.CALLBACK)
                .with("code", code)
                .with("state", request.parameter("state"))
                .toString();
    }

    /** Stops answering, and keeps its port. */
    void breakDown() {
        server.removeContext("/.well-known/openid-configuration");
    }

    @Override
    public void close() {
        settings.keySet().forEach(System::clearProperty);
        server.stop(0);
    }

    /** A code is good once, for the client with the secret and the verifier of its challenge (RFC 7636). */
    private void trade(HttpExchange call) throws IOException {
        Address form = Address.parse("/?" + new String(call.getRequestBody().readAllBytes(), UTF_8));
        Grant grant = grants.remove(form.parameter("code"));
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(HexFormat.of().parseHex(Secrets.digest(form.parameter("code_verifier"))));
        String credentials = "Basic "
                + Base64.getEncoder().encodeToString((CLIENT + ":" + URLEncoder.encode(SECRET, UTF_8)).getBytes(UTF_8));
        if (grant != null
                && grant.challenge().equals(challenge)
                && credentials.equals(call.getRequestHeaders().getFirst("Authorization"))) {
            answer(
                    call,
                    200,
                    Map.of("token_type", "Bearer", "access_token", ACCESS_TOKEN, "id_token", grant.idToken()));
        } else {
            answer(
                    call,
                    400,
                    Map.of("error", "invalid_grant", "error_description", "Spent: " + form.parameter("code")));
        }
    }

    private static void answer(HttpExchange call, int status, Map<String, Object> body) throws IOException {
        answer(call, status, "application/json", Json.encode(body));
    }

    private static void answer(HttpExchange call, int status, String type, String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        call.getResponseHeaders().set("Content-Type", type);
        call.sendResponseHeaders(status, bytes.length);
        call.getResponseBody().write(bytes);
        call.close();
    }
}
