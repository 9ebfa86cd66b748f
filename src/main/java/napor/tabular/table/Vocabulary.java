package napor.tabular.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.fields.Unit;
import napor.tabular.values.Dates;
import napor.tabular.values.FileUnit;
import napor.tabular.values.WordLists;
import napor.tabular.values.Words;
import org.jspecify.annotations.Nullable;

/** Tells what a heading means, by the rules in {@code imports/headings.txt}. Every meaning competes, wanted or not. */
public final class Vocabulary {
    /**
     * A section of the vocabulary.
     *
     * @param ownWords those of its rules, and those that may stand beside them
     * @param strict whether any other word leaves the heading in doubt
     */
    private record Concept(
            String name,
            @Nullable FileUnit unit,
            List<Rule> rules,
            List<Rule> vetoes,
            Rule.Word ownWords,
            boolean strict) {
        boolean isRuledOutBy(List<String> words) {
            return vetoes.stream().anyMatch(veto -> veto.find(words) != null);
        }
    }

    /** A column that means {@code concept} is read as {@code column} when nothing else gives it. */
    record Fallback(String concept, String column, boolean onlyOneRowEach) {}

    private static final int LONGEST_HEADING = 160;
    private static final Map<String, List<String>> HEADINGS = WordLists.entries("headings.txt");
    private static final Map<String, List<String>> FALLBACKS = WordLists.entries("fallbacks.txt");
    private static final Map<String, List<String>> CHOICES = WordLists.entries("choices.txt");
    private static final Map<String, String> GROUPS = groups();
    private static final Rule.Word FILLER = anyOf("filler");
    private static final Rule.Word VETO = anyOf("veto");
    private static final Rule.Word PLAIN = anyOf("plain");
    private static final Rule.Word SYMBOL = anyOf("symbol");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern FIGURES = Pattern.compile("[\\d .,:-]*");
    private static final int LONGEST_CODE = 3;
    private static final Map<String, List<Rule>> PERIODS = Stream.of("hourly", "daily", "running")
            .collect(Collectors.toUnmodifiableMap(
                    name -> name,
                    name -> Objects.requireNonNull(HEADINGS.get(name)).stream()
                            .map(text -> Rule.parse(text, GROUPS))
                            .toList()));
    private static final List<Concept> CONCEPTS = concepts();
    private static final int RATE_SCORE = 10;

    /** What a heading that is only a unit must mean. */
    private static final Map<FileUnit.Quantity, String> BY_UNIT_ALONE = Map.of(
            FileUnit.Quantity.FLOW,
            "flow_m3h",
            FileUnit.Quantity.PRESSURE,
            "pressure_mpa",
            FileUnit.Quantity.POWER,
            "power_kw",
            FileUnit.Quantity.SPEED,
            "speed_rpm",
            FileUnit.Quantity.FREQUENCY,
            "frequency_hz",
            FileUnit.Quantity.DURATION,
            "hours",
            FileUnit.Quantity.VOLUME,
            "volume_m3",
            FileUnit.Quantity.ENERGY,
            "energy_kwh");

    private Vocabulary() {}

    public static @Nullable Meaning meaningOf(String heading, Schema schema) {
        if (heading.length() > LONGEST_HEADING || FIGURES.matcher(heading).matches()) {
            return null;
        }
        Column own = schema.namedBy(heading);
        if (own != null && (own.unit() != null || heading.indexOf('_') > 0)) {
            boolean apiName = Words.key(own.name()).equals(Words.key(heading));
            return new Meaning(own.name(), own.unit(), apiName ? Meaning.CERTAIN : Meaning.OWN_LABEL);
        }
        Caption caption = Caption.of(Dates.withoutOffset(heading));
        Meaning rate = schema.has("time") ? asRate(caption) : null;
        if (rate != null) {
            return rate;
        }
        Meaning best = own == null ? null : new Meaning(own.name(), null, 5);
        Meaning understood = null;
        for (Concept concept : CONCEPTS) {
            for (Rule rule : concept.rules) {
                Meaning meaning = rule.own() && !schema.has(concept.name)
                        ? null
                        : apply(rule, concept, caption, schema.has(concept.name) ? 1 : 0);
                if (meaning != null && (best == null || meaning.score() > best.score())) {
                    best = meaning;
                }
                if (meaning != null
                        && meaning.sure()
                        && concept.strict
                        && (understood == null || meaning.score() > understood.score())) {
                    understood = meaning;
                }
            }
        }
        // A meaning that accounts for every word is better than a likelier one that does not.
        best = best != null && !best.sure() && understood != null ? understood : best;
        if (best != null && own != null && !best.concept().equals(own.name())) {
            return new Meaning(own.name(), null, best.score());
        }
        Meaning byUnit = best != null ? null : byUnitAlone(caption);
        return byUnit != null && (schema.isBook() || !byUnit.concept().matches("volume_m3|energy_kwh")) ? byUnit : best;
    }

    /** Whether the words make a heading under them mean something else, as "Паспортные данные" does. */
    static boolean hasVeto(String text) {
        return Words.of(text).stream().anyMatch(VETO::matches);
    }

