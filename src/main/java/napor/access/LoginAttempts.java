package napor.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Duration;
import napor.calc.Message;
import napor.web.Refusal;

/**
 * Slows the guessing of a password. Each try of one login from one address takes its turn in a queue, further from the
 * last the more have failed. The turn is taken before the password is checked, so parallel tries gain nothing.
 */
@ApplicationScoped
@Transactional
class LoginAttempts {
    static final int TOO_MANY_REQUESTS = 429;

    private static final int FREE_ATTEMPTS = 5;
    private static final double SPACING_STEP_SECONDS = 0.5;

    /** A short wait passes unnoticed in the request; a longer one is refused, so as not to hold a thread. */
    private static final double LONGEST_WAIT_SECONDS = 5;

    private final EntityManager store;

    LoginAttempts(EntityManager store) {
        this.store = store;
    }

    /** How long this try must wait. */
    Duration takeTurn(String source) {
        store.createNativeQuery("""
                delete from login_attempt where source in (
                    select source from login_attempt where turn_at < now() - interval '1 day' for update skip locked)
                """).executeUpdate();
        Object wait = store.createNativeQuery("""
                        insert into login_attempt as a values (:source, 1, clock_timestamp())
                        on conflict (source) do update set attempts = a.attempts + 1, turn_at = greatest(
                            clock_timestamp(),
                            a.turn_at + make_interval(secs => greatest(0, a.attempts + 1 - :free) * :step))
                        returning extract(epoch from turn_at - clock_timestamp())
                        """)
                .setParameter("source", source)
                .setParameter("free", FREE_ATTEMPTS)
                .setParameter("step", SPACING_STEP_SECONDS)
                .getSingleResult();
        double seconds = Math.max(0, ((Number) wait).doubleValue());
        if (seconds > LONGEST_WAIT_SECONDS) {
            // The refusal rolls the turn back, so that a flood of refused tries does not lengthen the wait.
            throw Refusal.of(TOO_MANY_REQUESTS, Message.of("login.tooMany", Math.ceil(seconds)));
        }
        return Duration.ofMillis(Math.round(seconds * 1000));
    }

    void forget(String source) {
        store.createNativeQuery("delete from login_attempt where source = :source")
                .setParameter("source", source)
                .executeUpdate();
    }
}
