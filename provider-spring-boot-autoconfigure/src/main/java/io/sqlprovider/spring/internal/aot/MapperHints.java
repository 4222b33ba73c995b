package io.sqlprovider.spring.internal.aot;

import io.sqlprovider.internal.host.HostSupport;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.core.KotlinDetector;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.util.ReflectionUtils;

/** Registers what the engine reaches by reflection, starting from a mapper interface or file. */
final class MapperHints {
    /** A full class name as an attribute's value, or as the {@code @Class@} of an expression. */
    private static final Pattern CLASS_NAME = Pattern.compile("(?<=[\"'@])[\\w$]+\\.[\\w$.]+(?=[\"'@])");

    private final RuntimeHints hints;
    private final Set<Class<?>> data = new HashSet<>();
    private final Set<Class<?>> mappers = new HashSet<>();

    MapperHints(RuntimeHints hints) {
        this.hints = hints;
    }

    void addMapper(Class<?> mapper) {
        if (!mappers.add(mapper)) {
            return;
        }
        hints.proxies().registerJdkProxy(mapper);
        hints.reflection().registerType(mapper, MemberCategory.INVOKE_PUBLIC_METHODS);
        addKotlinParts(mapper);
        addAnnotations(mapper.getAnnotations());
        for (Method method : mapper.getMethods()) {
            addAnnotations(method.getAnnotations());
            addData(ResolvableType.forMethodReturnType(method, mapper));
            for (int i = 0; i < method.getParameterCount(); i++) {
                addData(ResolvableType.forMethodParameter(method, i, mapper));
            }
        }
        ClassPathResource beside =
                new ClassPathResource(mapper.getName().replace('.', '/') + ".xml", mapper.getClassLoader());
        if (beside.exists()) {
            hints.resources().registerResource(beside);
            addNamedIn(beside);
        }
        for (Class<?> parent : mapper.getInterfaces()) {
            addMapper(parent);
        }
    }

    /** The text is searched rather than loaded: which statements it defines depends on a database that is not there yet. */
    void addNamedIn(Resource file) {
        try {
            Matcher names =
                    CLASS_NAME.matcher(HostSupport.readXml(file.getURL()).text());
            while (names.find()) {
                Class<?> type = HostSupport.findClass(names.group());
                if (type != null && !isJdk(type)) {
                    addNamed(type);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Could not read " + file.getDescription(), e);
        }
    }

    private void addNamed(Class<?> type) {
        if (type.isInterface()) {
            addMapper(type);
        } else {
            addData(type);
        }
    }

    private void addAnnotations(Annotation[] annotations) {
        for (Annotation annotation : annotations) {
            AnnotationUtils.getAnnotationAttributes(annotation).values().forEach(this::addAttribute);
        }
    }

    private void addAttribute(@Nullable Object value) {
        if (value instanceof Class<?> type) {
            addData(type);
        } else if (value instanceof Annotation nested) {
            addAnnotations(new Annotation[] {nested});
        } else if (value instanceof Object[] values) {
            Stream.of(values).forEach(this::addAttribute);
        }
    }

    private void addData(ResolvableType type) {
        addData(type, new HashSet<>());
    }

    private void addData(ResolvableType type, Set<Type> seen) {
        Class<?> raw = type.resolve();
        // A bound such as T extends Comparable<T> leads back to itself.
        if (raw != null && seen.add(type.getType())) {
            addData(raw);
            Stream.of(type.getGenerics()).forEach(argument -> addData(argument, seen));
        }
    }

    /** Adds a parameter or result type, and the types of its properties. */
    void addData(Class<?> type) {
        if (type.isArray()) {
            addData(type.getComponentType());
        } else if (!isJdk(type) && data.add(type)) {
            addCode(type);
            ReflectionUtils.doWithFields(
                    type, field -> addField(field, type), field -> !Modifier.isStatic(field.getModifiers()));
        }
    }

    private void addField(Field field, Class<?> owner) {
        hints.reflection().registerField(field);
        addAnnotations(field.getAnnotations());
        addData(ResolvableType.forField(field, owner));
    }

    /** Adds a class that is created and called, such as a provider or a type handler. */
    void addCode(Class<?> type) {
        for (Class<?> each = type; each != null && !isJdk(each); each = each.getSuperclass()) {
            hints.reflection()
                    .registerType(
                            each, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS, MemberCategory.INVOKE_DECLARED_METHODS);
        }
        addKotlinParts(type);
    }

    /** Adds the instance of a Kotlin object, and the nested classes that hold a companion's or an interface's code. */
    private void addKotlinParts(Class<?> type) {
        if (KotlinDetector.isKotlinType(type)) {
            ReflectionUtils.doWithLocalFields(type, hints.reflection()::registerField);
            for (Class<?> nested : type.getDeclaredClasses()) {
                hints.reflection().registerType(nested, MemberCategory.INVOKE_DECLARED_METHODS);
            }
        }
    }

    private static boolean isJdk(Class<?> type) {
        return type.isPrimitive() || type.getName().startsWith("java.");
    }
}
