package napor.web;

/**
 * A line of the main menu. A feature adds its own with a {@code @Produces} method.
 *
 * @param order the place within the section, least first
 * @param key the key of its text
 */
public record MenuItem(Section section, int order, String key, String path, String role) {
    public enum Section {
        FLEET,
        ANALYSIS,
        MEASUREMENTS,
        CATALOGUE,
        ADMINISTRATION
    }

    /** A page that every user may open. */
    public static MenuItem of(Section section, int order, String key, String path) {
        return new MenuItem(section, order, key, path, Roles.VIEWER);
    }
}
