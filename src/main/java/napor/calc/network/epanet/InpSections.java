package napor.calc.network.epanet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import napor.calc.Message;
import napor.calc.OutOfRange;

/** An EPANET file split into its sections. It gathers what is wrong with their lines, so that all is told at once. */
final class InpSections {
    private static final int MOST_FAULTS = 30;
    private static final int MOST_LINES = 500_000;
    private static final int LONGEST_LINE = 4096;
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"?|([^\\s\"]\\S*+)");
    /** They draw the map or shape the report, and have no bearing on any flow. */
    private static final Set<String> COSMETIC = Set.of("TITLE", "VERTICES", "LABELS", "BACKDROP", "REPORT", "TAGS");

    private final Map<String, List<InpLine>> sections = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final List<InpNote> faults = new ArrayList<>();

    InpSections(String text) {
        String section = null;
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext() && !"END".equals(section); ) {
            String line = lines.next();
            number++;
            int semicolon = line.indexOf(';');
            String data = (semicolon < 0 ? line : line.substring(0, semicolon)).strip();
            if (data.startsWith("[") && data.indexOf(']') > 0) {
                section = data.substring(1, data.indexOf(']')).strip().toUpperCase(Locale.ROOT);
            } else if (section != null && !data.isEmpty() && !COSMETIC.contains(section)) {
                if (number > MOST_LINES || data.length() > LONGEST_LINE) {
                    throw new InpFault(new InpNote(number, null, Message.of("inp.tooLong", MOST_LINES, LONGEST_LINE)));
                }
                String comment =
                        semicolon < 0 ? "" : line.substring(semicolon + 1).strip();
                sections.computeIfAbsent(section, name -> new ArrayList<>())
                        .add(new InpLine(number, section, words(data), comment));
            }
        }
    }

    List<InpLine> lines(String section) {
        taken.add(section);
        return sections.getOrDefault(section, List.of());
    }

    /** Reads each line of a section. One that is wrong is noted, and the rest are still read. */
    void each(String section, Consumer<InpLine> reader) {
        for (InpLine line : lines(section)) {
            try {
                reader.accept(line);
            } catch (InpFault fault) {
                faults.addAll(fault.notes());
            } catch (OutOfRange wrong) {
                faults.add(line.note("inp.value", line.id(), wrong.quantity(), wrong.reason()));
            }
            if (faults.size() >= MOST_FAULTS) {
                refuseIfWrong();
            }
        }
    }

    void refuseIfWrong() {
        if (!faults.isEmpty()) {
            throw new InpFault(faults);
        }
    }

    /** The sections that nothing has asked for. */
    List<List<InpLine>> unread() {
        return sections.entrySet().stream()
                .filter(section -> !taken.contains(section.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static List<String> words(String data) {
        return WORD.matcher(data)
                .results()
                .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
                .toList();
    }
}
