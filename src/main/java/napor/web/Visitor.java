package napor.web;

import io.quarkus.arc.Arc;
import io.quarkus.arc.Unremovable;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/** Who is asking, for which address and in which language. Outside an HTTP request: nobody, in Russian. */
@Named
@RequestScoped
@Unremovable
public class Visitor {
    static final String LANGUAGE_PARAMETER = "lang";

    /** The CDI event that background work is about to be done for a user. */
    public record ActingFor(String login) {}

    /** A parameter as it was typed, and why it could not be taken. */
    public record Slip(String typed, Message reason) {}

    private final Map<String, Slip> slips = new HashMap<>();
    private final CurrentVertxRequest current;
    private final SecurityIdentity identity;
    private final Event<ActingFor> acting;
    private @Nullable Language language;
    private @Nullable String actingFor;
    private @Nullable Message caution;
    private @Nullable Address addressOfWork;

    Visitor(CurrentVertxRequest current, SecurityIdentity identity, Event<ActingFor> acting) {
        this.current = current;
        this.identity = identity;
        this.acting = acting;
    }

    /** For code that nothing can be injected into, such as template extensions. */
    public static Texts currentTexts() {
        return Arc.container().requestContext().isActive()
                ? Arc.container().instance(Visitor.class).get().texts()
                : Texts.in(Language.RU);
    }

    public Language language() {
        if (language == null) {
            language = request().map(Visitor::languageOf).orElse(Language.RU);
        }
        return language;
    }

    /** Sets the language of work that has no request of its own, or that must not follow the request's. */
    public void speak(Language chosen) {
        language = chosen;
    }

    public Texts texts() {
        return Texts.in(language());
    }

    public boolean signedIn() {
        return !identity.isAnonymous();
    }

    /** Names the user on whose behalf work in the background runs. It grants no role, and brings their limits. */
    public void actFor(String login) {
        actingFor = login;
        acting.fire(new ActingFor(login));
    }

    /** Tells work in the background where it was asked for. */
    public void askedAt(Address address) {
        addressOfWork = address;
    }

    /** Empty if nobody is signed in. */
    public String login() {
        if (actingFor != null) {
            return actingFor;
        }
        return signedIn() ? identity.getPrincipal().getName() : "";
    }

    public boolean has(String role) {
        return identity.hasRole(role);
    }

    public boolean mayEdit() {
        return has(Roles.ENGINEER);
    }

    /** Whether a page is being opened, rather than a form sent or the API called. */
    public boolean isBrowsing() {
        return request()
                .filter(context -> context.request().method().name().equals("GET"))
                .filter(context -> !context.normalizedPath().startsWith("/api/"))
                .isPresent();
    }

    public Address address() {
        if (addressOfWork != null) {
            return addressOfWork;
        }
        return Address.parse(request().map(context -> context.request().uri()).orElse("/"));
    }

    /**
     * Reads the address for a page with a form. A parameter that is refused is taken out of the address, so that the page
     * is shown as it would be without it, and its field shows what was typed with the reason.
     */
    public <T> T forgiving(Function<Address, T> reader) {
        try {
            return reader.apply(address());
        } catch (Refusal refusal) {
            Problem problem = refusal.problems().get(0);
            String name = Objects.toString(problem.column(), "");
            String typed = address().parameter(name);
            if (typed == null
                    || refusal.status() != Refusal.BAD_INPUT
                    || address().parameter("format") != null) {
                throw refusal;
            }
            slips.put(name, new Slip(typed, problem.message()));
            addressOfWork = address().with(name, null);
            return forgiving(reader);
        }
    }

    public boolean hasSlips() {
        return !slips.isEmpty();
    }

    /** What {@link #forgiving} has taken out of the present request's address, by name. */
    public static Map<String, Slip> currentSlips() {
        return Arc.container() != null && Arc.container().requestContext().isActive()
                ? Arc.container().instance(Visitor.class).get().slips()
                : Map.of();
    }

    public Map<String, Slip> slips() {
        return slips;
    }

    /** This page in the given language. A page that answers a POST cannot be asked for again, so: the first page. */
    public String inLanguage(String code) {
        return (isBrowsing() ? address() : Address.of("/"))
                .with(LANGUAGE_PARAMETER, code)
                .toString();
    }

    /** The confirmation that {@link Redirect#withNotice} asked for. */
    public @Nullable Message notice() {
        String key = "notice." + address().parameter(Redirect.NOTICE);
        return texts().has(key) ? Message.of(key) : null;
    }

    /** What the page must say above all else of the figures that it shows. */
    public @Nullable Message caution() {
        return caution;
    }

    public void caution(Message message) {
        caution = message;
    }

    private Optional<RoutingContext> request() {
        return Optional.ofNullable(current.getCurrent());
    }

    /** The switch, then the cookie that the switch left, then the browser's preference. */
    public static Language languageOf(RoutingContext context) {
        Cookie remembered = context.request().getCookie(LANGUAGE_PARAMETER);
        return Language.ofCode(Address.parse(context.request().uri()).parameter(LANGUAGE_PARAMETER))
                .or(() -> Language.ofCode(remembered == null ? null : remembered.getValue()))
                .orElseGet(() -> Language.preferredBy(context.request().getHeader("Accept-Language")));
    }
}
