package napor.tabular.layouts;

import java.util.Objects;
import java.util.function.Consumer;
import napor.tabular.cells.Line;
import napor.tabular.cells.Lines;
import napor.tabular.layouts.SheetPart.Role;
import napor.tabular.table.HeaderBlock;
import napor.tabular.table.TableRegion;
import napor.tabular.values.Marks;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

/** A log with a line for each value. Its headings and rows are known, and need not be told by their looks. */
final class TaggedLayout implements SheetLayout {
    private final TaggedLog log;
    private final TableFinder finder;
    private final HeaderBlock block;
    private @Nullable LineSorter sorter;

    TaggedLayout(TaggedLog log, TableFinder finder, HeaderBlock block) {
        this.log = log;
        this.finder = finder;
        this.block = block;
    }

    @Override
    public Lines open(Consumer<Problem> warnings) {
        return log.open(warnings);
    }

    @Override
    public boolean isOfTags() {
        return true;
    }

    @Override
    public SheetPart next(Window window) {
        Line line = Objects.requireNonNull(window.peek(0));
        if (line.number() == log.headingRow()) {
            window.replaceFirst(log.headings());
            TableRegion table = finder.ofTags(log.headings(), log.tagsByWell(), window);
            sorter = new LineSorter(table);
            return SheetPart.take(Role.HEADINGS, window, table);
        } else if (sorter == null || line.cells().size() < 2) {
            boolean said = !Marks.isFooter(line.filled().get(0)) && block.read(line);
            return SheetPart.take(said ? Role.SAID_ONCE : Role.STRAY, window, 1);
        } else if (sorter.sort(line, true) == LineSorter.Sort.TOTAL) {
            return SheetPart.take(Role.SPARE, window, 1);
        }
        sorter.note(line);
        return SheetPart.take(Role.ROW, window, 1);
    }
}