    /** Whether a heading of that meaning may have all the text's words. */
    static boolean understands(String name, String text) {
        Caption caption = Caption.of(text);
        return CONCEPTS.stream()
                .filter(concept -> concept.name.equals(name) && concept.strict)
                .allMatch(concept ->
                        IntStream.range(0, caption.words().size()).allMatch(i -> isUnderstood(caption, i, concept)));
    }

    /** Whether the words forbid that meaning, as "Отметка" forbids a level under it to be a depth. */
    static boolean rulesOut(String name, String text) {
        List<String> words = Words.of(text);
        return CONCEPTS.stream().anyMatch(concept -> concept.name.equals(name) && concept.isRuledOutBy(words));
    }

    /** Whether a level under these words is not a depth to water. */
    public static boolean namesDatum(String text) {
        return rulesOut(Meaning.LEVEL, text);
    }

    public static boolean isStart(String heading, Schema schema) {
        Meaning meaning = meaningOf(heading, schema);
        return meaning != null && List.of(Meaning.START, Meaning.START_DATE).contains(meaning.concept());
    }

    /** Of drilling, of an installation, of the report. */
    public static boolean isDateOfSomethingElse(String heading, Schema schema) {
        Meaning meaning = meaningOf(heading, schema);
        return meaning != null
                && List.of("other_date", "installed_on", Meaning.REPORT_DATE).contains(meaning.concept());
    }

    /** Whether the text holds a rule of that section of {@code imports/choices.txt}. */
    public static boolean mentions(String text, String section) {
        return choice(text, List.of(section)) != null;
    }

    /** Whether each of the text's words is in one of those sections of {@code imports/choices.txt}, or says nothing. */
    public static boolean isWhollyOf(String text, String... sections) {
        List<Rule.Word> known = Stream.of(sections)
                .flatMap(section -> CHOICES.getOrDefault(section, List.of()).stream())
                .flatMap(rule -> Rule.parse(rule, GROUPS).words().stream())
                .toList();
        return Words.of(text).stream()
                .allMatch(word -> saysNothing(word) || known.stream().anyMatch(each -> each.matches(word)));
    }

    static List<Fallback> fallbacks(Schema schema) {
        return Stream.of(schema.kind(), "any")
                .flatMap(section -> FALLBACKS.getOrDefault(section, List.of()).stream())
                .map(entry -> entry.split(" ", -1))
                .map(parts -> new Fallback(parts[0], parts[2], parts[1].equals(">>")))
                .filter(fallback -> schema.has(fallback.column) || fallback.column.equals(Corrections.LEFT_OUT))
                .toList();
    }

    /** Which of the values a cell names, by {@code imports/choices.txt}; null unless exactly one. */
    public static @Nullable String choice(String cell, Collection<String> values) {
        List<String> words = Words.of(cell).stream()
                .filter(word -> !word.equals("В") && !word.equals("ПО"))
                .toList();
        List<String> named = values.stream()
                .filter(value -> CHOICES.getOrDefault(value, List.of()).stream()
                        .map(text -> Rule.parse(text, GROUPS))
                        .anyMatch(rule -> rule.find(words) != null
                                && (!rule.whole()
                                        || words.size() == rule.words().size())))
                .toList();
        return named.size() == 1 ? named.get(0) : null;
    }

    private static @Nullable Meaning apply(Rule rule, Concept concept, Caption caption, int bonus) {
        BitSet taken = rule.find(caption.words());
        if (taken == null || concept.isRuledOutBy(caption.words())) {
            return null;
        }
        Caption.Mention unit = null;
        boolean foreign = false;
        for (Caption.Mention mention : caption.units()) {
            boolean fits = concept.unit != null && concept.unit.accepts(mention.unit());
            if (!mention.isFree(taken)) {
                if (mention.to() - mention.from() > 1) {
                    return null;
                }
            } else if (fits && (unit == null || mention.certain() || !unit.certain())) {
                unit = mention;
            } else {
                foreign |= mention.certain() && !fits;
            }
        }
        FileUnit stated = unit == null ? null : unit.unit();
        if ((foreign && unit == null) || (unit == null && needsUnit(concept) && !rule.own())) {
            return null;
        }
        // "Р перед задвижкой, бар": with its unit, a symbol may have its quantity's own words beside it.
        boolean placed = unit != null
                && taken.cardinality() == 1
                && caption.words().get(taken.nextSetBit(0)).length() == 1;
        boolean opensWithSymbol = placed && taken.get(0);
        if (unit != null) {
            taken.set(unit.from(), unit.to());
        }
        int unexplained = 0;
        boolean sure = true;
        for (int i = taken.nextClearBit(0); i < caption.words().size(); i = taken.nextClearBit(i + 1)) {
            String word = caption.words().get(i);
            if (VETO.matches(word)) {
                return null;
            } else if (!FILLER.matches(word)) {
                unexplained++;
                placed &= concept.ownWords.matches(word);
                sure &= !concept.strict || isUnderstood(caption, i, concept);
            }
        }
        if (rule.whole() && unexplained > 0 && !placed) {
            return opensWithSymbol && !rule.weak() ? new Meaning(concept.name, stated, 1 + bonus, false) : null;
        }
        int score = rule.words().size() * 20 - (rule.weak() ? 8 : 0) - Math.min(unexplained, 3) * 2 + bonus;
        return new Meaning(concept.name, stated, score, sure);
    }

