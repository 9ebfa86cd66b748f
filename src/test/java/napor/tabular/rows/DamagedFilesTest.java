package napor.tabular.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import napor.imports.TestFiles;
import napor.tabular.cells.FileLimits;
import napor.tabular.table.Column;
import napor.tabular.table.Corrections;
import napor.tabular.table.Schema;
import napor.web.Refusal;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamagedFilesTest {
    private static final Schema POINTS = Schema.of("points", Column.number("flow_m3h"), Column.number("head_m"))
            .requiring("flow_m3h");

    @TempDir
    Path folder;

    @Test
    void namesWhatIsWrongWithTheFile() throws Exception {
        byte[] xlsx = TestFiles.sample("as-saved/bench-form.xlsx");
        byte[] gzip = gzip("flow_m3h,head_m\n1,2\n".repeat(100));

        assertRefused(Arrays.copyOf(xlsx, xlsx.length / 2), 422, "damaged");
        assertRefused(Arrays.copyOf(TestFiles.sample("as-saved/bench-sideways.xls"), 2000), 422, "damaged");
        assertRefused(Arrays.copyOf(gzip, gzip.length - 9), 422, "damaged");
        assertRefused(text("<html><table><tr><td>flow_m3h<td>head_m<tr><td>1<td>2"), 422, "damaged");
        assertRefused(encrypted(xlsx), 422, "encrypted");
        assertRefused(text("%PDF-1.7"), 422, "notATable");
        assertRefused(zip("word/document.xml", ""), 422, "notATable");
        assertRefused(zip("a.csv", "1,2"), 422, "archive");
        assertRefused(new byte[] {1, 2, 3, 5, 6, 7, 8, 1, 2, 3}, 422, "binary");
        assertRefused(new byte[0], 422, "empty");
        assertRefused(text("flow_m3h,head_m\n1,\"2\n3,4\n"), 422, "openQuote");
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        assertRefused(text("flow_m3h,head_m\n" + "1,2\n".repeat(FileLimits.RECORDS.rows() + 1)), 413, "tooManyRows");
        assertRefused(text("flow_m3h,head_m" + ",x".repeat(FileLimits.COLUMNS)), 413, "tooManyColumns");
        assertRefused(text("flow_m3h,head_m\n" + "1".repeat(2_000_000)), 413, "longLine");
        assertRefused(gzip(" ".repeat(20_000_000)), 413, "unpacksTooLarge");
        assertRefused(zip("xl/workbook.xml", " ".repeat(20_000_000)), 413, "unpacksTooLarge");
        assertRefused(new byte[(int) FileLimits.RECORDS.fileBytes() + 1], 413, "tooLarge");
    }

    private void assertRefused(byte[] content, int status, String why) throws IOException {
        Path file = Files.write(folder.resolve("file"), content);

        Refusal refusal = catchThrowableOfType(
                Refusal.class,
                () -> new RowReader(POINTS, Corrections.of(Map.of()), new Findings()).read(file, row -> {}));

        assertThat(refusal).as(why).isNotNull();
        assertThat(refusal.problems().get(0).message().key()).isEqualTo("import.file." + why);
        assertThat(refusal.status()).as(why).isEqualTo(status);
    }

    private static byte[] text(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text(text));
        }
        return bytes.toByteArray();
    }

    private static byte[] zip(String name, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.putNextEntry(new ZipEntry(name));
            out.write(text(text));
        }
        return bytes.toByteArray();
    }

    private static byte[] encrypted(byte[] xlsx) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("secret");
            try (OutputStream out = encryptor.getDataStream(container)) {
                out.write(xlsx);
            }
            container.writeFilesystem(bytes);
        }
        return bytes.toByteArray();
    }
}
