package napor.tabular.cells;

import java.util.function.Supplier;

/**
 * A sheet of a workbook, or the whole of a text file. It can be read any number of times.
 *
 * @param name empty for a text file
 * @param notices what the user should know of the lines read so far, such as that some are hidden
 */
public record Sheet(String name, boolean hidden, Separator separator, Supplier<Lines> passes, Notices notices) {
    public Sheet(String name, boolean hidden, Separator separator, Supplier<Lines> passes) {
        this(name, hidden, separator, passes, new Notices());
    }
    /** What divides the cells, which tells how far a comma in a number can be trusted. */
    public enum Separator {
        TAB('\t'),
        SEMICOLON(';'),
        BAR('|'),
        COMMA(','),
        SPACES(' '),
        /** A spreadsheet has real cells. */
        NONE('\0');

        final char character;

        Separator(char character) {
            this.character = character;
        }
    }

    public Lines open() {
        return passes.get();
    }
}
