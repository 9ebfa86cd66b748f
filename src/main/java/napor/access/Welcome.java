package napor.access;

/** Where a login leads when no other page was asked for. */
public interface Welcome {
    String pageFor(Role role);
}
