package napor.tabular.cells;

/** How much of a file is read before it is refused. Sizes are in bytes. */
public record FileLimits(long fileBytes, long unpackedBytes, int rows) {
    public static final long MEGABYTE = 1024 * 1024;

    /** Protocols and registers, which are checked a part at a time. */
    public static final FileLimits RECORDS = new FileLimits(32 * MEGABYTE, 256 * MEGABYTE, 200_000);

    /** Meter books: ten years of months for thousands of wells, with water and electricity on lines of their own. */
    public static final FileLimits BOOKS = new FileLimits(RECORDS.fileBytes, RECORDS.unpackedBytes, 1_000_000);

    /** Records that are checked against each other, and so held in memory together. */
    public static final FileLimits RECORDS_AT_ONCE = new FileLimits(RECORDS.fileBytes, RECORDS.unpackedBytes, 30_000);

    /** Logs, which are streamed. */
    public static final FileLimits LOGS = new FileLimits(1024 * MEGABYTE, 2048 * MEGABYTE, 20_000_000);

    public static final int COLUMNS = 1000;
    public static final int SHEETS = 300;
    static final int PAGES = 300;

    /** Of an ODS workbook, which is held whole. */
    static final int CELLS_IN_MEMORY = 2_000_000;

    /** Of one line of a text file. */
    static final int LINE_CHARACTERS = 1_000_000;

    /** Of what cannot be streamed: a PDF, the text of a Word document, and the texts and styles of an XLSX file. */
    static final long IN_MEMORY_BYTES = 48 * MEGABYTE;

    /** Real logs pack 5 to 30 times; only padding packs hundreds of times. */
    private static final int PACKING_RATIO = 200;

    long unpackedBytesOf(long packedBytes) {
        return Math.min(unpackedBytes, Math.max(16 * MEGABYTE, packedBytes * PACKING_RATIO));
    }
}
