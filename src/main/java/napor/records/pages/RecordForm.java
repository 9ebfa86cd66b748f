package napor.records.pages;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.fields.ValueKind;
import napor.records.Field;
import napor.records.RecordKind;
import napor.records.Stored;
import napor.web.Address;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.Today;
import napor.web.form.Control;
import napor.web.form.Fieldset;
import napor.web.form.Form;
import org.jspecify.annotations.Nullable;

/** One record's form: its fields, and a group of fields for each of its rows. A row left blank is no row. */
public final class RecordForm<E extends Stored> {
    /** A row's usual controls, and the rest, which stay folded until one is filled in or refused. */
    public record Row(Message legend, List<Control> usual, List<Control> rest, boolean blank) {
        public boolean unfolded() {
            return rest.stream()
                    .anyMatch(control ->
                            !control.value().isEmpty() || !control.errors().isEmpty());
        }
    }

    private final RecordKind<E> kind;
    private final FieldControls controls;
    private final Form form;
    private GaugeScale scale;

    RecordForm(RecordKind<E> kind, FieldControls controls, Form form) {
        this.kind = kind;
        this.controls = controls;
        this.form = form;
        this.scale = GaugeScale.of(form.typed(GaugeScale.PARAMETER));
    }

    /** The scale in which its pressures were read: the one in which they have fewest digits. */
    static <E extends Stored> GaugeScale scaleOf(RecordKind<E> kind, E record) {
        return Stream.of(GaugeScale.MPA, GaugeScale.KGF_CM2)
                .min(Comparator.comparingInt(scale -> kind.rowsOf(record).stream()
                        .flatMap(row -> kind.rowFields().stream()
                                .filter(RecordForm::isPressure)
                                .map(field -> field.get(row)))
                        .mapToInt(value -> value instanceof Double mpa
                                ? BigDecimal.valueOf(scale.fromMpa(mpa))
                                        .stripTrailingZeros()
                                        .precision()
                                : 0)
                        .sum()))
                .orElseThrow();
    }

    /** What was just typed was read off that gauge, and stays as typed. What is stored is shown in the other scale. */
    void rescale(GaugeScale other, @Nullable E stored) {
        Form before = new Form();
        Form after = new Form().put(GaugeScale.PARAMETER, other.code());
        if (stored != null) {
            new RecordForm<>(kind, controls, before.put(GaugeScale.PARAMETER, scale.code())).show(stored);
            new RecordForm<>(kind, controls, after).show(stored);
        }
        for (int number : filledRows()) {
            kind.rowFields().stream()
                    .map(field -> prefix(number) + field.name())
                    .filter(name -> form.typed(name).equals(before.typed(name)))
                    .forEach(name -> form.put(name, after.typed(name)));
        }
        scale = other;
        form.put(GaugeScale.PARAMETER, other.code());
    }

    void show(E record) {
        controls.show(kind.fields(), record, form, "");
        List<?> rows = kind.rowsOf(kind.copyOf(record));
        for (int i = 0; i < rows.size(); i++) {
            convertPressures(rows.get(i), scale::fromMpa);
            controls.show(kind.rowFields(), rows.get(i), form, prefix(i + 1));
        }
    }

    /** A new record's defaults, today as its date, and whatever the address fills in. */
    void start(Address address) {
        E blank = kind.newRecord();
        for (Field field : kind.fields()) {
            String given = address.parameter(field.name());
            if (given != null) {
                form.put(field.name(), given);
            } else if (field.input().key() && field.type() == ValueKind.DATE) {
                form.put(field.name(), Today.date().toString());
            } else if (!field.javaType().isPrimitive()) {
                controls.show(List.of(field), blank, form, "");
            }
        }
    }

    /** Sound only if the form is not refused afterwards. */
    E read() {
        E record = kind.newRecord();
        controls.read(kind.fields(), record, form, "");
        List<Object> rows = new ArrayList<>();
        for (int number : filledRows()) {
            Object row = kind.newRow();
            controls.read(kind.rowFields(), row, form, prefix(number));
            convertPressures(row, scale::toMpa);
            rows.add(row);
        }
        kind.setRows(record, rows);
        return record;
    }

    /** Puts the problems of the record that {@link #read} gave beside the controls that they came from. */
    void refuse(Refusal refusal) {
        List<Integer> filled = filledRows();
        form.refuse(new Refusal(
                refusal.status(),
                refusal.problems().stream()
                        .map(problem -> problem.row() == null
                                ? problem
                                : Problem.in(
                                        prefix(filled.get(problem.row() - 1)) + problem.column(), problem.message()))
                        .toList()));
    }

    List<Fieldset> fieldsets() {
        return controls.fieldsets(kind.fields(), form).stream()
                .map(each -> new Fieldset(
                        each.legend(),
                        each.controls().stream().map(this::withChoices).toList()))
                .toList();
    }

    private Control withChoices(Control control) {
        List<String> names = kind.choicesFor(kind.field(control.name()), form);
        return names == null
                ? control
                : control.among(Stream.concat(names.stream(), Stream.of(control.value()))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .map(name -> new Control.Option(name, Message.verbatim(name)))
                        .toList());
    }

    /** Those filled in, and a blank one after them. */
    List<Row> rows() {
        if (kind.rowFields().isEmpty()) {
            return List.of();
        }
        List<Integer> filled = filledRows();
        int last = filled.isEmpty() ? 0 : filled.get(filled.size() - 1);
        return IntStream.rangeClosed(1, Math.min(last + 1, RecordKind.MOST_ROWS))
                .mapToObj(number -> new Row(
                        kind.text("row", number), rowControls(number, true), rowControls(number, false), number > last))
                .toList();
    }

    /** The scales to choose from; none if the rows have no pressure. */
    List<GaugeScale> scales() {
        return kind.rowFields().stream().anyMatch(RecordForm::isPressure) ? List.of(GaugeScale.values()) : List.of();
    }

    private void convertPressures(Object row, DoubleUnaryOperator conversion) {
        for (Field field : kind.rowFields()) {
            if (isPressure(field) && field.get(row) instanceof Double pressure) {
                field.set(row, conversion.applyAsDouble(pressure));
            }
        }
    }

    private static boolean isPressure(Field field) {
        return field.spec().unit() == Unit.MPA;
    }

    private List<Control> rowControls(int number, boolean listed) {
        return kind.rowFields().stream()
                .filter(field -> field.input().listed() == listed)
                .map(field -> controls.of(field, form, prefix(number))
                        .labelled(isPressure(field) ? field.labelIn(scale.unit()) : field.label()))
                .toList();
    }

    private List<Integer> filledRows() {
        return IntStream.rangeClosed(1, RecordKind.MOST_ROWS)
                .filter(number -> kind.rowFields().stream()
                        .anyMatch(field ->
                                !form.typed(prefix(number) + field.name()).isBlank()))
                .boxed()
                .toList();
    }

    private static String prefix(int rowNumber) {
        return "row" + rowNumber + ".";
    }
}
