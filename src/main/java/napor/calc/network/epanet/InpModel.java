package napor.calc.network.epanet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.Require;
import napor.calc.network.InputPower;
import napor.calc.network.Network;
import napor.calc.network.Node;
import org.jspecify.annotations.Nullable;

/**
 * An EPANET input file at time zero, with its controls and rules left aside (Rossman et al. 2020, EPANET 2.2 User
 * Manual, appendix C). What would change the flows and is not supported is refused; the rest is warned of.
 *
 * @param pumps in the order of the file
 */
public record InpModel(Network network, List<InpPump> pumps, List<InpNote> warnings) {
    public static final int MOST_BYTES = 20 << 20;
    public static final int MOST_BRANCHES = 50_000;
    /** Starts the comment by which an exported pump tells its well. */
    private static final String WELL_MARK = "well: ";

    private static final Pattern ESCAPED = Pattern.compile("%([0-9A-F]{4})");

    private static final double USUAL_EFFICIENCY_PCT = 75;

    /**
     * A pump's branch, with its power by the file's efficiency.
     *
     * @param hasOwnEfficiency false if it has only the figure common to the file
     * @param well the well that an export of ours names for it
     */
    public record InpPump(
            String id,
            InputPower power,
            boolean hasOwnEfficiency,
            @Nullable String well) {}

    /** Throws {@link InpFault}. */
    public static InpModel read(String text) {
        // Old editors pad a file with zeros, and end it with Ctrl+Z.
        InpSections file = new InpSections(text.replace('\0', ' ').replace('\u001A', ' '));
        if (Stream.of("PIPES", "PUMPS", "VALVES")
                .allMatch(section -> file.lines(section).isEmpty())) {
            throw new InpFault(InpNote.of(Message.of("inp.notInp")));
        } else if (Stream.of("PIPES", "PUMPS", "VALVES")
                        .mapToInt(section -> file.lines(section).size())
                        .sum()
                > MOST_BRANCHES) {
            throw new InpFault(InpNote.of(Message.of("inp.tooManyLinks", MOST_BRANCHES)));
        }
        List<InpNote> warnings = new ArrayList<>();
        InpOptions options = new InpOptions(file, warnings);
        InpNodes nodes = new InpNodes(file, options);
        InpLinks links = new InpLinks(file, options, nodes);
        List<InpPump> pumps = pumps(file, options);
        for (String section : List.of("EMITTERS", "LEAKAGE")) {
            file.each(section, line -> {
                if (line.number(1) != 0 || line.numberOr(2, 0) != 0) {
                    throw line.fault("inp.unsupported", "[" + section + "] " + line.id());
                }
            });
        }
        file.refuseIfWrong();
        if (nodes.all().stream().noneMatch(Node::isFixed)) {
            throw new InpFault(InpNote.of(Message.of("inp.noFixedHead")));
        }
        file.lines("PUMPS").stream()
                .filter(line -> !options.units().isAmerican()
                        && IntStream.range(3, line.words().size() - 1)
                                .anyMatch(word -> line.is(word, "POWER") && line.isNumber(word + 1)))
                .forEach(line -> warnings.add(line.note("inp.kilowatts", line.id())));
        for (List<InpLine> section : file.unread()) {
            warnings.add(
                    section.get(0).note("inp.sectionLeft", "[" + section.get(0).section() + "]", section.size()));
        }
        return new InpModel(new Network(nodes.all(), links.all()), pumps, warnings);
    }

    private static List<InpPump> pumps(InpSections file, InpOptions options) {
        Map<String, InputPower> own = new HashMap<>();
        List<InputPower> common = new ArrayList<>(List.of(InputPower.Efficiency.constant(USUAL_EFFICIENCY_PCT)));
        file.each("ENERGY", line -> {
            if (line.is(0, "GLOB") && line.is(1, "EFFI")) {
                common.set(0, InputPower.Efficiency.constant(Require.positive("efficiency", line.number(2))));
            } else if (line.is(0, "PUMP") && line.is(2, "EFFI")) {
                own.put(line.word(1), new InputPower.Efficiency(options.curve(line, 3, percent -> percent)));
            }
        });
        return file.lines("PUMPS").stream()
                .map(line -> new InpPump(
                        line.id(),
                        own.getOrDefault(line.id(), common.get(0)),
                        own.containsKey(line.id()),
                        markedWell(line.comment())))
                .toList();
    }

    /** The comment that names a pump's well. It keeps to ASCII: any other letter is % and four hexadecimal digits. */
    static String wellMark(String well) {
        return well.chars()
                .mapToObj(letter -> letter > ' ' && letter < 127 && letter != '%'
                        ? Character.toString(letter)
                        : String.format(Locale.ROOT, "%%%04X", letter))
                .collect(Collectors.joining("", WELL_MARK, ""));
    }

    private static @Nullable String markedWell(String comment) {
        return comment.startsWith(WELL_MARK)
                ? ESCAPED.matcher(comment.substring(WELL_MARK.length()))
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : null;
    }
}
