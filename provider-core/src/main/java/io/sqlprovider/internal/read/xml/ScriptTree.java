package io.sqlprovider.internal.read.xml;

import io.sqlprovider.internal.base.support.Limits;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.registry.Variables;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.verify.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the content of a statement, whose includes are expanded, into SQL nodes. */
public final class ScriptTree {
    private static final List<String> ELEMENTS =
            List.of("if", "choose", "when", "otherwise", "where", "set", "trim", "foreach", "bind");

    private final Variables variables;
    private int depth;

    private ScriptTree(Variables variables) {
        this.variables = variables;
    }

    /** Reads the children of {@code parent}, substituting variables in text and attributes. */
    public static SqlNode of(XmlNode.Element parent, Variables variables) {
        return new ScriptTree(variables).content(parent);
    }

    public static Mistake tooDeep(Origin origin) {
        return new Mistake(
                Finding.Kind.SYNTAX,
                origin,
                "Elements are nested deeper than the nesting limit of " + Limits.NESTING + ".");
    }

    private SqlNode content(XmlNode.Element parent) {
        if (depth++ > Limits.NESTING) {
            throw tooDeep(parent.origin());
        }
        List<SqlNode> nodes = new ArrayList<>(parent.children().size());
        for (XmlNode child : parent.children()) {
            SqlNode node = child instanceof XmlNode.Text text
                    ? SqlNode.text(variables.substitute(text.text()))
                    : element((XmlNode.Element) child);
            // White space can hold no mistake to locate.
            boolean blank = node instanceof SqlNode.Text text && text.sql().isBlank();
            nodes.add(blank ? node : located(child.origin(), node));
        }
        depth--;
        return nodes.size() == 1 ? nodes.get(0) : new SqlNode.Sequence(nodes);
    }

    private SqlNode element(XmlNode.Element element) {
        return switch (element.name()) {
            case "if", "when" -> condition(element);
            case "otherwise" -> content(element);
            case "choose" -> choose(element);
            case "where" -> SqlNode.where(content(element));
            case "set" -> SqlNode.set(content(element));
            case "trim" -> trim(element);
            case "foreach" -> forEach(element);
            case "bind" -> new SqlNode.Bind(required(element, "name"), required(element, "value"));
            default -> throw unknown(element);
        };
    }

    private SqlNode.If condition(XmlNode.Element element) {
        return new SqlNode.If(
                required(element, "test"), content(element), element.origin().line());
    }

    private SqlNode choose(XmlNode.Element choose) {
        List<SqlNode.If> cases = new ArrayList<>();
        SqlNode otherwise = null;
        for (XmlNode.Element branch : choose.elements()) {
            if (branch.name().equals("when") || branch.name().equals("if")) {
                cases.add(condition(branch));
            } else if (branch.name().equals("otherwise")) {
                if (otherwise != null) {
                    throw new Mistake(
                            Finding.Kind.SYNTAX, branch.origin(), "A <choose> has a second <otherwise>. Keep one.");
                }
                otherwise = content(branch);
            }
        }
        return new SqlNode.Choose(cases, otherwise);
    }

    private SqlNode trim(XmlNode.Element trim) {
        return new SqlNode.Trim(
                content(trim),
                orEmpty(trim, "prefix"),
                orEmpty(trim, "suffix"),
                AttributeLists.tokens(orEmpty(trim, "prefixOverrides"), "|"),
                AttributeLists.tokens(orEmpty(trim, "suffixOverrides"), "|"));
    }

    private SqlNode forEach(XmlNode.Element loop) {
        String nullable = optional(loop, "nullable");
        return new SqlNode.ForEach(
                required(loop, "collection"),
                optional(loop, "item"),
                optional(loop, "index"),
                orEmpty(loop, "open"),
                orEmpty(loop, "separator"),
                orEmpty(loop, "close"),
                nullable == null ? null : Boolean.valueOf(nullable.trim()),
                content(loop));
    }

    private @Nullable String optional(XmlNode.Element element, String attribute) {
        String value = element.attribute(attribute);
        return value == null ? null : variables.substitute(value);
    }

    private String orEmpty(XmlNode.Element element, String attribute) {
        return Objects.requireNonNullElse(optional(element, attribute), "");
    }

    private String required(XmlNode.Element element, String attribute) {
        String value = optional(element, attribute);
        if (value == null) {
            throw new Mistake(
                    Finding.Kind.SYNTAX,
                    element.origin(),
                    "<" + element.name() + "> needs the attribute '" + attribute + "'.");
        }
        return value;
    }

    /**
     * Reports an unknown element. A provider may have concatenated a user's value into its script, so the name is shown
     * only if it resembles one of our elements.
     */
    private static Mistake unknown(XmlNode.Element element) {
        String name = element.name();
        String problem;
        if (name.equals("include") || name.equals("selectKey")) {
            problem = "<" + name + "> works in a mapper file, but not in a <script>.";
        } else {
            String found = Spelling.nearest(name, ELEMENTS) == null
                    ? "an unknown element"
                    : "the unknown element <" + name + ">";
            problem = "The <script> holds " + found + "." + Spelling.hint(name, ELEMENTS);
        }
        return new Mistake(Finding.Kind.SYNTAX, element.origin(), problem);
    }

    private static SqlNode located(Origin origin, SqlNode node) {
        return origin.line() == 0 ? node : new SqlNode.Located(origin.source(), origin.line(), node);
    }
}
