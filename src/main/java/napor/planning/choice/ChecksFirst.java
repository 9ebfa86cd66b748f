package napor.planning.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.energy.Assessment;
import napor.condition.SurveyDue;
import napor.condition.diagnosis.Diagnosis;
import napor.condition.state.DutyReadings;

/** What to read or test at a well before money is spent on it. */
record ChecksFirst(WellVerdict verdict, Diagnosis diagnosis, WellChoice choice) {

    /** The guesses that the work rests on, the weightiest first. */
    List<Message> before(Action action) {
        List<Message> checks = new ArrayList<>();
        if (assessment().ofBook()) {
            checks.add(Message.of("check.first.cause"));
        }
        if (assessment().isNetworkAssumed() && action != Action.REGENERATE && action != Action.REPAIR) {
            checks.add(readNetwork());
        }
        if (diagnosis.mayBeLeak() && (action.renewsPump() || action == Action.REGENERATE)) {
            checks.add(diagnosis.tightnessTest());
        }
        SurveyDue due = verdict.surveyDue();
        if (due != null) {
            checks.add(Message.of("check.first.confirm", due.why()));
        } else if (choice.energy().source().isRound()) {
            checks.add(Message.of("check.first.everything"));
        }
        if (action == Action.OPEN_VALVE) {
            checks.add(Message.of("check.first.valve"));
        }
        if (action != Action.REGENERATE && diagnosis.needsRegeneration()) {
            checks.add(Message.of("check.first.regenerate", diagnosis.clogging()));
        }
        if (action != Action.REGENERATE) {
            checks.addAll(unknownDemand());
        }
        return checks;
    }

    /** The readings that would narrow a saving's range; none if all has been measured as well as it can be. */
    List<Message> settlingReadings() {
        List<Message> readings = new ArrayList<>();
        if (assessment().isNetworkAssumed()) {
            readings.add(readNetwork());
        }
        DutyReadings source = choice.energy().source();
        if (assessment().ofBook()) {
            readings.add(0, Message.of("check.first.everything"));
        } else if (!assessment().powerRead() || source.amperes() != null) {
            readings.add(Message.of("check.first.power"));
        }
        if (source.survey() != null && source.isEveryday()) {
            readings.add(Message.of("check.first.steps"));
        }
        readings.addAll(unknownDemand());
        return readings;
    }

    private List<Message> unknownDemand() {
        Demand demand = choice.demand();
        if (demand.service().demand() != null) {
            return demand.isBinding() ? List.of() : List.of(Message.of("check.first.peak", demand.flowM3h()));
        }
        return choice.energy().duty().areHoursKnown() ? List.of() : List.of(Message.of("check.first.hours"));
    }

    private Message readNetwork() {
        return Message.of(
                "check.first.network",
                Objects.requireNonNull(assessment().throttledTo()).words());
    }

    private Assessment assessment() {
        return choice.energy().assessment();
    }
}
