package napor.calc.wear;

/** Where a baseline comes from, best first. */
public enum BaselineSource {
    BENCH_TEST,
    COMMISSIONING_SURVEY,
    CATALOGUE,
    ESTIMATE;

    /** By how much of its head a new pump may be off this curve. An estimate's shape is a guess besides. */
    public double errorShare() {
        return switch (this) {
            case BENCH_TEST, COMMISSIONING_SURVEY -> 0;
            case CATALOGUE -> 0.07;
            case ESTIMATE -> 0.085;
        };
    }

    /** Whether it was measured on this very pump. A new pump may be 7 % off its catalogue. */
    public boolean isMeasured() {
        return this == BENCH_TEST || this == COMMISSIONING_SURVEY;
    }
}
