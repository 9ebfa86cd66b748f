package napor.web;

import napor.calc.Message;

/** A labelled address. */
public record Link(Message label, String href) {
    public static Link of(String key, Object href) {
        return new Link(Message.of(key), href.toString());
    }
}
