package napor.calc.wear;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.pump.WorkingZone;
import org.jspecify.annotations.Nullable;

/**
 * The baseline of an installation, if it has one.
 *
 * @param passedOver why a test that exists was not taken
 */
public record BaselineChoice(@Nullable Baseline baseline, List<Message> passedOver) {
    public BaselineChoice {
        passedOver = List.copyOf(passedOver);
    }

    /**
     * The pump's latest bench test on or before the day it was installed, and not older than its last repair; else a
     * survey made at commissioning; else the model's curve.
     *
     * @param repairs the days on which this pump was repaired
     */
    public static BaselineChoice of(
            LocalDate installedOn,
            List<TestedPoints> benchTests,
            List<LocalDate> repairs,
            List<TestedPoints> commissioningSurveys,
            @Nullable Baseline ofModel,
            @Nullable Double ratedFlowM3h,
            WorkingZone zone) {
        LocalDate repairedOn = repairs.stream()
                .filter(day -> !day.isAfter(installedOn))
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        List<TestedPoints> latestFirst = benchTests.stream()
                .filter(test -> !test.date().isAfter(installedOn))
                .sorted(Comparator.comparing(TestedPoints::date).reversed())
                .toList();
        List<Message> passedOver = new ArrayList<>();
        for (TestedPoints test : latestFirst) {
            if (test.date().isBefore(repairedOn)) {
                passedOver.add(Message.of("baseline.beforeRepair", test.date(), repairedOn));
                break;
            }
            Optional<Baseline> fitted = Baseline.measured(BaselineSource.BENCH_TEST, test, ratedFlowM3h, zone);
            if (fitted.isPresent()) {
                return new BaselineChoice(fitted.get(), passedOver);
            }
            passedOver.add(Message.of("baseline.noCurve", BaselineSource.BENCH_TEST, test.date()));
        }
        if (latestFirst.isEmpty() && !benchTests.isEmpty()) {
            passedOver.add(Message.of("baseline.afterInstallation", installedOn));
        }
        for (TestedPoints survey : commissioningSurveys) {
            Optional<Baseline> fitted =
                    Baseline.measured(BaselineSource.COMMISSIONING_SURVEY, survey, ratedFlowM3h, zone);
            if (fitted.isPresent()) {
                return new BaselineChoice(fitted.get(), passedOver);
            }
            passedOver.add(Message.of("baseline.noCurve", BaselineSource.COMMISSIONING_SURVEY, survey.date()));
        }
        return new BaselineChoice(ofModel, passedOver);
    }
}
