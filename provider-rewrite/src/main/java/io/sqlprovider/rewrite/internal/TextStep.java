package io.sqlprovider.rewrite.internal;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.openrewrite.SourceFile;
import org.openrewrite.java.tree.JavaSourceFile;
import org.openrewrite.text.PlainText;
import org.openrewrite.tree.ParseError;

/** Renames classes in Kotlin, Groovy and Spring's registries, and in sources that OpenRewrite could not parse. */
final class TextStep {
    private static final Pattern FILES = Pattern.compile(".*\\.(java|kt|groovy|xml|factories|imports)");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import +([\\w.]+?)(\\.\\*)?;?$");

    private TextStep() {}

    static SourceFile migrate(SourceFile file, Project project) {
        boolean readable = file instanceof JavaSourceFile || file instanceof PlainText || file instanceof ParseError;
        if (!readable || !FILES.matcher(file.getSourcePath().toString()).matches()) {
            return file;
        }
        String before = file instanceof ParseError error ? error.getText() : file.printAll();
        String text = before;
        for (MatchResult imported : IMPORT.matcher(before).results().toList()) {
            text = imported(text, imported, project);
        }
        text = ClassNames.rewrite(text, project, mark -> {});
        return text.equals(before) ? file : withText(file, text);
    }

    static SourceFile withText(SourceFile file, String text) {
        return PlainText.builder()
                .id(file.getId())
                .sourcePath(file.getSourcePath())
                .charsetName(
                        file.getCharset() == null ? null : file.getCharset().name())
                .charsetBomMarked(file.isCharsetBomMarked())
                .fileAttributes(file.getFileAttributes())
                .text(text)
                .build();
    }

    private static String imported(String text, MatchResult imported, Project project) {
        String name = imported.group(1);
        boolean wildcard = imported.group(2) != null;
        if (wildcard && name.equals("org.apache.ibatis.annotations")) {
            return text.replace(name + ".*", "io.sqlprovider.annotation.*");
        }
        String topLevel = wildcard && ClassNames.leading(name) == null ? name + ".*" : ClassNames.leading(name);
        Outcome outcome = topLevel == null ? null : project.ofClass(topLevel);
        if (topLevel == null
                || outcome == null
                || project.names().ofNested(topLevel, Tables.simpleName(name)) != null) {
            return text;
        }
        if (outcome.is(Outcome.Kind.RENAME)) {
            String simpleName = "(?<![\\w.])" + Tables.simpleName(topLevel) + "\\b";
            return text.replaceAll(simpleName, Tables.simpleName(outcome.value()));
        }
        String mark = "//"
                + (wildcard
                        ? Outcome.mark("rename " + topLevel, Outcome.MIGRATION_PAGE)
                        : outcome.markOn(Tables.simpleName(topLevel)));
        return text.contains(mark)
                ? text
                : text.replace(imported.group(), mark + Lines.ending(text) + imported.group());
    }
}
