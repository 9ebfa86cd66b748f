package napor.imports.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import napor.calc.Message;
import napor.imports.ImportKind;
import napor.imports.ImportRequest;
import napor.tabular.table.Corrections;
import napor.tabular.table.Schema;
import napor.web.Problem;
import napor.web.Refusal;

/** The query of an import by the API. */
record ImportQuery(
        boolean dryRun,
        boolean async,
        boolean replace,
        String fileName,
        Corrections corrections,
        List<Problem> warnings) {
    private static final Set<String> OWN = Set.of("dryRun", "async", "onConflict", "fileName", "lang");

    static ImportQuery of(Map<String, List<String>> parameters, Schema schema) {
        Map<String, String> values = new HashMap<>();
        parameters.forEach(
                (name, given) -> values.put(name.replace("\0", ""), given.get(0).replace("\0", "")));
        List<Problem> warnings = new ArrayList<>();
        for (String name : values.keySet()) {
            // A mistyped dryRun would store what was only to be tried.
            String meant = OWN.stream()
                    .filter(own -> own.equalsIgnoreCase(name.replaceAll("[_-]", "")))
                    .findFirst()
                    .orElse(name);
            if (!meant.equals(name)) {
                throw Refusal.badInput(name, Message.of("import.option.misspelt", name, meant));
            } else if (!OWN.contains(name) && !name.equals("intake") && !Corrections.isKey(name, schema)) {
                warnings.add(Problem.in(name, Message.of("import.option.unknown", name)));
            }
        }
        boolean dryRun = choice(values, "dryRun", "false", "true");
        boolean async = choice(values, "async", "false", "true");
        boolean replace = choice(values, "onConflict", "refuse", "replace");
        String fileName = values.getOrDefault("fileName", "");
        values.keySet().removeIf(name -> !Corrections.isKey(name, schema));
        return new ImportQuery(dryRun, async, replace, fileName, Corrections.of(values), warnings);
    }

    ImportRequest request(ImportKind kind, Path file) {
        return new ImportRequest(
                kind,
                file,
                fileName,
                corrections,
                dryRun ? ImportRequest.Mode.DRY_RUN : ImportRequest.Mode.STORE,
                replace);
    }

    private static boolean choice(Map<String, String> values, String name, String usual, String other) {
        String value = values.getOrDefault(name, usual).toLowerCase(Locale.ROOT);
        if (!value.equals(usual) && !value.equals(other)) {
            throw Refusal.badInput(name, Message.of("import.option.oneOf", name, value, List.of(usual, other)));
        }
        return value.equals(other);
    }
}
