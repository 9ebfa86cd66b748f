package napor.demo;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import napor.imports.running.Imports;
import napor.records.RecordKind;
import napor.records.RecordSearches;
import napor.records.Records;
import napor.records.Stored;

/** Loads the demo's files as a user would, and marks what they brought. */
@Singleton
class DemoFiles {
    private final Imports imports;
    private final Records records;
    private final RecordSearches searches;

    DemoFiles(Imports imports, Records records, RecordSearches searches) {
        this.imports = imports;
        this.records = records;
        this.searches = searches;
    }

    /** Imports {@code <folder>/<kind>.csv}, and gives the import's id. */
    long load(String folder, String kind) {
        String name = kind + ".csv";
        try (InputStream file = DemoFiles.class.getResourceAsStream(folder + "/" + name)) {
            return imports.load(kind, name, Objects.requireNonNull(file, name).readAllBytes(), Map.of())
                    .id();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    <E extends Stored> void amend(RecordKind<E> kind, long importId, Consumer<E> change) {
        QuarkusTransaction.requiringNew().run(() -> {
            for (E stored : searches.of(kind).where("importId", "=", importId).all()) {
                E wanted = kind.copyOf(stored);
                change.accept(wanted);
                records.update(stored, wanted);
            }
        });
    }
}
