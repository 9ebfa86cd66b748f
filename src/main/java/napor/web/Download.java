package napor.web;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** A file as a response, under a name that may hold users' text (RFC 6266). */
public final class Download {
    private static final int LONGEST_NAME = 150;

    private Download() {}

    /** To be saved. The body is bytes, a stream or a {@code StreamingOutput}. */
    public static Response attachment(String fileName, String mediaType, Object body) {
        return of("attachment", fileName, mediaType, body);
    }

    /** To be shown in the browser: only for files that the portal itself made. */
    public static Response inline(String fileName, String mediaType, Object body) {
        return of("inline", fileName, mediaType, body);
    }

    private static Response of(String disposition, String fileName, String mediaType, Object body) {
        String name = fileName.replaceAll("[\\p{Cc}\\p{Cf}/\\\\:*?\"<>|]", "_");
        if (name.length() > LONGEST_NAME) {
            name = name.substring(0, LONGEST_NAME - 10) + name.substring(name.length() - 10);
        }
        String ascii = name.replaceAll("[^A-Za-z0-9._-]+", "_");
        String encoded = URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
        return Response.ok(body, mediaType)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        disposition + "; filename=\"" + ascii + "\"; filename*=UTF-8''" + encoded)
                .build();
    }
}
