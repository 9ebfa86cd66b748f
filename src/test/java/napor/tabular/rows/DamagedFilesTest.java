package napor.tabular.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import napor.imports.TestFiles;
import napor.tabular.cells.FileLimits;
import napor.tabular.cells.OfficeFiles;
import napor.tabular.table.Column;
import napor.tabular.table.Corrections;
import napor.tabular.table.Schema;
import napor.web.Refusal;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        assertRefused(text("{\\rtf1"), 422, "notATable");
        assertRefused(text("%PDF-1.7"), 422, "damaged");
        assertRefused(zip("word/document.xml", ""), 422, "damaged");
        assertRefused(OfficeFiles.docx("<p>".repeat(100_000)), 422, "damaged");
        assertRefused(
                OfficeFiles.zip("content.xml", "", "META-INF/manifest.xml", "<encryption-data/>"), 422, "encrypted");
        assertRefused(locked(TestFiles.resource("/documents/merged.pdf")), 422, "encrypted");
        assertRefused(OfficeFiles.scan(1), 422, "scan");
        assertRefused(OfficeFiles.zip("word/document.xml", "<document/>", "word/media/image1.png", ""), 422, "scan");
        assertRefused(new byte[] {-1, (byte) 0xD8, -1, 0}, 422, "scan");
        assertRefused(zip("a.csv", "1,2"), 422, "archive");
        assertRefused(text("\uFEFF\1\2\3\5\6\7\1\2\3"), 422, "binary");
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

    @Test
    void theLimitsHoldForDocumentsToo() throws IOException {
        String repeated =
                "<table><table-row number-rows-repeated='%d'><table-cell number-columns-repeated='%d'><p>1</p></table-cell></table-row></table>";
        assertRefused(OfficeFiles.ods(repeated.formatted(2_000_000_000, 2)), 413, "tooManyRows");
        assertRefused(OfficeFiles.ods(repeated.formatted(1, 2_000_000_000)), 413, "tooManyColumns");
        assertRefused(OfficeFiles.ods(repeated.formatted(100_000, 900)), 413, "tooManyCells");
        assertRefused(OfficeFiles.ods("<table/>".repeat(FileLimits.SHEETS + 1)), 413, "tooManySheets");
        assertRefused(OfficeFiles.ods(" ".repeat(20_000_000)), 413, "unpacksTooLarge");
        assertRefused(OfficeFiles.docx(" ".repeat(20_000_000)), 413, "unpacksTooLarge");
        assertRefused(OfficeFiles.docx("<p><t>1</t></p>".repeat(FileLimits.RECORDS.rows() + 2)), 413, "tooManyRows");
        assertRefused(
                OfficeFiles.docx("<tbl><tr>" + "<tc/>".repeat(FileLimits.COLUMNS + 1) + "</tr></tbl>"),
                413,
                "tooManyColumns");
        assertRefused(OfficeFiles.docx("<p><t>" + "1".repeat(2_000_000) + "</t></p>"), 413, "longLine");
        assertRefused(OfficeFiles.scan(301), 413, "tooManyPages");
        assertRefused(pdfOf(" ".repeat(20_000_000)), 413, "unpacksTooLarge");
        assertRefused(pdfOf("q Q ".repeat(300_000)), 413, "tooIntricate");
    }

    /** Seeded. Where the format has checksums, a file that is read gives the rows of the whole one. */
    @ParameterizedTest
    @CsvSource({
        "merged.docx,true",
        "merged.odt,true",
        "merged.ods,true",
        "merged.pdf,true",
        "wrapped.pdf,true",
        "merged.doc,false"
    })
    void aDamagedDocumentIsRefusedOrReadRight(String name, boolean hasChecksums) throws IOException {
        byte[] whole = TestFiles.resource("/documents/" + name);
        Random random = new Random(name.hashCode());
        int refused = 0;
        for (int i = 0; i < Integer.getInteger("mutations", 60); i++) {
            boolean inside = name.matches(".*(docx|od.)") && i % 2 == 0;
            byte[] damaged =
                    inside ? OfficeFiles.changed(whole, part -> damaged(part, random)) : damaged(whole, random);
            Findings findings = new Findings();
            List<String> points = new ArrayList<>();
            try {
                new RowReader(POINTS, Corrections.NONE, findings)
                        .read(
                                Files.write(folder.resolve("file"), damaged),
                                row -> points.add(row.number("flow_m3h") + " " + row.number("head_m")));
            } catch (Refusal refusal) {
                assertThat(refusal.status()).isIn(413, 422);
                refused++;
                continue;
            }
            if (hasChecksums && !inside && !findings.hasErrors()) {
                assertThat(points)
                        .as("mutation %d", i)
                        .containsExactly("0.0 82.0", "40.0 75.0", "65.0 65.0", "80.0 56.0");
            }
        }
        assertThat(refused).isPositive();
    }

    private static byte[] damaged(byte[] whole, Random random) {
        byte[] bytes = Arrays.copyOf(whole, random.nextInt(6) == 0 ? random.nextInt(whole.length) + 1 : whole.length);
        for (int count = random.nextInt(3); count >= 0; count--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : '0' + random.nextInt(10));
        }
        return bytes;
    }

    private static byte[] locked(byte[] pdf) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            document.protect(new StandardProtectionPolicy("secret", "secret", new AccessPermission()));
            document.save(bytes);
        }
        return bytes.toByteArray();
    }

    private static byte[] pdfOf(String operators) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            document.addPage(new PDPage());
            document.getPage(0)
                    .setContents(
                            new PDStream(document, new ByteArrayInputStream(text(operators)), COSName.FLATE_DECODE));
            document.save(bytes);
        }
        return bytes.toByteArray();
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
