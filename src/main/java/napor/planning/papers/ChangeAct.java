package napor.planning.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.wear.Hours;
import napor.condition.view.Cells;
import napor.condition.wear.InstallationWear;
import napor.papers.Paper;
import napor.planning.jobs.Job;
import napor.registry.Installation;
import napor.registry.WellEvent;
import napor.web.list.Cell;
import org.jspecify.annotations.Nullable;

/**
 * The act of a change of pump. What no record says is left as a line to fill in.
 *
 * @param removed null for a well's first pump
 * @param event the failure or the planned change that is on record for that day
 */
record ChangeAct(
        InstallationWear installed,
        @Nullable InstallationWear removed,
        Hours hoursBefore,
        @Nullable WellEvent event,
        @Nullable Job job,
        String currency,
        Cells cells) {

    private static final Cell BLANK = Cell.of(" ");

    Paper paper() {
        Installation stay = installed.installation();
        Paper paper = Paper.of(
                        Message.of(removed == null ? "act.title.first" : "act.title"),
                        stay.installedOn,
                        Paper.Editable.DOCX)
                .under(Message.of("tender.subtitle", stay.well.intake.name, stay.well.number))
                .hint(Stream.ofNullable(stay.caveat()).toList())
                .facts(
                        Message.of("act.h.work"),
                        List.of(
                                row("job.doneOn", cells.date(stay.installedOn)),
                                row("act.kind", event == null ? BLANK : cells.named(event.kind)),
                                row("act.cause", event == null ? BLANK : typed(event.cause)),
                                row(
                                        "act.basis",
                                        job == null || job.documentNumber == null
                                                ? BLANK
                                                : cells.of("document.title", job.documentNumber)),
                                List.of(
                                        cells.of("choice.col.cost", currency),
                                        event == null || event.cost == null ? BLANK : cells.number(event.cost, 2)),
                                row("act.crew", event == null ? BLANK : typed(event.crew))));
        if (removed != null) {
            Installation old = removed.installation();
            List<List<Cell>> rows = pump(old);
            rows.add(row(
                    "act.stood",
                    old.installedOnAssumed
                            ? BLANK
                            : cells.of(
                                    "act.between",
                                    old.installedOn,
                                    Objects.requireNonNullElse(old.removedOn, stay.installedOn))));
            rows.add(row("act.hoursHere", old.installedOnAssumed ? BLANK : cells.hours(removed.hours())));
            rows.add(row(
                    "act.fate",
                    old.pump.writtenOffOn != null && old.pump.writtenOffOn.equals(old.removedOn)
                            ? cells.of("act.writtenOff")
                            : old.pump.sentForRepairOn != null && old.pump.sentForRepairOn.equals(old.removedOn)
                                    ? cells.of("act.toRepair")
                                    : BLANK));
            paper.facts(Message.of("act.h.removed"), rows);
        }
        List<List<Cell>> rows = pump(stay);
        rows.add(row(
                "act.hoursBefore",
                hoursBefore.total() == 0
                        ? cells.of(installed.repaired() ? "act.repairedUnused" : "act.unused")
                        : cells.hours(hoursBefore)));
        rows.add(row("act.setting", stay.riserLengthAssumed ? BLANK : cells.number(stay.riserLengthM, 1)));
        rows.add(row("act.trial", BLANK));
        return paper.facts(Message.of("act.h.installed"), rows)
                .hint(List.of(Message.of("act.hint")))
                .signedBy("act.foreman", "act.operator", "print.approver");
    }

    private List<List<Cell>> pump(Installation stay) {
        return new ArrayList<>(List.of(
                row("year.model", Cell.of(stay.pump.model.name)),
                row("act.number", stay.pump.numberAssumed ? BLANK : Cell.of(stay.pump.number)),
                row("act.serial", typed(stay.pump.serialNumber))));
    }

    private List<Cell> row(String name, Cell value) {
        return List.of(cells.of(name), value);
    }

    private static Cell typed(@Nullable String text) {
        return text == null ? BLANK : Cell.of(text);
    }
}
