package napor.imports;

import java.nio.file.Path;
import napor.tabular.table.Corrections;

/**
 * A file to import, and how.
 *
 * @param fileName as the user knows it; empty if it came with none
 * @param replace whether the file's values replace other stored ones
 */
public record ImportRequest(
        ImportKind kind, Path file, String fileName, Corrections corrections, Mode mode, boolean replace) {
    public enum Mode {
        STORE,
        DRY_RUN,
        /** A dry run with charts, of only the top of a long log. */
        PREVIEW
    }
}
