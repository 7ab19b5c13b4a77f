package dev.voxelyard.service;

import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.settings.ClusterSettings;
import dev.voxelyard.service.settings.DatabaseSettings;
import dev.voxelyard.service.settings.Settings;
import dev.voxelyard.service.settings.SettingsReader;
import dev.voxelyard.service.settings.StartupException;
import dev.voxelyard.service.storage.Storage;
import java.net.BindException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.annotation.EnableScheduling;

/** Starts the service. Closing its context stops the web server, then the worlds, then the database. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@EnableScheduling
public final class Server {
    private Server() {}

    /**
     * Returns once requests are served.
     *
     * @param settings each as {@code --name=value}
     * @throws StartupException for a cause that the operator can mend
     */
    public static ConfigurableApplicationContext start(List<String> settings) {
        Bootstrap bootstrap = new Bootstrap();
        SpringApplication application = new SpringApplication(Server.class);
        application.addInitializers(bootstrap);
        try {
            return application.run(settings.toArray(String[]::new));
        } catch (RuntimeException failure) {
            bootstrap.abandon();
            throw explain(failure);
        }
    }

    /** The URL at which a browser on this machine reaches a running service, without a closing slash. */
    public static String address(ConfigurableApplicationContext service) {
        Environment environment = service.getEnvironment();
        String host = environment.getProperty("server.address", "");
        if (Set.of("", "0.0.0.0", "::").contains(host)) {
            host = "localhost";
        } else if (host.contains(":") && !host.startsWith("[")) {
            host = "[" + host + "]";
        }
        return "http://" + host + ":" + environment.getProperty("local.server.port")
                + environment.getProperty("server.servlet.context-path", "").replaceFirst("/$", "");
    }

    private static RuntimeException explain(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof StartupException known) {
                return known;
            }
            if (cause instanceof PortInUseException taken) {
                return new StartupException(
                        "Port " + taken.getPort() + " is in use. Stop what listens there, or set SERVER_PORT.",
                        failure);
            }
            if (cause instanceof BindException refused) {
                return new StartupException(
                        "It cannot listen at SERVER_ADDRESS and SERVER_PORT: " + refused.getMessage(), failure);
            }
            if (cause instanceof org.springframework.boot.context.properties.bind.BindException bad) {
                return badSetting(bad);
            }
        }
        return failure;
    }

    private static StartupException badSetting(org.springframework.boot.context.properties.bind.BindException failure) {
        ConfigurationProperty property = failure.getProperty();
        String value =
                property == null ? "" : " " + Text.quote(property.getValue().toString());
        return new StartupException(
                "The setting " + SettingsReader.variable(failure.getName().toString()) + " has a bad value" + value
                        + ": "
                        + NestedExceptionUtils.getMostSpecificCause(failure).getMessage(),
                failure);
    }

    /** Checks the settings before anything starts, then opens the database while Spring is still busy with itself. */
    private static final class Bootstrap implements ApplicationContextInitializer<GenericApplicationContext> {
        private @Nullable CompletableFuture<Storage> opening;

        @Override
        public void initialize(GenericApplicationContext context) {
            SettingsReader reader = new SettingsReader(context.getEnvironment());
            reader.checkPort();
            Settings settings = reader.settings();
            Limits limits = reader.limits();
            DatabaseSettings database = reader.database();
            reader.cluster().ifPresent(cluster -> context.registerBean(ClusterSettings.class, () -> cluster));
            CompletableFuture<Storage> storage = CompletableFuture.supplyAsync(
                    () -> Storage.open(database, settings.dataDir()),
                    work -> new Thread(work, "open-database").start());
            opening = storage;
            context.registerBean(Settings.class, () -> settings);
            context.registerBean(Limits.class, () -> limits);
            context.registerBean(Storage.class, storage::join);
        }

        /** A start that failed early never asked for the database, so Spring does not close it. */
        void abandon() {
            if (opening != null) {
                opening.thenAccept(Storage::close)
                        .exceptionally(neverOpened -> null)
                        .join();
            }
        }
    }
}
