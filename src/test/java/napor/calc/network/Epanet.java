package napor.calc.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import napor.testing.Prerequisites;

/** EPANET itself, through epanet-js: the reference that the solver is held to. */
public final class Epanet {
    /** Flows are in the file's own unit. */
    public record Answer(Map<String, Double> flows, int iterations, Double millis, Double againMillis, String error) {}

    private Epanet() {}

    public static Answer solve(String file) {
        return solve(List.of(file), 0).get(0);
    }

    public static List<Answer> solve(List<String> files, int repeats) {
        Prerequisites.required(Optional.of(Path.of("node_modules/epanet-js")).filter(Files::exists), "epanet-js");
        List<String> command = new ArrayList<>(
                List.of(Prerequisites.node().toString(), "src/test/resources/epanet/solve.mjs", "" + repeats));
        try {
            Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "epanet");
            for (int i = 0; i < files.size(); i++) {
                command.add(Files.writeString(folder.resolve(i + ".inp"), files.get(i))
                        .toString());
            }
            Process node = new ProcessBuilder(command).redirectErrorStream(true).start();
            String printed = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            List<Answer> answers = new ArrayList<>();
            for (String line :
                    printed.lines().filter(each -> each.startsWith("{")).toList()) {
                answers.add(new ObjectMapper().readValue(line, Answer.class));
                assertNull(
                        answers.get(answers.size() - 1).error(),
                        "EPANET refused file " + (answers.size() - 1) + " in " + folder);
            }
            assertEquals(files.size(), answers.size(), printed);
            return answers;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
