package napor.tabular.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TextLinesTest {
    private static final List<String> PLAIN = List.of("", "7", "0,35", "скв. 4в", "a b");
    private static final List<String> QUOTED = List.of("a;b", "says \"so\"", "two\nlines");
    private static final List<String> ENDINGS = List.of("\n", "\r\n", "\r");

    /** Plain lines are split by the JDK, and from the first quote on by Commons CSV: the seam must not show. */
    @Property(tries = 300, seed = "11")
    void givesBackTheCellsAndLineNumbersThatWereWritten(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String ending = ENDINGS.get(random.nextInt(ENDINGS.size()));
        StringBuilder file = new StringBuilder();
        List<Line> written = new ArrayList<>();
        for (int row = 0, number = 1; row < 8; row++) {
            List<String> cells = new ArrayList<>();
            List<String> typed = new ArrayList<>();
            for (int column = 0; column < 3; column++) {
                boolean quoted = random.nextInt(15) == 0;
                List<String> among = quoted ? QUOTED : PLAIN;
                String cell = among.get(random.nextInt(among.size()));
                cells.add(cell);
                typed.add(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : " ".repeat(random.nextInt(2)) + cell);
            }
            written.add(new Line(number, cells));
            number += (int) String.join(";", cells).lines().count();
            file.append(String.join(";", typed)).append(row < 7 || random.nextBoolean() ? ending : "");
        }
        List<Line> read = new ArrayList<>();
        try (Lines lines = new TextLines(
                new StringReader(file.toString()), () -> 1, Sheet.Separator.SEMICOLON, '"', FileLimits.LOGS)) {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                read.add(line);
            }
        }
        assertThat(read).isEqualTo(written);
    }
}
