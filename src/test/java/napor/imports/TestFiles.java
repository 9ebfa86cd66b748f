package napor.imports;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

public final class TestFiles {
    private TestFiles() {}

    public static byte[] sample(String name) {
        try (InputStream in = TestFiles.class.getResourceAsStream("/samples/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
