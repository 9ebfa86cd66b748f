package napor.web;

/**
 * A page that the menu leads to. A feature adds its own with a {@code @Produces} method.
 *
 * @param order the place within the section, least first; the section's line opens its first page
 * @param key the key of its text
 */
public record MenuItem(Section section, int order, String key, String path, String role) {

    /** The lines of the menu, by the engineer's jobs. */
    public enum Section {
        OVERVIEW,
        FLEET,
        WORK,
        ANALYSIS,
        MAINS,
        CALCULATORS,
        /** Its pages are too many for a row of tabs, so its first page lists them. */
        DATA,
        ADMINISTRATION
    }

    /** A page that every user may open. */
    public static MenuItem of(Section section, int order, String key, String path) {
        return new MenuItem(section, order, key, path, Roles.VIEWER);
    }
}
