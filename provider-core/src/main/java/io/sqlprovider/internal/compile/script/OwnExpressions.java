package io.sqlprovider.internal.compile.script;

import io.sqlprovider.sql.SqlNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides which expressions in a provider's text the programmer wrote, and so need no restriction. Thread-safe.
 *
 * <p>An expression is trusted if one of the provider's string constants contains all of it. A provider may also
 * concatenate a user's input into the same text, so three more rules apply.
 *
 * <p>First, nothing is trusted in a text with a {@code <bind>} or {@code <foreach>} that is in no constant, since its
 * variable could change what a trusted expression works on. Second, nothing is trusted in a call whose arguments
 * contain a copy of the expression, or markup that is in the text. Third, each use of the expression must be spelt
 * exactly as in the constant, so that XML entities cannot disguise such a copy.
 */
final class OwnExpressions {
    private final Supplier<List<String>> constants;
    private final boolean takesArguments;

    // Read on first need, which most providers never have. A race only reads the class files twice.
    private volatile @Nullable Set<String> written;

    OwnExpressions(Supplier<List<String>> constants, boolean takesArguments) {
        this.constants = constants;
        this.takesArguments = takesArguments;
    }

    private Set<String> written() {
        Set<String> known = written;
        if (known == null) {
            known = new HashSet<>();
            for (String constant : constants.get()) {
                known.add(constant);
                for (Markup markup : Markup.in(constant)) {
                    known.add(markup.written());
                }
            }
            written = known;
        }
        return known;
    }

    /** Returns the programmer's expressions in a text, whose tree is {@code root}. */
    Trusted in(String text, SqlNode root) {
        List<Use> unmatched = new ArrayList<>();
        collect(root, unmatched);
        Set<String> expressions = new HashSet<>();
        Set<String> spellings = new HashSet<>();
        for (Markup markup : Markup.in(text)) {
            if (written().contains(markup.written())
                    && unmatched.remove(new Use(markup.role(), markup.parsed()))
                    && !markup.isVariable()) {
                expressions.add(markup.parsed());
                spellings.add(markup.written());
            }
        }
        for (Use foreign : unmatched) {
            if (!foreign.role.equals("test") && !foreign.role.equals(Markup.SUBSTITUTION)) {
                return Trusted.NOTHING;
            }
            expressions.remove(foreign.text);
        }
        // A plain name such as "status" is harmless, and may well be a legitimate argument's value too.
        spellings.removeIf(spelling -> spelling.chars().allMatch(c -> c == '.' || Character.isJavaIdentifierPart(c)));
        return new Trusted(expressions, spellings);
    }

    /** Whether the call's arguments could have put the trusted expressions, or markup around them, into the text. */
    boolean mayComeFrom(@Nullable Object parameter, String text, Trusted trusted) {
        if (!takesArguments) {
            return false;
        }
        Predicate<String> holdsCopy = input -> trusted.spellings.stream().anyMatch(input::contains);
        // A provider may join the elements of a list, none of which holds a whole expression.
        StringBuilder joined = new StringBuilder();
        return ArgumentStrings.anyMatch(parameter, argument -> {
                    joined.append(argument);
                    return holdsCopy.test(argument) || isMarkupIn(text, argument);
                })
                || holdsCopy.test(joined.toString());
    }

    /** The start of a substitution counts too, since its rest may come from another argument. */
    private static boolean isMarkupIn(String text, String argument) {
        boolean markup = argument.contains("${")
                || (argument.indexOf('<') >= 0 && !Markup.in(argument).isEmpty());
        return markup && text.contains(argument);
    }

    private static void collect(@Nullable SqlNode node, List<Use> uses) {
        if (node instanceof SqlNode.Text text) {
            for (PlaceholderMarks.Mark mark :
                    PlaceholderMarks.substitutions(text.sql()).marks()) {
                uses.add(new Use(Markup.SUBSTITUTION, mark.content()));
            }
        } else if (node instanceof SqlNode.Located at) {
            collect(at.node(), uses);
        } else if (node instanceof SqlNode.Sequence sequence) {
            sequence.nodes().forEach(child -> collect(child, uses));
        } else if (node instanceof SqlNode.Trim trim) {
            collect(trim.body(), uses);
        } else if (node instanceof SqlNode.If when) {
            uses.add(new Use("test", when.test()));
            collect(when.body(), uses);
        } else if (node instanceof SqlNode.Choose choose) {
            choose.cases().forEach(when -> collect(when, uses));
            collect(choose.otherwise(), uses);
        } else if (node instanceof SqlNode.Bind bind) {
            uses.add(new Use("name", bind.name()));
            uses.add(new Use("value", bind.value()));
        } else if (node instanceof SqlNode.ForEach loop) {
            uses.add(new Use("collection", loop.collection()));
            if (loop.item() != null) {
                uses.add(new Use("item", loop.item()));
            }
            if (loop.index() != null) {
                uses.add(new Use("index", loop.index()));
            }
            collect(loop.body(), uses);
        }
    }

    /**
     * The programmer's expressions in one text.
     *
     * @param expressions the expressions after XML parsing
     * @param spellings the expressions as the text spells them, without those that are only a name
     */
    record Trusted(Set<String> expressions, Set<String> spellings) {
        static final Trusted NOTHING = new Trusted(Set.of(), Set.of());
    }

    private record Use(String role, String text) {}
}
