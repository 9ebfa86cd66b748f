package napor.imports;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import napor.calc.Message;
import napor.web.Language;
import napor.web.Refusal;
import napor.web.Texts;

/** All that can be imported and exported. */
@Singleton
public class ImportKinds {
    private final List<ImportKind> all;

    ImportKinds(@All List<ImportKind> all) {
        this.all = all.stream()
                .sorted(Comparator.comparingInt(ImportKind::order)
                        .thenComparing(kind -> kind.schema().kind()))
                .toList();
    }

    public static Message nameOf(String kind) {
        String key = "kind." + kind + ".many";
        return Texts.in(Language.RU).has(key) ? Message.of(key) : Message.verbatim(kind);
    }

    public List<ImportKind> all() {
        return all;
    }

    public Optional<ImportKind> find(String name) {
        return all.stream().filter(kind -> kind.schema().kind().equals(name)).findFirst();
    }

    public ImportKind named(String name) {
        List<String> names = all.stream().map(kind -> kind.schema().kind()).toList();
        return find(name)
                .orElseThrow(() -> Refusal.of(Refusal.NOT_FOUND, Message.of("import.unknown.kind", name, names)));
    }
}
