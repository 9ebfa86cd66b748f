package napor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import napor.testing.Prerequisites;
import org.junit.jupiter.api.Test;

class TypedScriptsTest {
    @Test
    void scriptsPassTheStrictTypeCheck() throws Exception {
        Path node = Prerequisites.node();
        Path tsc = Prerequisites.required(
                Optional.of(Path.of("node_modules/typescript/bin/tsc")).filter(Files::exists),
                "TypeScript (npm install)");

        Process check = new ProcessBuilder(node.toString(), tsc.toString(), "--project", "tsconfig.json")
                .redirectErrorStream(true)
                .start();

        assertThat(new String(check.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEmpty();
        assertThat(check.waitFor()).isZero();
    }
}
