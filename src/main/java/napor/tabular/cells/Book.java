package napor.tabular.cells;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLStreamException;
import napor.calc.Message;
import org.apache.commons.io.IOUtils;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;

/** A file as sheets of cells. Its format is told by its content, never by its name. */
public final class Book implements AutoCloseable {
    private static final Map<String, String> PICTURES = Map.of(
            "\u0089PNG",
            "PNG",
            "\u00FF\u00D8\u00FF",
            "JPEG",
            "GIF8",
            "GIF",
            "II*\0",
            "TIFF",
            "MM\0*",
            "TIFF",
            "AT&TFORM",
            "DjVu");
    private static final Map<String, String> OTHER_FORMATS =
            Map.of("{\\rtf", "RTF", "Rar!", "RAR", "7z\u00BC\u00AF", "7z");

    /** POI's model of an XLS or DOC file takes some twenty times its size. */
    private static final long LARGEST_COMPOUND_BYTES = 16 * FileLimits.MEGABYTE;

    private final String format;
    private final List<Sheet> sheets;
    private final @Nullable TextEncoding encoding;
    private final Closeable resources;

    Book(String format, @Nullable TextEncoding encoding, List<Sheet> sheets, Closeable resources) {
        this.format = format;
        this.encoding = encoding;
        this.sheets = List.copyOf(sheets);
        this.resources = resources;
    }

    /** One that is held in memory. */
    Book(String format, @Nullable TextEncoding encoding, List<Sheet> sheets) {
        this(format, encoding, sheets, () -> {});
    }

    /** Opens a file; {@code encoding} is the user's choice for a text file, where one was made. */
    public static Book open(Path file, FileLimits limits, @Nullable Charset encoding) {
        try {
            if (Files.size(file) > limits.fileBytes()) {
                throw Unreadable.tooLarge(limits.fileBytes());
            }
            return signature(file).startsWith("\u001F\u008B")
                    ? unpack(file, limits, encoding)
                    : plain(file, limits, encoding);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For the user: "XLSX", "CSV, windows-1251". */
    public String format() {
        return format;
    }

    /** Null unless the file is text. */
    public @Nullable TextEncoding encoding() {
        return encoding;
    }

    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public void close() {
        try {
            resources.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Book plain(Path file, FileLimits limits, @Nullable Charset chosen) throws IOException {
        String signature = signature(file);
        if (signature.isEmpty()) {
            throw Unreadable.because(Message.of("import.file.empty"));
        } else if (signature.startsWith("PK\3\4") || signature.startsWith("PK\5\6")) {
            return zipped(file, limits);
        } else if (signature.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            return compound(file, limits);
        } else if (signature.startsWith("%PDF")) {
            return PdfBook.open(file, limits);
        }
        PICTURES.forEach((start, format) -> {
            if (signature.startsWith(start)) {
                throw Unreadable.scan(format);
            }
        });
        OTHER_FORMATS.forEach((start, format) -> {
            if (signature.startsWith(start)) {
                throw Unreadable.notATable(format);
            }
        });
        TextEncoding encoding;
        try (InputStream in = Files.newInputStream(file)) {
            encoding = TextEncoding.of(in, chosen);
        }
        String head = TextBook.head(file, encoding);
        return MarkupBook.isMarkup(head)
                ? MarkupBook.open(file, encoding, limits)
                : TextBook.open(file, encoding, head, limits);
    }

    /** Each format's reader closes the archive when it no longer needs it. */
    private static Book zipped(Path file, FileLimits limits) throws IOException {
        ZipParts zip = null;
        try {
            zip = new ZipParts(file, limits);
            zip.refuseIfTooLarge();
            if (zip.has(XlsxBook.PART)) {
                return XlsxBook.open(zip, limits);
            } else if (zip.has(DocxBook.PART)) {
                return DocxBook.open(zip, limits);
            } else if (zip.has(OpenDocument.PART) || zip.has("encrypted-package")) {
                return OpenDocument.open(zip, limits);
            }
            throw Unreadable.because(
                    zip.has("xl/workbook.bin")
                            ? Message.of("import.file.saveAsXlsx", "XLSB")
                            : Message.of("import.file.archive"));
        } catch (IOException | XMLStreamException | RuntimeException | StackOverflowError e) {
            IOUtils.close(zip);
            throw Unreadable.from(e);
        }
    }

    /** The container of Office 97–2003, and of any newer file that has a password. */
    private static Book compound(Path file, FileLimits limits) throws IOException {
        if (Files.size(file) > LARGEST_COMPOUND_BYTES) {
            throw Unreadable.tooLarge(LARGEST_COMPOUND_BYTES);
        }
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true)) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                throw Unreadable.encrypted();
            }
            return root.hasEntryCaseInsensitive("WordDocument")
                    ? DocBook.open(root, limits)
                    : XlsBook.open(root, limits);
        } catch (EncryptedDocumentException e) {
            throw Unreadable.encrypted();
        } catch (OldFileFormatException e) {
            throw Unreadable.because(Message.of("import.file.saveAsXlsx", "Office 95"));
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw Unreadable.from(e);
        }
    }

    private static Book unpack(Path file, FileLimits limits, @Nullable Charset encoding) throws IOException {
        Path unpacked = Files.createTempFile("napor-unpacked", null);
        try {
            try (InputStream packed = Files.newInputStream(file);
                    OutputStream out = Files.newOutputStream(unpacked)) {
                inflate(packed, out, limits.unpackedBytesOf(Files.size(file)));
            }
            Book inner = plain(unpacked, limits, encoding);
            return new Book(inner.format + ", gzip", inner.encoding, inner.sheets, () -> {
                inner.close();
                Files.deleteIfExists(unpacked);
            });
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(unpacked);
            throw e;
        }
    }

    private static void inflate(InputStream packed, OutputStream out, long limit) {
        try (InputStream in = new CountedStream(new GZIPInputStream(packed, 1 << 16), limit)) {
            in.transferTo(out);
        } catch (IOException e) {
            throw Unreadable.damaged();
        }
    }

    private static String signature(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(8), StandardCharsets.ISO_8859_1);
        }
    }
}
