package io.sqlprovider.spring.internal.startup;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.host.HostSupport;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Searches the class path for the file of a statement that is missing. A sound application never pays for it. */
final class MissedFiles {
    private static final Logger LOG = LoggerFactory.getLogger(StartupCheck.LOGGER);
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
    private static final Pattern NAMESPACE = Pattern.compile("<mapper\\s+namespace\\s*=\\s*[\"']([^\"']+)");
    private static final Pattern STATEMENT =
            Pattern.compile("<(?:select|insert|update|delete)\\b[^>]*?\\sid\\s*=\\s*[\"']([^\"']+)");

    private @Nullable Map<String, String> filesByStatement;

    /** Returns the file that defines a method's statement under the mapper or one of its parents, or null. */
    @Nullable
    String defining(Class<?> mapper, String method) {
        if (filesByStatement == null) {
            filesByStatement = search();
        }
        String file = filesByStatement.get(mapper.getName() + "." + method);
        for (Class<?> parent : mapper.getInterfaces()) {
            if (file == null
                    && Arrays.stream(parent.getMethods())
                            .anyMatch(each -> each.getName().equals(method))) {
                file = defining(parent, method);
            }
        }
        return file;
    }

    private static Map<String, String> search() {
        Map<String, String> found = new HashMap<>();
        try {
            for (Resource file : new PathMatchingResourcePatternResolver(HostSupport.classLoader())
                    .getResources("classpath*:**/*.xml")) {
                read(file, found);
            }
        } catch (IOException e) {
            LOG.debug("The class path could not be searched for mapper files", e);
        }
        return found;
    }

    /** The files are anyone's, so they are searched as text and never parsed. */
    private static void read(Resource file, Map<String, String> found) {
        try {
            HostSupport.XmlFile read = HostSupport.readXml(file.getURL());
            String text = read.text().contains("<mapper")
                    ? COMMENT.matcher(read.text()).replaceAll("")
                    : "";
            Matcher namespace = NAMESPACE.matcher(text);
            if (namespace.find()) {
                STATEMENT
                        .matcher(text)
                        .results()
                        .forEach(id -> found.putIfAbsent(namespace.group(1).strip() + "." + id.group(1), read.name()));
            }
        } catch (IOException | BuilderException unreadable) {
            LOG.trace("{} could not be searched for statements", file, unreadable);
        }
    }
}
