package io.sqlprovider.internal.compile.plan;

import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.MethodSignature.Argument;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.sql.SqlNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells whether a statement may use one of its method's arguments. When in doubt, it may. */
final class ArgumentUse {
    private ArgumentUse() {}

    static boolean isPossible(SqlDefinition sql, MethodSignature signature, int position) {
        Class<?> type = signature.method().getParameterTypes()[position];
        if (sql instanceof SqlDefinition.Provider provider) {
            // The text that a provider returns is not known yet, so this goes by what it takes.
            return Arrays.stream(provider.method().getParameterTypes())
                    .anyMatch(taken -> taken.isAssignableFrom(type) || Map.class.isAssignableFrom(taken));
        }
        if (!(sql instanceof SqlDefinition.Tree tree)) {
            return true;
        }
        List<String> names = new ArrayList<>(List.of("_parameter", "arg" + position));
        for (Map.Entry<String, Argument> named : signature.argumentsByName().entrySet()) {
            if (named.getValue().position() == position) {
                names.add(Pattern.quote(named.getKey()));
            }
        }
        // A lone argument's properties go by their own names.
        String name = signature.isLone() ? "\\w" : "\\b(" + String.join("|", names) + ")\\b";
        return mentions(tree.root(), Pattern.compile(name), Pattern.compile("[#$]\\{[^}]*" + name));
    }

    private static boolean mentions(@Nullable SqlNode node, Pattern inExpression, Pattern inText) {
        Predicate<@Nullable SqlNode> within = child -> mentions(child, inExpression, inText);
        if (node instanceof SqlNode.Text text) {
            return inText.matcher(text.sql()).find();
        } else if (node instanceof SqlNode.Sequence sequence) {
            return sequence.nodes().stream().anyMatch(within);
        } else if (node instanceof SqlNode.If condition) {
            return inExpression.matcher(condition.test()).find() || within.test(condition.body());
        } else if (node instanceof SqlNode.Choose choice) {
            return choice.cases().stream().anyMatch(within) || within.test(choice.otherwise());
        } else if (node instanceof SqlNode.Trim trim) {
            return within.test(trim.body());
        } else if (node instanceof SqlNode.ForEach loop) {
            return inExpression.matcher(loop.collection()).find() || within.test(loop.body());
        } else if (node instanceof SqlNode.Bind bind) {
            return inExpression.matcher(bind.value()).find();
        } else if (node instanceof SqlNode.Located located) {
            return within.test(located.node());
        }
        return node != null;
    }
}
