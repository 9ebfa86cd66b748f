package napor.web.queue;

/**
 * Brief work has places of its own, so that a PDF or a SCADA push never waits for an import of half an hour. No user
 * may fill a lane. The numbers keep all places together within a heap of 512 MB.
 */
public enum Lane {
    /** Seconds at most: one well, one document, a small file. */
    BRIEF(4, 2),
    /** In proportion to a fleet or a large file. */
    LONG(2, 1);

    private static final long SMALL_FILE_BYTES = 256 * 1024;

    final int places;
    final int placesOfOneUser;

    Lane(int places, int placesOfOneUser) {
        this.places = places;
        this.placesOfOneUser = placesOfOneUser;
    }

    /** For reading a file of this size; a negative size is an unknown one. */
    public static Lane ofFile(long bytes) {
        return bytes >= 0 && bytes <= SMALL_FILE_BYTES ? BRIEF : LONG;
    }
}
