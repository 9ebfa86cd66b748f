package napor.web;

/** Role names for {@code @RolesAllowed}. A higher role holds the lower ones. */
public final class Roles {
    public static final String VIEWER = "viewer";
    public static final String ENGINEER = "engineer";
    public static final String ADMIN = "admin";

    /** Marks a call by a token that may only push logs. */
    public static final String LOG_PUSHER = "log-pusher";

    private Roles() {}
}
