package dev.voxelyard.service.packs;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.PackSource;
import dev.voxelyard.persistence.PackStore;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.settings.ClusterSettings;
import dev.voxelyard.service.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;

@Configuration(proxyBeanMethods = false)
class PacksConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(PacksConfiguration.class);

    @Bean
    PackShelf packShelf(Database database) {
        PackShelf shelf = new PackShelf(new PackStore(database));
        List<Pack> bundled = BundledPacks.read();
        bundled.forEach(pack -> shelf.offer(pack, PackSource.BUNDLED));
        shelf.keepOnly(bundled.stream().map(Pack::id).collect(Collectors.toSet()), PackSource.BUNDLED);
        return shelf;
    }

    @Bean
    FolderWatcher packsFolderWatcher(
            PackShelf shelf,
            Settings settings,
            Limits limits,
            ApplicationEventPublisher events,
            Database database,
            Optional<ClusterSettings> cluster) {
        try {
            Files.createDirectories(settings.packsDir());
        } catch (IOException e) {
            LOG.info("The packs folder {} cannot be made; it is read if it appears", settings.packsDir());
        }
        PackStore store = new PackStore(database);
        PacksFolder folder = new PacksFolder(
                settings.packsDir(),
                PackUploads.packLimits(limits),
                shelf,
                ids -> cluster.ifPresentOrElse(
                        replica -> store.noteFolder(replica.address().toString(), ids), store::forgetFolders));
        folder.look();
        // Only now, since a listener may itself wait for the library.
        shelf.announceTo(events::publishEvent);
        FolderWatcher watcher = new FolderWatcher(folder);
        watcher.start();
        return watcher;
    }

    /** No world opens before the packs folder has been read. */
    @Bean
    @DependsOn("packsFolderWatcher")
    PackLibrary packLibrary(PackShelf shelf) {
        return new PackLibrary(shelf);
    }
}
