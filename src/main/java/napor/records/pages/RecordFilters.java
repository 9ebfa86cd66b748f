package napor.records.pages;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import napor.calc.Message;
import napor.calc.fields.ValueKind;
import napor.records.Field;
import napor.records.Kinds;
import napor.records.RecordKind;
import napor.records.RecordSearch;
import napor.records.RecordSearches;
import napor.records.Stored;
import napor.web.Typed;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.list.ListQuery;
import org.jspecify.annotations.Nullable;

/** The filters of a kind's list: by what its records refer to, by their choices, and by their date. */
@Singleton
class RecordFilters {
    private final Kinds kinds;
    private final RecordSearches searches;
    private final FieldControls controls;

    RecordFilters(Kinds kinds, RecordSearches searches, FieldControls controls) {
        this.kinds = kinds;
        this.searches = searches;
        this.controls = controls;
    }

    /** Narrows the search as the address asks, and gives the controls that show it. */
    List<Control> apply(RecordKind<?> kind, ListQuery query, RecordSearch<?> search) {
        Form form = new Form();
        query.address().parameters().forEach(form::put);
        List<Control> shown = new ArrayList<>();
        for (Field field : kind.fields()) {
            boolean key = field.input().key();
            if (field.type() == ValueKind.REFERENCE) {
                byReference(field, form, search, shown);
            } else if (field.type() == ValueKind.CHOICE && (key || field.input().listed())) {
                Enum<?> choice = Typed.choice(field.name(), form.typed(field.name()), field.constants());
                narrow(search, field.property(), "=", choice);
                shown.add(controls.of(field, form, "").required(false).hinted(null));
            } else if (key && (field.type() == ValueKind.DATE || field.type() == ValueKind.MONTH)) {
                byPeriod(field, "from", ">=", form, search, shown);
                byPeriod(field, "to", "<=", form, search, shown);
            }
        }
        // Two fields may lead to one owner, as a node's intake and its well's do.
        Set<String> names = new HashSet<>();
        return shown.stream().filter(control -> names.add(control.name())).toList();
    }

    /** A fleet has too many wells for a menu of them, so the menu is of their owners, and a chosen well stands alone. */
    private void byReference(Field field, Form form, RecordSearch<?> search, List<Control> shown) {
        for (Field owner : kinds.ofType(field.javaType()).keyFields()) {
            if (owner.type() == ValueKind.REFERENCE) {
                narrow(search, field.property() + "." + owner.property() + ".id", "=", id(owner, form));
                shown.add(controls.of(owner, form, "").required(false).hinted(null));
            }
        }
        Long id = id(field, form);
        if (id != null) {
            narrow(search, field.property() + ".id", "=", id);
            Stored chosen = searches.get(field.javaType().asSubclass(Stored.class), id);
            shown.add(form.control(field.name(), field.label(), Control.Type.CHOICE)
                    .among(List.of(controls.optionOf(chosen))));
        }
    }

    private static void byPeriod(
            Field field, String end, String operator, Form form, RecordSearch<?> search, List<Control> shown) {
        LocalDate day = Typed.date(end, form.typed(end));
        boolean monthly = day != null && field.type() == ValueKind.MONTH;
        narrow(search, field.property(), operator, monthly ? YearMonth.from(day) : day);
        shown.add(form.control(end, Message.of("filter." + end), Control.Type.DATE));
    }

    private static @Nullable Long id(Field field, Form form) {
        return Typed.whole(field.name(), form.typed(field.name()), 1, Long.MAX_VALUE);
    }

    private static void narrow(RecordSearch<?> search, String path, String operator, @Nullable Object value) {
        if (value != null) {
            search.where(path, operator, value);
        }
    }
}
