package napor.imports.store;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.imports.ImportRun;
import napor.records.Field;
import napor.registry.Intake;
import napor.registry.Names;
import napor.registry.Pump;
import napor.registry.PumpModel;
import napor.registry.Well;
import napor.tabular.rows.Row;
import napor.tabular.table.Vocabulary;
import napor.tabular.values.Words;
import napor.web.Language;
import napor.web.Texts;
import org.jspecify.annotations.Nullable;

/** Turns a row's values into those of a record's fields: names into records, words into choices. */
final class FieldValues {
    private static final String WELL_WORD =
            "(?iu)^(скважина|свердловина|свідравіна|скв|св|well|borehole)?\\.?\\s*(№|#|no\\.?|n)?\\s*(?=\\d)";

    private final ImportRun run;
    private final boolean ofWells;
    private final Map<String, Intake> newIntakes = new HashMap<>();
    private boolean wrong;

    FieldValues(ImportRun run, boolean ofWells) {
        this.run = run;
        this.ofWells = ofWells;
    }

    /** By field name, without what is missing; null if the row has an error, which is reported. */
    @Nullable
    Map<String, Object> of(Row row, List<Field> fields) {
        wrong = row.broken();
        Map<String, Object> values = new HashMap<>();
        for (Field field : fields) {
            Object cell = row.value(field.name());
            Object value =
                    field.javaType() == Intake.class ? intake(row) : cell == null ? null : convert(field, cell, row);
            Message objection = value == null ? null : field.objectionTo(value);
            if (objection != null) {
                run.error(row.problem(field.name(), objection));
            } else if (value != null) {
                values.put(field.name(), value);
            }
            wrong |= objection != null || (cell != null && value == null);
        }
        return wrong ? null : values;
    }

    /** The intakes that a file of wells names for the first time. They are not saved. */
    List<Intake> newIntakes() {
        return List.copyOf(newIntakes.values());
    }

    private @Nullable Object convert(Field field, Object cell, Row row) {
        return switch (field.type()) {
            case REFERENCE -> reference(field, row);
            case WHOLE -> {
                double number = (Double) cell;
                yield number == Math.rint(number)
                        ? (Object) (int) number
                        : refuse(row, field, Message.of("import.cell.notWhole", number));
            }
            case FLAG -> {
                String flag = Vocabulary.choice(cell.toString(), List.of("true", "false"));
                yield flag != null
                        ? (Object) Boolean.valueOf(flag)
                        : refuse(
                                row,
                                field,
                                Message.of("import.cell.notOneOf", cell, List.of(Message.of("yes"), Message.of("no"))));
            }
            case CHOICE -> constant(field, cell.toString(), row);
            case TEXT -> text(field, cell.toString());
            default -> cell;
        };
    }

    private @Nullable Object reference(Field field, Row row) {
        if (field.javaType() == Well.class) {
            return run.names().well(row);
        } else if (field.javaType() == Pump.class) {
            return run.names().pump(row);
        } else if (field.javaType() == PumpModel.class) {
            return run.names().model(row);
        }
        throw new IllegalStateException("No way to find a " + field.javaType() + " by name");
    }

    /** A new name in a file of wells makes the intake. A stored well with a unique number needs none. */
    private @Nullable Intake intake(Row row) {
        String name = row.text(RecordColumns.INTAKE);
        if (!ofWells) {
            return run.names().intake(row);
        } else if (name != null) {
            Intake known = run.names().findIntake(name);
            return known != null ? known : newIntakes.computeIfAbsent(Names.key(name), key -> newIntake(name));
        }
        List<Well> same = run.names().wells(Objects.requireNonNullElse(row.text("well"), ""));
        if (same.size() != 1 && !row.broken()) {
            run.findings()
                    .ask(
                            RecordColumns.INTAKE,
                            row.problem(RecordColumns.INTAKE, Message.of("import.ask.intakeOfWell")));
        }
        wrong |= same.size() != 1;
        return same.size() == 1 ? same.get(0).intake : null;
    }

    private static Intake newIntake(String name) {
        Intake intake = new Intake();
        intake.name = name;
        intake.derive();
        return intake;
    }

    private String text(Field field, String cell) {
        if (ofWells && field.name().equals("well")) {
            return cell.replaceFirst(WELL_WORD, "");
        }
        return Objects.requireNonNullElse(
                Vocabulary.choice(cell, List.of(field.input().usual())), cell);
    }

    private @Nullable Object constant(Field field, String cell, Row row) {
        Enum<?> constant = constantOf(field, cell);
        return constant != null
                ? constant
                : refuse(row, field, Message.of("import.cell.notOneOf", cell, Arrays.asList(field.constants())));
    }

    static @Nullable Enum<?> constantOf(Field field, String cell) {
        List<Enum<?>> constants = Arrays.asList(field.constants());
        String byRule =
                Vocabulary.choice(cell, constants.stream().map(Enum::name).toList());
        String key = Words.key(cell);
        for (Enum<?> constant : constants) {
            if (key.equals(Words.key(constant.name()))
                    || Arrays.stream(Language.values())
                            .anyMatch(language ->
                                    key.equals(Words.key(Texts.in(language).of(Message.naming(constant)))))) {
                return constant;
            }
        }
        return constants.stream()
                .filter(constant -> constant.name().equals(byRule))
                .findFirst()
                .orElse(null);
    }

    private @Nullable Object refuse(Row row, Field field, Message why) {
        run.error(row.problem(field.name(), why));
        return null;
    }
}
