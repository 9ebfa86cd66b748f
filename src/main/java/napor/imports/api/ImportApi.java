package napor.imports.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.net.URI;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import napor.imports.ImportKind;
import napor.imports.ImportKinds;
import napor.imports.ImportRequest;
import napor.imports.ImportRun;
import napor.imports.Upload;
import napor.imports.history.ImportHistory;
import napor.imports.history.PastImport;
import napor.imports.pages.ImportWeighers;
import napor.imports.running.ImportJobs;
import napor.imports.running.Imports;
import napor.tabular.cells.Unreadable;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.queue.Heavy;
import napor.web.queue.Lane;
import napor.web.queue.WorkQueue;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/imports")
@Produces(MediaType.APPLICATION_JSON)
public class ImportApi {
    /** The id is absent if nothing was stored, and the rows unless it was a dry run. */
    public record ImportAnswer(
            long imported,
            long unchanged,
            List<Problem.Worded> warnings,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Long id,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<Map<String, @Nullable Object>> rows) {}

    /**
     * The status is running, done, failed, cancelled or undone.
     *
     * @param queuePlace from 1, while a running import waits for its turn
     */
    public record ImportJob(
            long id,
            String url,
            String kind,
            String status,
            @Nullable Integer queuePlace,
            double progressPct,
            int rowsRead,
            long imported,
            long unchanged,
            List<Problem.Worded> warnings,
            List<Problem.Worded> errors) {
        static ImportJob of(PastImport past, @Nullable Integer queuePlace) {
            boolean failed = past.state == PastImport.ImportState.FAILED;
            return new ImportJob(
                    past.id,
                    "/api/v1" + past.path(),
                    past.kind,
                    past.state.name().toLowerCase(Locale.ROOT),
                    queuePlace,
                    Math.floor(past.shareRead * 100),
                    past.rowsRead,
                    past.imported,
                    past.unchanged,
                    failed ? List.of() : past.problems,
                    failed ? past.problems : List.of());
        }
    }

    private final ImportKinds kinds;
    private final Imports imports;
    private final ImportJobs jobs;
    private final ImportHistory history;
    private final WorkQueue queue;
    private final Visitor visitor;

    ImportApi(
            ImportKinds kinds,
            Imports imports,
            ImportJobs jobs,
            ImportHistory history,
            WorkQueue queue,
            Visitor visitor) {
        this.kinds = kinds;
        this.imports = imports;
        this.jobs = jobs;
        this.history = history;
        this.queue = queue;
        this.visitor = visitor;
    }

    @POST
    @Path("{kind}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Import a file")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = ImportAnswer.class)))
    @APIResponse(
            responseCode = "202",
            description = "With async=true: the job that imports it",
            content = @Content(schema = @Schema(implementation = ImportJob.class)))
    @APIResponse(responseCode = "409", description = "Stored records have other values")
    @Blocking
    public CompletionStage<Response> importFile(
            @PathParam("kind") String name,
            @Context UriInfo address,
            @Context HttpHeaders headers,
            @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM)) @Nullable
                    InputStream body) {
        ImportKind kind = kinds.named(name);
        ImportQuery query = ImportQuery.of(address.getQueryParameters(), kind.schema());
        long limit = kind.schema().limits().fileBytes();
        String length = headers.getHeaderString(HttpHeaders.CONTENT_LENGTH);
        if (length != null && length.matches("\\d{1,18}") && Long.parseLong(length) > limit) {
            throw Unreadable.tooLarge(limit);
        }
        Upload upload = Upload.of(body == null ? InputStream.nullInputStream() : body, limit);
        ImportRequest request = query.request(kind, upload.path());
        if (query.async() && !query.dryRun()) {
            return CompletableFuture.completedStage(inBackground(request, upload));
        }
        try {
            // A copy, since a caller who hangs up cancels what is returned, and the upload is yet to be closed.
            return queue.run(queue.join(Lane.ofFile(upload.bytes())), () -> answer(request, query, upload))
                    .copy();
        } catch (Refusal full) {
            upload.close();
            throw full;
        }
    }

    private Response answer(ImportRequest request, ImportQuery query, Upload upload) {
        try (upload) {
            ImportRun run = imports.run(request);
            List<Problem> warnings = new ArrayList<>(query.warnings());
            warnings.addAll(run.findings().warnings());
            return Response.ok(new ImportAnswer(
                            run.imported(),
                            run.unchanged(),
                            Problem.worded(warnings, visitor.texts()),
                            run.dryRun() || run.imported() == 0 ? null : run.id(),
                            run.dryRun()
                                    ? run.shown().stream().map(ImportApi::json).toList()
                                    : null))
                    .build();
        }
    }

    @GET
    @Path("{id:\\d{1,18}}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "The state of an import")
    public ImportJob job(@PathParam("id") long id) {
        PastImport past = history.get(id);
        if (visitor.has(Roles.LOG_PUSHER) && !(past.kind.equals("telemetry") && past.login.equals(visitor.login()))) {
            throw Refusal.notFound();
        }
        return ImportJob.of(past, jobs.placeOf(id));
    }

    @DELETE
    @Path("{id:\\d{1,18}}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Cancel an import that is running; nothing of it is stored")
    public ImportJob cancel(@PathParam("id") long id) {
        jobs.cancel(id);
        return job(id);
    }

    @POST
    @Path("{id:\\d{1,18}}/undo")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Undo a finished import; 409 if later records rest on it")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = ImportJob.class)))
    @APIResponse(responseCode = "409", description = "Later records rest on it")
    @Heavy(by = ImportWeighers.OfUndo.class)
    public ImportJob undo(@PathParam("id") long id) {
        imports.undo(id);
        return job(id);
    }

    private Response inBackground(ImportRequest request, Upload upload) {
        long id;
        try {
            id = history.addRunning(request);
        } catch (RuntimeException failure) {
            upload.close();
            throw failure;
        }
        jobs.start(id, request, upload, Duration.ZERO);
        ImportJob job = job(id);
        return Response.accepted(job).location(URI.create(job.url)).build();
    }

    private static Map<String, @Nullable Object> json(Map<String, ? extends @Nullable Object> row) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        row.forEach((column, value) -> values.put(
                column,
                value instanceof OffsetDateTime time
                        ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time)
                        : value instanceof Temporal
                                ? value.toString()
                                : value instanceof Enum<?> constant ? Typed.code(constant) : value));
        return values;
    }
}
