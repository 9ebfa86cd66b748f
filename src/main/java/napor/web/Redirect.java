package napor.web;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;

/** The answer to a form that was accepted. The location is relative, so it holds behind a proxy. */
public final class Redirect {
    public static final String NOTICE = "notice";

    private Redirect() {}

    public static Response to(String address) {
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, address)
                .build();
    }

    /** The next page opens with the text {@code notice.<notice>}. */
    public static Response withNotice(String address, String notice) {
        return to(Address.parse(address).with(NOTICE, notice).toString());
    }
}
