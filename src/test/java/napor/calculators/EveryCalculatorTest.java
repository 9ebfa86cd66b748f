package napor.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.working.Given;
import napor.calc.working.Parameter;
import napor.calc.working.Worked;
import napor.calc.working.Working;
import napor.web.Language;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.Texts;
import napor.web.chart.ChartView;
import napor.web.form.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for all calculators alike, tried on each one's example. */
class EveryCalculatorTest {
    private static final Map<String, Object> GRADE =
            Worked.values("flowBelowPct: 8, flowAbovePct: 8, headBelowPct: 5, headAbovePct: 5, efficiencyBelowPct: 5");

    static Stream<String> names() {
        return Calculators.ALL.stream().map(Calculator::name);
    }

    @ParameterizedTest
    @MethodSource("names")
    void itsExampleIsWordedAndDrawnInBothLanguages(String name) {
        Calculator<?, ?> calculator = Calculators.named(name);

        for (Language language : Language.values()) {
            assertThat(shown(calculator.run(example(calculator)), Texts.in(language)))
                    .doesNotContain("NaN", "{");
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void itsFormGivesBackWhatItWasShown(String name) {
        Calculator<?, ?> calculator = Calculators.named(name);
        Map<String, Object> read = FormValues.read(
                calculator,
                FormValues.flatten("", Calculators.exampleOf(calculator), Texts.in(Language.RU)),
                new Form());

        assertThat(calculator.run(completed(calculator, read)).given())
                .isEqualTo(calculator.run(example(calculator)).given());
    }

    @ParameterizedTest
    @MethodSource("names")
    void aHugeOrUnreadableInputIsRefusedByName(String name) {
        Calculator<?, ?> calculator = Calculators.named(name);
        for (String path : numbersOf(example(calculator))) {
            for (Object bad : List.of(1e308, -1e9, Double.NaN, "много")) {
                assertThatThrownBy(() -> calculator.run(with(example(calculator), path, bad)))
                        .isInstanceOfSatisfying(
                                Refusal.class,
                                refusal -> assertThat(refusal.problems())
                                        .extracting(Problem::column)
                                        .contains(path));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void anyOtherInputGivesAFigureOrAReason(String name) {
        Calculator<?, ?> calculator = Calculators.named(name);
        for (String path : numbersOf(example(calculator))) {
            for (Object odd : Arrays.asList(0, -1, 1e-9, null)) {
                assertSound(calculator, with(example(calculator), path, odd));
            }
        }
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            Map<String, Object> values = example(calculator);
            for (Parameter parameter : Parameter.allOf(calculator.formula())) {
                if (random.nextInt(4) == 0 && !parameter.given().lookedUp()) {
                    values.put(
                            parameter.name(),
                            parameter.list()
                                    ? IntStream.range(0, 3)
                                            .mapToObj(row -> any(parameter, random))
                                            .toList()
                                    : any(parameter, random));
                }
            }
            assertSound(calculator, values);
        }
    }

    @Test
    void everyInputResultStepAndFindingHasItsText() throws IOException {
        Texts texts = Texts.in(Language.RU);
        Set<String> keys = new HashSet<>();
        for (Calculator<?, ?> calculator : Calculators.ALL) {
            Stream.of(calculator.title(), calculator.about(), calculator.source())
                    .forEach(text -> keys.add(text.key()));
            addLabels(calculator.formula(), keys);
            addLabels(calculator.run(example(calculator)).solution().result().getClass(), keys);
        }
        Pattern call =
                Pattern.compile("(?:working|Finding)\\.(step|part|note|pass|fail|judged?)\\(([^;]*?)\"([\\w.]+)\"");
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/napor"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                call.matcher(Files.readString(file))
                        .results()
                        .filter(found -> !found.group(3).endsWith("."))
                        .forEach(found -> keys.addAll(
                                switch (found.group(1)) {
                                    case "step" ->
                                        found.group(2).isBlank()
                                                ? List.of("quantity." + found.group(3))
                                                : List.<String>of();
                                    case "part" -> List.of("part." + found.group(3));
                                    case "judge", "judged" ->
                                        List.of(found.group(3) + ".pass", found.group(3) + ".fail");
                                    default -> List.of(found.group(3));
                                }));
            }
        }

        assertThat(keys)
                .hasSizeGreaterThan(400)
                .filteredOn(key -> !texts.has(key))
                .isEmpty();
    }

    @Test
    void aStepShowsItsSymbolsAndItsNumbers() {
        Quantities words = new Quantities("cable", Texts.in(Language.RU), "BYN");
        Working.Step step = new Working.Step("lossM", 1, "h_f = 9.81·{Q}^({n} − 1) − {L}", List.of(6.25, 2.0, -3.0));

        assertThat(words.numbers(step)).isEqualTo("h_f = 9,81·6,25^(2 − 1) − (−3)");
        assertThat(Report.Run.of(words.symbols(step)))
                .containsExactly(
                        new Report.Run("h", "f", ""),
                        new Report.Run(" = 9,81·Q", "", "n − 1"),
                        new Report.Run(" − L", "", ""));
    }

    private static void addLabels(Class<?> record, Set<String> keys) {
        for (RecordComponent component : record.getRecordComponents()) {
            keys.add("quantity." + component.getName());
            Given given = component.getAnnotation(Given.class);
            if (given != null && !given.section().isEmpty()) {
                keys.add("inputs." + given.section());
            }
            Class<?> type = component.getGenericType() instanceof ParameterizedType list
                    ? (Class<?>) list.getActualTypeArguments()[0]
                    : component.getType();
            if (type.isRecord()) {
                addLabels(type, keys);
            } else if (type.isEnum()) {
                Stream.of(type.getEnumConstants())
                        .forEach(constant ->
                                keys.add(Message.naming((Enum<?>) constant).key()));
            }
        }
    }

    private static void assertSound(Calculator<?, ?> calculator, Map<String, Object> values) {
        try {
            assertThat(shown(calculator.run(values), Texts.in(Language.RU)))
                    .as("%s", values)
                    .doesNotContain("NaN", "Infinity", "∞");
        } catch (Refusal refusal) {
            List<String> inputs = Parameter.allOf(calculator.formula()).stream()
                    .map(Parameter::name)
                    .toList();
            assertThat(refusal.problems()).as("%s", values).allSatisfy(problem -> {
                assertThat(problem.column().replaceFirst("[\\[.].*", "")).isIn(inputs);
                assertThat(Texts.in(Language.RU).of(problem.message())).isNotBlank();
            });
        } catch (RuntimeException failure) {
            throw new AssertionError(values.toString(), failure);
        }
    }

    /** All that a page or the API would show. */
    private static String shown(Calculation<?, ?> calculation, Texts texts) {
        Report report =
                Report.of(calculation, new Quantities(calculation.calculator().name(), texts, "BYN"), Map.of());
        List<Object> shown = new ArrayList<>(List.of(calculation.solution().result()));
        report.findings().forEach(finding -> shown.add(texts.of(finding.message())));
        report.charts().forEach(chart -> shown.add(new ChartView(chart, texts).svg()));
        report.sketches().forEach(sketch -> shown.add(sketch.svg(texts)));
        report.parts()
                .forEach(part -> part.steps()
                        .forEach(step -> shown.addAll(
                                List.of(texts.of(part.heading()), texts.of(step.name()), step.numbers()))));
        return shown.toString();
    }

    /** An end of the input's range, or a value of any size within it. */
    private static Object any(Parameter parameter, Random random) {
        Given given = parameter.given();
        double share = List.of(0.0, 1.0, Math.pow(10, -5 * random.nextDouble()), random.nextDouble())
                .get(random.nextInt(4));
        double number = Math.min(given.max(), given.min() + share * (given.max() - given.min()));
        return switch (parameter.kind()) {
            case NUMBER -> number;
            case WHOLE -> Math.rint(number);
            case FLAG -> random.nextBoolean();
            case TEXT, NAME, DATE, MONTH, TIME, REFERENCE -> "2B";
            case CHOICE -> parameter.constants()[random.nextInt(parameter.constants().length)];
            case GROUP ->
                parameter.members().stream()
                        .filter(member -> member.required() || random.nextBoolean())
                        .collect(Collectors.toMap(Parameter::name, member -> any(member, random)));
        };
    }

    private static Map<String, Object> example(Calculator<?, ?> calculator) {
        return completed(calculator, Calculators.exampleOf(calculator));
    }

    private static Map<String, Object> completed(Calculator<?, ?> calculator, Map<String, Object> values) {
        if (calculator.equals(Calculators.BENCH_ACCEPTANCE)) {
            values.put("tolerances", GRADE);
        }
        return values;
    }

    private static List<String> numbersOf(Map<String, Object> values) {
        return FormValues.flatten("", values, Texts.in(Language.EN)).entrySet().stream()
                .filter(field -> field.getValue().matches("[\\d.]+"))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Map<String, Object> with(Map<String, Object> values, String path, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>();
        values.forEach((name, each) -> changed.put(name, replaced(each, name, path, value)));
        return changed;
    }

    private static Object replaced(Object tree, String here, String path, Object value) {
        if (here.equals(path)) {
            return value;
        } else if (tree instanceof List<?> items) {
            return IntStream.range(0, items.size())
                    .mapToObj(index -> replaced(items.get(index), here + "[" + index + "]", path, value))
                    .toList();
        } else if (tree instanceof Map<?, ?> members) {
            Map<Object, Object> changed = new LinkedHashMap<>();
            members.forEach((name, each) -> changed.put(name, replaced(each, here + "." + name, path, value)));
            return changed;
        }
        return tree;
    }
}
