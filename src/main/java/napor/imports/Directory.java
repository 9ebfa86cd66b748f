package napor.imports;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.catalogue.Designation;
import napor.registry.Intake;
import napor.registry.Names;
import napor.registry.Pump;
import napor.registry.PumpModel;
import napor.registry.Well;
import napor.tabular.cells.TextEncoding;
import napor.tabular.rows.Findings;
import napor.tabular.rows.Row;
import org.jspecify.annotations.Nullable;

/**
 * Finds the intakes, wells, pumps and models that rows name, with one query for each of the four. A method gives null
 * for a row that names none, and reports the error if the row names one that is not there.
 */
public final class Directory {
    /** Its first argument is the message about the name. */
    public static final String UNKNOWN_IN_ENCODING = "import.unknown.inEncoding";

    private static final String INTAKE_WORD =
            "(?iu)^(водозаб[оі]р|вадазабор|взу|в/з|intake)[\\s-]*|^(д|дер|с|п|пос|аг|г|гп|х|ст)\\.\\s*|^(деревня|село|пос[её]лок|агрогородок|хутор)\\s+|№";
    private static final String PUMP_WORD = "(?iu)^(насос|pump)?\\s*([иі]нв\\.?)?\\s*[№#]?\\s*";
    /** «Городской, скв. 1» in one cell. */
    private static final Pattern WITH_INTAKE = Pattern.compile("(?iu)(.{1,200}?)(?:[, ]+(?=скв|well|№)|, )(.{1,40})");

    private static final int MOST_SPELLINGS = 50_000;

    private final Findings findings;
    private final Map<String, Map<String, ? extends List<?>>> indexes = new HashMap<>();
    /** A log names its wells millions of times. */
    private final Map<Spelling, Well> metWells = new HashMap<>();

    private record Spelling(@Nullable String intake, String number) {}

    public Directory(Findings findings) {
        this.findings = findings;
    }

    public @Nullable Intake intake(Row row) {
        String name = row.text("intake");
        Intake intake = name == null ? null : findIntake(name);
        if (name != null && intake == null) {
            findings.error(row.problem("intake", unknown("intake", name)));
        }
        return intake;
    }

    /** "Водозабор «Петровщина»" is the intake Петровщина. */
    public @Nullable Intake findIntake(String name) {
        List<Intake> exact =
                named("intakes", Intake.class, () -> Intake.listAll(), intake -> intake.matchKey, Names.key(name));
        List<Intake> found = exact.isEmpty()
                ? named("bare intakes", Intake.class, () -> Intake.listAll(), intake -> bare(intake.name), bare(name))
                : exact;
        return found.size() == 1 ? found.get(0) : null;
    }

    /** The intake may be left out where the well's number is unique. */
    public @Nullable Well well(Row row) {
        String number = row.text("well");
        String intakeName = row.text("intake");
        if (number == null) {
            return null;
        }
        Spelling spelling = new Spelling(intakeName, number);
        Well met = metWells.get(spelling);
        if (met != null) {
            return met;
        }
        Intake intake = intake(row);
        if (intakeName != null && intake == null) {
            return null;
        }
        Matcher both = WITH_INTAKE.matcher(number);
        if (intake == null && wells(number).isEmpty() && both.matches() && findIntake(both.group(1)) != null) {
            return well(row.with("intake", both.group(1)).with("well", both.group(2)));
        }
        List<Well> found = wells(number).stream()
                .filter(well -> intake == null || well.intake.id.equals(intake.id))
                .toList();
        if (found.isEmpty()) {
            findings.error(row.problem(
                    "well", intake == null ? unknown("well", number) : unknown("wellOf", number, intake.name)));
        } else if (found.size() > 1) {
            List<String> intakes = found.stream()
                    .map(well -> well.intake.name)
                    .sorted()
                    .limit(10)
                    .toList();
            findings.ask("intake", row.problem("well", Message.of("import.ask.intake", number, intakes)));
        }
        if (found.size() == 1 && metWells.size() < MOST_SPELLINGS) {
            metWells.put(spelling, found.get(0));
        }
        return found.size() == 1 ? found.get(0) : null;
    }

