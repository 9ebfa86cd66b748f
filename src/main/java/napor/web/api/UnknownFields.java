package napor.web.api;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.RecordComponentInfo;
import org.jspecify.annotations.Nullable;

/** Lets a field be null in the OpenAPI document where its record says so. The scanner overlooks JSpecify's mark. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class UnknownFields implements OASFilter {
    private static final DotName NULLABLE = DotName.createSimple(Nullable.class);

    private final Map<String, List<ClassInfo>> records;

    public UnknownFields(IndexView index) {
        records = index.getKnownClasses().stream()
                .filter(type -> type.isRecord() && type.simpleName() != null)
                .collect(Collectors.groupingBy(ClassInfo::simpleName));
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        document.getComponents().getSchemas().forEach((name, schema) -> {
            // The scanner numbers namesakes: Item, Item1.
            for (ClassInfo record : records.getOrDefault(name.replaceFirst("\\d+$", ""), List.of())) {
                if (describes(schema, record)) {
                    record.recordComponents().stream()
                            .filter(field -> field.type().hasAnnotation(NULLABLE))
                            .forEach(field -> allowNull(schema, field.name()));
                }
            }
        });
    }

    private static boolean describes(Schema schema, ClassInfo record) {
        Set<String> fields = record.recordComponents().stream()
                .map(RecordComponentInfo::name)
                .collect(Collectors.toSet());
        return schema.getProperties() != null && schema.getProperties().keySet().containsAll(fields);
    }

    private static void allowNull(Schema owner, String name) {
        Schema field = owner.getProperties().get(name);
        if (field == null) {
            return;
        }
        if (field.getRef() != null) {
            owner.addProperty(name, OASFactory.createSchema().anyOf(List.of(field, Described.of(SchemaType.NULL))));
        } else if (field.getType() != null && !field.getType().contains(SchemaType.NULL)) {
            field.addType(SchemaType.NULL);
            if (field.getEnumeration() != null) {
                List<@Nullable Object> values = new ArrayList<>(field.getEnumeration());
                values.add(null);
                field.setEnumeration(values);
            }
        }
    }
}
