package napor.wellfield;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.Require;
import napor.calc.network.Branch;
import napor.calc.network.PumpLaw;
import napor.calc.network.field.Dispatch;
import napor.calc.network.field.FieldPump;
import napor.calc.network.field.Regime;
import napor.calc.network.field.WellField;
import napor.registry.Names;
import napor.web.Download;
import napor.web.Problem;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Today;
import napor.web.Typed;
import org.jspecify.annotations.Nullable;

/** What is asked of a field, in the parameters that its pages and its API share. */
public record FieldQuery(Map<String, List<String>> parameters) {
    public static final String RUNNING = "running";
    public static final String MUST_RUN = "mustRun";
    public static final String MUST_NOT_RUN = "mustNotRun";
    public static final String CLOSED = "closed";
    public static final String DEMAND = "demandM3h";
    /** Each is followed by a well's number. */
    public static final String HERTZ = "hz.";

    public static final String THROTTLE = "throttle.";

    public static FieldQuery of(UriInfo address) {
        return new FieldQuery(address.getQueryParameters());
    }

    public String typed(String name) {
        return parameters.getOrDefault(name, List.of()).stream().findFirst().orElse("");
    }

    public LocalDate asOf() {
        return Today.asOf(typed("asOf"));
    }

    public double demandM3h() {
        Double demandM3h = Typed.number(DEMAND, typed(DEMAND));
        if (demandM3h == null) {
            throw Refusal.badInput(DEMAND, Message.of("mains.noDemand"));
        }
        return Require.positive(DEMAND, demandM3h);
    }

    /** The model with the pipes closed, and the speeds and throttles set, that the query asks for. */
    public FieldModel applied(FieldModel model) {
        WellField field = model.field();
        Set<String> pipes = field.network().branches().stream()
                .filter(branch -> !branch.isPump())
                .map(Branch::id)
                .collect(Collectors.toSet());
        Set<String> closed = new HashSet<>();
        for (String name : names(CLOSED, pipes)) {
            closed.add(
                    pipes.contains(name)
                            ? name
                            : pipes.stream()
                                    .filter(id -> Names.key(id).equals(Names.key(name)))
                                    .findFirst()
                                    .orElseThrow(() -> Refusal.badInput(CLOSED, Message.of("network.noBranch", name))));
        }
        if (!closed.isEmpty()) {
            field = field.changing(
                    branch -> closed.contains(branch.id()) ? branch.with(Branch.Passage.CLOSED) : branch);
        }
        for (String name : parameters.keySet()) {
            Double value = name.startsWith(HERTZ) || name.startsWith(THROTTLE) ? Typed.number(name, typed(name)) : null;
            if (value != null) {
                int pump = model.pumpNamed(name, name.substring(name.indexOf('.') + 1));
                PumpLaw law = field.lawOf(pump);
                field = field.with(
                        pump,
                        name.startsWith(HERTZ)
                                ? law.atSpeed(Require.between(name, value, 10, 120) / model.ratedHz(pump))
                                : throttled(law, model.wells().get(pump), name, Require.between(name, value, 0, 1e6)));
            }
        }
        return model.with(field);
    }

    /** How the query changes the stored model, in words. */
    public List<Message> whatIfs() {
        List<Message> words = new ArrayList<>();
        parameters.forEach((name, values) -> {
            if (typed(name).isBlank()) {
                return;
            } else if (name.equals(CLOSED)) {
                words.add(Message.of("mains.whatIf.closed", values));
            } else if (name.startsWith(HERTZ)) {
                words.add(Message.of("mains.whatIf.hertz", name.substring(HERTZ.length()), typed(name)));
            } else if (name.startsWith(THROTTLE)) {
                words.add(Message.of("mains.whatIf.throttle", name.substring(THROTTLE.length()), typed(name)));
            }
        });
        return words;
    }

    /** All that are in service, if the parameter is left out. */
    public BitSet running(FieldModel model) {
        return parameters.containsKey(RUNNING)
                ? pumps(RUNNING, model)
                : model.field().available();
    }

    public BitSet pumps(String parameter, FieldModel model) {
        BitSet pumps = new BitSet();
        Set<String> known = model.field().pumps().stream().map(FieldPump::name).collect(Collectors.toSet());
        names(parameter, known).forEach(name -> pumps.set(model.pumpNamed(parameter, name)));
        return pumps;
    }

    /** Over the wells in service that have a way to an outlet. */
    public Dispatch dispatch(FieldModel model) {
        WellField field = model.field();
        BitSet must = pumps(MUST_RUN, model);
        BitSet barred = pumps(MUST_NOT_RUN, model);
        BitSet cutOff = field.cutOff();
        BitSet available = field.available();
        if (must.intersects(barred)) {
            throw Refusal.badInput(
                    MUST_NOT_RUN,
                    Message.of("dispatch.both", field.names(field.those(pump -> must.get(pump) && barred.get(pump)))));
        }
        must.stream().filter(cutOff::get).findFirst().ifPresent(pump -> {
            throw Refusal.badInput(MUST_RUN, field.cutOffWith(pump));
        });
        return Dispatch.of(
                field, must, field.those(pump -> available.get(pump) && !barred.get(pump) && !cutOff.get(pump)));
    }

    /** The best set for the demand; if none meets it, a refusal that says how much there is, and what is missing. */
    public Regime best(FieldModel model, Dispatch dispatch) {
        double demandM3h = demandM3h();
        return dispatch.best(demandM3h)
                .orElseThrow(() -> Refusal.badInput(Stream.concat(
                                Stream.of(Problem.in(
                                        DEMAND,
                                        Message.of(
                                                "dispatch.beyond",
                                                demandM3h,
                                                Math.floor(10 * dispatch.capacityM3h()) / 10))),
                                model.warnings().stream().map(Problem::of))
                        .toList()));
    }

    /** The field as the query sets it, as an EPANET file to be saved. */
    public Response exported(FieldModel stored) {
        FieldModel model = applied(stored);
        byte[] file = model.inp(model.field().run(running(model))).getBytes(StandardCharsets.US_ASCII);
        return Download.attachment(model.intake().name + ".inp", "text/plain; charset=UTF-8", file);
    }

    /** For a link that asks the same of another page. */
    public String addressAt(String path) {
        return parameters.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(Redirect.NOTICE))
                .flatMap(entry -> entry.getValue().stream()
                        .filter(value -> !value.isEmpty() || entry.getKey().equals(RUNNING))
                        .map(value -> URLEncoder.encode(entry.getKey(), StandardCharsets.UTF_8) + "="
                                + URLEncoder.encode(value, StandardCharsets.UTF_8)))
                .collect(Collectors.joining("&", path + "?", ""))
                .replaceFirst("\\?$", "");
    }

    /** A parameter may be repeated, or list names with commas, unless the comma is part of a name. */
    private List<String> names(String parameter, Set<String> known) {
        return parameters.getOrDefault(parameter, List.of()).stream()
                .flatMap(value -> known.contains(value)
                        ? Stream.of(value)
                        : Arrays.stream(value.split("[,;]", -1)).map(String::strip))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static PumpLaw throttled(PumpLaw law, @Nullable ModelledWell well, String parameter, double coefficient) {
        PumpLaw.Borehole borehole = law.borehole();
        if (well == null || borehole == null) {
            throw Refusal.badInput(parameter, Message.of("mains.noThrottle"));
        }
        return new PumpLaw(law.lift(), law.speed(), borehole.throttled(well.resistanceOf(coefficient)));
    }
}
