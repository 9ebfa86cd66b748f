package napor.calc.logs;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Averages a day's steady samples in groups that have the same channels and lie close in flow and frequency. A pump's
 * curve is nearly straight within a group, so the head loss of the mean is the mean of the head losses.
 */
final class PointGroups {
    private static final double FLOW_WITHIN = 0.1;
    private static final double FREQUENCY_WITHIN_HZ = 1;

    private PointGroups() {}

    static List<SteadyPoint> means(List<SteadySample> samples) {
        List<Group> groups = new ArrayList<>();
        for (SteadySample sample : samples) {
            groupFor(groups, sample).add(sample);
        }
        return groups.stream().map(Group::mean).toList();
    }

    private static Group groupFor(List<Group> groups, SteadySample sample) {
        for (Group group : groups) {
            if (group.takes(sample.values)) {
                return group;
            }
        }
        groups.add(new Group(sample.second));
        return groups.get(groups.size() - 1);
    }

    private static final class Group {
        private final long first;
        private final double[] means = new double[Channel.OF_POINT.size()];
        private double hours;
        private double meanSecondsAfterFirst;

        Group(long first) {
            this.first = first;
        }

        boolean takes(double[] values) {
            for (int c = 0; c < means.length; c++) {
                if (Double.isNaN(means[c]) != Double.isNaN(values[c])) {
                    return false;
                }
            }
            int flow = Channel.FLOW.index();
            int frequency = Channel.FREQUENCY.index();
            return Math.abs(values[flow] / means[flow] - 1) <= FLOW_WITHIN
                    && (Double.isNaN(values[frequency])
                            || Math.abs(values[frequency] - means[frequency]) <= FREQUENCY_WITHIN_HZ);
        }

        void add(SteadySample sample) {
            hours += sample.hours;
            double share = sample.hours / hours;
            for (int c = 0; c < means.length; c++) {
                means[c] += share * (sample.values[c] - means[c]);
            }
            long after = sample.second - first;
            meanSecondsAfterFirst += share * (after - meanSecondsAfterFirst);
        }

        SteadyPoint mean() {
            return SteadyPoint.of(Instant.ofEpochSecond(first + Math.round(meanSecondsAfterFirst)), hours, means);
        }
    }
}
