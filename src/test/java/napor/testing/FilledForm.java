package napor.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.Objects;
import napor.web.Roles;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Types into a page and presses one of its buttons, as a browser without JavaScript does. */
public final class FilledForm {
    private final String path;
    private final Document page;

    public FilledForm(String path) {
        this.path = path.replaceFirst("\\?.*", "");
        this.page = Forms.open(path);
    }

    public FilledForm type(String name, Object value) {
        Element field = page.expectFirst("main [name='" + name + "']");
        if (field.nameIs("select")) {
            field.select("option").removeAttr("selected");
            field.expectFirst("option[value='" + value + "']").attr("selected", true);
        } else {
            field.val(value.toString());
        }
        return this;
    }

    public Response press(String label) {
        Element button = page.expectFirst("main button:matches(^" + label + "$)");
        Element form = formOf(button);
        assertThat(page.select("button").stream().filter(each -> form.equals(formOf(each))))
                .as("Enter presses a form's first button, which must be its own")
                .first()
                .matches(first -> !first.hasAttr("formaction"));
        boolean post = (button.hasAttr("formmethod") ? button.attr("formmethod") : form.attr("method")).equals("post");
        RequestSpecification request = Portal.page(Roles.ENGINEER);
        for (Element field : page.select("input[name], select[name], textarea[name], button[name]")) {
            boolean sent = field.nameIs("button")
                    ? field.equals(button)
                    : !field.is("[type=checkbox]:not([checked]), [type=radio]:not([checked])");
            if (sent && form.equals(formOf(field))) {
                request = post
                        ? request.formParam(field.attr("name"), valueOf(field))
                        : request.queryParam(field.attr("name"), valueOf(field));
            }
        }
        String action = button.hasAttr("formaction") ? button.attr("formaction") : form.attr("action");
        String target = action.isEmpty() ? path : action.replaceFirst(post ? "#.*" : "[?#].*", "");
        return post ? request.post(target) : request.get(target);
    }

    private Element formOf(Element field) {
        return field.hasAttr("form") ? page.getElementById(field.attr("form")) : field.closest("form");
    }

    private static String valueOf(Element field) {
        return field.nameIs("select")
                ? Objects.requireNonNullElse(field.selectFirst("option[selected]"), field.expectFirst("option"))
                        .val()
                : field.val();
    }
}
