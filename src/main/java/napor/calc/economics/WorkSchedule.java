package napor.calc.economics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import napor.calc.Require;

/**
 * Spreads work over months, so that the crews cope and each intake keeps its required flow.
 *
 * <p>Wells of one month are taken to be stopped together. Jobs take the first month that has room, in the order given.
 * A job that its intake cannot spare even alone waits for the intake's other jobs, which may add flow; then it gets a
 * month to itself, with the shortfall stated.
 */
public final class WorkSchedule<T> {
    /** Work at one well. The intake loses {@code flowNowM3h} while the well is stopped. A fixed one has its month, room or not. */
    public record Job<T>(
            T work, long intake, int earliestMonth, double flowNowM3h, double flowAfterM3h, boolean fixed) {

        public Job(T work, long intake, int earliestMonth, double flowNowM3h, double flowAfterM3h) {
            this(work, intake, earliestMonth, flowNowM3h, flowAfterM3h, false);
        }

        public Job {
            Require.notNegative("job.earliestMonth", earliestMonth);
            Require.notNegative("job.flowNow", flowNowM3h);
            Require.notNegative("job.flowAfter", flowAfterM3h);
        }
    }

    /** A job in its month, and how far under its required flow the intake then is: zero if it is not. */
    public record Slot<T>(T work, int month, double shortfallM3h) {}

    private final Map<Long, Double> spareM3h;
    private final int jobsPerMonth;
    private final List<Job<T>> waiting;
    private final Map<Long, List<Job<T>>> waitingByIntake = new HashMap<>();
    private final List<Slot<T>> slots = new ArrayList<>();

    private WorkSchedule(List<Job<T>> jobs, Map<Long, Double> spareM3h, int jobsPerMonth) {
        this.waiting = new ArrayList<>(
                jobs.stream().sorted(Comparator.comparing(job -> !job.fixed())).toList());
        this.spareM3h = new HashMap<>(spareM3h);
        this.jobsPerMonth = jobsPerMonth;
        jobs.forEach(job -> waitingAt(job).add(job));
    }

    /** Schedules every job. An intake's spare flow is that of all its wells, less the flow it must give. */
    public static <T> List<Slot<T>> of(List<Job<T>> jobs, Map<Long, Double> spareM3h, int jobsPerMonth) {
        Require.positive("schedule.jobsPerMonth", jobsPerMonth);
        WorkSchedule<T> schedule = new WorkSchedule<>(jobs, spareM3h, jobsPerMonth);
        for (int month = 0; !schedule.waiting.isEmpty(); month++) {
            schedule.fill(month);
        }
        return List.copyOf(schedule.slots);
    }

    private void fill(int month) {
        List<Job<T>> taken = new ArrayList<>();
        Map<Long, Double> stoppedM3h = new HashMap<>();
        for (Iterator<Job<T>> jobs = waiting.iterator(); jobs.hasNext(); ) {
            Job<T> job = jobs.next();
            if (!job.fixed() && taken.size() >= jobsPerMonth) {
                break;
            }
            double shortfall = stoppedM3h.getOrDefault(job.intake(), 0.0) + job.flowNowM3h() - spare(job);
            if (job.earliestMonth() <= month
                    && (job.fixed()
                            || shortfall <= 0
                            || (!stoppedM3h.containsKey(job.intake()) && !helpIsWaiting(job, month)))) {
                jobs.remove();
                waitingAt(job).remove(job);
                taken.add(job);
                stoppedM3h.merge(job.intake(), job.flowNowM3h(), Double::sum);
                slots.add(new Slot<>(job.work(), month, Math.max(0, shortfall)));
            }
        }
        taken.forEach(job -> spareM3h.merge(job.intake(), job.flowAfterM3h() - job.flowNowM3h(), Double::sum));
    }

    /** Whether another job of the intake can be done now without a shortfall, and adds flow. */
    private boolean helpIsWaiting(Job<T> job, int month) {
        return waitingAt(job).stream()
                .anyMatch(other -> other.earliestMonth() <= month
                        && other.flowNowM3h() <= spare(other)
                        && other.flowAfterM3h() > other.flowNowM3h());
    }

    private List<Job<T>> waitingAt(Job<T> job) {
        return waitingByIntake.computeIfAbsent(job.intake(), intake -> new ArrayList<>());
    }

    private double spare(Job<T> job) {
        return spareM3h.getOrDefault(job.intake(), 0.0);
    }
}
