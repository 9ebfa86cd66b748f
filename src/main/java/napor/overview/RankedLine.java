package napor.overview;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.condition.fleet.SummaryList;
import napor.condition.view.Cells;
import napor.registry.Provenance;
import napor.web.Address;
import napor.web.Texts;

/**
 * A well's line on the first page.
 *
 * @param trend the points of its small line, in a box of 60 by 20; empty with fewer than three months
 */
public record RankedLine(
        String well,
        String href,
        String provenance,
        Message action,
        String tone,
        Message cause,
        String money,
        String range,
        String sureness,
        String source,
        String trend,
        String trendWords) {

    /** Of a saving: the half-width of its range, as a share of it, up to which it is called sure and likely. */
    private static final double SURE = 0.3;

    private static final double LIKELY = 0.7;

    /** A saving's range knows nothing of what has happened since its survey. */
    private static final int OLD_SURVEY_YEARS = 2;

    /** The box is never less than this share of the mean high, so that a steady pump's line is flat. */
    private static final double LEAST_SPAN = 0.3;

    static RankedLine of(
            SummaryList.Row<WellBrief> row, boolean spareAdvisedAbove, LocalDate day, Address href, Cells cells) {
        WellBrief brief = row.figures();
        Texts texts = cells.texts();
        Figure money = brief.savingPerYear();
        boolean saves = money != null && money.value() > 0;
        List<Double> trend = brief.trend();
        String label = row.well().label();
        Provenance provenance = row.well().provenance();
        return new RankedLine(
                row.outdatedSince() == null ? label : texts.of("summary.wellAsOf", label, row.outdatedSince()),
                href.toString(),
                provenance == null ? "" : texts.of("first.provenance", provenance.name()),
                brief.decision().name(),
                brief.decision().tone(),
                spareAdvisedAbove ? Message.of("first.sameSpare", brief.cause()) : brief.cause(),
                money != null && saves ? cells.amount(money).text() : "",
                money != null && saves ? texts.of("first.range", money.low(), money.high()) : "",
                money != null && saves
                        ? texts.of("first.sureness", restsOnAnOldSurvey(brief, day) ? "unsure" : sureness(money))
                        : "",
                brief.source() == null ? "" : texts.of("first.source", brief.source()),
                trend.size() < 3 ? "" : points(trend),
                trend.size() < 3 ? "" : texts.of("first.trendOf", trend.get(0), trend.get(trend.size() - 1)));
    }

    private static boolean restsOnAnOldSurvey(WellBrief brief, LocalDate day) {
        LocalDate measuredOn = brief.pump() == null ? null : brief.pump().measuredOn();
        return "survey".equals(brief.source())
                && measuredOn != null
                && measuredOn.isBefore(day.minusYears(OLD_SURVEY_YEARS));
    }

    private static String sureness(Figure money) {
        return money.error() <= SURE * money.value()
                ? "sure"
                : money.error() <= LIKELY * money.value() ? "likely" : "unsure";
    }

    private static String points(List<Double> values) {
        DoubleSummaryStatistics range =
                values.stream().mapToDouble(Double::doubleValue).summaryStatistics();
        double span = Math.max(range.getMax() - range.getMin(), Math.max(1e-3, LEAST_SPAN * range.getAverage()));
        double middle = (range.getMax() + range.getMin()) / 2;
        return IntStream.range(0, values.size())
                .mapToObj(place -> String.format(
                        Locale.ROOT,
                        "%.1f,%.1f",
                        1 + 58.0 * place / (values.size() - 1),
                        10 - 18 * (values.get(place) - middle) / span))
                .collect(Collectors.joining(" "));
    }
}
