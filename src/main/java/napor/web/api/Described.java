package napor.web.api;

import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** Parts of the OpenAPI document, for routes that read their query whole and so show the scanner nothing. */
public final class Described {
    private Described() {}

    /** The path is given from /api/v1/. */
    public static PathItem route(OpenAPI document, String path) {
        return Objects.requireNonNull(document.getPaths().getPathItem(ApiDescription.ROOT + path), path);
    }

    public static Parameter query(String name, SchemaType type, String meaning) {
        return query(name, of(type), meaning);
    }

    public static Parameter query(String name, Schema schema, String meaning) {
        return OASFactory.createParameter()
                .name(name)
                .in(Parameter.In.QUERY)
                .schema(schema)
                .description(meaning);
    }

    /** Parameters whose names depend on the data: each key of this object is sent as a parameter of its own. */
    public static Parameter openNames(String name, SchemaType values, String meaning) {
        return query(name, of(SchemaType.OBJECT).additionalPropertiesSchema(of(values)), meaning)
                .style(Parameter.Style.FORM)
                .explode(true);
    }

    public static Schema of(SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }

    public static Schema oneOf(List<String> words) {
        return of(SchemaType.STRING).enumeration(List.copyOf(words));
    }

    public static Schema file() {
        return of(SchemaType.STRING).format("binary");
    }

    public static Content body(Schema schema, String... mediaTypes) {
        Content content = OASFactory.createContent();
        for (String type : mediaTypes) {
            content.addMediaType(type, OASFactory.createMediaType().schema(schema));
        }
        return content;
    }
}
