package napor.imports.store;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import napor.calc.Message;
import napor.calc.catalogue.Designation;
import napor.imports.Conflict;
import napor.imports.ImportRun;
import napor.records.RecordKind;
import napor.records.pages.ChangeViews;
import napor.registry.Names;
import napor.registry.Pump;
import napor.registry.PumpModel;
import napor.tabular.rows.Row;
import napor.tabular.values.Marks;
import org.jspecify.annotations.Nullable;

/** The pumps and models that a register or a journal names, as it would leave them. Nothing is stored until it is used. */
final class PlannedPumps {
    /** What stands for the rated point of a model that cannot be recognised. It is marked, and gives no curve. */
    private static final double UNKNOWN_FLOW_M3H = 25;

    private static final double UNKNOWN_HEAD_M = 100;
    private static final Pattern NO_NUMBER = Pattern.compile("(?iu)б ?[/\\\\.]? ?н\\.?|без ном.*");

    static final class PlannedPump {
        final @Nullable Pump stored;
        final Pump wanted;
        final Row row;

        private PlannedPump(@Nullable Pump stored, Pump wanted, Row row) {
            this.stored = stored;
            this.wanted = wanted;
            this.row = row;
        }

        /** Once it is written. */
        Pump record() {
            return stored == null ? wanted : stored;
        }

        /** As far as models and the numbers that are known can tell. */
        boolean mayBe(PlannedPump other) {
            return (wanted.numberAssumed || other.wanted.numberAssumed)
                    ? designationOf(wanted.model).equals(designationOf(other.wanted.model))
                    : wanted.matchKey().equals(other.wanted.matchKey());
        }

        String label() {
            return wanted.numberAssumed ? wanted.model.name : wanted.model.name + " № " + wanted.number;
        }
    }

    private final RecordImports tools;
    private final ImportRun run;
    private final RecordKind<Pump> kind;
    private final Map<String, PumpModel> newModels = new HashMap<>();
    private final Map<String, PlannedPump> byNumber = new HashMap<>();

    PlannedPumps(RecordImports tools, ImportRun run) {
        this.tools = tools;
        this.run = run;
        this.kind = tools.kinds.of(new Pump());
    }

    PlannedPump of(Pump stored, Row row) {
        return byNumber.computeIfAbsent(stored.matchKey, key -> new PlannedPump(stored, kind.copyOf(stored), row));
    }

    /** The pump that two cells of a row name; null if they name none. A column headed "Pump" may hold either. */
    @Nullable
    PlannedPump named(Row row, String modelColumn, String numberColumn) {
        String model = known(row.text(modelColumn));
        String number = known(row.text(numberColumn));
        Pump stored = number == null
                ? null
                : run.names().pumps(number).stream().findFirst().orElse(null);
        PlannedPump met = stored != null ? of(stored, row) : number == null ? null : byNumber.get(Names.key(number));
        if (met != null) {
            PumpModel said = model == null ? null : model(model, row, modelColumn);
            if (said != null && !designationOf(said).equals(designationOf(met.wanted.model))) {
                conflict(
                        row,
                        modelColumn,
                        met.wanted.number,
                        Message.of("field.model"),
                        met.wanted.model.name,
                        said.name);
                met.wanted.model = said;
            }
            return met;
        } else if (model == null
                && number != null
                && (!row.gives(modelColumn) || Designation.in(number).isPresent())) {
            return unstored(null, model(number, row, numberColumn), row);
        } else if (model == null && number != null) {
            run.warn(row.problem(modelColumn, Message.of("register.noModel", number)));
        }
        return model == null ? null : unstored(number, model(model, row, modelColumn), row);
    }

    /** The pump that is in a well, once it is known to be the one that a row names: with its number, if it had none. */
    PlannedPump merged(PlannedPump present, PlannedPump named) {
        if (!present.wanted.numberAssumed || named.wanted.numberAssumed) {
            return present;
        } else if (named.stored != null || present.stored == null) {
            return named;
        }
        present.wanted.number = named.wanted.number;
        present.wanted.numberAssumed = false;
        byNumber.put(present.wanted.matchKey(), present);
        return present;
    }

