package napor.planning.choice;

import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.choice.Alternatives;
import napor.checks.WellChecks;
import napor.condition.diagnosis.Diagnosis;
import napor.energy.WellEnergy;
import napor.registry.Well;

/**
 * What could be installed in a well, and what else could be done there.
 *
 * @param offers the catalogue and the store
 * @param promising by their curves alone, best first
 * @param suited the best of those that suit, best first
 */
public record WellChoice(
        Demand demand,
        Alternatives alternatives,
        WellChecks checks,
        List<OnOffer> offers,
        List<Candidate> promising,
        List<Candidate> suited,
        Proposals proposals) {

    static WellChoice of(Diagnosis diagnosis, Demand demand, List<OnOffer> offers, WellChecks checks) {
        Alternatives alternatives = demand.alternatives();
        PumpTrial trial = new PumpTrial(demand, alternatives);
        List<Candidate> promising = trial.promising(offers);
        List<Candidate> suited = trial.suited(promising, checks);
        Proposals proposals = demand.energy().duty().isCurrent()
                ? Proposals.of(demand, alternatives, suited, diagnosis)
                : Proposals.NONE;
        return new WellChoice(demand, alternatives, checks, offers, promising, suited, proposals);
    }

    public WellEnergy energy() {
        return demand.energy();
    }

    public Well well() {
        return energy().well();
    }

    /** Under the required flow, but able to deliver the daily volume; best first. Worked out on each call. */
    public List<Candidate> smaller() {
        return new PumpTrial(demand, alternatives).smaller(promising, checks);
    }

    /** Those nearest to the required duty. Worked out on each call. */
    public List<Candidate> rejected() {
        return new PumpTrial(demand, alternatives).rejected(offers, checks);
    }

    /** What was assumed. */
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        if (demand.energyAssumed()) {
            notes.add(Message.of("choice.note.energyAssumed"));
        }
        notes.addAll(energy().notes());
        return notes;
    }
}
