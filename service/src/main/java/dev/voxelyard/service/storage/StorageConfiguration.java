package dev.voxelyard.service.storage;

import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.ReceiptStore;
import dev.voxelyard.persistence.ServerFacts;
import dev.voxelyard.persistence.TokenStore;
import dev.voxelyard.persistence.history.HistoryStore;
import dev.voxelyard.persistence.world.PostgresWorldDirectory;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The stores. Spring closes a bean before those that it was made with, so whatever takes one outlives no database. */
@Configuration(proxyBeanMethods = false)
class StorageConfiguration {
    /** Closed by the storage. */
    @Bean(destroyMethod = "")
    Database database(Storage storage) {
        return storage.database();
    }

    @Bean
    TokenStore tokenStore(Database database) {
        return new TokenStore(database);
    }

    @Bean
    ReceiptStore receiptStore(Database database) {
        return new ReceiptStore(database);
    }

    @Bean
    PostgresWorldDirectory worldDirectory(Database database) {
        return new PostgresWorldDirectory(database);
    }

    @Bean
    HistoryStore historyStore(Database database) {
        return new HistoryStore(database);
    }

    @Bean
    ServerFacts serverFacts(Database database) {
        return new ServerFacts(database);
    }

    /** Part of readiness, and not of liveness: a restart does not bring a database back. */
    @Bean
    HealthIndicator databaseHealthIndicator(Database database, MeterRegistry registry) {
        return new DatabaseHealth(database, registry);
    }
}
