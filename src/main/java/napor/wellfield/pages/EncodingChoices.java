package napor.wellfield.pages;

import io.quarkus.qute.TemplateExtension;
import java.util.List;
import napor.tabular.cells.TextEncoding;

/** Gives the forms that take an EPANET file their list of encodings. */
@TemplateExtension(namespace = "encodings")
final class EncodingChoices {
    private EncodingChoices() {}

    static List<String> all() {
        return TextEncoding.CHOICES;
    }
}