    /** Of every intake. */
    public List<Well> wells(String number) {
        return named(
                "wells",
                Well.class,
                () -> Well.list("from Well w join fetch w.intake"),
                well -> well.matchKey,
                Names.wellKey(number));
    }

    /** By its inventory number, or else by a serial number that only one pump has. */
    public @Nullable Pump pump(Row row) {
        String number = row.text("pump");
        if (number == null) {
            return null;
        }
        String bare = number.replaceFirst(PUMP_WORD, "");
        List<Pump> found = pumps(number).isEmpty() ? pumps(bare) : pumps(number);
        if (found.isEmpty() && !bare.isEmpty()) {
            found = named(
                    "serial numbers",
                    Pump.class,
                    Directory::allPumps,
                    pump -> Names.key(Objects.requireNonNullElse(pump.serialNumber, "")),
                    Names.key(bare));
        }
        if (found.size() != 1) {
            findings.error(row.problem("pump", unknown("pump", number)));
        }
        return found.size() == 1 ? found.get(0) : null;
    }

    public @Nullable PumpModel model(Row row) {
        String name = row.text("model");
        List<PumpModel> found = name == null ? List.of() : modelsLike(name);
        if (name != null && found.isEmpty()) {
            findings.error(row.problem("model", unknown("model", name)));
        }
        return found.isEmpty() ? null : found.get(0);
    }

    /** The model of this very name; else those of its designation, however they were spelt, the shortest name first. */
    public List<PumpModel> modelsLike(String name) {
        return !models(name).isEmpty()
                ? models(name)
                : Designation.in(name)
                        .map(designation -> named(
                                "designations",
                                PumpModel.class,
                                () -> PumpModel.list("order by length(name), name"),
                                model -> Designation.in(model.name)
                                        .map(Designation::name)
                                        .orElse(""),
                                designation.name()))
                        .orElse(List.of());
    }

    /** Asks for the encoding before a text that the portal does not know is stored from a guessed Western code page. */
    void askIfGarbled(Row row) {
        TextEncoding encoding = findings.encoding();
        if (encoding == null || !encoding.isGuessedWestern()) {
            return;
        }
        BiConsumer<String, @Nullable Object> check = (column, value) -> {
            if (value instanceof String text && encoding.mayHaveGarbled(text) && !has(text)) {
                findings.ask(TextEncoding.PARAMETER, row.problem(column, encoding.questionAbout(text)));
            }
        };
        row.asMap().forEach(check);
        row.others().forEach(check);
    }

    /** In a file that is not Unicode, a name may be unknown only because its letters were misread. */
    private Message unknown(String what, Object... names) {
        Message unknown = Message.of("import.unknown." + what, names);
        TextEncoding encoding = findings.encoding();
        return encoding == null || encoding.isUnicode()
                ? unknown
                : Message.of(UNKNOWN_IN_ENCODING, unknown, encoding.name());
    }

    private boolean has(String name) {
        return !pumps(name).isEmpty() || !wells(name).isEmpty() || !models(name).isEmpty() || findIntake(name) != null;
    }

    public List<Pump> pumps(String number) {
        return named("pumps", Pump.class, Directory::allPumps, pump -> pump.matchKey, Names.key(number));
    }

    private List<PumpModel> models(String name) {
        return named("models", PumpModel.class, () -> PumpModel.listAll(), model -> model.matchKey, Names.key(name));
    }

    private static List<Pump> allPumps() {
        return Pump.list("from Pump p join fetch p.model");
    }

    private static String bare(String intake) {
        return Names.key(intake.replaceAll(INTAKE_WORD, ""));
    }

    private <T> List<T> named(
            String index, Class<T> type, Supplier<List<T>> all, Function<T, String> keyOf, String key) {
        List<?> found = indexes.computeIfAbsent(
                        index, name -> all.get().stream().collect(Collectors.groupingBy(keyOf)))
                .get(key);
        return found == null ? List.of() : found.stream().map(type::cast).toList();
    }
}
