package napor.access;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** Every route of the portal, read from its compiled classes, so that a new one cannot be forgotten. */
final class Routes {
    static final String ANYONE = "anyone";

    private static final Pattern PARAMETER = Pattern.compile("\\{\\s*\\w+\\s*(?::\\s*((?:[^{}]|\\{[^{}]*})*))?}");

    /** The role is the one that the route's annotation names; empty if it has none. */
    record Route(String verb, String template, String role, boolean takesUploads) {
        /** An address that the route matches, of a record that does not exist. */
        String address() {
            return PARAMETER.matcher(template).replaceAll(found -> Matcher.quoteReplacement(example(found.group(1))));
        }

        @Override
        public String toString() {
            return verb + " " + template;
        }
    }

    private static final List<Route> ALL = read();

    private Routes() {}

    static List<Route> all() {
        return ALL;
    }

    private static List<Route> read() {
        return new ClassFileImporter()
                .importPath("target/classes").stream()
                        .filter(type -> type.isAnnotatedWith(Path.class))
                        .map(JavaClass::reflect)
                        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                        .flatMap(Routes::of)
                        .sorted(Comparator.comparing(Route::toString))
                        .toList();
    }

    private static Stream<Route> of(Method method) {
        Class<?> type = method.getDeclaringClass();
        String template =
                ("/" + path(type) + "/" + path(method)).replaceAll("/+", "/").replaceAll("(.)/$", "$1");
        String role = role(method).isEmpty() ? role(type) : role(method);
        boolean takesUploads = Arrays.stream(method.getParameterTypes()).anyMatch(FileUpload.class::equals)
                || String.valueOf(method.getAnnotation(Consumes.class)).contains("multipart");
        return Arrays.stream(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(verb -> new Route(verb.value(), template, role, takesUploads));
    }

    private static String path(AnnotatedElement element) {
        return element.isAnnotationPresent(Path.class)
                ? element.getAnnotation(Path.class).value()
                : "";
    }

    private static String role(AnnotatedElement element) {
        if (element.isAnnotationPresent(RolesAllowed.class)) {
            return String.join(",", element.getAnnotation(RolesAllowed.class).value());
        }
        return element.isAnnotationPresent(PermitAll.class) ? ANYONE : "";
    }

    private static String example(String pattern) {
        if (pattern == null) {
            return "999999999";
        }
        return Stream.concat(Stream.of("999999999", "none"), Arrays.stream(pattern.split("[|()]", -1)))
                .filter(example -> example.matches(pattern))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No example of a path parameter like " + pattern));
    }
}
