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

/** Text that is written on each call, and so may hold a user's input. It is a whole statement or a part of one. */
final class ComputedText implements CompiledSql, ScriptPart {
    private static final int LONGEST_KEPT_AT_HAND = 8192;
    private static final Placeholder[] NO_PLACEHOLDERS = {};
    private static final Object[] NO_VALUES = {};

    private final StatementContext context;
    private final TextCache cache;
    private final Function<@Nullable Object, ? extends @Nullable CharSequence> writer;
    private final LanguageDriver language;
    private final Origin origin;
    private final LocalVariables locals;
    private final int firstSlot;
    private final TextCacheFilter admission = new TextCacheFilter();
    private final @Nullable OwnExpressions own;

    // Set once a text has run only thanks to the programmer's own expressions. Until then no call looks for them.
    private boolean needsTrust;
    // Most providers always return the same text, which is then found without hashing it. The record's final fields
    // make the unsynchronized write safe, and it is written once, so that threads do not contend for it.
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
        String text = write(parameter);
        if (needsTrust) {
            CompiledSql trusting = trusting(text, parameter);
            return trusting != null ? trusting.render(parameter) : renderRestricted(text, parameter);
        }
        try {
            return renderRestricted(text, parameter);
        } catch (BuilderException refused) {
            // Restricted expressions change nothing, so the text can be rendered again.
            CompiledSql trusting = trusting(text, parameter);
            if (trusting == null) {
                throw refused;
            }
            RenderedSql rendered = trusting.render(parameter);
            needsTrust = true;
            return rendered;
        }
    }

    /** Returns the text with the programmer's own expressions unrestricted, or null if this call may have none. */
    private @Nullable CompiledSql trusting(String text, @Nullable Object parameter) {
        if (own == null || !(text.contains("<script>") || text.contains("${"))) {
            return null;
        }
        TextCache.Compiled compiled = cache.get(this, text, true);
        return compiled.trusted().expressions().isEmpty() || own.mayComeFrom(parameter, text, compiled.trusted())
                ? null
                : compiled.template();
    }

    private RenderedSql renderRestricted(String text, @Nullable Object parameter) {
        TextCache.Compiled known = first;
        if (known != null && known.text().equals(text)) {
            return known.template().render(parameter);
        }
        if (language instanceof XMLLanguageDriver && text.indexOf('{') < 0 && !text.contains("<script>")) {
            // Every value is glued in: there is nothing to compile, and nothing worth keeping.
            return new RenderedSql(context.finish(text), NO_PLACEHOLDERS, NO_VALUES);
        }
        return lookUp(text).template().render(parameter);
    }

    @Override
    public void render(RenderState call, SqlBuffer sql) {
        String text = write(call.parameter());
        TextCache.Compiled known = first;
        TextCache.Compiled compiled = known != null && known.text().equals(text) ? known : lookUp(text);
        // The text borrows slots that the rest of the script has yet to use, and leaves them unset.
        call.reserveSlots(compiled.slots());
        call.clear(firstSlot, compiled.slots());
        compiled.part().render(call, sql);
        call.clear(firstSlot, compiled.slots());
    }

    private String write(@Nullable Object parameter) {
        CharSequence text = writer.apply(parameter);
        if (text == null) {
            throw new BuilderException("The function of a computed node returned null. It must return SQL.");
        }
        return text.toString();
    }

    private TextCache.Compiled lookUp(String text) {
        TextCache.Compiled compiled = cache.get(this, text, false);
        if (first == null && text.length() <= LONGEST_KEPT_AT_HAND) {
            first = compiled;
        }
        return compiled;
    }

    TextCacheFilter admission() {
        return admission;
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
