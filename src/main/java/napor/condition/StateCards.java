package napor.condition;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.duty.Figure;
import napor.calc.energy.Assessment;
import napor.calc.energy.Conclusions;
import napor.calc.fields.Unit;
import napor.calc.wear.Prognosis;
import napor.condition.state.MeasuredDuty;
import napor.condition.wear.InstallationWear;
import napor.web.Texts;
import napor.web.Typed;
import napor.web.Visitor;
import org.jspecify.annotations.Nullable;

/** The state and the decision that head every page of a well, and every answer about it. */
@Named
@Singleton
public class StateCards {
    /** The last measured state; null is unknown. The source is {@code log}, {@code survey}, {@code books} or {@code levels}. */
    public record StateJson(
            @Nullable Double flowM3h,
            @Nullable Double headLossM,
            @Nullable Double headLossErrorM,
            @Nullable Double specificEnergyKwhM3,
            @Nullable String source,
            @Nullable LocalDate date,
            String action) {}

    /** One figure; its name marks it in the page. */
    public record Entry(String name, Message label, String figure, String rest, List<Message> assumed) {}

    public record Card(long wellId, LocalDate asOf, Decider.Headline decision, List<Entry> figures) {}

    private final Decider decider;
    private final Visitor visitor;

    StateCards(Decider decider, Visitor visitor) {
        this.decider = decider;
        this.visitor = visitor;
    }

    public StateJson json(WellCondition condition) {
        return json(condition, decider.headlineOf(condition).action());
    }

    public static StateJson json(WellCondition condition, Action action) {
        Optional<MeasuredDuty> duty = Optional.ofNullable(condition.state().duty());
        Optional<Figure> loss = Optional.ofNullable(condition.state().headLossM());
        return new StateJson(
                duty.map(MeasuredDuty::measuredFlowM3h).map(Figure::value).orElse(null),
                loss.map(Figure::value).orElse(null),
                loss.map(Figure::error).orElse(null),
                duty.map(each -> each.assessment().specificEnergyKwhM3())
                        .map(Figure::value)
                        .orElse(null),
                duty.map(each -> each.source().source()).orElse(null),
                duty.map(each -> each.source().to()).orElse(null),
                Typed.code(action));
    }

    public Card of(WellCondition condition) {
        return of(condition, decider.headlineOf(condition));
    }

    public Card of(WellCondition condition, Decider.Headline decision) {
        MeasuredDuty duty = condition.state().duty();
        Assessment assessment = duty == null ? null : duty.assessment();
        Message source = duty == null ? null : duty.source().name();
        Prognosis prognosis = condition.prognosis();
        Figure flow = duty == null ? null : duty.measuredFlowM3h();
        return new Card(
                condition.well().id,
                condition.asOf(),
                decision,
                List.of(
                        entry(
                                "flow",
                                flow,
                                1,
                                Unit.M3_H,
                                source,
                                duty == null ? List.of() : duty.source().notes()),
                        entry(
                                "headLoss",
                                condition.state().headLossM(),
                                1,
                                Unit.M,
                                prognosis == null ? source : prognosis.last().name(),
                                Optional.ofNullable(condition.current())
                                        .map(InstallationWear::notes)
                                        .orElse(List.of())),
                        entry(
                                "energy",
                                assessment == null ? null : assessment.specificEnergyKwhM3(),
                                3,
                                Unit.KWH_M3,
                                duty == null ? null : duty.source().energyName(),
                                assessment == null ? List.of() : new Conclusions(assessment, null).substitutions())));
    }

    private Entry entry(
            String name,
            @Nullable Figure figure,
            int decimals,
            Unit unit,
            @Nullable Message source,
            List<Message> assumed) {
        Texts texts = visitor.texts();
        Message label = Message.of("state." + name);
        if (figure == null || source == null) {
            return new Entry(name, label, texts.of("noData"), "", List.of());
        }
        return new Entry(
                name,
                label,
                (figure.estimated() ? "≈\u00a0" : "") + texts.quantity(figure.value(), decimals, unit),
                texts.of("state.error", texts.number(figure.error(), decimals), source),
                assumed);
    }
}
