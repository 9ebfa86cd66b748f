package napor.web;

/** Role names for {@code @RolesAllowed}. A higher role holds the lower ones. */
public final class Roles {
    public static final String VIEWER = "viewer";
    public static final String ENGINEER = "engineer";
    public static final String ADMIN = "admin";

    private Roles() {}
}
