package napor.decisions;

import java.time.Month;
import java.util.Arrays;

/**
 * The water that a well's users take.
 *
 * @param feeds reservoir, tower or pressure
 * @param season how far July stands over the year's mean, as a share of it
 * @param swing how far the day's busiest hour stands over the day's mean, as a share of it
 */
record SimulatedDemand(String feeds, double meanM3h, double season, double swing) {
    private static final double LONGEST_DAY_HOURS = 20;
    /** A village's day by hours, in any unit. */
    private static final double[] DAY = {
        3, 2, 2, 2, 3, 6, 11, 16, 15, 13, 12, 12, 13, 12, 11, 11, 12, 14, 17, 18, 16, 12, 8, 5
    };

    private static final double DAY_MEAN = Arrays.stream(DAY).average().orElseThrow();
    private static final double DAY_MOST = Arrays.stream(DAY).max().orElseThrow();

    boolean holdsPressure() {
        return feeds.equals("pressure");
    }

    double meanM3h(Month month) {
        return meanM3h * (1 + season * Math.cos((month.getValue() - 7) * Math.PI / 6));
    }

    double flowM3h(Month month, int hour) {
        return meanM3h(month) * (1 + swing * (DAY[hour] - DAY_MEAN) / (DAY_MOST - DAY_MEAN));
    }

    /** The flow that the pump must be able to give. */
    double peakM3h() {
        return meanM3h(Month.JULY) * (holdsPressure() ? 1 + swing : 24 / LONGEST_DAY_HOURS);
    }

    double m3PerYear() {
        return 8760 * meanM3h;
    }
}
