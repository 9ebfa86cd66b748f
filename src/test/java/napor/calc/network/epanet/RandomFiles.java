package napor.calc.network.epanet;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded EPANET files that use all that the reader supports, in any unit and formula. */
final class RandomFiles {
    /** From the definitions of the gallon, the acre-foot and the foot. */
    static final Map<String, Double> M3H = new TreeMap<>(Map.ofEntries(
            Map.entry("CFS", 101.9406),
            Map.entry("GPM", 0.2271247),
            Map.entry("MGD", 157.7255),
            Map.entry("IMGD", 189.4204),
            Map.entry("AFD", 51.39508),
            Map.entry("LPS", 3.6),
            Map.entry("LPM", 0.06),
            Map.entry("MLD", 41.66667),
            Map.entry("CMH", 1.0),
            Map.entry("CMD", 0.04166667),
            Map.entry("CMS", 3600.0)));

    private final Random random;
    private final String unit;
    private final String formula;
    private final boolean american;
    private boolean regulated;
    private double pressureOfAMetre;
    private final Map<String, StringBuilder> sections = new LinkedHashMap<>();

    /** With regulating valves: in the rings, at the wellheads, and before zones that have no other source. */
    static RandomFiles regulated(int seed) {
        RandomFiles files = new RandomFiles(seed);
        files.regulated = true;
        return files;
    }

    RandomFiles(int seed) {
        random = new Random(seed * 7919L);
        unit = List.copyOf(M3H.keySet()).get(seed % M3H.size());
        formula = List.of("H-W", "D-W", "C-M").get(seed % 3);
        american = List.of("CFS", "GPM", "MGD", "IMGD", "AFD").contains(unit);
    }

    double unitM3h() {
        return M3H.get(unit);
    }

    /** The same file, with two more reservoirs at one head that are joined to it by short, wide pipes. */
    String withWidePipes() {
        double head = length(between(120, 135));
        add("JUNCTIONS", "wide", length(100), flow(between(20, 200)));
        pipe("toWide", "J1", "wide", "");
        for (String side : List.of("left", "right")) {
            add("RESERVOIRS", side, head);
            double roughness = formula.equals("H-W") ? 140 : formula.equals("C-M") ? 0.011 : 0.1;
            add("PIPES", side, side, "wide", length(between(1, 40)), bore(between(800, 2500)), roughness);
        }
        return text();
    }

    String text() {
        int junctions = 6 + random.nextInt(20);
        if (regulated) {
            pressureUnit();
        }
        for (int i = 0; i < junctions; i++) {
            add(
                    "JUNCTIONS",
                    "J" + i,
                    length(between(90, 100)),
                    flow(between(-1, 12)),
                    random.nextBoolean() ? "day" : "");
        }
        add("RESERVOIRS", "R", length(125), "tide");
        add(
                "TANKS",
                "T",
                length(125),
                length(List.of(1.0, 4.0, 8.0).get(random.nextInt(3))),
                length(1),
                length(8),
                length(10),
                0);
        pipe("toR", "J0", "R", "Open");
        pipe("toT", "J" + (junctions - 1), "T", "");
        for (int i = 1; i < junctions; i++) {
            pipe("P" + i, "J" + i, "J" + random.nextInt(i), "Open");
            String other = "J" + random.nextInt(i);
            switch (random.nextInt(8)) {
                case 0 -> pipe("X" + i, "J" + i, other, "CV");
                case 1 -> pipe("X" + i, other, "J" + i, "Closed");
                case 2 -> pipe("X" + i, other, "J" + i, "Open");
                case 3 -> throttle("X" + i, "J" + i, other);
                case 4 -> add("DEMANDS", "J" + i, flow(3), "tide\n J" + i, flow(2));
                default -> {}
            }
            if (regulated && random.nextInt(3) == 0) {
                String far = random.nextInt(3) == 0 ? zone(i) : other;
                regulator("V" + i, "J" + i, far, far.equals(other) ? anyRegulator() : "PRV");
            }
        }
        IntStream.range(0, 4).forEach(i -> pump(i, "J" + random.nextInt(junctions)));
        add("PATTERNS", "day 0.5 1.2\n day 0.8\n tide 1 1.02 0.99 1.01\n 1 0.7 1.3\n rpm 0.95 0 1.05");
        add("TIMES", "Pattern Timestep 2:00\n Pattern Start", random.nextInt(12), "hours");
        add(
                "OPTIONS",
                "Units",
                unit,
                "\n Headloss",
                formula,
                "\n Demand Multiplier 1.1\n Accuracy 0.00001\n Trials 200\n Viscosity",
                between(0.9, 1.5));
        StringBuilder text = new StringBuilder();
        Stream.of(
                        "JUNCTIONS",
                        "RESERVOIRS",
                        "TANKS",
                        "PIPES",
                        "PUMPS",
                        "VALVES",
                        "DEMANDS",
                        "STATUS",
                        "PATTERNS",
                        "CURVES",
                        "TIMES",
                        "OPTIONS")
                .forEach(name -> text.append("[" + name + "]\n" + sections.getOrDefault(name, new StringBuilder())));
        return text + "[END]\n";
    }

