package napor.imports.api;

import static napor.web.api.Described.oneOf;
import static napor.web.api.Described.query;
import static org.eclipse.microprofile.openapi.models.media.Schema.SchemaType.BOOLEAN;
import static org.eclipse.microprofile.openapi.models.media.Schema.SchemaType.INTEGER;
import static org.eclipse.microprofile.openapi.models.media.Schema.SchemaType.STRING;

import io.quarkus.arc.Arc;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.stream.Collectors;
import napor.imports.ImportKind;
import napor.imports.ImportKinds;
import napor.tabular.table.Column;
import napor.tabular.table.Corrections;
import napor.web.api.ApiDescription;
import napor.web.api.Described;
import napor.web.sheet.SheetFormat;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** Declares imports and exports in the OpenAPI document. The kinds are beans, and so are known only at the start. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.RUNTIME_STARTUP)
public final class ImportDescription implements OASFilter {
    private static final String KIND_OR_ID = "kindOrId";

    @Override
    public void filterOpenAPI(OpenAPI document) {
        List<ImportKind> kinds =
                Arc.container().instance(ImportKinds.class).get().all();
        Operation upload = Described.route(document, "imports/{kind}").getPOST();
        listKinds(upload, kinds);
        options().forEach(upload::addParameter);
        upload.setDescription(kinds.stream()
                .map(kind -> "- `" + kind.schema().kind() + "`: "
                        + kind.schema().columns().stream().map(Column::name).collect(Collectors.joining(", ")))
                .collect(Collectors.joining("\n", "The body is the file itself. The columns of each kind:\n\n", "")));

        // OpenAPI forbids two paths that differ only in the name of a parameter.
        PathItem jobs = Described.route(document, "imports/{id}").POST(upload);
        jobs.getOperations().values().forEach(route -> inPath(route).setName(KIND_OR_ID));
        document.getPaths().removePathItem(ApiDescription.ROOT + "imports/{kind}");
        document.getPaths().removePathItem(ApiDescription.ROOT + "imports/{id}");
        document.getPaths().addPathItem(ApiDescription.ROOT + "imports/{" + KIND_OR_ID + "}", jobs);

        Operation export = Described.route(document, "exports/{kind}").getGET();
        listKinds(export, kinds);
        export.getResponses()
                .getAPIResponse("200")
                .setContent(Described.body(Described.file(), "text/csv", SheetFormat.XLSX.mediaType()));
    }

    private static List<Parameter> options() {
        return List.of(
                query("dryRun", BOOLEAN, "Store nothing, and give the rows as they were read"),
                query("async", BOOLEAN, "Answer 202 at once, with the job's address"),
                query("onConflict", oneOf(List.of("refuse", "replace")), "If a stored record has other values"),
                query("fileName", STRING, "The name to show in the history of imports"),
                query("intake", STRING, "The intake of every row"),
                query("well", STRING, "The well of every row"),
                query(Corrections.DATE_ORDER, oneOf(Corrections.DATE_ORDERS), "If the file leaves it open"),
                query(Corrections.DECIMAL_MARK, oneOf(List.of("comma", "point")), "If the file leaves it open"),
                query(Corrections.SHEET, STRING, "The sheet of a workbook to read"),
                query(Corrections.TABLE, INTEGER, "The one table of a sheet to read, counted from 1"),
                query(Corrections.HEADING_ROW, INTEGER, "The row of the headings; 0 if there are none"),
                query(Corrections.ENCODING, STRING, "Of a text file, as in windows-1251"),
                Described.openNames(
                        "columns",
                        STRING,
                        "A parameter named as a column gives its value for every row. unit.COLUMN gives a column's unit,"
                                + " and column.HEADING the column that a heading means, or - to leave it out"));
    }

    private static void listKinds(Operation route, List<ImportKind> kinds) {
        inPath(route)
                .description("The kind of records")
                .schema(oneOf(kinds.stream().map(kind -> kind.schema().kind()).toList()));
    }

    private static Parameter inPath(Operation route) {
        return route.getParameters().stream()
                .filter(parameter -> parameter.getIn() == Parameter.In.PATH)
                .findFirst()
                .orElseThrow();
    }
}
