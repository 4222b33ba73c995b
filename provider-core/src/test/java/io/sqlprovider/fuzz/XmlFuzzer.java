package io.sqlprovider.fuzz;

import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.base.support.TextFiles;
import io.sqlprovider.internal.host.HostedEngine;
import io.sqlprovider.internal.read.ConfigurationReader;
import io.sqlprovider.internal.read.xml.XmlNode;
import io.sqlprovider.internal.read.xml.XmlParser;
import io.sqlprovider.session.Configuration;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import java.util.Set;

/** Reads any bytes as a mapper file and as a configuration file. Only our own exceptions may come out. */
public final class XmlFuzzer {
    /** What makes a configuration file open or create something outside itself, which random input must not do. */
    private static final Set<String> REACHING_OUT =
            Set.of("environments", "databaseIdProvider", "mappers", "package", "plugins", "objectFactory");

    private XmlFuzzer() {}

    /** Jazzer instruments a class when it is loaded, which must not count as the time of an input. */
    public static void fuzzerInitialize() {
        fuzzerTestOneInput("<mapper namespace='n'><select id='s' resultType='map'>#{a}</select></mapper>"
                .getBytes(StandardCharsets.UTF_8));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            String text = TextFiles.decode("fuzz.xml", input);
            XmlNode.Element root = new XmlParser().parseFile("fuzz.xml", text);
            Configuration configuration = new Configuration();
            if (!root.name().equals("configuration")) {
                configuration.addMapperFile("fuzz.xml", new ByteArrayInputStream(input));
                HostedEngine.of(configuration).newFactory().compile();
            } else if (staysInside(root)) {
                ConfigurationReader.read("fuzz.xml", text, null, new Properties(), configuration);
            }
        } catch (PersistenceException refused) {
            if (refused.getMessage() == null) {
                throw new AssertionError("A refusal must say why.", refused);
            }
        }
    }

    private static boolean staysInside(XmlNode.Element element) {
        return !REACHING_OUT.contains(element.name())
                && element.attribute("url") == null
                && element.attribute("resource") == null
                && element.elements().stream().allMatch(XmlFuzzer::staysInside);
    }
}
