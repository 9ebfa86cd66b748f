package napor.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.TransactionScoped;
import jakarta.ws.rs.Priorities;
import java.util.List;
import napor.web.Visitor;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Puts the {@link IntakeLimit} on each Hibernate session: a request's, a background job's and every transaction's. */
@Singleton
public class LimitKeeper {
    private final SecurityIdentity identity;
    private final RequestLimit limit;
    private final Accounts accounts;

    LimitKeeper(SecurityIdentity identity, RequestLimit limit, Accounts accounts) {
        this.identity = identity;
        this.limit = limit;
        this.accounts = accounts;
    }

    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    public void beforeResource() {
        List<Long> intakes = identity.getAttribute(IntakeLimit.PARAMETER);
        if (intakes != null) {
            limit.limitTo(intakes);
        }
    }

    void beforeJob(@Observes Visitor.ActingFor user) {
        // A user who was deleted while the job waited may do nothing.
        Account account = accounts.withLogin(user.login()).orElse(null);
        List<Long> intakes = account == null ? List.of() : account.intakes;
        if (intakes != null) {
            limit.limitTo(intakes);
        }
    }

    void atTransaction(@Observes @Initialized(TransactionScoped.class) Object begun) {
        List<Long> intakes = IntakeLimit.intakes();
        if (intakes != null) {
            IntakeLimit.impose(limit.session(), intakes);
        }
    }
}
