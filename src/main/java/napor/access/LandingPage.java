package napor.access;

/** Where a login leads when no other page was asked for. */
public interface LandingPage {
    String pageFor(Role role);
}
