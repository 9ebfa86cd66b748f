package napor.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.handler.codec.http.QueryStringDecoder;
import java.net.URLEncoder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A path of this portal with its query. It prints with the parameters encoded. */
public record Address(String path, Map<String, String> parameters) {
    public Address {
        // Two leading slashes would name another host.
        path = path.replaceFirst("^[/\\\\]*", "/");
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }

    public static Address of(String path) {
        return new Address(path, Map.of());
    }

    /** Empty parameters are dropped, and so is a query that cannot be decoded. */
    public static Address parse(String uri) {
        QueryStringDecoder decoder = new QueryStringDecoder(uri);
        try {
            Address address = of(decoder.rawPath());
            for (var parameter : decoder.parameters().entrySet()) {
                address = address.with(parameter.getKey(), parameter.getValue().get(0));
            }
            return address;
        } catch (IllegalArgumentException undecodable) {
            return of(decoder.rawPath());
        }
    }

    /** Sets a parameter; null or an empty value removes it. */
    public Address with(String name, @Nullable Object value) {
        Map<String, String> changed = new LinkedHashMap<>(parameters);
        if (value == null || value.toString().isEmpty()) {
            changed.remove(name);
        } else {
            changed.put(name, value.toString());
        }
        return new Address(path, changed);
    }

    public @Nullable String parameter(String name) {
        return parameters.get(name);
    }

    @Override
    public String toString() {
        return parameters.isEmpty()
                ? path
                : parameters.entrySet().stream()
                        .map(each -> URLEncoder.encode(each.getKey(), UTF_8) + "="
                                + URLEncoder.encode(each.getValue(), UTF_8))
                        .collect(Collectors.joining("&", path + "?", ""));
    }
}
