package napor.condition.wear;

import java.util.List;
import napor.calc.books.MeterBook;
import napor.calc.duty.Drive;
import napor.calc.duty.Feed;
import napor.calc.duty.SpeedSigns;
import napor.calc.logs.DaySummary;
import napor.calc.logs.SteadyPoint;
import napor.calc.wear.Converter;
import napor.calc.wear.Use;
import napor.measurements.Survey;
import napor.registry.Installation;
import napor.registry.Well;
import napor.settings.SettingValues;

/** What a well feeds, and whether its pump is on a converter: by the cards, or else by how it was seen to run. */
final class Feeds {
    private static final int RECENT_DAYS = 28;

    /** A pump that holds a pressure hardly ever stops. */
    private static final double ALL_DAY_SHARE = 0.85;

    private Feeds() {}

    static Converter converterOf(
            Installation installation,
            List<Survey> surveys,
            List<DaySummary> days,
            Use use,
            MeterBook book,
            SettingValues settings) {
        double ratedHz = settings.of(WearSettings.RATED_FREQUENCY);
        List<SteadyPoint> recent = days.subList(Math.max(0, days.size() - RECENT_DAYS), days.size()).stream()
                .flatMap(day -> day.points().stream())
                .toList();
        SpeedSigns logged = SpeedSigns.in(recent, ratedHz);
        // A stepped survey may have been slowed for the test alone.
        boolean foundSlowed = !surveys.isEmpty() && isLoneAndSlowed(surveys.get(surveys.size() - 1), ratedHz);
        Feed feeds = installation.well.feeds;
        boolean holdsPressure = feeds != null
                ? feeds.holdsPressure()
                : recent.isEmpty()
                        ? (foundSlowed && use.share() >= ALL_DAY_SHARE) || (surveys.isEmpty() && book.followsDemand())
                        : logged.flowFollowsDemand();
        return new Converter(
                settings.of(WearSettings.CONVERTER_EFFICIENCY),
                holdsPressure
                        || logged.slowed()
                        || foundSlowed
                        || installation.startingMethod == Installation.StartingMethod.FREQUENCY_CONVERTER,
                holdsPressure);
    }

    static boolean holdsPressure(Well well, MeterBook book) {
        return well.feeds != null ? well.feeds.holdsPressure() : book.followsDemand();
    }

    static boolean mayBeSlowed(Well well, MeterBook book, List<Survey> surveys, SettingValues settings) {
        return holdsPressure(well, book)
                || surveys.stream()
                        .anyMatch(survey -> isLoneAndSlowed(survey, settings.of(WearSettings.RATED_FREQUENCY)));
    }

    private static boolean isLoneAndSlowed(Survey survey, double ratedHz) {
        Double hertz = survey.steps.size() == 1 ? survey.steps.get(0).frequencyHz : null;
        return hertz != null && Drive.isOffMains(hertz / ratedHz);
    }
}
