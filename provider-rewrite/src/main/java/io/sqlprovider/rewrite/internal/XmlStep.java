package io.sqlprovider.rewrite.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openrewrite.xml.XmlIsoVisitor;
import org.openrewrite.xml.tree.Content;
import org.openrewrite.xml.tree.Xml;

/** Renames classes in mapper, configuration and Spring files, and removes the settings that have no effect. */
final class XmlStep extends XmlIsoVisitor<Project> {
    private static final Set<String> WITHOUT_EFFECT = Set.of("logImpl", "vfsImpl", "proxyFactory");
    private static final Set<String> LOGGERS = Set.of("logger", "Logger", "AsyncLogger", "category");

    /** Present in Spring's files only: in a mapper file, a placeholder is not a property of Spring Boot. */
    private final @Nullable Keys keys;

    private XmlStep(@Nullable Keys keys) {
        this.keys = keys;
    }

    static Xml.Document migrate(Xml.Document file, Project project) {
        Xml.Tag root = file.getRoot();
        if (root == null || root.getName().equals("generatorConfiguration")) {
            return file;
        }
        Keys keys = root.getName().endsWith("beans") ? new Keys(project, file.getSourcePath()) : null;
        Xml.Document renamed = (Xml.Document) new XmlStep(keys).visitNonNull(ScanElements.toBeans(file), project);
        return project.usesMyBatis() && StreamingSetting.isConfigurationFile(file)
                ? StreamingSetting.addTo(renamed)
                : renamed;
    }

    @Override
    public Xml.Tag visitTag(Xml.Tag tag, Project project) {
        if (LOGGERS.contains(tag.getName())) {
            return tag;
        }
        Xml.Tag kept = Tags.mapChildren(tag, child -> hasNoEffect(child) ? null : child);
        return super.visitTag(Tags.markChildren(kept, child -> marks(child, project)), project);
    }

    @Override
    public Xml.Attribute visitAttribute(Xml.Attribute attribute, Project project) {
        String value = rewrite(attribute.getValueAsString(), project);
        if (attribute.getKeyAsString().equals("interceptor")) {
            // Before PageHelper 5, the class PageHelper was the plugin.
            value = value.replace("pagehelper.PageHelper", "pagehelper.PageInterceptor");
        }
        return attribute.withValue(attribute.getValue().withValue(value));
    }

    @Override
    public Xml.CharData visitCharData(Xml.CharData data, Project project) {
        return data.withText(rewrite(data.getText(), project));
    }

    private String rewrite(String text, Project project) {
        String renamed = ClassNames.rewrite(text, project, mark -> {});
        return keys == null ? renamed : keys.references(renamed);
    }

    private boolean hasNoEffect(Xml.Tag tag) {
        String name = Tags.attribute(tag, "name");
        return tag.getName().equals("setting")
                ? WITHOUT_EFFECT.contains(name)
                : keys != null
                        && tag.getName().equals("property")
                        && (WITHOUT_EFFECT.contains(name) || name.equals("vfs"))
                        && NameTable.BASE.ofClass(Tags.attribute(tag, "value")) != null;
    }

    private Set<String> marks(Xml.Tag tag, Project project) {
        Set<String> marks = new LinkedHashSet<>();
        if (keys != null && StreamingSetting.needsMark(tag)) {
            marks.add(StreamingSetting.MARK);
        }
        if (!LOGGERS.contains(tag.getName())) {
            tag.getAttributes()
                    .forEach(attribute -> ClassNames.rewrite(attribute.getValueAsString(), project, marks::add));
            for (Content content : Objects.<List<? extends Content>>requireNonNullElse(tag.getContent(), List.of())) {
                if (content instanceof Xml.CharData data) {
                    ClassNames.rewrite(data.getText(), project, marks::add);
                }
            }
        }
        return marks;
    }
}
