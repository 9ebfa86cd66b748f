package napor.tabular.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import napor.tabular.values.FileUnit;
import napor.tabular.values.Words;
import org.jspecify.annotations.Nullable;

/** The units that stand above a table: "Давление в кгс/см²", "Level unit: cm", or "UNIT: cm" under a channel's name. */
final class StatedUnits {
    private static final Pattern LABEL_AND_VALUE =
            Pattern.compile("(.{1,80}?)\\s*(?:[:=\\t]|\\s[-–—]\\s)\\s*(.{1,40})");

    private final Schema schema;

    /** By what a heading means, or by its very words. */
    private final Map<String, FileUnit> bySubject = new HashMap<>();

    /** Those that are not said of any one quantity. */
    private final Set<FileUnit> general = EnumSet.noneOf(FileUnit.class);

    private String lineAbove = "";

    StatedUnits(Schema schema) {
        this.schema = schema;
    }

    /** True if the line is a label and a unit. */
    boolean readLine(List<String> cells) {
        String text = String.join("\t", cells);
        Matcher pair = LABEL_AND_VALUE.matcher(text);
        String above = lineAbove;
        lineAbove = pair.matches() ? pair.group(2) : text;
        if (!pair.matches()) {
            return false;
        }
        List<FileUnit> units = Stream.of(pair.group(2).split(", |[;\\t]", -1))
                .map(FileUnit::spelt)
                .filter(Objects::nonNull)
                .toList();
        Phrases.Found unitWord = Phrases.find("unit", pair.group(1));
        String label = unitWord == null ? pair.group(1) : unitWord.rest();
        boolean alone = FileUnit.spelt(pair.group(2)) != null;
        if (units.isEmpty() || (unitWord == null && !alone)) {
            return false;
        }
        String subject = label.isEmpty() ? above : label;
        Meaning meaning = Vocabulary.meaningOf(subject + ", " + pair.group(2), schema);
        if (alone) {
            bySubject.put(Words.key(subject), units.get(0));
        }
        if (alone && meaning != null && meaning.unit() != null && Vocabulary.meaningOf(subject, schema) != null) {
            put(meaning);
        } else if (label.isEmpty()) {
            general.addAll(units);
        }
        return unitWord != null;
    }

    void readTitle(String text) {
        for (String piece : text.split("[;.]\\s|,\\s(?=\\p{L}{5})", -1)) {
            Meaning part = Vocabulary.meaningOf(piece, schema);
            if (part != null && !piece.matches(".*\\s\\d.*")) {
                put(part);
            }
        }
    }

    @Nullable
    FileUnit of(Column column, String heading) {
        FileUnit own = column.unit();
        if (own == null) {
            return null;
        }
        boolean level = column.name().endsWith("level_m")
                || column.name().equals(DerivedColumn.SUBMERGED.lead().name());
        List<FileUnit> ofAll = general.stream()
                .filter(unit -> unit.quantity() == own.quantity())
                .toList();
        return Stream.of(Words.key(heading), column.name(), level ? Meaning.LEVEL : column.name())
                .filter(subject -> !subject.isEmpty())
                .map(bySubject::get)
                .filter(unit -> unit != null && own.accepts(unit))
                .findFirst()
                .orElse(ofAll.size() == 1 && (level || column.scope() == Column.Scope.POINT) ? ofAll.get(0) : null);
    }

    private void put(Meaning meaning) {
        if (meaning.unit() != null) {
            bySubject.put(meaning.concept(), meaning.unit());
        }
    }
}
