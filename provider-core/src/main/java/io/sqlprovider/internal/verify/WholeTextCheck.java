package io.sqlprovider.internal.verify;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.verify.Finding.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The checks that an annotation's SQL gets without a database, run on one whole text of a provider.
 *
 * @param root the text's tree, or null if it does not parse
 */
record WholeTextCheck(@Nullable SqlNode root, List<Problem> problems, List<ScriptCheck.TextUse> textUses) {

    /** {@code addedNames} are those that the provider puts beside the arguments. */
    static WholeTextCheck of(
            ProviderStatement provider, String text, Collection<String> addedNames, ParseCache parsed) {
        StatementDefinition statement = provider.definition();
        SqlNode root;
        try {
            root = provider.parse(text, parsed.settings());
        } catch (BuilderException unreadable) {
            Problem problem = unreadable instanceof Mistake mistake
                    ? Problem.of(mistake)
                    : Problem.error(Kind.SYNTAX, statement.origin(), String.valueOf(unreadable.getMessage()));
            // Each of a provider's texts has the mistake at another column.
            return new WholeTextCheck(null, List.of(problem.about("the script")), List.of());
        }
        Arguments arguments = Arguments.of(provider.method(), statement, parsed.settings());
        ScriptCheck script = new ScriptCheck(parsed, arguments, statement, statement.origin());
        addedNames.forEach(script::declare);
        script.check(root);
        List<Problem> problems = new ArrayList<>(script.problems());
        // An unclosed placeholder takes the next one into its name, and is reported as unclosed.
        problems.removeIf(problem -> problem.isAboutNames() && problem.subject().contains("#{"));
        script.mistakes().forEach(mistake -> problems.add(Problem.of(mistake)));
        problems.addAll(CommandCheck.of(statement, root, parsed.syntax()));
        Problem vanishing = VanishingWhere.of(statement, root, parsed.syntax());
        if (vanishing != null) {
            problems.add(vanishing);
        }
        return new WholeTextCheck(root, problems, script.textUses());
    }
}
