package napor.web;

import napor.calc.Message;

/**
 * A labelled address.
 *
 * @param submits whether it is a button of the page's form, and takes the fields as they are now typed
 */
public record Link(Message label, String href, boolean submits) {
    public Link(Message label, String href) {
        this(label, href, false);
    }

    public static Link of(String key, Object href) {
        return new Link(Message.of(key), href.toString());
    }

    /** For the tag {@code submits}. The form's fields are the whole query. */
    public static Link submitting(String key, String path) {
        return new Link(Message.of(key), path, true);
    }
}
