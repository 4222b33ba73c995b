package io.sqlprovider.internal.read.xml;

import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.registry.Variables;
import io.sqlprovider.sql.SqlNode;
import java.util.function.UnaryOperator;

/** Reads the text of an annotation, a provider or a template. */
public final class ScriptReader {
    private static final String OPEN = "<script>";

    private ScriptReader() {}

    /**
     * Returns the tree of a {@code <script>}, or the text itself, with configuration variables substituted.
     *
     * @throws Mistake if the script does not parse. Its message repeats none of the text.
     */
    public static SqlNode read(String source, Origin origin, Variables variables) {
        int start = 0;
        while (start < source.length() && source.charAt(start) <= ' ') {
            start++;
        }
        if (!source.startsWith(OPEN, start)) {
            return SqlNode.text(variables.substitute(source));
        }
        return ScriptTree.of(new XmlParser().parseScript(source, origin), variables);
    }

    /** Returns a tree in which every {@link SqlNode.Script} has been {@link #read}. */
    public static SqlNode readAll(SqlNode node, Origin origin, Variables variables) {
        if (node instanceof SqlNode.Script script) {
            return read(script.source(), origin, variables);
        }
        UnaryOperator<SqlNode> inner = child -> readAll(child, origin, variables);
        UnaryOperator<SqlNode.If> branch = when -> new SqlNode.If(when.test(), inner.apply(when.body()), when.line());
        if (node instanceof SqlNode.Sequence sequence) {
            return new SqlNode.Sequence(sequence.nodes().stream().map(inner).toList());
        } else if (node instanceof SqlNode.If when) {
            return branch.apply(when);
        } else if (node instanceof SqlNode.Choose choose) {
            SqlNode otherwise = choose.otherwise();
            return new SqlNode.Choose(
                    choose.cases().stream().map(branch).toList(), otherwise == null ? null : inner.apply(otherwise));
        } else if (node instanceof SqlNode.Trim trim) {
            return new SqlNode.Trim(
                    inner.apply(trim.body()),
                    trim.prefix(),
                    trim.suffix(),
                    trim.prefixOverrides(),
                    trim.suffixOverrides());
        } else if (node instanceof SqlNode.ForEach loop) {
            return new SqlNode.ForEach(
                    loop.collection(),
                    loop.item(),
                    loop.index(),
                    loop.open(),
                    loop.separator(),
                    loop.close(),
                    loop.nullable(),
                    inner.apply(loop.body()));
        } else if (node instanceof SqlNode.Located at) {
            return new SqlNode.Located(
                    at.source(), at.line(), readAll(at.node(), new Origin(at.source(), at.line()), variables));
        }
        return node;
    }
}
