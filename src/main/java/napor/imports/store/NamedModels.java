package napor.imports.store;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import napor.calc.Message;
import napor.calc.catalogue.Designation;
import napor.imports.Draft;
import napor.measurements.BenchTest;
import napor.measurements.Survey;
import napor.registry.Names;
import napor.registry.Placements;
import napor.registry.Pump;
import napor.tabular.table.Column;
import napor.web.Problem;

/** Holds the model that a protocol names against that of its pump. If they differ, it may be another pump's protocol. */
final class NamedModels {
    static final Column COLUMN = Column.name("model").labelled(Message.of("field.model"));

    private NamedModels() {}

    static void checkTests(List<Draft<BenchTest>> tests) {
        tests.forEach(draft -> check(draft, draft.record().pump));
    }

    static void checkSurveys(List<Draft<Survey>> surveys) {
        List<Draft<Survey>> naming =
                surveys.stream().filter(draft -> namedIn(draft).isPresent()).toList();
        Placements placements = Placements.of(naming.stream().map(draft -> draft.record().well));
        for (Draft<Survey> draft : naming) {
            Survey survey = draft.record();
            survey.installationAmong(placements.in(survey.well))
                    .ifPresent(installation -> check(draft, installation.pump));
        }
    }

    private static void check(Draft<?> draft, Pump pump) {
        namedIn(draft)
                .filter(named -> !mayBeSame(named, pump.model.name))
                .ifPresent(named -> draft.doubt(Problem.in(
                        COLUMN.name(), Message.of("import.doubt.otherModel", named, pump.number, pump.model.name))));
    }

    private static Optional<String> namedIn(Draft<?> draft) {
        return draft.rows().stream()
                .map(row -> row.text(COLUMN.name()))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** One may have the maker's name or a suffix that the other lacks; but 8-25-10 is not part of 8-25-100. */
    private static boolean mayBeSame(String one, String other) {
        Optional<String> first = Designation.in(one).map(Designation::name);
        Optional<String> second = Designation.in(other).map(Designation::name);
        return (first.isPresent() && second.isPresent())
                ? first.equals(second)
                : (contains(one, other) || contains(other, one));
    }

    private static boolean contains(String whole, String part) {
        return Pattern.compile(Pattern.quote(Names.key(part)) + "(?!\\d)")
                .matcher(Names.key(whole))
                .find();
    }
}