    private void pipe(String id, String from, String to, String status) {
        double roughness = formula.equals("H-W")
                ? between(80, 140)
                : formula.equals("C-M") ? between(0.01, 0.015) : between(0.05, 2);
        add(
                "PIPES",
                id,
                from,
                to,
                length(between(50, 900)),
                bore(between(150, 350)),
                roughness,
                random.nextInt(3),
                status);
    }

    private void throttle(String id, String from, String to) {
        add("VALVES", id, from, to, bore(150), "TCV", between(5, 80), 2);
        if (random.nextBoolean()) {
            add("STATUS", id, List.of("Open", "Closed", "17").get(random.nextInt(3)));
        }
    }

    private void pressureUnit() {
        double gravity = random.nextInt(4) == 0 ? 1.1 : 1;
        Map<String, Double> units = Map.of(
                "PSI",
                1.4216 * gravity,
                "KPA",
                9.802 * gravity,
                "BAR",
                0.09802 * gravity,
                "METERS",
                1.0,
                "FEET",
                3.281);
        String name = american ? "PSI" : "METERS";
        if (random.nextBoolean()) {
            name = List.copyOf(new TreeMap<>(units).keySet()).get(random.nextInt(units.size()));
            add("OPTIONS", "Pressure", name);
        }
        add("OPTIONS", "Specific Gravity", gravity);
        pressureOfAMetre = units.get(name);
    }

    private String zone(int i) {
        add("JUNCTIONS", "Z" + i, length(80), flow(random.nextInt(4) * 7));
        return "Z" + i;
    }

    private String anyRegulator() {
        return List.of("PRV", "PSV", "FCV").get(random.nextInt(3));
    }

    /** Between nodes of its own, since EPANET lets few regulators share one. */
    private void regulator(String id, String from, String to, String type) {
        add("JUNCTIONS", id + "a", length(between(94, 96)));
        add("JUNCTIONS", id + "b", length(between(94, 96)));
        pipe(id + "in", from, id + "a", "");
        pipe(id + "out", id + "b", to, "");
        add("VALVES", id, id + "a", id + "b", bore(150), type, setting(type), random.nextInt(3) * 2);
        if (random.nextInt(6) == 0) {
            add("STATUS", id, random.nextBoolean() ? "Open" : setting(type));
        }
    }

    private double setting(String type) {
        return type.equals("FCV") ? flow(between(0, 70)) : between(27, 42) * pressureOfAMetre;
    }

    private void pump(int i, String main) {
        String to = regulated && random.nextBoolean() ? "H" + i : main;
        if (!to.equals(main)) {
            add("JUNCTIONS", to, length(95));
            regulator("VW" + i, to, main, anyRegulator());
        }
        double flow = between(40, 150);
        double head = random.nextInt(6) == 0 ? 20 : between(55, 80);
        add("RESERVOIRS", "W" + i, length(between(80, 88)));
        add("JUNCTIONS", "S" + i, length(50));
        add("VALVES", "D" + i, "W" + i, "S" + i, bore(200), "GPV", "dd" + i, 0);
        curve("dd" + i, 0, 0, flow, 3, 2 * flow, 8);
        // EPANET stops a pump of constant power for good if a regulator before it shuts for one iteration.
        int shape = random.nextInt(to.equals(main) ? 5 : 4);
        switch (shape) {
            case 0 -> curve("c" + i, flow, head);
            case 1 -> curve("c" + i, 0, head * 1.25, flow, head, 1.6 * flow, head * between(0.3, 0.6));
            case 2 -> curve("c" + i, 0.1 * flow, head * 1.3, flow, head, 1.6 * flow, head * 0.5);
            default ->
                curve(
                        "c" + i,
                        0,
                        head * 1.3,
                        0.5 * flow,
                        head * 1.15,
                        flow,
                        head,
                        1.3 * flow,
                        head * 0.9,
                        1.8 * flow,
                        head * 0.4);
        }
        add(
                "PUMPS",
                "U" + i,
                "S" + i,
                to,
                shape == 4 && american ? "POWER " + between(15, 40) : "HEAD c" + i,
                List.of("", "", "SPEED 0.93", "PATTERN rpm").get(random.nextInt(4)));
        if (random.nextInt(4) == 0) {
            add("STATUS", "U" + i, List.of("Open", "Closed", "1.04").get(random.nextInt(3)));
        }
    }

    private void curve(String id, double... points) {
        for (int i = 0; i < points.length; i += 2) {
            add("CURVES", id, flow(points[i]), length(points[i + 1]));
        }
    }

    private void add(String section, Object... words) {
        sections.computeIfAbsent(section, name -> new StringBuilder())
                .append(Arrays.stream(words).map(String::valueOf).collect(Collectors.joining(" ", " ", "\n")));
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private double flow(double m3h) {
        return m3h / unitM3h();
    }

    private double length(double metres) {
        return american ? metres / 0.3048 : metres;
    }

    private double bore(double millimetres) {
        return american ? millimetres / 25.4 : millimetres;
    }
}