    private static boolean isUnderstood(Caption caption, int index, Concept concept) {
        Predicate<String> known = word ->
                saysNothing(word) || PLAIN.matches(word) || SYMBOL.matches(word) || concept.ownWords.matches(word);
        String word = caption.words().get(index);
        // "Pump1" is a word with a number.
        return caption.isInUnit(index)
                || known.test(word)
                || DIGITS.splitAsStream(word).allMatch(known);
    }

    /** A preposition, a letter, a number, or a code such as FT101. */
    private static boolean saysNothing(String word) {
        return word.length() < 2
                || FILLER.matches(word)
                || (DIGITS.matcher(word).find()
                        && DIGITS.splitAsStream(word).allMatch(letters -> letters.length() <= LONGEST_CODE));
    }

    /** "Объём за сутки, м³" in a log is a flow, where a bare volume is a meter's total. It yields to a logged flow. */
    private static @Nullable Meaning asRate(Caption caption) {
        boolean hourly = says("hourly", caption);
        if ((!hourly && !says("daily", caption))
                || says("running", caption)
                || caption.words().stream().anyMatch(VETO::matches)) {
            return null;
        }
        for (Caption.Mention mention : caption.units()) {
            if (mention.unit() == FileUnit.M3) {
                return new Meaning("flow_m3h", hourly ? FileUnit.M3_H : FileUnit.M3_DAY, RATE_SCORE);
            } else if (mention.unit() == FileUnit.THOUSAND_M3 && !hourly) {
                return new Meaning("flow_m3h", FileUnit.THOUSAND_M3_DAY, RATE_SCORE);
            } else if (mention.unit() == FileUnit.KWH) {
                return new Meaning("power_kw", hourly ? FileUnit.KW : FileUnit.KWH_DAY, RATE_SCORE);
            }
        }
        return null;
    }

    private static boolean says(String period, Caption caption) {
        return PERIODS.getOrDefault(period, List.of()).stream().anyMatch(rule -> rule.find(caption.words()) != null);
    }

    /** Only its unit tells a meter of water from one of energy, and a volume from a flow. */
    private static boolean needsUnit(Concept concept) {
        return concept.unit == FileUnit.M3 || concept.unit == FileUnit.KWH;
    }

    private static @Nullable Meaning byUnitAlone(Caption caption) {
        if (caption.units().isEmpty()) {
            return null;
        }
        Caption.Mention last = caption.units().get(caption.units().size() - 1);
        String concept = BY_UNIT_ALONE.get(last.unit().quantity());
        boolean alone = last.to() == caption.words().size()
                && caption.words().subList(0, last.from()).stream().allMatch(FILLER::matches);
        return concept != null && alone ? new Meaning(concept, last.unit(), 4) : null;
    }

    private static Map<String, String> groups() {
        Map<String, String> groups = new HashMap<>();
        for (String line : Objects.requireNonNull(HEADINGS.get("groups"))) {
            groups.put(
                    line.substring(0, line.indexOf(':')),
                    line.substring(line.indexOf(':') + 1).strip());
        }
        return groups;
    }

    private static Rule.Word anyOf(String section) {
        return Rule.Word.parse(String.join("|", Objects.requireNonNull(HEADINGS.get(section))), GROUPS);
    }

    private static List<Concept> concepts() {
        List<Concept> concepts = new ArrayList<>();
        HEADINGS.forEach((name, entries) -> {
            if (!List.of("groups", "filler", "veto", "plain", "symbol").contains(name) && !PERIODS.containsKey(name)) {
                boolean stated = entries.get(0).startsWith("@");
                FileUnit unit =
                        stated ? FileUnit.valueOf(entries.get(0).substring(1)) : FileUnit.of(Unit.ofColumn(name));
                List<Rule> rules = entries.stream()
                        .skip(stated ? 1 : 0)
                        .filter(text -> !text.startsWith("!") && !text.startsWith("+"))
                        .map(text -> Rule.parse(text, GROUPS))
                        .toList();
                List<Rule> vetoes = entries.stream()
                        .filter(text -> text.startsWith("!"))
                        .map(text -> Rule.parse(text.substring(1), GROUPS))
                        .toList();
                List<Rule.Word> beside = entries.stream()
                        .filter(text -> text.startsWith("+"))
                        .map(text -> Rule.Word.parse(text.substring(1), GROUPS))
                        .toList();
                Rule.Word ownWords = new Rule.Word(
                        Stream.concat(beside.stream(), rules.stream().flatMap(rule -> rule.words().stream()))
                                .flatMap(word -> word.spellings().stream())
                                .distinct()
                                .toList());
                concepts.add(new Concept(name, unit, rules, vetoes, ownWords, unit != null || !beside.isEmpty()));
            }
        });
        return List.copyOf(concepts);
    }
}
