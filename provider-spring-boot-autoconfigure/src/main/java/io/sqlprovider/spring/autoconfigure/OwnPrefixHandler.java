package io.sqlprovider.spring.autoconfigure;

import io.sqlprovider.spring.autoconfigure.ProviderProperties.CoreConfiguration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.core.env.Environment;

/**
 * Tells a {@link CoreConfiguration} where its keys are, when an application binds properties to a prefix of its own. It has
 * no setters, so binding alone would drop those keys.
 */
final class OwnPrefixHandler extends AbstractBindHandler {
    private final Environment environment;

    OwnPrefixHandler(BindHandler parent, Environment environment) {
        super(parent);
        this.environment = environment;
    }

    @Override
    public <T> @Nullable Bindable<T> onStart(ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
        Supplier<T> value = target.getValue();
        if (value != null
                && target.getType().toClass() == CoreConfiguration.class
                && hasKeysBelow(name, context)
                && value.get() instanceof CoreConfiguration settings) {
            settings.readFrom(environment, name);
        }
        return super.onStart(name, target, context);
    }

    private static boolean hasKeysBelow(ConfigurationPropertyName name, BindContext context) {
        for (ConfigurationPropertySource source : context.getSources()) {
            if (source.containsDescendantOf(name) == ConfigurationPropertyState.PRESENT) {
                return true;
            }
        }
        return false;
    }
}
