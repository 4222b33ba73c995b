package io.sqlprovider.rewrite.internal;

import java.util.List;

/** Writes the text of POMs for tests. */
final class PomText {
    private PomText() {}

    static String pom(String... parts) {
        return "<project>\n<modelVersion>4.0.0</modelVersion>" + String.join("", parts) + "\n</project>\n";
    }

    static String element(String name, String content) {
        return "\n<" + name + ">" + content + "</" + name + ">";
    }

    /** Takes each dependency as group:artifact[:version[:scope]]. */
    static String dependencies(String... coordinates) {
        List<String> names = List.of("groupId", "artifactId", "version", "scope");
        StringBuilder list = new StringBuilder();
        for (String dependency : coordinates) {
            String[] parts = dependency.split(":", -1);
            StringBuilder content = new StringBuilder();
            for (int i = 0; i < parts.length; i++) {
                content.append(parts[i].isEmpty() ? "" : element(names.get(i), parts[i]));
            }
            list.append(element("dependency", content.toString()));
        }
        return element("dependencies", list.toString());
    }
}
