package napor.wellfield;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.network.epanet.InpFault;
import napor.calc.network.epanet.InpModel;
import napor.tabular.cells.TextEncoding;
import napor.web.Refusal;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** An EPANET file as it came, and the encoding that it is read in. */
public final class InpUpload {
    private final byte[] content;
    private final TextEncoding encoding;

    private InpUpload(byte[] content, TextEncoding encoding) {
        this.content = content;
        this.encoding = encoding;
    }

    /** Refuses it as soon as it passes the limit. {@code encoding} is the user's choice, if one was made. */
    public static InpUpload of(InputStream upload, @Nullable String encoding) throws IOException {
        byte[] content = upload.readNBytes(InpModel.MOST_BYTES + 1);
        if (content.length > InpModel.MOST_BYTES) {
            throw Refusal.of(Refusal.TOO_LARGE, Message.of("inp.tooLarge", InpModel.MOST_BYTES >> 20));
        } else if (content.length == 0) {
            throw Refusal.of(Refusal.BAD_INPUT, Message.of("inp.notInp"));
        }
        Charset chosen = encoding == null || encoding.isBlank() ? null : TextEncoding.named(encoding);
        return new InpUpload(content, TextEncoding.of(new ByteArrayInputStream(content), chosen));
    }

    static InpUpload stored(FieldFile file) {
        return new InpUpload(file.content, new TextEncoding(Charset.forName(file.encoding), false));
    }

    public InpModel model() {
        try (Reader text = encoding.reader(new ByteArrayInputStream(content))) {
            return InpModel.read(IOUtils.toString(text));
        } catch (InpFault fault) {
            throw Refusal.badInput(FieldFiles.problems(fault.notes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same, but asks for the encoding rather than let garbled names be stored. */
    InpModel modelToStore() {
        InpModel model = model();
        Optional<String> garbled = Stream.concat(
                        model.network().nodes().stream().map(node -> node.id()),
                        model.network().branches().stream().map(branch -> branch.id()))
                .filter(encoding::mayHaveGarbled)
                .findFirst();
        if (garbled.isPresent()) {
            throw Refusal.badInput(TextEncoding.PARAMETER, encoding.questionAbout(garbled.get()));
        }
        return model;
    }

    /** Sent again with no choice, the stored bytes keep the encoding that they have. */
    boolean isSameAs(FieldFile file) {
        return Arrays.equals(file.content, content) && (encoding.guessed() || file.encoding.equals(encoding.name()));
    }

    void writeTo(FieldFile file) {
        file.content = content;
        file.encoding = encoding.name();
    }
}
