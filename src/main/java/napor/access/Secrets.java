package napor.access;

import io.quarkus.elytron.security.common.BcryptUtil;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import napor.calc.Message;
import napor.web.Refusal;

/** Makes secrets and hashes them: people's passwords slowly, random keys quickly. */
final class Secrets {
    static final int MIN_PASSWORD_LENGTH = 8;

    /** Bcrypt reads no further. */
    private static final int MAX_PASSWORD_BYTES = 72;

    /** Each step doubles the work. Tests, which make users by the hundred, lower it. */
    private static final int COST = Integer.getInteger("napor.bcrypt.cost", 10);

    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String random(int bytes) {
        byte[] secret = new byte[bytes];
        RANDOM.nextBytes(secret);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
    }

    static String digest(String secret) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(secret.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static void requireFitPassword(String password) {
        if (password.strip().length() < MIN_PASSWORD_LENGTH) {
            throw Refusal.badInput("password", Message.of("password.short", MIN_PASSWORD_LENGTH));
        }
        if (password.getBytes(StandardCharsets.UTF_8).length > MAX_PASSWORD_BYTES) {
            throw Refusal.badInput("password", Message.of("password.long", MAX_PASSWORD_BYTES, MAX_PASSWORD_BYTES / 2));
        }
    }

    static String hashPassword(String password) {
        return BcryptUtil.bcryptHash(password, COST);
    }

    static boolean matches(String password, String hash) {
        return !password.isEmpty() && BcryptUtil.matches(password, hash);
    }
}
