package napor.imports.pages;

import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.List;
import java.util.Objects;
import napor.imports.history.PastImport;
import napor.web.Visitor;
import napor.web.queue.Lane;
import napor.web.queue.Weigher;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jspecify.annotations.Nullable;

/** A request about an import weighs as much as the files that it will read. */
public final class ImportWeighers {
    private ImportWeighers() {}

    /** A draft's page previews its file, and its form opens the file if it changes the kind. */
    @Singleton
    @Unremovable
    public static class OfDraft implements Weigher {
        private final Visitor visitor;

        OfDraft(Visitor visitor) {
            this.visitor = visitor;
        }

        @Override
        public @Nullable Lane laneOf(ContainerRequestContext request) {
            List<PastImport> found = named(request, "id");
            if (request.getMethod().equals("POST")) {
                Object kind = CurrentRequestManager.get().getFormParameter("import.kind", true, false);
                found.removeIf(past -> kind == null || past.kind.equals(kind));
            }
            return visitor.mayEdit() ? ofWaiting(found) : null;
        }
    }

    @Singleton
    @Unremovable
    public static class OfBatch implements Weigher {
        @Override
        public @Nullable Lane laneOf(ContainerRequestContext request) {
            return ofWaiting(named(request, "batch"));
        }
    }

    @Singleton
    @Unremovable
    public static class OfUndo implements Weigher {
        private static final int FEW_RECORDS = 2000;

        @Override
        public Lane laneOf(ContainerRequestContext request) {
            return named(request, "id").stream().anyMatch(past -> past.imported > FEW_RECORDS) ? Lane.LONG : Lane.BRIEF;
        }
    }

    private static @Nullable Lane ofWaiting(List<PastImport> files) {
        files.removeIf(past -> !past.isWaiting());
        return files.isEmpty()
                ? null
                : Lane.ofFile(files.stream().mapToLong(past -> past.sizeBytes).sum());
    }

    private static List<PastImport> named(ContainerRequestContext request, String property) {
        String id = Objects.requireNonNullElse(
                request.getUriInfo().getPathParameters().getFirst(property), "");
        return PastImport.list(property, id.matches("\\d{1,18}") ? Long.parseLong(id) : 0L);
    }
}
