package napor.web.pdf;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** DejaVu, unpacked from its jar: the SVG renderer takes fonts only from files. */
final class FontFiles {
    private static final String RESOURCE = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed";
    private static final Map<String, File> UNPACKED = new ConcurrentHashMap<>();

    private FontFiles() {}

    /** Unpacks again if the system has cleared its temporary folder since. */
    static File of(String face) {
        return UNPACKED.compute(face, (key, file) -> file != null && file.exists() ? file : unpack(key));
    }

    private static File unpack(String face) {
        try (InputStream font = Pdf.resource(RESOURCE + face + ".ttf")) {
            File file = Files.createTempFile("napor-font-", ".ttf").toFile();
            file.deleteOnExit();
            Files.copy(font, file.toPath(), StandardCopyOption.REPLACE_EXISTING);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
