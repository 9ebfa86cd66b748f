package napor.papers;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.web.Typed;
import napor.web.chart.Chart;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** The contents of a paper, in the order in which they are added. */
public final class Paper {

    /** The file in which people edit it before they sign. */
    public enum Editable {
        DOCX,
        XLSX;

        public String extension() {
            return Typed.code(this);
        }
    }

    public enum BlockKind {
        CONCLUSION,
        TEXT,
        NUMBERED,
        HINT,
        /** A table of names and values, with no headings. */
        FACTS,
        TABLE,
        CHART,
        NEW_PAGE
    }

    public record Block(
            BlockKind kind,
            @Nullable Message heading,
            List<Message> lines,
            @Nullable Table table,
            @Nullable Chart chart) {

        public boolean is(String kindName) {
            return kind == BlockKind.valueOf(kindName);
        }
    }

    private final Message title;
    private final LocalDate date;
    private final Editable editable;
    private final List<Block> blocks = new ArrayList<>();
    private Message subtitle = Message.verbatim("");
    private List<Message> signers = List.of(Message.of("print.author"), Message.of("print.approver"));
    private boolean priced;

    private Paper(Message title, LocalDate date, Editable editable) {
        this.title = title;
        this.date = date;
        this.editable = editable;
    }

    public static Paper of(Message title, LocalDate date, Editable editable) {
        return new Paper(title, date, editable);
    }

    public Paper under(Message words) {
        subtitle = words;
        return this;
    }

    /** It holds money by the settings, and so is a draft until the prices are confirmed. */
    public Paper priced() {
        priced = true;
        return this;
    }

    public Paper signedBy(String... roleKeys) {
        signers = Stream.of(roleKeys).map(key -> Message.of(key)).toList();
        return this;
    }

    public Paper conclusion(List<Message> lines) {
        return words(BlockKind.CONCLUSION, null, lines);
    }

    public Paper text(@Nullable Message heading, List<Message> lines) {
        return words(BlockKind.TEXT, heading, lines);
    }

    public Paper numbered(Message heading, List<Message> lines) {
        return words(BlockKind.NUMBERED, heading, lines);
    }

    public Paper hint(List<Message> lines) {
        return words(BlockKind.HINT, null, lines);
    }

    /** Each row is a name and its value. */
    public Paper facts(Message heading, List<List<Cell>> rows) {
        Table.Column plain = Table.Column.text("", heading);
        return add(new Block(BlockKind.FACTS, heading, List.of(), new Table(List.of(plain, plain), rows), null));
    }

    /** One with no rows is left out. */
    public Paper table(Message heading, Table table) {
        return table.rows().isEmpty() ? this : add(new Block(BlockKind.TABLE, heading, List.of(), table, null));
    }

    /** The files to edit leave it out, so its figures must stand in a table too. */
    public Paper chart(Chart chart) {
        return add(new Block(BlockKind.CHART, null, List.of(), null, chart));
    }

    /** The signatures stand before the first of these, and what follows is appended. */
    public Paper newPage() {
        return add(new Block(BlockKind.NEW_PAGE, null, List.of(), null, null));
    }

    public Message title() {
        return title;
    }

    public Message subtitle() {
        return subtitle;
    }

    public LocalDate date() {
        return date;
    }

    public Editable editable() {
        return editable;
    }

    public boolean isPriced() {
        return priced;
    }

    /** Its sheets lie on their side, since a table has more columns than an upright one holds. */
    public boolean isWide() {
        return blocks.stream()
                .anyMatch(block -> block.table != null && block.table.columns().size() > 7);
    }

    public List<Message> signers() {
        return signers;
    }

    /** What stands above the signatures. */
    public List<Block> body() {
        return blocks.stream()
                .takeWhile(block -> block.kind != BlockKind.NEW_PAGE)
                .toList();
    }

    public List<Block> appendix() {
        return blocks.subList(body().size(), blocks.size());
    }

    List<Block> blocks() {
        return blocks;
    }

    private Paper words(BlockKind kind, @Nullable Message heading, List<Message> lines) {
        return lines.isEmpty() ? this : add(new Block(kind, heading, lines, null, null));
    }

    private Paper add(Block block) {
        blocks.add(block);
        return this;
    }
}
