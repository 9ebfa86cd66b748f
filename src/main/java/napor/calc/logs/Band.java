package napor.calc.logs;

import napor.calc.Require;

/** The 10th, 50th and 90th percentile of a channel over steady running: the 80 % band of ГОСТ 33969 assessments. */
public record Band(double low, double median, double high) {
    public Band {
        Require.between("median", median, Require.finite("low", low), Require.finite("high", high));
    }
}
