package napor.records.pages;

import io.quarkus.security.ForbiddenException;
import jakarta.inject.Singleton;
import napor.records.Kinds;
import napor.records.RecordKind;
import napor.records.RecordSearches;
import napor.records.Stored;
import napor.web.Visitor;

/** Finds what an address names, if the visitor's role may change that kind of record. */
@Singleton
class EditableRecords {
    private final Kinds kinds;
    private final RecordSearches searches;
    private final Visitor visitor;

    EditableRecords(Kinds kinds, RecordSearches searches, Visitor visitor) {
        this.kinds = kinds;
        this.searches = searches;
        this.visitor = visitor;
    }

    RecordKind<?> kind(String slug) {
        RecordKind<?> kind = kinds.bySlug(slug);
        if (!visitor.has(kind.editorRole())) {
            throw new ForbiddenException();
        }
        return kind;
    }

    Stored record(String slug, long id) {
        return searches.get(kind(slug).type(), id);
    }

    Stored locked(String slug, long id) {
        return searches.locked(kind(slug).type(), id);
    }
}
