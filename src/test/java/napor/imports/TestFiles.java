package napor.imports;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

public final class TestFiles {
    private TestFiles() {}

    public static byte[] sample(String name) {
        return resource("/samples/" + name);
    }

    public static byte[] resource(String path) {
        try (InputStream in = TestFiles.class.getResourceAsStream(path)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
