package io.sqlprovider.internal.compile.script;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.xml.ScriptReader;
import io.sqlprovider.sql.LanguageDriver;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.sql.XMLLanguageDriver;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * SQL text that code writes on each call, such as a provider's. It may contain a user's input, so its expressions are
 * restricted. It is either a whole statement or a part of one.
 */
final class ComputedText extends ScriptPart implements CompiledSql {
    private static final int MAX_FIRST_TEXT_CHARS = 8192;

    private static final Object[] NO_VALUES = {};

    private final StatementContext context;
    private final TextCache cache;
    private final Function<@Nullable Object, ? extends @Nullable CharSequence> writer;
    private final LanguageDriver language;
    private final Origin origin;
    private final LocalVariables locals;
    private final int firstSlot;
    private final TextCacheFilter cacheFilter = new TextCacheFilter();
    private final @Nullable OwnExpressions own;

    // Set once a text has failed as restricted and run with the provider's own expressions trusted. Until then, no call
    // spends time looking for those expressions.
    private boolean needsTrust;
    // The first text. Most providers always return the same one, which is then found without hashing it. It is written
    // once, so threads do not contend for it, and the record's final fields make that write safe.
    private TextCache.@Nullable Compiled first;

    ComputedText(
            StatementContext context,
            TextCache cache,
            Function<@Nullable Object, ? extends @Nullable CharSequence> writer,
            LanguageDriver language,
            Origin origin,
            LocalVariables locals,
            int firstSlot,
            @Nullable OwnExpressions own) {
        this.own = own;
        this.context = context;
        this.cache = cache;
        this.writer = writer;
        this.language = language;
        this.origin = origin;
        this.locals = locals;
        this.firstSlot = firstSlot;
    }

    @Override
    public RenderedSql render(@Nullable Object parameter) {
        return render(parameter, null);
    }

    @Override
    public RenderedSql render(@Nullable Object parameter, @Nullable Runnable beforeValues) {
        String text = compute(parameter);
        if (needsTrust) {
            CompiledSql trusting = trusting(text, parameter);
            return trusting != null
                    ? trusting.render(parameter, beforeValues)
                    : renderRestricted(text, parameter, beforeValues);
        }
        try {
            return renderRestricted(text, parameter, beforeValues);
        } catch (BuilderException refused) {
            // Restricted expressions change nothing, so the text can be rendered again.
            CompiledSql trusting = trusting(text, parameter);
            if (trusting == null) {
                throw refused;
            }
            RenderedSql rendered = trusting.render(parameter, beforeValues);
            needsTrust = true;
            return rendered;
        }
    }

    /**
     * Compiles the text with the provider's own expressions unrestricted. Returns null if it has none, or if this
     * call's arguments could have supplied them.
     */
    private @Nullable CompiledSql trusting(String text, @Nullable Object parameter) {
        if (own == null || !(text.contains("<script>") || text.contains("${"))) {
            return null;
        }
        TextCache.Compiled compiled = cache.get(this, text, true);
        return compiled.trusted().expressions().isEmpty() || own.mayComeFrom(parameter, text, compiled.trusted())
                ? null
                : compiled.compiledSql();
    }

    private RenderedSql renderRestricted(String text, @Nullable Object parameter, @Nullable Runnable beforeValues) {
        TextCache.Compiled known = first;
        if (known != null && known.text().equals(text)) {
            return known.compiledSql().render(parameter, beforeValues);
        }
        if (language instanceof XMLLanguageDriver && text.indexOf('{') < 0 && !text.contains("<script>")) {
            // The text has no placeholder and no element, so there is nothing to compile or to cache.
            if (beforeValues != null) {
                beforeValues.run();
            }
            return new RenderedSql(context.finish(text), RenderState.NO_PLACEHOLDERS, NO_VALUES);
        }
        return lookUp(text).compiledSql().render(parameter, beforeValues);
    }

    @Override
    void evaluate(RenderState state) {
        String text = compute(state.parameter());
        TextCache.Compiled known = first;
        TextCache.Compiled compiled = known != null && known.text().equals(text) ? known : lookUp(text);
        // The text's variables use slots that later parts of the script also use, so they are cleared before and after.
        state.reserveSlots(compiled.slots());
        state.clear(firstSlot, compiled.slots());
        state.choices().notePiece(compiled.part());
        compiled.part().evaluate(state);
        state.clear(firstSlot, compiled.slots());
    }

    @Override
    void write(Choices.Replay choices, SqlBuffer sql) {
        ((ScriptPart) choices.nextPiece()).write(choices, sql);
    }

    private String compute(@Nullable Object parameter) {
        CharSequence text = writer.apply(parameter);
        if (text == null) {
            throw new BuilderException("The function of a computed node returned null. It must return SQL.");
        }
        return text.toString();
    }

    private TextCache.Compiled lookUp(String text) {
        TextCache.Compiled compiled = cache.get(this, text, false);
        if (first == null && text.length() <= MAX_FIRST_TEXT_CHARS) {
            first = compiled;
        }
        return compiled;
    }

    TextCacheFilter cacheFilter() {
        return cacheFilter;
    }

    TextCache.Compiled compile(String text, boolean trusting) {
        SqlNode translated =
                language.translate(text, Generics.raw(context.statement().parameterType()));
        if (translated == null) {
            throw new BuilderException(language.getClass().getName() + " returned null. It must return a node.");
        }
        SqlNode root =
                ScriptReader.readAll(translated, origin, context.settings().variables());
        TreeCompiler compiler = new TreeCompiler(context, cache.access(), cache, origin, locals, firstSlot);
        OwnExpressions.Trusted trusted = trusting && own != null ? own.in(text, root) : OwnExpressions.Trusted.NOTHING;
        ScriptPart part = compiler.trusting(trusted.expressions()).compileRoot(root);
        if (part instanceof Text plain && root instanceof SqlNode.Text && !text.contains("<script>")) {
            // Plain text keeps the white space around it, as on MyBatis.
            return new TextCache.Compiled(
                    text,
                    part,
                    firstSlot,
                    new StaticSql(context, context.finish(plain.spaced.substring(1)), plain.readers),
                    trusted);
        }
        CompiledSql whole = DynamicSql.of(context, part, compiler.slots());
        return new TextCache.Compiled(text, part, compiler.slots(), whole, trusted);
    }
}
