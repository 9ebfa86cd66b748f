package napor.calc.network.epanet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import napor.calc.Require;
import napor.calc.network.Branch;
import napor.calc.network.CurveLaw;
import napor.calc.network.Law;
import napor.calc.network.Lift;
import napor.calc.network.PipeLaw;
import napor.calc.network.Polyline;
import napor.calc.network.PumpLaw;
import napor.calc.network.RegulatorLaw;
import napor.calc.network.ValveLaw;

/** The pipes, pumps and valves of a file, at time zero. */
final class InpLinks {
    /** Fixed open or closed, each is a plain valve. */
    private static final List<String> VALVES = List.of("TCV", "PRV", "PSV", "FCV", "PBV", "PCV");

    private final Map<String, Branch> branches = new LinkedHashMap<>();
    private final Map<String, InpLine> statuses = new HashMap<>();
    private final InpOptions options;
    private final InpNodes nodes;
    private final FlowUnits units;

    InpLinks(InpSections file, InpOptions options, InpNodes nodes) {
        this.options = options;
        this.nodes = nodes;
        this.units = options.units();
        file.each("STATUS", line -> {
            if (line.has(2)) {
                throw line.fault("inp.unsupported", String.join(" ", line.words()));
            } else if (!line.is(1, "OPEN") && !line.is(1, "CLOSED") && !line.is(1, "ACTIVE")) {
                Require.notNegative("setting", line.number(1));
            }
            statuses.put(line.id(), line);
        });
        file.refuseIfWrong();
        file.each("PIPES", this::pipe);
        file.each("PUMPS", this::pump);
        file.each("VALVES", this::valve);
        file.refuseIfWrong();
        file.each("STATUS", line -> {
            if (!branches.containsKey(line.id())) {
                throw line.fault("network.noBranch", line.id());
            }
        });
    }

    List<Branch> all() {
        return List.copyOf(branches.values());
    }

    private void pipe(InpLine line) {
        // The local loss may be left out before the status.
        int last = line.has(7) || line.isNumber(6) ? 7 : 6;
        Law law = new PipeLaw(
                units.metres(line.number(3)),
                units.boreMm(line.number(4)),
                options.friction(line.number(5)),
                last == 7 ? line.number(6) : 0,
                1);
        if (line.is(last, "CV")) {
            add(line, law, isSet(line, "CLOSED") ? Branch.Passage.CLOSED : Branch.Passage.CHECK_VALVE);
        } else if (!line.has(last) || line.is(last, "OPEN") || line.is(last, "CLOSED")) {
            add(line, law, passage(isSet(line, "OPEN") || !(isSet(line, "CLOSED") || line.is(last, "CLOSED"))));
        } else {
            throw line.fault("inp.keyword", line.id(), line.word(last));
        }
    }

    private void pump(InpLine line) {
        Lift lift = null;
        double speed = 1;
        Double patterned = null;
        for (int index = 3; line.has(index); index += 2) {
            if (line.is(index, "HEAD")) {
                lift = lift(options.curve(line, index + 1, units::metres));
            } else if (line.is(index, "POWER")) {
                lift = new Lift.ConstantPower(units.kw(line.number(index + 1)));
            } else if (line.is(index, "SPEE")) {
                speed = Require.notNegative("speed", line.number(index + 1));
            } else if (line.is(index, "PATT")) {
                patterned = Require.notNegative("speed", options.factor(line, index + 1));
            } else {
                throw line.fault("inp.keyword", line.id(), line.word(index));
            }
        }
        if (lift == null) {
            throw line.fault("inp.noPumpCurve", line.id());
        }
        // A pattern overrules the status, and the status the pump's own line. Opened, a pump runs at full speed.
        double atZero = patterned != null
                ? patterned
                : isSet(line, "CLOSED") ? 0 : isSet(line, "OPEN") ? 1 : setting(line, speed);
        add(line, new PumpLaw(lift, atZero > 0 ? atZero : speed > 0 ? speed : 1, null), passage(atZero > 0));
    }

    private static Lift lift(Polyline points) {
        if (points.size() == 1) {
            return Lift.PowerFunction.through(points.x(0), points.y(0));
        }
        return points.size() == 3 && points.x(0) == 0 ? Lift.PowerFunction.through(points) : new Lift.Tabulated(points);
    }

    private void valve(InpLine line) {
        double boreMm = units.boreMm(line.number(3));
        String type = line.word(4).toUpperCase(Locale.ROOT);
        boolean closed = isSet(line, "CLOSED");
        Law law;
        if (type.equals("GPV")) {
            Polyline curve = options.curve(line, 5, units::metres);
            Require.between("points", curve.size(), 2, Integer.MAX_VALUE);
            law = new CurveLaw(boreMm, curve);
        } else if (!VALVES.contains(type)) {
            throw line.fault("inp.keyword", line.id(), line.word(4));
        } else if (closed || isSet(line, "OPEN")) {
            law = new ValveLaw(boreMm, line.numberOr(6, 0));
        } else if (type.equals("TCV")) {
            law = new ValveLaw(boreMm, setting(line, line.number(5)));
        } else if (type.equals("PBV") || type.equals("PCV")) {
            throw line.fault("inp.regulatingValve", line.id(), type);
        } else {
            double setting = setting(line, line.number(5));
            law = new RegulatorLaw(
                    new ValveLaw(boreMm, line.numberOr(6, 0)),
                    RegulatorLaw.Type.valueOf(type),
                    type.equals("FCV") ? units.m3h(setting) : options.pressureHeadM(setting));
        }
        add(line, law, passage(!closed));
    }

    private boolean isSet(InpLine link, String status) {
        InpLine line = statuses.get(link.id());
        return line != null && line.is(1, status);
    }

    private double setting(InpLine link, double otherwise) {
        InpLine line = statuses.get(link.id());
        return line != null && line.isNumber(1) ? line.number(1) : otherwise;
    }

    private static Branch.Passage passage(boolean open) {
        return open ? Branch.Passage.OPEN : Branch.Passage.CLOSED;
    }

    private void add(InpLine line, Law law, Branch.Passage passage) {
        Branch branch = new Branch(
                line.id(), nodes.named(line, 1).id(), nodes.named(line, 2).id(), law, passage);
        if (branch.from().equals(branch.to())) {
            throw line.fault("network.loop", branch.id());
        } else if (branches.putIfAbsent(branch.id(), branch) != null) {
            throw line.fault("network.twice", branch.id());
        }
    }
}
