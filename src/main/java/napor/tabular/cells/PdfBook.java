package napor.tabular.cells;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;
import napor.calc.Message;
import napor.web.Refusal;
import org.apache.commons.io.output.ThresholdingOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;

/** A PDF with a text layer, as one sheet. */
final class PdfBook {
    /** Letters and drawing operators. A page of dense figures has about ten thousand. */
    private static final int MOST_MARKS = 4_000_000;

    private static final int MOST_MARKS_ON_A_PAGE = 500_000;

    private static final int END_BYTES = 2048;

    private final Notices notices = new Notices();
    private long marks;
    private long unpacked;

    private PdfBook() {}

    static Book open(Path file, FileLimits limits) throws IOException {
        if (Files.size(file) > FileLimits.IN_MEMORY_BYTES) {
            throw Unreadable.tooLarge(FileLimits.IN_MEMORY_BYTES);
        }
        byte[] content = Files.readAllBytes(file);
        // PDFBox mends a file that was cut short, and gives the pages that are left as if they were all.
        int end = Math.min(content.length, END_BYTES);
        if (!new String(content, content.length - end, end, StandardCharsets.ISO_8859_1).contains("%%EOF")) {
            throw Unreadable.damaged();
        }
        try (PDDocument document = Loader.loadPDF(content)) {
            if (document.getNumberOfPages() > FileLimits.PAGES) {
                throw Refusal.of(Refusal.TOO_LARGE, Message.of("import.file.tooManyPages", FileLimits.PAGES));
            }
            PdfBook book = new PdfBook();
            book.checkStreams(
                    document.getDocument(),
                    Math.min(limits.unpackedBytesOf(content.length), FileLimits.RECORDS.unpackedBytes()));
            return book.read(document, limits);
        } catch (InvalidPasswordException e) {
            throw Unreadable.encrypted();
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw Unreadable.from(e);
        }
    }

    private Book read(PDDocument document, FileLimits limits) throws IOException {
        List<PdfPage> pages = new ArrayList<>();
        List<Integer> unread = new ArrayList<>();
        boolean hasPictures = false;
        int number = 0;
        for (PDPage page : document.getPages()) {
            number++;
            long most = Math.min(MOST_MARKS, marks + MOST_MARKS_ON_A_PAGE);
            PdfMarks drawn = new PdfMarks(page, () -> {
                if (++marks > most) {
                    throw Refusal.of(Refusal.TOO_LARGE, Message.of("import.file.tooIntricate"));
                }
            });
            drawn.draw();
            hasPictures |= drawn.hasPictures;
            long known = drawn.glyphs.stream()
                    .filter(glyph -> !glyph.text().equals("\uFFFD"))
                    .count();
            PdfPage read = PdfPage.of(drawn);
            if (known <= drawn.glyphs.size() / 2
                    || (drawn.hasPictures && read.phrases().size() < 3)) {
                unread.add(number);
                continue;
            } else if (drawn.hasUnprintedText && drawn.hasPictures) {
                notices.add(Message.of("import.file.recognised"));
            }
            pages.add(read);
        }
        if (number == 0 || number != document.getNumberOfPages()) {
            throw Unreadable.damaged();
        } else if (unread.size() == number) {
            throw Unreadable.scan("PDF");
        } else if (!unread.isEmpty()) {
            notices.add(Message.of("import.file.pagesUnread", unread));
        }
        PdfPage.dropRunningLines(pages);
        PdfLayout layout = new PdfLayout(notices);
        pages.forEach(layout::add);
        return DocumentSheet.book("PDF", layout.blocks(), hasPictures, notices, limits);
    }

    /** PDFBox unpacks a stream into memory whatever its size, and keeps what it can of a damaged one. */
    private void checkStreams(COSDocument document, long limit) throws IOException {
        for (COSObjectKey key : List.copyOf(document.getXrefTable().keySet())) {
            if (document.getObjectFromPool(key).getObject() instanceof COSStream stream
                    && stream.getLength() > 0
                    && !COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))
                    && !COSName.XREF.equals(stream.getCOSName(COSName.TYPE))) {
                try (InputStream raw = stream.createRawInputStream()) {
                    unpack(stream, raw, limit);
                }
            }
        }
    }

    private void unpack(COSStream stream, InputStream raw, long limit) throws IOException {
        COSBase named = stream.getFilters();
        List<? extends COSBase> filters =
                named instanceof COSArray several ? several.toList() : named == null ? List.of() : List.of(named);
        InputStream in = raw;
        for (int index = 0; index < filters.size(); index++) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            int room = (int) Math.min(limit - unpacked, FileLimits.IN_MEMORY_BYTES);
            try (OutputStream out = new ThresholdingOutputStream(
                    room,
                    full -> {
                        throw Unreadable.unpacksTooLarge(Math.min(limit, FileLimits.IN_MEMORY_BYTES));
                    },
                    open -> bytes)) {
                if (COSName.FLATE_DECODE.equals(filters.get(index))) {
                    try (InputStream inflated = new InflaterInputStream(in)) {
                        inflated.transferTo(out);
                    }
                } else if (filters.get(index) instanceof COSName filter) {
                    FilterFactory.INSTANCE.getFilter(filter).decode(in, out, stream, index);
                }
            }
            unpacked += bytes.size();
            in = new ByteArrayInputStream(bytes.toByteArray());
        }
    }
}
