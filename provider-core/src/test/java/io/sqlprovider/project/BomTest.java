package io.sqlprovider.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

class BomTest {
    private static final Path REPOSITORY = Path.of("").toAbsolutePath().getParent();
    private static final String BOM = "provider-bom";

    private final XPath xpath = XPathFactory.newInstance().newXPath();

    @Test
    void managesEachPublishedModuleInItsVersionAndNothingElse() throws Exception {
        List<String> published = new ArrayList<>();
        for (Node module : all("//modules/module", project("."))) {
            Node project = project(module.getTextContent());
            if (!module.getTextContent().equals(BOM)
                    && !xpath.evaluate("properties/maven.deploy.skip", project).equals("true")) {
                published.add(coordinates(project));
            }
        }
        Node bom = project(BOM);
        List<String> managed = new ArrayList<>();
        for (Node dependency : all("//dependency", bom)) {
            managed.add(coordinates(dependency).replace("${project.version}", xpath.evaluate("version", bom)));
        }

        assertThat(managed).isNotEmpty().containsExactlyInAnyOrderElementsOf(published);
    }

    @Test
    void inheritsNoVersionsFromAParent() throws Exception {
        assertThat(all("parent", project(BOM))).isEmpty();
    }

    @Test
    void isBuiltWithThePluginsOfTheOtherModules() throws Exception {
        assertThat(plugins(project(BOM))).isNotEmpty().isSubsetOf(plugins(project(".")));
    }

    private List<String> plugins(Node project) throws Exception {
        List<String> plugins = new ArrayList<>();
        for (Node plugin : all("build/pluginManagement/plugins/plugin", project)) {
            plugins.add(coordinates(plugin));
        }
        return plugins;
    }

    /** The last match is the element's own, if it has one, since a POM names its parent first. */
    private String coordinates(Node element) throws Exception {
        return xpath.evaluate(
                "concat((parent/groupId | groupId)[last()], ':', artifactId, ':', (parent/version | version)[last()])",
                element);
    }

    private List<Node> all(String path, Node from) throws Exception {
        NodeList found = (NodeList) xpath.evaluate(path, from, XPathConstants.NODESET);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < found.getLength(); i++) {
            nodes.add(found.item(i));
        }
        return nodes;
    }

    private static Node project(String folder) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(REPOSITORY.resolve(folder).resolve("pom.xml").toFile())
                .getDocumentElement();
    }
}
