package napor.calc.wear;

/** Where a baseline comes from, best first. */
public enum BaselineSource {
    BENCH_TEST,
    COMMISSIONING_SURVEY,
    CATALOGUE,
    ESTIMATE;

    /** Whether it was measured on this very pump. A new pump may be 7 % off its catalogue. */
    public boolean isMeasured() {
        return this == BENCH_TEST || this == COMMISSIONING_SURVEY;
    }
}
