package napor.imports.pages;

import java.util.List;
import java.util.Set;
import napor.calc.Message;
import napor.web.Language;
import napor.web.Problem;
import napor.web.Texts;

/** Questions and cells as the preview words them. The API's words name parameters; the preview has boxes to point at. */
public final class PageWording {
    private static final Set<String> OF_NO_CELL = Set.of("import.ask.key", "import.lacksColumn", "import.lacksAmong");

    private PageWording() {}

    public static List<Problem> of(List<Problem> problems, Texts texts) {
        return problems.stream()
                .map(problem -> OF_NO_CELL.contains(problem.message().key())
                        ? Problem.of(of(problem.message(), texts))
                        : new Problem(problem.row(), problem.column(), of(problem.message(), texts)))
                .toList();
    }

    /** A spreadsheet's numbers and dates are read with a point and in ISO 8601, which is not how its author saw them. */
    static String cell(String text, boolean ofSpreadsheet, Texts texts) {
        if (ofSpreadsheet && text.matches("-?\\d{1,15}\\.\\d{1,15}")) {
            return texts.significant(Double.parseDouble(text), 7);
        }
        boolean dayFirst = ofSpreadsheet && texts.language() == Language.RU;
        return dayFirst ? text.replaceFirst("^(\\d{4})-(\\d\\d)-(\\d\\d)(?=$| )", "$3.$2.$1") : text;
    }

    private static Message of(Message message, Texts texts) {
        String own = message.key() + ".page";
        return new Message(
                texts.has(own) ? own : message.key(),
                message.arguments().stream()
                        .map(argument -> argument instanceof Message nested ? of(nested, texts) : argument)
                        .toList());
    }
}