    void conflict(Row row, String column, String record, Message field, Object old, Object now) {
        Message difference =
                Message.of("import.conflict.value", field, StoredComparison.shown(old), StoredComparison.shown(now));
        run.conflict(new Conflict(
                row.problem(column, Message.of("import.conflict", record, difference)),
                List.of(new ChangeViews.Difference(field, old.toString(), now.toString()))));
    }

    /** Each with the place by which it is called if it has no number. Gives the rows that changed anything. */
    Set<Row> write(Map<PlannedPump, String> used) {
        RecordBatch<PumpModel> models = new RecordBatch<>(tools, tools.kinds.of(new PumpModel()), run);
        Set<PumpModel> planned = new HashSet<>();
        used.keySet().stream()
                .filter(pump -> pump.wanted.model.id == null && planned.add(pump.wanted.model))
                .forEach(pump -> models.plan(pump.wanted.model, null, pump.row));
        models.review().write();
        if (run.hasErrors()) {
            return Set.of();
        }
        RecordBatch<Pump> pumps = new RecordBatch<>(tools, kind, run);
        used.forEach((pump, place) -> {
            if (pump.stored == null && pump.wanted.numberAssumed) {
                pump.wanted.number = freeNumber("б/н " + place);
                byNumber.put(pump.wanted.matchKey(), pump);
            }
            pumps.plan(pump.wanted, pump.stored, pump.row);
        });
        pumps.review();
        return run.hasErrors() ? Set.of() : pumps.write();
    }

    private String freeNumber(String wanted) {
        String number = wanted;
        for (int copy = 2;
                byNumber.containsKey(Names.key(number))
                        || !run.names().pumps(number).isEmpty();
                copy++) {
            number = wanted + " (" + copy + ")";
        }
        return number;
    }

    private @Nullable PlannedPump unstored(@Nullable String number, @Nullable PumpModel model, Row row) {
        if (model == null) {
            return null;
        }
        Pump pump = new Pump();
        pump.number = Objects.requireNonNullElse(number, "");
        pump.numberAssumed = number == null;
        pump.model = model;
        PlannedPump planned = new PlannedPump(null, pump, row);
        if (number != null) {
            byNumber.put(pump.matchKey(), planned);
        }
        return planned;
    }

    private @Nullable PumpModel model(String text, Row row, String column) {
        PumpModel stored = run.names().modelsLike(text).stream().findFirst().orElse(null);
        Designation designation = Designation.in(text).orElse(null);
        if (stored != null) {
            return stored;
        } else if (designation != null) {
            return newModels.computeIfAbsent(Names.key(designation.name()), key -> PumpModel.of(designation));
        } else if (isMereWords(text)) {
            run.warn(row.problem(column, Message.of("register.notAModel", text)));
            return null;
        }
        return newModels.computeIfAbsent(Names.key(text), key -> {
            Double flowM3h = row.number("rated_flow_m3h");
            Double headM = row.number("rated_head_m");
            PumpModel model = new PumpModel();
            model.name = text.replaceAll("\\s+", " ");
            model.ratedFlowM3h = Objects.requireNonNullElse(flowM3h, UNKNOWN_FLOW_M3H);
            model.ratedHeadM = Objects.requireNonNullElse(headM, UNKNOWN_HEAD_M);
            model.ratedPointAssumed = flowM3h == null || headM == null;
            if (model.ratedPointAssumed) {
                run.warn(row.problem(column, Message.of("register.unknownModel", text)));
            }
            return model;
        });
    }

    /** Every designation has a number. Words alone may as well say that the well has no pump. */
    static boolean isMereWords(String text) {
        return !text.matches("(?s).*\\d.*");
    }

    private static String designationOf(PumpModel model) {
        return Designation.in(model.name).map(Designation::name).orElse(model.matchKey());
    }

    private static @Nullable String known(@Nullable String cell) {
        return cell == null || Marks.isMissing(cell) || NO_NUMBER.matcher(cell).matches() ? null : cell;
    }
}
